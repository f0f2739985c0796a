import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workbookOf } from '../../../core/exports/workbook';
import { requireValid } from '../../../core/model/validation';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { cellsIn, workbookIn } from '../../support/read-back.js';

const exported = (scenario, settings = {}) =>
  workbookOf({ startedAt: '2026-01-02T03:04:05Z', appVersion: '1', scenario, settings, results: {} });

const valid = (name) => requireValid(loadCase(name));

async function edited(scenario, change) {
  const { SheetNames, Sheets } = workbookIn(await exported(scenario));
  const sheets = Object.fromEntries(SheetNames.map((name) => [name, cellsIn(Sheets[name])]));
  change(sheets);
  return workbook(sheets);
}

const record = (model, requiredKeys = []) => fc.record(model, { requiredKeys, noNullPrototype: true });
const filled = (model) => record(model).filter((fields) => Object.keys(fields).length > 0);
const number = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((whole) => whole / 1000);
const varying = (value) => fc.array(value, { minLength: 3, maxLength: 3 }).filter((list) => new Set(list).size > 1);
const series = (value) => fc.oneof(value, varying(value));

const FUEL_NAMES = ['Gas', 'G1', ' Oil ', 'Total', '1,250', '=A1', 'by period', 'n/a', 'Demand'];
const terms = {
  quadratic: number(0, 1),
  linear: number(1, 20),
  constant: number(0, 2000),
  valve: fc.constant({ amplitude: 3, frequency: 0.125 }),
};
const unit = record({
  kind: fc.constantFrom('thermal', 'hydro', 'storage', 'tie'),
  plant: fc.constantFrom('North', '007', ' 1,5', '-'),
  cost: record({ linear: number(0, 50) }),
  heat: fc.oneof(
    filled(terms),
    number(1, 999).map((heat) => ({
      points: [
        [0, heat],
        [100, 1250.5],
      ],
    })),
    number(1, 9).map((linear) => ({
      segments: [
        { upTo: 40, linear, fuel: 'A' },
        { upTo: 100, linear: 11 },
      ],
    })),
  ),
  price: series(number(-50, -1)),
  minimum: series(number(1, 30)),
  energy: filled({ min: number(0, 50), max: number(50, 5000) }),
  storage: record(
    {
      energyMax: number(100, 2000),
      initial: number(0, 100),
      energyMin: number(0, 10),
      final: number(0, 100),
      chargeEfficiency: number(0.5, 1),
      dischargeEfficiency: number(0.5, 1),
      wearCost: number(0, 5),
    },
    ['energyMax', 'initial'],
  ),
  commitment: fc.oneof(
    fc.constant({}),
    record({
      minUp: number(0, 9),
      minDown: number(0, 9),
      initialHours: number(-9, -1),
      startCosts: number(0, 999).map((cost) => [
        [0, cost],
        [8, 1500],
      ]),
      stopCost: number(0, 2000),
      startLimit: number(0, 100),
      stopLimit: number(0, 100),
      mustRun: fc.oneof(fc.constant(true), varying(fc.boolean())),
    }),
  ),
}).filter(({ kind, storage }) => kind !== 'storage' || storage);

const fuel = record(
  {
    name: fc.constantFrom(...FUEL_NAMES),
    price: series(number(0, 2000)),
    unit: fc.constantFrom('MMBtu', 't'),
    emission: number(0, 2),
  },
  ['name', 'price'],
);
const rules = record({
  shortfallPrice: number(0, 9000),
  reserveShortfallPrice: number(0, 900),
  reserveWithinRamp: fc.boolean(),
  periodMinutes: fc.constant(15),
  currency: fc.constant('R$'),
});

describe('the workbook of a planned day imports unchanged', () => {
  it.each(['utility-day', 'utility-trip', 'kazarlis-10', 'storage-negative-price'])('for %s', async (name) => {
    expect(await imported(await exported(valid(name)))).toEqual(valid(name));
  });

  it('with any mix of fields', async () => {
    const fuels = fc.uniqueArray(fuel, { minLength: 1, maxLength: 3, selector: ({ name }) => name });
    await fc.assert(
      fc.asyncProperty(fc.array(unit, { minLength: 1, maxLength: 4 }), fuels, rules, async (units, fuels, rules) => {
        const fleet = units.map((own, i) => ({
          cost: {},
          ...own,
          ...(own.heat && { fuel: fuels[i % fuels.length].name }),
        }));
        const scenario = requireValid(scenarioOf([30, 40, 50], fleet, { fuels, ...rules }));
        expect(await imported(await exported(scenario))).toEqual(scenario);
      }),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 60 * Number(process.env.PROPERTY_SCALE ?? 1) },
    );
  });

  it('over itself, and over another day', async () => {
    const day = valid('utility-day');
    expect(await preview(await exported(day), { draft: day })).toMatchObject({ draft: day, lost: [] });
    expect(await imported(await exported(day), { draft: valid('kazarlis-10') })).toEqual(day);
  });

  it('with the gap in its settings', async () => {
    const settingsOf = async (...run) => cellsIn(workbookIn(await exported(...run)).Sheets['Input settings']);
    expect(await settingsOf(valid('kazarlis-10'))).toContainEqual(['Gap', 0.01]);
    expect(await settingsOf(valid('kazarlis-10'), { gap: 0 })).toContainEqual(['Gap', 0]);
    expect((await settingsOf(scenarioOf(50, [{}]))).flat()).not.toContain('Gap');
  });
});

describe('such a workbook that was edited', () => {
  const day = valid('utility-day');

  it('takes a new gas price from one cell, and names one that is not a number', async () => {
    const withGasAt = (price) => edited(day, (sheets) => (sheets['Input fuels'][2][1] = price));
    expect((await imported(await withGasAt(6.5))).fuels[1]).toEqual({ name: 'Gas', unit: 'MMBtu', price: 6.5 });
    expect(await refusal(await withGasAt('6.S'))).toContain('Input fuels, Gas: "6.S" is not a number');
  });

  it('keeps every field when its layout has changed', async () => {
    const scenario = requireValid({ ...day, start: undefined, timeZone: undefined, periodMinutes: 30 });
    scenario.fuels[1].price = day.demand.map((mw) => mw / 100);
    scenario.units[0].commitment.mustRun = day.demand.map((mw) => mw > 1000);
    const bytes = await edited(scenario, (sheets) => {
      sheets.Inputs[10][1] = 'Storage';
      sheets.Inputs.push(['Total', '', 0, 2000]);
      sheets['Input periods'][0][0] = 'No.';
    });
    expect(await imported(bytes, { periods: 'replace' })).toEqual(scenario);
  });

  it('does not drop the commitment of a unit that is marked no', async () => {
    const bytes = await edited(
      day,
      ({ Inputs }) => (Inputs[1][Inputs[0].indexOf('Commitment: May start and stop')] = 'no'),
    );
    expect(await refusal(bytes)).toContain('Coal 1 has other commitment cells filled in');
  });
});

describe("someone else's table", () => {
  const day = valid('utility-day');

  it('gives no field of a planned day without a full import', async () => {
    const csv = 'Unit,Type,Pmin,Pmax,Linear,Heat linear,Storage size (MWh),Commitment min up\nB,storage,0,50,3,9,200,4';
    const { version, units } = await imported(csv);
    expect([version, units]).toEqual([1, [{ name: 'B', pMin: 0, pMax: 50, cost: { linear: 3 }, online: false }]]);
  });

  it('updates limits and keeps the rest', async () => {
    const { draft, lost } = await preview('Unit,Type,Pmax\nCoal 1,Coal,340\nBattery,Battery,40', { draft: day });
    expect([draft.units[0], draft.units[9], lost]).toEqual([
      { ...day.units[0], pMax: 340 },
      { ...day.units[9], pMax: 40 },
      [],
    ]);
  });

  it('does not have a unit pay for its fuel twice', async () => {
    const whole = await preview('Unit,Heat rate,Fuel price\nGT 1,10,4', { draft: day });
    expect([whole.draft.units[5].heat, whole.lost]).toEqual([undefined, ['the heat curve of GT 1']]);
    const { draft, notes } = await preview('Unit,Pmax,Linear\nGT 1,85,6', { draft: day });
    expect(draft.units[5].heat).toEqual(day.units[5].heat);
    expect(notes).toContain('Fuel and prices by period are paid on top of these costs by GT 1.');
  });

  it('lists all that replacing the units removes', async () => {
    const csv = 'Unit,Pmin,Pmax,Linear\nG1,0,50,3';
    const planned = {
      commitment: {},
      energy: { max: 9 },
      storage: { energyMax: 9, initial: 0 },
      price: [1, 2],
      minimum: 5,
    };
    const { lost } = await preview(csv, { draft: scenarioOf([1, 2], [planned]), updatesUnits: false });
    expect(lost).toEqual(
      ['price', 'raised minimum', 'energy budget', 'storage', 'commitment'].map((data) => `the ${data} of G1`),
    );
  });

  it('gives prices by period in their own measure', async () => {
    const draft = requireValid(scenarioOf([1, 2], [{ kind: 'tie' }, { commitment: {} }], { periodMinutes: 30 }));
    const csv = 'Period,Demand,G1 price (cents/kWh),G2 must run\n1,10,5,yes\n2,20,6,';
    const { units } = await imported(csv, { draft, part: 'demand' });
    expect([units[0].price, units[1].commitment.mustRun]).toEqual([
      [50, 60],
      [true, false],
    ]);
  });
});

it('lists the fuels and shortfall prices that an exported workbook would remove', async () => {
  const draft = { ...valid('utility-day'), shortfallPrice: 3000 };
  const { lost } = await preview(await exported(scenarioOf(50, [{}])), { draft });
  expect(lost.slice(1)).toEqual(['the fuels Coal, Gas and Oil', 'the shortfall price']);
});
