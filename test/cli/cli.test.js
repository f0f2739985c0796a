import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { bin } from '../../package.json';
import { casePath, loadCase, pathOf } from '../support/cases.js';
import { recordsIn, workbookIn } from '../support/read-back.js';

const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cli = (args, input) =>
  spawnSync(process.execPath, [pathOf(bin['dispatch-desk']), ...args], { cwd: folder, input, encoding: 'utf8' });
const three = casePath('saadat-3');

describe('solve', () => {
  it('prints the result as JSON', () => {
    const { status, stdout, stderr } = cli(['solve', '-', '--json'], readFileSync(three));
    const cost = expect.closeTo(1599.984, 3);
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'optimal',
      method: 'lagrange',
      cost,
      emission: 0,
      objective: cost,
      lowerBound: cost,
      elapsedMs: expect.any(Number),
      periods: [{ demand: 150, losses: expect.closeTo(2.6687, 4), price: expect.closeTo(7.7678, 4) }],
      messages: [],
    });
  });

  it("takes a file's settings, under the flags", () => {
    const file = JSON.stringify({
      ...loadCase('saadat-3'),
      version: 2,
      settings: { methods: 'pso', seed: 7, penalty: 9 },
    });
    const run = (...args) => cli([...args, '-', '--json'], file);
    expect(JSON.parse(run('solve').stdout).pso.seed).toBe(7);
    expect(JSON.parse(run('solve', '--seed', '8').stdout).pso.seed).toBe(8);
    expect(JSON.parse(run('solve', '--method', 'lagrange').stdout).method).toBe('lagrange');
    expect(JSON.parse(run('study', '--runs', '1').stdout).rows[0].trials[0].seed).toBe(7);
    expect(run('compare').stderr).toMatch(/settings\.penalty: .*\n.*settings\.methods: /);
  });

  it('passes the PSO options on', () => {
    const options =
      '--method pso --variant original --seed 9 --particles 10 --cognitive 1,5 --social 2 --vmax 3 --penalty 80 --stop iterations --max-iterations 7';
    const { status, stdout } = cli(['solve', three, '--json', ...options.split(' ')]);
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'failed',
      pso: { variant: 'original', seed: 9, iterations: 7, evaluations: 80 },
    });
    expect(status).toBe(3);
  });

  it('keeps notices out of standard output, and tells of an option that has no effect', () => {
    const { stdout, stderr } = cli(['solve', casePath('gaing-15-zones-ramps'), '--seed', '2']);
    expect(stderr).toMatch(/--seed: .* no effect.*\n.*Unit G5, ramp.initial/);
    expect(stdout).toContain('Proven optimal: 32,704.45 $/h.');
    expect(stdout).not.toContain('ramp.initial');
  });

  it('writes CSV and JSON files', () => {
    const own = mkdtempSync(join(folder, 'out-'));
    for (const name of ['a.csv', 'a.json']) expect(cli(['solve', three, '--out', join(own, name)]).status).toBe(0);
    expect(readdirSync(own)).toEqual(['a.csv', 'a.json']);
    expect(readFileSync(join(own, 'a.csv'), 'utf8')).toContain('\r\n1,G2,64.0974');
    expect(JSON.parse(readFileSync(join(own, 'a.json'), 'utf8')).status).toBe('optimal');
  });
});

describe('a day', () => {
  const day = casePath('ramps-wind-reserve-day');

  it('is printed with a row for each period, and its binding ramps', () => {
    const { status, stdout } = cli(['solve', day]);
    expect(status).toBe(0);
    expect(stdout).toContain('Proven optimal: $297,864.');
    expect(stdout).toMatch(/^7 +1,120\.00 +▲ 385\.04/m);
  });

  it('is written as a workbook that agrees with its JSON', () => {
    const { periods } = JSON.parse(cli(['solve', day, '--json', '--out', 'day.xlsx']).stdout);
    const rows = recordsIn(workbookIn(readFileSync(join(folder, 'day.xlsx'))).Sheets.Schedule);
    expect(rows.map((row) => row['G3 (MW)'])).toEqual(periods.map(({ outputs }) => outputs[2]));
  });

  it('is written as CSV in the dialect asked for', () => {
    cli(['solve', day, '--out', 'day.csv', '--layout', 'wide', '--separator', 'semicolon', '--decimal', 'comma']);
    expect(readFileSync(join(folder, 'day.csv'), 'utf8')).toContain('\r\n7;1120;385,04');
    expect(cli(['solve', three, '--layout', 'wide']).stderr).toContain('--layout: This is a CSV option');
  });

  it.skipIf(process.platform === 'win32')('leaves the old file, and no other, when a write fails halfway', () => {
    const own = mkdtempSync(join(folder, 'full-'));
    writeFileSync(join(own, 'day.csv'), 'old');
    const limited = [
      '-c',
      'ulimit -f 2; trap "" XFSZ; exec "$@"',
      'sh',
      process.execPath,
      pathOf(bin['dispatch-desk']),
    ];
    const { status, stderr } = spawnSync('sh', [...limited, 'solve', day, '--out', 'day.csv'], {
      cwd: own,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write day.csv')]);
    expect([readdirSync(own), readFileSync(join(own, 'day.csv'), 'utf8')]).toEqual([['day.csv'], 'old']);
  });
});

describe('import', () => {
  const file = (name) => pathOf(`test/fixtures/${name}`);
  const costOf = (args, input) =>
    JSON.parse(cli(['solve', '-', '--json'], cli(['import', ...args], input).stdout).stdout).cost;
  const tables = ['--units', file('units-3.csv'), '--losses', file('b3-per-unit.csv'), '--demand', '150'];

  it('prints a scenario file that solves', () => {
    expect(costOf([...tables, '--base-mva', '100'])).toBeCloseTo(1599.984, 3);
    expect(costOf(['-'], readFileSync(file('saadat5.m')))).toBeCloseTo(1579.699, 3);
    expect(costOf([file('saadat5.m'), '--losses-from-network'])).toBeCloseTo(1599.98, 1);
  });

  it('reads its own workbook, and its templates', () => {
    cli(['solve', three, '--out', 'three.xlsx']);
    expect(costOf(['three.xlsx'])).toBeCloseTo(1599.984, 3);
    expect(costOf(['--units', '-', '--demand', '150'], cli(['template', 'units']).stdout)).toBeGreaterThan(0);
  });

  it('names the cause and the flag where a reading is open', () => {
    const { status, stdout, stderr } = cli(['import', ...tables]);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/b3-per-unit.csv: Are the loss coefficients per unit.*--base-mva N or --per-mw/);
  });
});

describe('study', () => {
  const rowsOf = (...args) => JSON.parse(cli(['study', ...args, '--json']).stdout).rows;

  it('gives a row for each window, the same on any number of threads', () => {
    const args = [three, '--runs', '6', '--window', '1,50', '--variant', 'original', '--particles', '20'];
    const [one, several] = ['1', '3'].map((workers) =>
      rowsOf(...args, '--workers', workers).map((row) => ({ ...row, meanMs: 0, trials: [] })),
    );
    expect(one).toEqual(several);
    const figure = expect.any(Number);
    expect(one[0]).toMatchObject({
      window: 1,
      min: figure,
      mean: figure,
      max: figure,
      stdDev: figure,
      errorPercent: figure,
      meanIterations: figure,
      failedRuns: 6,
    });
  });

  it('has no percentage error on F6, and shows a preset beside its published figures', () => {
    expect(rowsOf('schaffer-f6', '--runs', '2', '--window', '100')).toMatchObject([
      { window: 100, errorPercent: null },
    ]);
    expect(cli(['study', '--preset', '3-units', '--runs', '1']).stdout).toMatch(
      /g = 500, published +20 +1,599.98 +1,600.00/,
    );
  });

  it('refuses a bad window, and an infeasible scenario', () => {
    expect(cli(['study', three, '--window', '10,x'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--window: "x" is not a number'),
    });
    expect(cli(['study', casePath('zone-gap-infeasible')]).status).toBe(2);
  });
});

describe('compare', () => {
  it('prints both methods side by side', () => {
    const { status, stdout } = cli(['compare', three]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Cost \(\$\/h\) +1,599\.98 +1,599\.98/);
    expect(stdout).toMatch(/G1 +33\.4701 +33\.4\d+ .* Marginal/);
  });

  it('exits with 2 when the scenario is infeasible', () => {
    const { status, stdout } = cli(['compare', casePath('zone-gap-infeasible'), '--json']);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject({ lagrange: { status: 'infeasible' }, pso: { status: 'failed' } });
  });
});

it.each([
  [['solve', '-'], 'Unit G1, cost.quadratik: There is no such field. Did you mean "quadratic"?'],
  [['solve', 'absent.json'], 'Cannot read absent.json: there is no such file or folder.'],
  [['solve', '.'], 'it is a folder'],
  [['solve'], "missing required argument 'file'"],
  [['slove'], 'neither a command nor a file'],
  [['solve', three, '--method', 'newton'], 'Allowed choices are lagrange, pso'],
  [['solve', three, '--out', 'a.txt'], 'Give a name that ends in'],
  [['compare', three, '--particles', '1'], '--particles: This must be at least 2.'],
  [['compare', three, '--seed', '1.5'], '--seed: This must be a whole number'],
  [['compare', three, '--time-limit', 'soon'], '--time-limit: "soon" is not a number.'],
])('refuses bad input with no stack trace: %#', (args, message) => {
  const { status, stdout, stderr } = cli(args, JSON.stringify(loadCase('saadat-3')).replace('quadratic', 'quadratik'));
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
