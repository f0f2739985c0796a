import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { textReport } from '../../../cli/report';
import { dispatchCsv, USUAL_CSV } from '../../../core/exports/csv';
import { reportPage } from '../../../core/exports/report';
import { workbookOf } from '../../../core/exports/workbook';
import { summaryTable } from '../../../core/report/comparison';
import { meanPrice } from '../../../core/report/periods';
import { repeatWarning } from '../../../core/report/repeat';
import { outcomeChanges } from '../../../core/report/run-comparison';
import { verdictOf } from '../../../core/report/verdict';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { cellsIn, recordsIn, workbookIn } from '../../support/read-back.js';

function runOf(scenario, id = 1) {
  const settings = { particles: 5, maxIterations: 5 };
  const results = { lagrange: solve(scenario, 'lagrange'), pso: solve(scenario, 'pso', settings) };
  return { id, startedAt: '2026-03-01T10:00:00Z', appVersion: '1.2.3', scenario, settings, results };
}

const day = runOf(scenarioOf([50, 150], [{}, { cost: { linear: 30 } }]));

describe('what a verdict assumed', () => {
  const bus = { qd: 0, gs: 0, bs: 0, vm: 1, va: 0 };
  const network = {
    baseMva: 100,
    buses: [
      { ...bus, id: 1, type: 'reference', pd: 0 },
      { ...bus, id: 2, type: 'load', pd: 50 },
    ],
    branches: [{ from: 1, to: 2, r: 0.01, x: 0.1, b: 0, ratio: 1, shift: 0 }],
  };

  async function texts(run) {
    const { scenario, results } = run;
    const csv = (layout) =>
      Papa.parse(dispatchCsv(scenario, results.lagrange, { ...USUAL_CSV, layout }), { header: true }).data[0]
        .Assumptions;
    const summary = cellsIn(workbookIn(await workbookOf(run)).Sheets.Summary)
      .flat()
      .join('\n');
    return [textReport(scenario, results), reportPage(run, []), summary, csv('long'), csv('wide')];
  }

  it('is one short line without a network', async () => {
    expect(verdictOf(day.scenario, { lagrange: day.results.lagrange }).reasons).toEqual([
      'Solved with these units online.',
    ]);
    for (const text of await texts(day)) {
      expect(text).toContain('with these units online');
      expect(text).not.toContain('line limits');
    }
  });

  it('names the line limits of a network', async () => {
    const run = runOf({ ...day.scenario, network });
    for (const text of await texts(run)) expect(text).toMatch(/with these units online.*line limits were not enforced/);
  });
});

describe('the mean price', () => {
  it('is weighted by demand, in Results and in Compare', () => {
    const rowOf = ({ rows }) => rows.find(([label]) => /mean price/i.test(label));
    const inResults = rowOf(summaryTable(day.scenario, day.results))[1].value;
    const inCompare = rowOf(outcomeChanges(day, { ...day, id: 2 }))[1].value;
    expect(inResults).toBeCloseTo((50 * 10 + 150 * 30) / 200, 4);
    expect(inCompare).toBe(inResults);
  });

  it('is the price itself where there is no demand', () => {
    expect(meanPrice({ periods: [{ demand: 0, price: 10 }] })).toBe(10);
  });
});

describe('a repeat', () => {
  const ended = (id, stoppedBy) => ({ id, results: { ...day.results, pso: { pso: { stoppedBy } } } });

  it('has no warning where both runs came to their end', () => {
    expect(repeatWarning(day, ended(2, 'iterations'))).toBeUndefined();
  });

  it('warns where either was cut short', () => {
    expect(repeatWarning(ended(1, 'time-limit'), { id: 2, results: {} })).toMatch(
      /^Run 1 was cut short by the time limit/,
    );
    expect(repeatWarning(ended(1, 'cancelled'), day)).toMatch(/^Run 1 was cancelled/);
    expect(repeatWarning(day, ended(2, 'time-limit'))).toMatch(/^This repeat was cut short .* run 1\./);
  });
});

it.each([
  [undefined, 'Lagrange', 'PSO'],
  ['pso', 'PSO', 'Lagrange'],
])('exports the schedule of the method chosen: %s', async (method, name, other) => {
  const { Sheets } = workbookIn(await workbookOf(day, method));
  expect([Sheets.Schedule, Sheets[`${other} schedule`]].map((sheet) => recordsIn(sheet)[0].Method)).toEqual([
    name.toLowerCase(),
    other.toLowerCase(),
  ]);
  expect(reportPage(day, [], method)).toContain(`Schedule by ${name}`);
});
