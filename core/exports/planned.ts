// What files hold of a schedule with commitment, fuels, budgets, storage or ties, beyond the columns that all have.
import { sum } from '../math';
import { periodLabels, timeHeading } from '../model/clock';
import { needsPlanning } from '../model/features';
import { totalCosts, unitCosts, unitFigures } from '../model/figures';
import type { Costs, Result } from '../model/result-schema';
import { currencyOf, hasCommitment, periodHours, type Scenario } from '../model/scenario';
import { startsIn, stopsIn } from '../model/solution';
import { revenueRate, sourceAccounts, sourceOf, totalOf, unitAccounts } from '../report/accounts';
import { COST_KINDS, COST_NAMES, valueTable } from '../report/plan-tables';
import { pricedShortfalls, shortfallIn, shortfallLines, SHORTFALLS } from '../report/shortfall';
import { statusName } from '../report/status';
import { column, figure, tableWith, type Field, type Table } from '../report/tables';
import { reasonName, stateName } from '../report/unit-state';

/** One unit in one period. Money and fuel are amounts over the period, so that their columns add up. */
interface Entry {
  period: number;
  unit: number;
  isOn: boolean;
  change: '' | 'start' | 'stop';
  costs: Costs;
  fuelBurnt: number | null;
  /** NaN without a price. */
  margin: number;
}

/** By period and then by unit. */
function entriesOf(scenario: Scenario, { periods }: Result): Entry[][] {
  const [figures, hours] = [unitFigures(scenario, periods), periodHours(scenario)];
  return figures.map(({ running, fuelBurnt, emissions }, period) =>
    unitCosts(scenario, periods, figures, [period]).map((costs, unit) => {
      const [starts, stops] = [startsIn, stopsIn].map((does) => does(scenario, periods, period, unit));
      const earned = revenueRate(periods[period], unit) - (scenario.emissionPrice ?? 0) * emissions[unit];
      return {
        period,
        unit,
        isOn: running[unit],
        change: starts ? 'start' : stops ? 'stop' : '',
        costs,
        fuelBurnt: scenario.units[unit].heat ? hours * (fuelBurnt?.[unit] ?? 0) : null,
        margin: periods[period].price === null ? NaN : hours * earned - totalOf(costs),
      };
    }),
  );
}

const costFields = <Item>(scenario: Scenario, decimals: number, costsOf: (item: Item) => Costs): Field<Item>[] =>
  COST_KINDS.map((kind) => [
    column(`Cost by kind: ${COST_NAMES[kind]}`, currencyOf(scenario)),
    (item) => figure(costsOf(item)[kind], decimals),
  ]);

/** A row for each period and unit. */
export function longColumns(scenario: Scenario, result: Result, decimals: number): Table {
  const { periods } = result;
  const currency = currencyOf(scenario);
  const amount = (name: string, unit: string | undefined, of: (entry: Entry) => number | null | undefined) =>
    [column(name, unit), (entry: Entry) => figure(of(entry), decimals)] as const;
  const conditionsOf = ({ period, unit }: Entry) => periods[period].units?.[unit];
  const some = (field: 'heat' | 'storage' | 'energy') => scenario.units.some((unit) => unit[field]);
  return tableWith(entriesOf(scenario, result).flat(), [
    ...pricedShortfalls(scenario).map((kind) =>
      amount(SHORTFALLS[kind].label, 'MW', ({ period }) => shortfallIn(periods[period], kind)),
    ),
    ['On', ({ isOn }) => (isOn ? 'yes' : 'no')],
    hasCommitment(scenario) && [
      'Why on or off',
      ({ period, unit }) => reasonName(scenario, result, period, unit) ?? '',
    ],
    hasCommitment(scenario) && ['Start or stop', ({ change }) => change],
    ['Fuel or kind', ({ unit }) => sourceOf(scenario.units[unit])],
    some('heat') && amount('Fuel burnt', undefined, ({ fuelBurnt }) => fuelBurnt),
    some('storage') && amount('Stored', 'MWh', ({ period, unit }) => periods[period].stored?.[unit]),
    some('storage') && amount('Stored value', `${currency}/MWh`, (entry) => conditionsOf(entry)?.storedValue),
    some('energy') && amount('Water or budget value', `${currency}/MWh`, (entry) => conditionsOf(entry)?.budgetValue),
    ...costFields<Entry>(scenario, decimals, ({ costs }) => costs),
    amount('Margin', currency, ({ margin }) => margin),
  ]);
}

/** A row for each period, with the state of each unit that has commitment. */
function stateFields(scenario: Scenario, result: Result, ending = ''): Field<number>[] {
  return scenario.units.map(
    ({ name, commitment }, unit) =>
      commitment !== undefined && [`${name}${ending}`, (period) => stateName(scenario, result, period, unit)],
  );
}

export function stateTable(scenario: Scenario, result: Result): Table {
  const labels = periodLabels(scenario);
  return tableWith(
    [...result.periods.keys()],
    [[timeHeading(scenario), (period) => labels[period]], ...stateFields(scenario, result)],
  );
}

/** A row for each period. */
export function wideColumns(scenario: Scenario, result: Result, decimals: number): Table {
  const [entries, values] = [entriesOf(scenario, result), valueTable(scenario, result, decimals)];
  const [currency, sources] = [currencyOf(scenario), scenario.units.map(sourceOf)];
  const costs = entries.map((own) => totalCosts(own.map((entry) => entry.costs)));
  const named = (change: Entry['change']) => (period: number) =>
    entries[period].flatMap((entry) => (entry.change === change ? scenario.units[entry.unit].name : [])).join(' / ');
  const ofSource = (source: string, of: (entry: Entry) => number) => (period: number) =>
    figure(sum(entries[period].filter(({ unit }) => sources[unit] === source).map(of)), decimals);
  const burnt = (scenario.fuels ?? []).filter(({ name }) =>
    scenario.units.some(({ fuel, heat }) => heat && fuel === name),
  );
  return tableWith(
    [...result.periods.keys()],
    [
      hasCommitment(scenario) && ['Units that start', named('start')],
      hasCommitment(scenario) && ['Units that stop', named('stop')],
      // Its first two columns are the time and the price.
      ...values.columns.slice(2).map((heading, k): Field<number> => [heading, (period) => values.rows[period][k + 2]]),
      ...costFields<number>(scenario, decimals, (period) => costs[period]),
      ...[...new Set(sources)].map((source): Field<number> => [
        column(`Cost by fuel: ${source}`, currency),
        ofSource(source, (entry) => totalOf(entry.costs)),
      ]),
      ...burnt.map(({ name, unit }): Field<number> => [
        column(`Fuel burnt: ${name}`, unit),
        ofSource(name, ({ fuelBurnt }) => fuelBurnt ?? 0),
      ]),
      ...stateFields(scenario, result, ': on or off'),
      ...scenario.units.map(({ name }, unit): Field<number> => [
        column(`${name}: margin`, currency),
        (period) => figure(entries[period][unit].margin, decimals),
      ]),
    ],
  );
}

/** What a JSON file adds to such a result. Any other has none. */
export function summaryOf(scenario: Scenario, result: Result) {
  if (!needsPlanning(scenario) || result.periods.length === 0) return undefined;
  const changes = entriesOf(scenario, result).flatMap((own) => own.filter(({ change }) => change));
  return {
    verdict: statusName(result),
    shortfalls: shortfallLines(scenario, result),
    switches: changes.map(({ period, unit, change, costs }) => ({
      period: period + 1,
      unit: scenario.units[unit].name,
      action: change,
      cost: costs.starts + costs.stops,
    })),
    fuels: [...sourceAccounts(scenario, result)].map(([name, account]) => ({ name, ...account })),
    units: unitAccounts(scenario, result).map((account, i) => ({ name: scenario.units[i].name, ...account })),
  };
}
