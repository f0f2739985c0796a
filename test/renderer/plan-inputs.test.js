import { describe, expect, it } from 'vitest';
import { pageOf } from '../../core/bridge/routes';
import { pasteTable } from '../../core/import/demand/paste';
import { withSameDeratings } from '../../core/model/derating';
import { costWithFuel, heatFromCost } from '../../core/model/fuel-edits';
import { labelled } from '../../core/model/problem';
import { lowerLimit, upperLimit } from '../../core/model/range';
import { UnitRates } from '../../core/model/rates';
import { draftSchema } from '../../core/model/scenario';
import { setPeriodCount } from '../../core/model/series';
import { validate } from '../../core/model/validation';
import { priceColumns } from '../../renderer/demand/series';
import { writeFuels } from '../../renderer/fuels/cells';
import { writeAvailability } from '../../renderer/outages/cells';
import { availability } from '../../renderer/outages/state';
import { allUnitColumns, COLUMN_SETS } from '../../renderer/units/columns';
import { fullLoadCost } from '../../renderer/units/drawable';
import { RemovalError, writeUnits } from '../../renderer/units/paste';
import { scenarioOf } from '../support/cases.js';

const cellsOf = (text) => text.split('\n').map((line) => line.split('|'));
const fuels = () => [
  { name: 'Gas', price: 4 },
  { name: 'Coal', price: [1, 3] },
];

describe('the cost at full load', () => {
  const points = [
    [0, 100],
    [100, 900],
  ];
  const segments = [
    { upTo: 50, linear: 5 },
    { upTo: 100, linear: 9, valve: { amplitude: 7, frequency: 0.1 } },
  ];

  it.each([
    [{ cost: { quadratic: 0.1, linear: 10, constant: 500 } }, 25],
    [{ cost: { points } }, 9],
    [{ fuel: 'Gas', heat: { points }, cost: { linear: 2, constant: 100 } }, 39],
    [{ fuel: 'Coal', heat: { linear: 10 }, cost: {} }, 20],
    [{ fuel: 'Gas', cost: { linear: 7 } }, 7],
    [{ kind: 'tie', pMin: -50, pMax: 0, cost: {}, price: [20, 40] }, 30],
    [{ pMin: 100, cost: { constant: 300 } }, 3],
    [{ fuel: 'Peat', heat: { linear: 10 } }, undefined],
  ])('of %j is %s', (unit, cost) => {
    const draft = scenarioOf([1, 1], [unit], { fuels: fuels() });
    expect(fullLoadCost(draft, draft.units[0])).toBe(cost);
  });

  it.each([{ points }, { segments }, { quadratic: 0.01, linear: 8 }])('stays as %j becomes a cost and back', (heat) => {
    const draft = scenarioOf(1, [{ fuel: 'Gas', heat, cost: { linear: 2, constant: 30 } }], { fuels: fuels() });
    const [unit] = draft.units;
    const inMoney = { ...unit, heat: undefined, cost: costWithFuel(draft, unit) };
    const inFuel = { ...unit, heat: heatFromCost(draft, inMoney), cost: {} };
    for (const other of [inMoney, inFuel])
      for (const output of [10, 77])
        expect(new UnitRates(draft, other).cost(0, output)).toBeCloseTo(new UnitRates(draft, unit).cost(0, output), 6);
  });
});

describe('a block pasted into the units', () => {
  const day = () => scenarioOf([1, 1], [{ commitment: { minUp: 4 } }, {}, { commitment: {} }]);
  const paste = (draft, set, column, text, options) =>
    writeUnits(draft, { row: 0, column, cells: cellsOf(text) }, COLUMN_SETS[set].columns, false, {
      known: allUnitColumns('units'),
      ...options,
    });

  it('goes to the units in the rows of a sorted and filtered grid, and adds none', () => {
    const draft = day();
    paste(draft, 'cost', 2, '30\n10', { order: [2, 0] });
    paste(draft, 'cost', 0, 'G2|5', { order: [2, 0] });
    expect(draft.units.map(({ pMin, pMax }) => [pMin, pMax])).toEqual([
      [0, 10],
      [5, 100],
      [0, 30],
    ]);
    expect(() => paste(draft, 'cost', 2, '1\n2\n3', { order: [2, 0] })).toThrow('not in the grid');
  });

  it('gives commitment under a heading only, and says so either way', () => {
    const draft = day();
    expect(paste(draft, 'commitment', 2, '1\n2\n3')).toEqual(['Not pasted into G2, for lack of commitment.']);
    expect(draft.units.map(({ commitment }) => commitment)).toEqual([{ minUp: 1 }, undefined, { minUp: 3 }]);
    expect(paste(draft, 'cost', 0, 'Name|Min down\nG1|5\nG2|6')).toEqual(['Commitment is on for G2.']);
    expect(draft.units[1].commitment).toEqual({ minDown: 6 });
  });

  it('removes no data unasked', () => {
    expect(() => paste(day(), 'commitment', 1, 'no\nno\nno')).toThrow(
      new RemovalError('This removes the min up time of G1.'),
    );
    expect(() => paste(day(), 'cost', 0, 'Min down|Commitment\n2|no')).toThrow(RemovalError);
    const draft = day();
    paste(draft, 'commitment', 1, 'no\nyes', { mayRemove: true });
    expect(draft.units.map(({ commitment }) => commitment)).toEqual([undefined, {}, {}]);
  });

  it.each([
    ['900', '[[0,900]]'],
    ['0: 900; 8 h: 1500,5', '[[0,900],[8,1500.5]]'],
    ['0: 900, 8: 1500', '[[0,900],[8,1500]]'],
    ['4: x', '[[4,"x"]]'],
    ['', undefined],
  ])('reads the start costs %j', (text, pairs) => {
    const draft = day();
    paste(draft, 'commitment', 5, text);
    expect(JSON.stringify(draft.units[0].commitment.startCosts)).toBe(pairs);
  });

  it('gives storage its fields, and refuses an unknown kind', () => {
    const draft = day();
    paste(draft, 'overview', 1, 'Storage');
    expect(draftSchema.parse(draft).units[0]).toMatchObject({ kind: 'storage', storage: { energyMax: '' } });
    expect(() => paste(draft, 'overview', 1, 'nuclear')).toThrow('is not a kind');
  });
});

describe('the fuels', () => {
  const day = () => scenarioOf([1, 1], [{ fuel: 'Gas', heat: {} }, { fuel: 'Coal' }], { fuels: fuels() });
  const write = (draft, row, column, text) => writeFuels(draft, { row, column, cells: cellsOf(text) });

  it('take a pasted row by its name, so that no unit changes its fuel', () => {
    const draft = day();
    write(draft, 0, 0, 'Oil|14\ngas|5');
    expect(draft.fuels).toEqual([{ name: 'Gas', price: 5 }, fuels()[1], { name: 'Oil', price: 14 }]);
    expect(draft.units).toEqual(day().units);
  });

  it("take prices pasted under the Demand grid's own headings, as ties do", () => {
    const before = scenarioOf([1, 1], [{ kind: 'tie' }], { fuels: fuels() });
    const headings = priceColumns(before).map(({ label }) => label);
    const text = `${headings.join('\t')}\n5\t2\t30\n6\t2\t40`;
    expect(pasteTable(before, text, { period: 0, series: [['demand']] })?.draft).toMatchObject({
      demand: [1, 1],
      fuels: [{ price: [5, 6] }, { price: 2 }],
      units: [{ price: [30, 40] }],
    });
  });

  it('keep their names apart', () => {
    for (const row of [0, 2]) expect(() => write(day(), row, 0, 'Coal')).toThrow('already');
    expect(() => write(day(), 0, 0, '')).toThrow('needs a name');
  });

  it('keep a blank price as an error when the periods change', () => {
    const draft = day();
    write(draft, 0, 1, '');
    setPeriodCount(draft, 3);
    expect(validate(draftSchema.parse(draft)).problems[0].path).toEqual(['fuels', 0, 'price']);
  });
});

describe('a cell of the grid of units by periods', () => {
  const type = (draft, column, text) => writeAvailability(draft, { row: 0, column, cells: cellsOf(text) });
  const shown = ({ units: [unit] }) => [0, 1, 2].map((period) => availability(unit, period));
  const limits = ({ units: [unit] }) => [0, 1, 2].map((t) => `${lowerLimit(unit, t)}-${upperLimit(unit, t)}`);
  const day = (unit) => scenarioOf([1, 1, 1], [unit]);

  it('fixes an output and leaves the forecast', () => {
    const wind = { kind: 'wind', capacity: [80, 60, 50] };
    const draft = day(wind);
    type(draft, 0, "'=30|>20|10-40");
    expect([shown(draft), limits(draft)]).toEqual([
      ['=30', '≥20', '10–40'],
      ['30-30', '20-60', '10-40'],
    ]);
    type(draft, 0, '||');
    expect(draft).toEqual(day(wind));
  });

  it('holds a unit with commitment on at a fixed output, and keeps must-run beside a derating', () => {
    const draft = day({ pMin: 20, commitment: {} });
    type(draft, 0, '=20|must run');
    type(draft, 1, '80');
    expect(shown(draft)).toEqual(['=20', 'run 80', '']);
    expect(draft.units[0].commitment).toEqual({ mustRun: [true, true, false] });
    const copy = day({ pMin: 20, commitment: {} });
    type(copy, 0, shown(draft).join('|'));
    expect(copy).toEqual(draft);
    type(draft, 0, '||');
    expect(draft).toEqual(day({ pMin: 20, commitment: {} }));
  });

  it('gives no unit commitment', () => {
    const draft = day({});
    expect(type(draft, 0, 'run')).toMatch(/^Must-run changes nothing for G1/);
    expect(draft).toEqual(day({}));
  });

  it('fixes a sale', () => {
    const draft = day({ kind: 'tie', pMin: -50, pMax: 0, price: 9 });
    type(draft, 1, '=-20');
    expect([limits(draft)[1], validate(draft).problems]).toEqual(['-20--20', []]);
  });

  it('raises the minimum in the same periods after the minimum changes', () => {
    const draft = day({ pMin: 20 });
    type(draft, 1, '>50');
    const units = withSameDeratings(draft.units, [{ ...draft.units[0], pMin: 5 }]);
    expect(limits({ units })).toEqual(['5-100', '50-100', '5-100']);
  });
});

it.each([
  [['units', 0, 'commitment', 'startCosts', 1, 1], 'start cost 2', 'units'],
  [['units', 0, 'commitment', 'mustRun', 4], 'Must run, period 5', 'outages'],
  [['units', 0, 'heat', 'points', 2, 0], 'heat point 3', 'units'],
  [['fuels', 0, 'price'], 'Price', 'fuels'],
  [['fuels', 0, 'price', 3], 'Price, period 4', 'demand'],
])('%j is called %s, and lives under %s', (path, label, page) =>
  expect([labelled(path.slice(2)), pageOf(path)]).toEqual([label, page]),
);
