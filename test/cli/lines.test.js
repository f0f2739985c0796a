import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bin } from '../../package.json';
import { casePath, pathOf } from '../support/cases.js';
import { triangle } from '../support/networks.js';

const run = (args, input) =>
  spawnSync(process.execPath, [pathOf(bin['dispatch-desk']), ...args], {
    input: JSON.stringify(input),
    encoding: 'utf8',
  });

it('prints the binding lines, the bus prices and the AC power flow', () => {
  const { status, stdout } = run(['solve', casePath('pjm-5')]);
  expect([status, stdout.split('\n')[2]]).toEqual([0, 'Proven optimal: 17,479.90 $/h.']);
  expect(stdout).toMatch(
    /\nBinding lines\n[^]*4–5 +-240.0 +62.32[^]*\nBus prices\n[^]*\n4 +39.94 [^]*\nAC power flow\n.* loses \d/,
  );
});

it('gives the AC power flow of a chosen period as JSON, and refuses one that the day does not have', () => {
  const day = { ...triangle(), demand: [30, 90] };
  const { acFlow } = JSON.parse(run(['solve', '-', '--json', '--ac-period', '1'], day).stdout);
  expect([acFlow.period, acFlow.branches[2].mw]).toEqual([1, expect.closeTo(20, 1)]);
  expect(run(['solve', '-', '--ac-period', '3'], day)).toMatchObject({
    status: 1,
    stderr: '--ac-period: Give a period from 1 to 2.\n',
  });
});

it('warns of overloads beside JSON too', () => {
  const { status, stdout, stderr } = run(['solve', '-', '--json'], triangle('none', { limit: 50 }));
  expect([status, JSON.parse(stdout).messages[0].text, stderr]).toEqual([
    0,
    ...Array(2).fill(expect.stringContaining('120.0% of its limit')),
  ]);
});

it('imports with the line limits that are asked for', () => {
  const { lineLimits, version } = JSON.parse(
    run(['import', pathOf('test/fixtures/saadat5.m'), '--full', '--line-limits', 'n-1']).stdout,
  );
  expect([lineLimits, version]).toEqual(['n-1', 2]);
});
