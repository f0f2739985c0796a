// Small files of kinds that are easily misread, each with its right values.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bin } from '../../package.json';
import { solve } from '../../core/solvers/solve';
import { pathOf } from '../support/cases.js';
import { fixture } from '../support/importing.js';

const FAULTS = JSON.parse(fixture('import-faults/expected.json'));

/** The files that cannot be read without asking: the words of the question, and the flags that answer it. */
const ASKED = {
  'region-rows-a.csv': ['--region', ['--region', 'sum']],
  'part-of-demand-a.csv': ['--demand-columns', ['--demand-columns', 'ND']],
  'typed-thousands-a.csv': ['1.200', ['--decimal', 'comma']],
  'split-thousands-a.csv': ['Row 3'],
};

const run = (args) =>
  spawnSync(process.execPath, [pathOf(bin['dispatch-desk']), 'import', ...args], {
    cwd: pathOf('test/fixtures/import-faults'),
    encoding: 'utf8',
  });

function figuresOf(scenario) {
  const { units, demand, losses, periodMinutes = 60, start } = scenario;
  return {
    units: units.length,
    demand: [demand].flat(),
    periods: [demand].flat().length,
    periodMinutes,
    startLocal: start?.slice(0, 16),
    linear: units.map(({ cost }) => cost.linear),
    pMin: units.map(({ pMin }) => pMin),
    B0: losses?.B0,
    B00: losses?.B00,
  };
}

it.each(Object.keys(FAULTS))('%s gives its right values, or its allowed question', (name) => {
  const { args, right } = FAULTS[name];
  const { cost, noticeMatches, alsoRight, ...figures } = right;
  const [question, answer] = ASKED[name] ?? [];
  if (question) {
    expect([alsoRight, run(args)]).toMatchObject([
      expect.any(String),
      { status: 1, stderr: expect.stringContaining(question) },
    ]);
    if (!answer) return;
  }
  const { status, stdout, stderr } = run([...args, ...(answer ?? [])]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(new RegExp(noticeMatches ?? '', 'i'))]);
  const scenario = JSON.parse(stdout);
  expect(figuresOf(scenario)).toMatchObject(figures);
  if (cost) expect(Math.abs(solve(scenario, 'lagrange').cost / cost - 1)).toBeLessThan(2e-5);
});
