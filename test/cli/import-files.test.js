import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { bin } from '../../package.json';
import { pathOf } from '../support/cases.js';
import { FLEET, forecastsFor, regionalLoad } from '../support/year-tables.js';

const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
afterAll(() => rmSync(folder, { recursive: true }));

const day = {
  format: 'dispatch-scenario',
  version: 2,
  name: 'Day',
  demand: [100, 120],
  settings: { seed: 7 },
  units: [
    { name: 'Coal', pMin: 0, pMax: 300, cost: { linear: 20 } },
    { name: 'Breeze', kind: 'wind', pMin: 0, pMax: 80, cost: {} },
  ],
};
const ramped = Array.from({ length: 12 }, (_, k) => `U${k + 1},10,100,7,50,5`);
mkdirSync(join(folder, 'grid'));
for (const [name, text] of Object.entries({
  'gen.csv': FLEET,
  'load.csv': regionalLoad(),
  'wind.csv': forecastsFor(FLEET),
  'day.json': JSON.stringify(day),
  'availability.csv': 'Name,Available\nBreeze,no',
  'forecast.csv': 'Hour,Breeze\n1,30\n2,40',
  'large.csv': 'Name,Pmin,Pmax,Linear\nAlder,0,900,18\nBirch,0,900,41',
  'small.csv': 'Name,Pmin,Pmax,Linear\nDiesel,0,2,180',
  'odd.csv': 'Name,Pmin,Pmax,Linear,Swing limit (MW/h)\nA,10,100,7,30\nB,10,80,9,20',
  'ramped.csv': ['Name,Pmin,Pmax,Linear,Ramp,Initial output', ...ramped].join('\n'),
  'monday.csv': 'Load\n100\n200',
  'tuesday.csv': 'Load\n300\n400',
  'grid/buses.csv': 'name\nA',
  'grid/generators.csv': 'name,bus,p_nom,marginal_cost\nCoal,A,300,20\nGas,A,100,50',
  'grid/loads.csv': 'name,bus,p_set\nTown,A,350',
}))
  writeFileSync(join(folder, name), text);

const cli = (args, input) =>
  spawnSync(process.execPath, [pathOf(bin['dispatch-desk']), ...args], { cwd: folder, input, encoding: 'utf8' });
const run = (line, ...more) => cli(['import', ...line.split(' '), ...more]);

function imported(...how) {
  const { status, stdout, stderr } = run(...how);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('import of several files', () => {
  it('finds their order, and cuts the forecasts to the chosen day', () => {
    const { name, demand, units } = imported(
      'wind.csv load.csv gen.csv --full --demand-columns 1,2,3 --from 2020-07-15 --to 2020-07-15',
    );
    expect([name, demand.length, demand[15], units[5].capacity[12]]).toEqual(['gen', 24, 600, 42]);
  });

  it('takes a PyPSA network as a folder or as its files', () => {
    for (const line of ['grid', 'grid/loads.csv grid/generators.csv grid/buses.csv'])
      expect([imported(line).demand].flat()).toEqual([350]);
  });

  it('updates a scenario file, and keeps its settings', () => {
    expect(imported('day.json --units availability.csv').units[1].online).toBe(false);
    const { demand, units, settings } = imported('day.json --demand forecast.csv');
    expect([demand, units[1].capacity, settings]).toEqual([[100, 120], [30, 40], { seed: 7 }]);
    expect(run('day.json').stderr).toBe(
      'Notice: 1 wind or solar unit has no forecast, and so can give full output in every period: Breeze.\n',
    );
  });

  it('drops nothing that is given twice in silence', () => {
    expect(imported('--units large.csv --units small.csv --demand 100').units).toHaveLength(3);
    expect(run('large.csv --demand monday.csv --demand tuesday.csv').stderr).toMatch(
      /^Notice: tuesday.csv: It takes the place of the demand from monday.csv/,
    );
    for (const second of ['200', 'monday.csv'])
      expect(run(`large.csv --demand 100 --demand ${second}`).stderr).toContain('given more than once');
    expect(run('day.json day.json').stderr).toContain('Import them one at a time');
  });
});

describe('--column', () => {
  it('is named by the refusal, and settles it', () => {
    expect(run('odd.csv --demand 100').stderr).toMatch(/Swing limit.*--column "HEADING=ROLE".*--other-columns ignore/);
    const { units } = imported('odd.csv --demand monday.csv', '--column', 'Swing limit (MW/h)=ramp');
    expect(units[0].ramp).toEqual({ up: 30, down: 30 });
    expect(run('odd.csv --demand 100 --column Swing').stderr).toContain('is not a heading and a role');
  });
});

describe('a typed demand of 1.200', () => {
  it('is asked about where the units could give 1,200 MW', () => {
    for (const typed of ['1.200', '1.200 MW'])
      expect(run('large.csv --demand', typed)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('--decimal'),
      });
  });

  it('follows --decimal, and is 1.2 MW for a small fleet', () => {
    const lines = ['large.csv --decimal comma', 'large.csv --decimal point', 'small.csv'];
    expect(lines.map((line) => imported(`${line} --demand 1.200`).demand)).toEqual([1200, 1.2, 1.2]);
  });
});

it('gives like notices one line, and keeps each in the JSON', () => {
  const importing = run('ramped.csv --demand 300');
  const solving = cli(['solve', '-', '--json'], importing.stdout);
  for (const { stderr } of [importing, solving, cli(['compare', '-'], importing.stdout)])
    expect(stderr.match(/.*ramp still starts.*/g)).toEqual([expect.stringMatching(/U1.*units U2, U3, U4 and 8 more/)]);
  expect(JSON.parse(solving.stdout).messages).toHaveLength(12);
});
