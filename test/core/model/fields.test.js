// These walk the table of fields, so they cover a new field without being changed.
import { describe, expect, it } from 'vitest';
import { pageOf, PAGES, ROUTES, unitFieldsOn } from '../../../core/bridge/routes';
import { periodsTable, unitsTable } from '../../../core/exports/inputs';
import { workbookOf } from '../../../core/exports/workbook';
import { toCsv } from '../../../core/formats/table';
import { setAt } from '../../../core/model/edits';
import { scenarioFields, unitFields } from '../../../core/model/fields';
import { valueAt } from '../../../core/model/problem';
import { draftSchema, scenarioSchema } from '../../../core/model/scenario';
import { allSeries, atPeriod, setPeriodCount, takePeriods } from '../../../core/model/series';
import { validate } from '../../../core/model/validation';
import { plainRows } from '../../../core/report/tables';
import { scenarioOf } from '../../support/cases.js';
import { imported } from '../../support/importing.js';

const named = (fields) => fields.map((field) => [field.name, field]);
const isPlain = ({ type }) => !type.series && ['number', 'boolean'].includes(type.kind);

function withUnitField({ path }, value) {
  const scenario = scenarioOf(50, [{ cost: { linear: 10, valve: { amplitude: 1, frequency: 1 } } }]);
  setAt(scenario.units[0], path, value);
  return scenario;
}

describe("a unit's field", () => {
  it.each(named(unitFields.filter(({ type }) => type.kind === 'number')))(
    '%s may be text in a draft only',
    (_, field) => {
      const draft = withUnitField(field, '1,2,');
      expect(draftSchema.parse(draft)).toEqual(draft);
      expect(scenarioSchema.safeParse(draft).success).toBe(false);
      expect(validate(draft).problems.map(({ path }) => path)).toContainEqual(['units', 0, ...field.path]);
    },
  );

  it.each(named(unitFields.filter((field) => field.export && isPlain(field))))(
    '%s imports as it is exported',
    async (_, field) => {
      const value = field.type.kind === 'number' ? 37 : true;
      const csv = toCsv(plainRows(unitsTable(withUnitField(field, value))), { separator: 'comma', decimal: 'point' });
      expect(valueAt((await imported(csv, { part: 'units' })).units[0], field.path)).toBe(value);
    },
  );
});

it.each(named(scenarioFields.filter((field) => field.export && isPlain(field))))(
  "the scenario's %s imports as it is exported",
  async (_, field) => {
    const [scenario, value] = [scenarioOf(50, [{}]), field.type.kind === 'number' ? 30 : true];
    setAt(scenario, field.path, value);
    const bytes = await workbookOf({
      startedAt: '2026-01-02T03:04:05Z',
      appVersion: '1',
      scenario,
      settings: {},
      results: {},
    });
    expect(valueAt(await imported(bytes), field.path)).toBe(value);
  },
);

describe('every series', () => {
  const valuesOf = ({ field }) => (field.type.kind === 'boolean' ? [false, true, false] : [11, 12, 13]);
  function day() {
    const scenario = scenarioOf([1, 2, 3], [{}, {}]);
    for (const series of allSeries(scenario)) setAt(scenario, series.path, valuesOf(series));
    return scenario;
  }
  function expectPeriods(scenario, pick) {
    const all = [...allSeries(scenario)];
    expect(all.map(({ path }) => path.join('.'))).toEqual(
      expect.arrayContaining(['demand', 'reserve', 'units.1.online', 'units.1.capacity']),
    );
    for (const series of all) expect(series.value).toEqual(pick(valuesOf(series)));
  }

  it('is cut and extended with the periods', () => {
    const scenario = day();
    setPeriodCount(scenario, 2);
    setPeriodCount(scenario, 4);
    expectPeriods(scenario, ([first, second]) => [first, second, second, second]);
  });

  it('is split with them', () => {
    const scenario = day();
    takePeriods(scenario, [[0], [0], [1], [1], [2], [2]]);
    expectPeriods(scenario, (values) => values.flatMap((value) => [value, value]));
  });

  it('gives its value to one period alone', () => expectPeriods(atPeriod(day(), 1), (values) => values[1]));

  it('imports as it is exported', async () => {
    const csv = toCsv(plainRows(periodsTable(day())), { separator: 'comma', decimal: 'point' });
    expectPeriods(await imported(csv, { part: 'demand', draft: scenarioOf(1, [{}, {}]) }), (values) => values);
  });

  it('must be as long as the demand', () => {
    const scenario = { ...day(), demand: [1, 2] };
    const others = [...allSeries(scenario)].filter(({ field }) => field.name !== 'demand');
    expect(validate(scenario).problems.map(({ path }) => path)).toEqual(others.map(({ path }) => path));
  });
});

describe('the routes', () => {
  it('give every field one home', () => {
    const homes = (list, name) =>
      PAGES.filter((page) => ROUTES[page][list]?.some((each) => `${name}.`.startsWith(`${each}.`)));
    for (const { name, path } of unitFields)
      expect(homes('unitFields', name), name).toEqual([pageOf(['units', 3, ...path])]);
    for (const { name, path } of scenarioFields) expect(homes('fields', name), name).toEqual([pageOf(path)]);
  });

  it.each([
    [['units', 2, 'cost', 'segments', 1, 'upTo'], 'zones', 'units'],
    [['units', 2, 'zones', 0, 1], 'units', 'zones'],
    [['units', 2, 'derating', 7], 'units', 'outages'],
    [['units', 2, 'capacity', 7], 'units', 'demand'],
    [['units', 2, 'ramp', 'initial'], 'results', 'initial-state'],
    [['units', 2, 'ramp', 'initial'], 'units', 'units'],
    [['losses', 'B', 0, 1], 'units', 'losses'],
    [['reserve', 4], 'units', 'demand'],
  ])('lead %j from %s to %s', (path, from, to) => expect(pageOf(path, from)).toBe(to));

  it('keep the order of the columns that people paste into', () => {
    const always = unitFieldsOn('units').filter(({ grid }) => grid && !grid.isOnlyWhenUsed);
    expect(always.map(({ label }) => label).join()).toBe(
      'Name,Minimum,Maximum,Quadratic,Linear,Constant,Initial,Ramp up,Ramp down,Online',
    );
  });

  it('keep the released keys', () => {
    const keyed = PAGES.filter((page) => ROUTES[page].key).map((page) => [ROUTES[page].key, page]);
    expect(Object.fromEntries(keyed)).toEqual({
      1: 'units',
      2: 'zones',
      3: 'losses',
      4: 'demand',
      5: 'outages',
      6: 'emissions',
      8: 'results',
      9: 'check',
      0: 'studies',
      H: 'history',
    });
  });
});
