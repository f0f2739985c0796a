// Each input is as large as a file may be, and the command has too little memory to hold it once it is taken apart.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { addUnit, duplicateUnits, zeroLosses } from '../../core/model/edits';
import { setPeriodCount } from '../../core/model/series';
import { validate } from '../../core/model/validation';
import { pathOf, scenarioOf } from '../support/cases.js';

const HEAP_MB = 200;
const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
afterAll(() => rmSync(folder, { recursive: true }));

function refusalOf(...args) {
  const command = [`--max-old-space-size=${HEAP_MB}`, pathOf('out/cli/index.cjs'), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  return stderr;
}

function fileOf(name, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const filling = (text) => text.repeat(45e6 / text.length);
const fleet = (units, periods, rest) => scenarioOf(Array(periods).fill(1), Array(units).fill({}), rest);
const zeros = (size, cell = 0) => ({ losses: { B: Array(size).fill(Array(size).fill(cell)) } });
const start = '{"format": "dispatch-scenario", "version": 1, "name": "Large", ';

it.each([
  ['5,001 units, and the limit is 5,000 units', () => fleet(5001, 1)],
  ['1,001 units, and the limit with a B matrix is 1,000 units', () => fleet(1001, 1, zeros(1001))],
  ['2,017 periods, and the limit is 2,016 periods', () => fleet(1, 2017)],
  ['500,500 unit-periods, and the limit of units × periods is 500,000', () => fleet(500, 1001)],
  ['losses.B, row 1, column 1', () => fleet(1000, 1, zeros(1000, 'x'))],
  ['limit of 5,000 units', () => `${start}"units": [${filling('{},')}{}]}`],
  ['limit of 2,016 periods', () => `${start}"demand": [${filling('1,')}1]}`],
  ['limit of 200,000 items', () => `${start}"units": [{"zones": [${filling('[],')}[]]}]}`],
  ['limit of 4,000,000 values', () => `${start}"losses": {"B": [${filling(`[${'0,'.repeat(999)}0],`)}[]]}}`],
  ['nesting is far deeper', () => filling('[')],
  ['The file is empty', () => ''],
  ['may be cut short', () => `${start}"demand": [1, 2`],
  ['not a finite number', () => JSON.stringify(fleet(1, 1)).replace('100', '1e999')],
])('solve says "%s"', (message, contents) => {
  const made = contents();
  expect(refusalOf('solve', fileOf('a.json', typeof made === 'string' ? made : JSON.stringify(made)))).toContain(
    message,
  );
});

it.each([
  ['limit of 1,048,576 rows', 'a.csv', () => `name,pmin,pmax,linear\n${filling('a,1,2,3\n')}`],
  ['limit of 4,000,000 cells', 'a.csv', () => filling('1,')],
  ['limit of 4,000,000 cells', 'a.m', () => `mpc.bus = [${filling('1 ')}];`],
  ['the limit is 5,000 units', 'a.csv', () => `name,pmin,pmax,linear\n${'a,1,2,3\n'.repeat(20_000)}`],
  ['limit of 100 MB', 'a.xlsx', () => zipSync({ 'xl/workbook.xml': strToU8(' '.repeat(110e6)) }, { level: 1 })],
])('import says "%s" of %s', (message, name, contents) => {
  expect(refusalOf('import', '--units', fileOf(name, contents()), '--demand', '1')).toContain(message);
});

it('does not read a file of more than 50 MB', () => {
  const file = fileOf('a.json', '');
  truncateSync(file, 3e9);
  expect(refusalOf('solve', file)).toContain('limit of 50 MB');
});

it('refuses an edit that would pass a limit, and changes nothing', () => {
  const [many, long] = [fleet(5000, 1), fleet(300, 1000)];
  expect(() => addUnit(many)).toThrow('There would be 5,001 units, and the limit is 5,000');
  expect(() => duplicateUnits(long, 0, 299)).toThrow('600,000 unit-periods');
  expect(() => zeroLosses(many)).toThrow('with a B matrix is 1,000');
  expect(() => setPeriodCount(many, 101)).toThrow('505,000 unit-periods');
  expect([many, long]).toEqual([fleet(5000, 1), fleet(300, 1000)]);
});

it.skipIf(process.platform === 'win32')('stops reading a file that has no end', () => {
  expect(refusalOf('solve', '/dev/zero')).toContain('limit of 50 MB');
});

it('takes a scenario that is just at a limit', () => {
  for (const scenario of [fleet(5000, 100), fleet(248, 2016), fleet(1000, 1, zeros(1000))])
    expect(validate(scenario).problems).toEqual([]);
});
