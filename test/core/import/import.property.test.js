import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lossesTable, periodsTable, unitsTable } from '../../../core/exports/inputs';
import { toCsv } from '../../../core/formats/table';
import { draftSchema } from '../../../core/model/scenario';
import { plainRows } from '../../../core/report/tables';
import { solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { fixture, imported, preview, workbook } from '../../support/importing.js';
import { randomDay } from '../../support/random-days.js';
import { anyCost, int, propertyRuns } from '../../support/random-systems.js';

const dialects = fc.record({
  separator: fc.constantFrom('comma', 'semicolon'),
  decimal: fc.constantFrom('point', 'comma'),
});

it('what is written as tables reads back as the same problem', async () => {
  const days = randomDay({ cost: anyCost, units: [2, 5], periods: [1, 4], mostZones: 2 });
  const property = fc.asyncProperty(days, dialects, async ({ scenario }, dialect) => {
    const tables = {
      units: unitsTable(scenario),
      demand: periodsTable(scenario),
      losses: scenario.losses && lossesTable(scenario, scenario.losses),
    };
    let draft = { ...scenario, units: [], demand: '', reserve: undefined, losses: undefined };
    for (const [part, table] of Object.entries(tables))
      if (table) draft = await imported(toCsv(plainRows(table), dialect), { draft, part, decimal: dialect.decimal });
    expect(draft.losses).toEqual(scenario.losses);
    const [given, read] = [scenario, draft].map((each) => solve(each, 'pso', { particles: 2, maxIterations: 1 }));
    expect([read.status, read.objective, read.periods]).toEqual([given.status, given.objective, given.periods]);
  });
  await fc.assert(property, propertyRuns(150));
});

const SAMPLES = [
  ...[
    'units-3.csv',
    'unidades-15.csv',
    'units-3-constant-first.m',
    'b3-per-unit.csv',
    'demand-clock-change.csv',
    'saadat5.m',
  ].map(fixture),
  workbook({
    Units: [
      ['Pmax', 'Linear'],
      [85, 7],
    ],
  }),
];
const INSERTS = [
  '',
  '\n',
  ',',
  ';',
  ' ',
  '"',
  "'",
  '[',
  ']',
  '(',
  ':',
  '-',
  '=',
  '%',
  '.',
  '1e999',
  '99999999',
  'NaN',
  '0',
  '__proto__',
  '\0',
];

it('a damaged file gives a draft or a clear error', async () => {
  const edits = fc.array(fc.tuple(int(0, 999), int(0, 12), fc.constantFrom(...INSERTS)), {
    minLength: 1,
    maxLength: 5,
  });
  const parts = fc.constantFrom(undefined, undefined, 'units', 'demand', 'losses');
  const property = fc.asyncProperty(fc.constantFrom(...SAMPLES), edits, parts, async (sample, changes, part) => {
    const bytes = changes.reduce((all, [share, cut, insert]) => {
      const at = Math.floor((share * all.length) / 1000);
      return Buffer.concat([all.subarray(0, at), Buffer.from(insert), all.subarray(at + cut)]);
    }, sample);
    const draft = scenarioOf(150, loadCase('saadat-3').units);
    const outcome = await preview(bytes, { draft, part, lossesFromNetwork: true });
    if (outcome.isClear) expect(draftSchema.safeParse(outcome.draft).error).toBeUndefined();
    for (const { text } of outcome.errors) expect(text).toMatch(/^(?!.*(undefined|\[object))[^]{10,}[.?]$/);
  });
  await fc.assert(property, propertyRuns(1500));
});
