import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { workbookOf } from '../../../core/exports/workbook';
import { readDraft } from '../../../core/formats/scenario-file';
import { workbookSheets } from '../../../core/import/workbook';
import { LIMITS } from '../../../core/model/limits';
import { validate } from '../../../core/model/validation';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { cellsIn, workbookIn } from '../../support/read-back.js';

const AWKWARD = [
  ...['Total', 'Sum', 'Grand total', '__proto__', 'constructor', '_x0041_', '_x005F_x0041_', '_X000a_', '_x0041\u0001'],
  ...[
    'B0',
    'B00',
    'Base MVA',
    'B',
    'Name',
    'Period',
    'Start',
    'Demand',
    'Load',
    'Reserve',
    'Maximum',
    'Minimum',
    'Cost',
  ],
  ...['1', '2', '007', '1,250', '1e5', '-', 'n/a', '#1', '% x', '// x', '=A1', "'=A1", 'yes', '12:00', '2026-01-01'],
  ...[
    'a',
    'A',
    'á',
    ' a',
    'b ',
    'a  b',
    'a\nb',
    'a\tb',
    'a\rb',
    'a online',
    'a (kW)',
    'x 10^-5',
    '<t>&amp;"',
    '風',
    '🔥',
  ],
  ...['\uFEFFa', '\ud800', 'ＡＢ', 'x'.repeat(LIMITS.name)],
];

const exported = (scenario, results = {}) =>
  workbookOf({ startedAt: '2026-01-02T03:04:05Z', appVersion: '1', scenario, settings: {}, results });

function dayOf(names, rest = {}) {
  const units = names.map((name, i) => ({
    name,
    pMin: 0,
    pMax: 100 + i,
    cost: { quadratic: 0.001, linear: 10 + i },
    capacity: [90, 80 - i, 70.125],
    ...(i % 2 === 1 && { online: [true, false, true] }),
  }));
  const B = names.map((_, i) => names.map((_, j) => (i === j ? 0.001 : 0.00001) * (1 + i + j)));
  const losses = { baseMva: 100, B, B0: names.map((_, i) => i / 1000), B00: 0.0001 };
  return { ...scenarioOf([30, 40, 50], []), units, losses, ...rest };
}

describe('an exported workbook imports unchanged', () => {
  it('with every awkward name at once', async () => {
    const scenario = dayOf(AWKWARD.filter((name) => name !== ' a'));
    expect(await imported(await exported(scenario))).toEqual(scenario);
  });

  it('with any names', async () => {
    const name = fc
      .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 8 }), fc.string())
      .filter((text) => text.trim() !== '');
    const names = fc.uniqueArray(name, { minLength: 1, maxLength: 4, selector: (text) => text.trim() });
    await fc.assert(
      fc.asyncProperty(names, name, fc.boolean(), fc.boolean(), async (units, title, isTimed, hasLosses) => {
        const clock = { start: '2026-10-25T00:30:00+01:00', timeZone: 'Europe/Lisbon', periodMinutes: 30 };
        const scenario = dayOf(units, { name: title, ...(isTimed && clock) });
        if (!hasLosses) delete scenario.losses;
        const results = { pso: solve(scenario, 'pso', { maxIterations: 1, particles: 2 }) };
        expect(await imported(await exported(scenario, results))).toEqual(scenario);
      }),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 80 * Number(process.env.PROPERTY_SCALE ?? 1) },
    );
  });

  it('when no unit has a cost', async () => {
    const scenario = { ...scenarioOf(5, []), units: [{ name: 'W', kind: 'wind', pMin: 0, pMax: 10, cost: {} }] };
    expect(await imported(await exported(scenario))).toEqual(scenario);
  });

  it('with the most units, each with its series', async () => {
    const units = Array.from({ length: LIMITS.units }, (_, i) => dayOf(['', `U${i}`]).units[1]);
    const scenario = { ...scenarioOf([1, 2, 3], []), units };
    expect(await imported(await exported(scenario))).toEqual(scenario);
  });
});

describe('a sheet that unpacks to more than the limit', () => {
  async function withLarge(sheet) {
    const scenario = dayOf(['A', 'B']);
    const bytes = await exported(scenario, { lagrange: solve(scenario, 'lagrange') });
    const path = `xl/worksheets/sheet${workbookIn(bytes).SheetNames.indexOf(sheet) + 1}.xml`;
    const large = new Uint8Array((LIMITS.exportMb + 1) * 1024 ** 2);
    return zipSync({ ...unzipSync(bytes), [path]: [large, { level: 0 }] });
  }

  it('is left packed if it holds results', async () => {
    expect(workbookSheets(await withLarge('Comparison')).find(({ name }) => name === 'Inputs').rows).toHaveLength(3);
  });

  it('is refused if it holds inputs', async () => {
    await expect(withLarge('Inputs').then(workbookSheets)).rejects.toThrow('unpacks to more than the limit of 150 MB');
  });
});

describe('an exported workbook that was edited', () => {
  async function edited(change) {
    const { SheetNames, Sheets } = workbookIn(await exported(dayOf(['A', 'B'])));
    const sheets = Object.fromEntries(SheetNames.map((name) => [name, cellsIn(Sheets[name])]));
    change(sheets);
    return workbook(sheets);
  }

  it('does not take an added total for a unit', async () => {
    const { draft, notes } = await preview(await edited(({ Inputs }) => Inputs.push(['Total', 0, 201])));
    expect(draft).toEqual(dayOf(['A', 'B']));
    expect(notes.join()).toContain('Row 4 is not a unit');
  });

  it('follows a heading that was changed', async () => {
    const bytes = await edited((sheets) => (sheets['Input periods'][0][1] = 'Demand (GW)'));
    expect((await imported(bytes)).demand).toEqual([30_000, 40_000, 50_000]);
  });

  it.each(['Inputs', 'Input periods', 'Input losses'])('names a cell of %s that is not a number', async (name) => {
    expect(await refusal(await edited((sheets) => (sheets[name][1][1] = '1O')))).toContain('"1O" is not a number');
  });

  it('does not guess at a maximum of 1,250', async () => {
    expect(await refusal(await edited((sheets) => (sheets.Inputs[1][2] = '1,250')))).toContain('two ways');
  });

  it('is read wherever its sheets are stored', async () => {
    const { 'xl/worksheets/sheet2.xml': moved, ...files } = unzipSync(await exported(dayOf(['Total'])));
    for (const path of ['xl/_rels/workbook.xml.rels', '[Content_Types].xml'])
      files[path] = strToU8(strFromU8(files[path]).replace('sheet2', 'other'));
    expect(await imported(zipSync({ ...files, 'xl/worksheets/other.xml': moved }))).toEqual(dayOf(['Total']));
  });
});

it('opens a name that is too long whole, with an error at its field', () => {
  const name = 'x'.repeat(LIMITS.name + 1);
  const scenario = dayOf([name], { name });
  const draft = readDraft(strToU8(JSON.stringify(scenario)));
  expect(draft).toEqual(scenario);
  const text = 'The name has 1,001 characters. Shorten it to 1,000 characters.';
  expect(validate(draft).problems).toMatchObject([
    { path: ['name'], text },
    { path: ['units', 0, 'name'], text },
  ]);
});

it("names the run's solver settings that an import leaves out", async () => {
  const scenario = scenarioOf(50, [{}]);
  async function remarksOn(settings) {
    const run = { startedAt: '2026-01-01T00:00:00Z', appVersion: '1', scenario, settings, results: {} };
    const { notes } = await preview(await workbookOf(run));
    return notes.filter((note) => note.includes('solver settings'));
  }
  expect(await remarksOn({ seed: 1, variant: 'repair' })).toEqual([]);
  expect(await remarksOn({ seed: 7, timeLimit: 2 })).toEqual([expect.stringContaining('Time limit 2 and Seed 7')]);
});
