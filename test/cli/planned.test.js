import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { bin } from '../../package.json';
import { loadCase, pathOf } from '../support/cases.js';
import { PLANNED, slowToProve, unpriced } from '../support/planned.js';

const cli = pathOf(bin['dispatch-desk']);
const solved = (scenario) =>
  spawnSync(process.execPath, [cli, 'solve', '-'], { input: JSON.stringify(scenario), encoding: 'utf8' });

function started(scenario, ...args) {
  const child = spawn(process.execPath, [cli, ...args, '-'], { stdio: ['pipe', 'pipe', 'ignore'] });
  child.stdin.end(JSON.stringify(scenario));
  return child;
}

it('prints a shortfall first, and then the tables of the plan', () => {
  const { status, stdout } = solved(PLANNED);
  expect([status, stdout.split('\n')[2]]).toEqual([0, 'Shortfall: 40 MW of demand is not served in period 3.']);
  for (const title of ['Shortfall', 'Starts and stops', 'Cost by kind', 'Cost by fuel', 'Unit margins'])
    expect(stdout).toContain(`\n${title}\n`);
});

it('says which price would give an infeasible day a schedule', () => {
  const { status, stdout } = solved(unpriced());
  expect([status, stdout]).toEqual([2, expect.stringContaining('add "shortfallPrice": 1000 to the scenario')]);
});

it.each([
  ['text', [], 'Proven optimal: '],
  ['JSON', ['--json'], '"status": "optimal"'],
])("compare prints Lagrange's %s while PSO goes on", { timeout: 60_000 }, async (_, flags, expected) => {
  const child = started(loadCase('gaing-15'), 'compare', '--variant', 'original', '--stop', 'spread', ...flags);
  const [printed] = await once(child.stdout, 'data');
  child.kill();
  expect(String(printed)).toContain(expected);
});

it.skipIf(process.platform === 'win32')('ends on Ctrl+C during a long search', { timeout: 60_000 }, async () => {
  const child = started(slowToProve(), 'solve');
  await setTimeout(3000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});
