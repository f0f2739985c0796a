import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { dispatchCsv, USUAL_CSV } from '../../../core/exports/csv';
import { summaryOf } from '../../../core/exports/planned';
import { reportFooter, reportPage } from '../../../core/exports/report';
import { workbookOf } from '../../../core/exports/workbook';
import { readSchedule } from '../../../core/formats/set-points';
import { requireValid } from '../../../core/model/validation';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { imported } from '../../support/importing.js';
import { planned } from '../../support/planned.js';
import { recordsIn, workbookIn } from '../../support/read-back.js';

const short = planned();
const whole = planned({
  lastDemand: 160,
  lowerBound: 4399.6,
  lagrange: { nodes: 1, stoppedBy: 'gap', engine: 'highs' },
});

const runOf = ({ scenario, result }) => ({
  startedAt: '2026-03-01T10:00:00Z',
  appVersion: '1',
  scenario,
  settings: {},
  results: { lagrange: result },
});
const csvOf = ({ scenario, result }, layout) => dispatchCsv(scenario, result, { ...USUAL_CSV, layout });
const rowsOf = (...how) => Papa.parse(csvOf(...how), { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
const totalOf = (rows, heading) =>
  rows.flatMap(Object.entries).reduce((total, [key, value]) => total + (key.startsWith(heading) ? value : 0), 0);

describe('the CSV of a planned day', () => {
  it('has each unit’s state, start, fuel, content and margin', () => {
    const rows = rowsOf(whole, 'long');
    expect(rows[1]).toMatchObject({
      Unit: 'Peaker',
      On: 'no',
      'Why on or off': 'Economic',
      Verdict: 'Proven within 0.01%',
    });
    expect(rows[2]).toMatchObject({
      Unit: 'Battery',
      'Stored (MWh)': 10,
      'Stored value ($/MWh)': 20,
      'Margin ($)': -100,
    });
    expect(rows[4]).toMatchObject({
      On: 'yes',
      'Start or stop': 'start',
      'Fuel or kind': 'Gas',
      'Fuel burnt': 300,
      'Cost by kind: Fuel ($)': 600,
      'Cost by kind: Starts ($)': 300,
      'Margin ($)': -300,
    });
    expect(totalOf(rows, 'Cost by kind')).toBe(4400);
  });

  it('has them by period, and still pastes into Check', () => {
    const rows = rowsOf(whole, 'wide');
    expect(rows[1]).toMatchObject({
      'Units that start': 'Peaker',
      'Peaker: on or off': 'On: needed for demand',
      'Battery: stored (MWh)': 10,
      'Fuel burnt: Gas (GJ)': 300,
      'Base: margin ($)': 1000,
    });
    expect([totalOf(rows, 'Cost by kind'), totalOf(rows, 'Cost by fuel')]).toEqual([4400, 4400]);
    expect(readSchedule(csvOf(whole, 'wide'), ['Base', 'Peaker', 'Battery'], 3)[2]).toEqual([100, 50, 10]);
  });

  it.each(['long', 'wide'])('names a shortfall on every %s row, with no price and no charge', (layout) => {
    const rows = rowsOf(short, layout);
    expect(new Set(rows.map(({ Verdict }) => Verdict))).toEqual(new Set(['Shortfall, proven optimal']));
    expect(rows.at(-1)).toMatchObject({
      'Unserved demand (MW)': 40,
      [`Price${layout === 'wide' ? ' λ' : ''} ($/MWh)`]: null,
    });
    expect(totalOf(rows, 'Cost by kind')).toBe(4400);
  });
});

it('a workbook has a sheet for each table, opens on a shortfall, and imports again', async () => {
  const bytes = await workbookOf(runOf(short));
  const { SheetNames, Sheets } = workbookIn(bytes);
  expect(SheetNames.slice(0, 9)).toEqual([
    'Shortfall',
    'Schedule',
    'Summary',
    'Starts and stops',
    'Cost by kind',
    'Cost by fuel',
    'Unit margins',
    'Water and storage',
    'On and off',
  ]);
  expect(recordsIn(Sheets['On and off'])[1].Peaker).toBe('On: needed for demand');
  expect(await imported(bytes)).toEqual(requireValid(short.scenario));
  expect(workbookIn(await workbookOf(runOf(whole))).SheetNames[0]).toBe('Schedule');
});

it('a report has the tables, and a shortfall on every page', () => {
  const page = reportPage(runOf(whole), []);
  for (const words of [
    'Proven within 0.01%',
    'Starts and stops',
    'Cost by fuel',
    'Unit margins',
    'Water and storage',
    'On: needed for demand, from 2.',
  ])
    expect(page).toContain(words);
  expect(reportPage(runOf(short), [])).toContain('<h2 class="bad">Shortfall, by Lagrange');
  expect([short, whole].map((day) => reportFooter(runOf(day)).includes('SHORTFALL'))).toEqual([true, false]);
});

it('a report puts fewer columns on a page where names are long, and its first chart before the summary', async () => {
  async function pageOf(prefix) {
    const units = Array.from({ length: 10 }, (_, k) => ({ name: `${prefix}${k}` }));
    const scenario = scenarioOf([50, 60], units);
    return reportPage(runOf({ scenario, result: await solve(scenario, 'lagrange') }), [{ title: 'Stack', base64: '' }]);
  }
  const [brief, long] = [await pageOf('G'), await pageOf('NORTHERN_STEAM_')];
  expect([brief, long].map((page) => page.includes('(1 of 2)'))).toEqual([false, true]);
  expect(long).toMatch(/Stack.*Status.*Schedule by/s);
});

it('JSON has a summary of a planned day only', () => {
  expect(summaryOf(short.scenario, short.result)).toMatchObject({
    verdict: 'Shortfall, proven optimal',
    shortfalls: ['40 MW of demand is not served in period 3.'],
    switches: [{ period: 2, unit: 'Peaker', action: 'start', cost: 300 }],
    fuels: [{ name: 'Thermal' }, { name: 'Gas', fuelBurnt: 800 }, { name: 'Storage' }],
  });
  expect(summaryOf(whole.scenario, whole.result).units[0]).toMatchObject({ name: 'Base', margin: 2000 });
  const scenario = scenarioOf(50, [{}]);
  expect(summaryOf(scenario, solve(scenario, 'lagrange'))).toBeUndefined();
});
