import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { bin } from '../../package.json';
import { pathOf } from '../support/cases.js';

const DAY = pathOf('examples/utility-day.json');
let folder, plan;

const run = (args, input) =>
  spawnSync(process.execPath, [pathOf(bin['dispatch-desk']), ...args], { cwd: folder, input, encoding: 'utf8' });
const rest = (args, input) => run(['redispatch', DAY, 'plan.json', ...args], input);
const solved = (scenario) => JSON.parse(run(['solve', '-', '--json', '--time-limit', '600'], scenario).stdout);

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  plan = run(['solve', DAY, '--json', '--gap', '0', '--time-limit', '600']).stdout;
  writeFileSync(join(folder, 'plan.json'), plan);
});
afterAll(() => rmSync(folder, { recursive: true }));

it('gives the rest of the day as it was planned, with nothing changed', () => {
  const outputsOf = ({ periods }) => periods.map(({ outputs }) => outputs.map((mw) => Math.round(1000 * mw) + 0));
  expect(outputsOf(solved(rest(['--from', '15']).stdout))).toEqual(outputsOf(JSON.parse(plan)).slice(14));
});

it('starts from the period that has a time, with trips, deratings and present outputs', () => {
  const args = ['--from', '14:20', '--trip', 'coal 1', '--derate', 'Coal 2=150', '--outputs', '-'];
  const { stdout, stderr } = rest(args, 'Unit,MW\nCoal 2,140');
  const { start, units, shortfallPrice } = JSON.parse(stdout);
  expect([start, units[0].online, units[1].derating, units[1].ramp.initial]).toEqual([
    '2027-03-10T14:00:00-03:00',
    false,
    150,
    140,
  ]);
  expect(stderr).toMatch(new RegExp(`inside period 15[^]*${shortfallPrice.toLocaleString('en-US')}`));
  const { periods } = solved(stdout);
  expect([periods.length, periods.every(({ outputs }) => outputs[0] === 0)]).toEqual([10, true]);
});

it('says that split periods leave less time to ramp to each step of demand', () => {
  expect(rest(['--from', '14:20', '--split', '15']).stderr).toContain('units have only 15 min to ramp');
});

it.each([
  [['--from', '25'], 'There is no period 25'],
  [['--from', '24:10'], 'is not a time'],
  [['--from', '3', '--trip', 'Coal 9'], '--trip: There is no unit "Coal 9"'],
  [['--from', '3', '--derate', 'Coal 1=200', '--derate', 'coal 1=300'], 'is given twice'],
  [['--from', '3', '--split', '25'], 'cannot be split'],
  [['--from', '3', '--out', 'plan.json'], 'one of the files that are read'],
])('refuses %j', (args, words) => {
  expect(rest(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});

it("refuses another scenario's result", () => {
  const other = run(['redispatch', pathOf('examples/kazarlis-10.json'), 'plan.json', '--from', '3']);
  expect(other).toMatchObject({ status: 1, stderr: expect.stringContaining('Give the scenario that was solved') });
});
