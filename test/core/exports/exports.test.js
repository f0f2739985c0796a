import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { dispatchCsv } from '../../../core/exports/csv';
import { reportFooter, reportPage } from '../../../core/exports/report';
import { workbookOf } from '../../../core/exports/workbook';
import { solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { cellsIn, recordsIn, workbookIn } from '../../support/read-back.js';
import { scheduleOf } from '../../support/solving.js';

function runOf(scenario, settings = { particles: 5, maxIterations: 5 }) {
  const results = { lagrange: solve(scenario, 'lagrange'), pso: solve(scenario, 'pso', settings) };
  return { id: 7, startedAt: '2026-03-01T10:00:00Z', appVersion: '1.2.3', scenario, settings, results };
}

const NAMES = ['=SUM(A1)', '<b>x</b>', 'São "B"; 2,5', '-1', 'a&b\u0007'];
const day = runOf({
  ...loadCase('ramps-wind-reserve-day'),
  start: '2026-10-25T00:00:00+01:00',
  timeZone: 'Europe/Lisbon',
});
const odd = runOf(
  scenarioOf(
    [50, 60],
    NAMES.map((name, i) => ({ name, cost: { linear: i - 2.5 } })),
    { name: '<i>day</i>' },
  ),
);
const { lagrange } = day.results;
const failed = { ...day, results: { pso: solve(day.scenario, 'pso', { variant: 'original', maxIterations: 2 }) } };
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe.each([
  ['comma', 'point'],
  ['semicolon', 'comma'],
  ['semicolon', 'point'],
  ['comma', 'comma'],
])('CSV with %s and decimal %s', (separator, decimal) => {
  const mark = decimal === 'comma' ? ',' : '.';
  function read({ scenario }, result, layout) {
    const text = dispatchCsv(scenario, result, { layout, separator, decimal });
    expect(text[0]).toBe('\uFEFF');
    const transform = (cell) =>
      new RegExp(`^-?\\d+(\\${mark}\\d+)?$`).test(cell) ? Number(cell.replace(mark, '.')) : cell;
    return Papa.parse(text, {
      header: true,
      skipEmptyLines: true,
      delimiter: separator === 'comma' ? ',' : ';',
      transform,
    }).data;
  }

  it('reads back wide', () => {
    const rows = read(day, lagrange, 'wide');
    expect(rows.map((row) => day.scenario.units.map(({ name }) => row[`${name} (MW)`]))).toEqual(
      scheduleOf(lagrange).map((outputs) => near(outputs, 5)),
    );
    expect(rows.map((row) => row['Price λ ($/MWh)'])).toEqual(
      near(
        lagrange.periods.map(({ price }) => price),
        5,
      ),
    );
    expect(rows.slice(1, 3).map((row) => row.Start)).toEqual([
      '2026-10-25T01:00:00+01:00',
      '2026-10-25T01:00:00+00:00',
    ]);
  });

  it('reads back long', () => {
    const rows = read(day, lagrange, 'long');
    expect(rows.map((row) => row['Output (MW)'])).toEqual(near(scheduleOf(lagrange).flat(), 5));
    expect(rows.reduce((total, row) => total + row['Cost ($/h)'], 0)).toBeCloseTo(lagrange.cost, 3);
    expect(rows.find((row) => row.Period === 7 && row.Unit === 'G1')['Binding ramp']).toBe('up');
  });

  it('keeps names as text, and negative numbers as numbers', () => {
    const rows = read(odd, odd.results.lagrange, 'long').slice(0, 5);
    expect(rows.map((row) => row.Unit)).toEqual(NAMES.with(0, "'=SUM(A1)").with(3, "'-1"));
    expect(rows[0]['Cost ($/h)']).toBe(-125);
    expect(read(odd, odd.results.lagrange, 'wide')[0]["'=SUM(A1) (MW)"]).toBe(50);
  });

  it.each(['wide', 'long'])('marks every %s row of a failed result', (layout) => {
    expect(new Set(read(failed, failed.results.pso, layout).map((row) => row.Status))).toEqual(new Set(['failed']));
  });
});

describe('the workbook', () => {
  it('holds the result and the inputs as numbers, with formats and frozen headings', async () => {
    const { SheetNames, Sheets, files } = workbookIn(await workbookOf(day));
    expect(SheetNames).toEqual([
      'Schedule',
      'Summary',
      'Comparison',
      'Inputs',
      'Input periods',
      'Input losses',
      'Input settings',
      'PSO schedule',
    ]);
    const outputsIn = (sheet) =>
      recordsIn(sheet).map((row) => day.scenario.units.map(({ name }) => row[`${name} (MW)`]));
    expect(outputsIn(Sheets.Schedule)).toEqual(scheduleOf(lagrange));
    expect(outputsIn(Sheets['PSO schedule'])).toEqual(scheduleOf(day.results.pso));
    expect([Sheets.Schedule.C9.w, Sheets.Schedule.D8.w, Sheets.Schedule.G3.w]).toEqual(['1,290.00', '▲ 385.04', 'off']);
    expect(cellsIn(Sheets.Summary)).toContainEqual(['Cost ($)', lagrange.cost, day.results.pso.cost]);
    expect(recordsIn(Sheets.Comparison).map((row) => row['PSO (MW)'])).toEqual(scheduleOf(day.results.pso).flat());
    expect(recordsIn(Sheets.Inputs)[1]).toMatchObject({
      Name: 'G2',
      'Quadratic ($/MW²h)': 0.0095,
      'Ramp up (MW/h)': 30,
    });
    expect(cellsIn(Sheets['Input losses'])).toContainEqual(['G3', ...day.scenario.losses.B[2]]);
    for (const k of SheetNames.keys())
      expect(Buffer.from(files[`xl/worksheets/sheet${k + 1}.xml`].content).toString()).toMatch(
        /<pane[^>]*ySplit="1"[^>]*frozen/,
      );
  });

  it('keeps names as text', async () => {
    const { Sheets } = workbookIn(await workbookOf(odd));
    expect(
      recordsIn(Sheets.Comparison)
        .slice(0, 4)
        .map((row) => row.Unit),
    ).toEqual(NAMES.slice(0, 4));
    expect(
      Object.values(Sheets)
        .flatMap(Object.values)
        .filter((cell) => cell.f),
    ).toEqual([]);
  });

  it('marks a failed result, and lists what it breaks', async () => {
    const { Sheets } = workbookIn(await workbookOf(failed));
    expect(new Set(recordsIn(Sheets.Schedule).map((row) => row.Status))).toEqual(new Set(['failed']));
    expect(cellsIn(Sheets.Summary).flat()).toEqual(
      expect.arrayContaining(['Failed the check', `PSO: ${failed.results.pso.violations[0].text}`]),
    );
  });

  it('gives the reason when there is no schedule', async () => {
    const { SheetNames, Sheets } = workbookIn(await workbookOf(runOf(scenarioOf([50, 150], [{}]))));
    expect(SheetNames).toEqual(['Summary', 'Inputs', 'Input periods', 'Input settings']);
    expect(cellsIn(Sheets.Summary).flat()).toContain('Period 2 is the first that cannot be met.');
  });
});

describe('the report', () => {
  it('makes no markup of a name', () => {
    const page = reportPage(odd, [{ title: '<b>x</b>', base64: '' }]) + reportFooter(odd);
    expect(page).not.toMatch(/<b>x|<i>day/);
    expect(page).toContain('&#60;b&#62;x');
  });

  it('marks a failed result', () => {
    expect(reportPage(failed, [])).toContain('Schedule by PSO: failed the check');
  });
});
