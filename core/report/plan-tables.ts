// The tables of a schedule with commitment, fuels, budgets, storage or ties. One with nothing to say has no rows.
// A file gives all its figures the same `decimals`; without them, each has as many as a reader can use.
import { periodLabels, timeHeading } from '../model/clock';
import { needsPlanning } from '../model/features';
import { unitFigures } from '../model/figures';
import { enforcesLines } from '../model/lines/branches';
import { canRun } from '../model/range';
import type { Costs, Result, UnitConditions } from '../model/result-schema';
import { currencyOf, hasCommitment, valueIn, type Scenario } from '../model/scenario';
import { listed } from '../text';
import { hasPrices, sourceAccounts, totalOf, unitAccounts } from './accounts';
import { isShort, SHORTFALLS, shortfallIn } from './shortfall';
import { column, figure, tableWith, type Field, type Table } from './tables';
import { reasonName } from './unit-state';

type PlanTable = (scenario: Scenario, result: Result, decimals?: number) => Table;

export const COST_NAMES: Record<keyof Costs, string> = {
  fuel: 'Fuel',
  running: 'Running',
  starts: 'Starts',
  stops: 'Stops',
  wear: 'Storage wear',
  purchases: 'Purchases',
  sales: 'Sales',
};

export const COST_KINDS = Object.keys(COST_NAMES) as (keyof Costs)[];

/** The kinds that any of some schedules spends or earns anything on. */
export const kindsIn = (...all: (Costs | undefined)[]): (keyof Costs)[] =>
  COST_KINDS.filter((kind) => all.some((costs) => Math.abs(costs?.[kind] ?? 0) > 1e-6));

/** A row for each start and stop of a unit with commitment, in the order of time. */
const switchTable: PlanTable = (scenario, result, decimals) => {
  const { periods } = result;
  const labels = periodLabels(scenario);
  const switches = unitFigures(scenario, periods).flatMap(({ running, hoursBefore = [], switchCosts = [] }, period) =>
    scenario.units.flatMap((unit, i) => {
      if (!unit.commitment || running[i] === hoursBefore[i] > 0) return [];
      const action = running[i] ? 'Start' : canRun(unit, period) ? 'Stop' : 'Outage';
      const reason = reasonName(scenario, result, period, i);
      return { period, name: unit.name, action, reason, hours: Math.abs(hoursBefore[i]), cost: switchCosts[i] };
    }),
  );
  return tableWith(switches, [
    [timeHeading(scenario), ({ period }) => labels[period]],
    ['Unit', ({ name }) => name],
    ['Action', ({ action }) => action],
    switches.some(({ reason }) => reason) && ['Why', ({ reason }) => reason ?? ''],
    [column('Off or on for', 'h'), ({ hours }) => figure(hours, decimals ?? 1)],
    [column('Cost', currencyOf(scenario)), ({ cost }) => figure(cost, decimals ?? 0)],
  ]);
};

/** A row for each kind of cost, and their total. */
const costTable: PlanTable = (scenario, { costs, cost }, decimals = 2) => {
  const lines = costs
    ? [...kindsIn(costs).map((kind) => [COST_NAMES[kind], costs[kind]] as const), ['Total', cost] as const]
    : [];
  return tableWith(lines, [
    ['Kind', ([name]) => name],
    [column('Cost', currencyOf(scenario)), ([, amount]) => figure(amount, decimals)],
  ]);
};

/** A row for each fuel, and for each kind of unit that names none. The last column adds up to the schedule's cost. */
const fuelTable: PlanTable = (scenario, result, decimals) => {
  const currency = currencyOf(scenario);
  const lines = [...sourceAccounts(scenario, result)].map(([name, account]) => ({ name, ...account }));
  const burns = lines.some(({ fuelBurnt }) => fuelBurnt !== null);
  const measureOf = (name: string) => scenario.fuels?.find((fuel) => fuel.name === name)?.unit ?? '';
  return tableWith(lines.length > 1 || burns ? lines : [], [
    ['Fuel', ({ name }) => name],
    [column('Energy', 'MWh'), ({ energy }) => figure(energy, decimals ?? 1)],
    burns && ['Burnt', ({ fuelBurnt }) => figure(fuelBurnt, decimals ?? 1)],
    burns && ['In', ({ name, fuelBurnt }) => (fuelBurnt === null ? '' : measureOf(name))],
    burns && [
      column('Fuel cost', currency),
      ({ costs, fuelBurnt }) => figure(fuelBurnt === null ? null : costs.fuel, decimals ?? 0),
    ],
    [column('All costs', currency), ({ costs }) => figure(totalOf(costs), decimals ?? 0)],
  ]);
};

/** A row for each unit. A schedule without prices has no revenue and no margin. */
const marginTable: PlanTable = (scenario, result, decimals) => {
  const lines = unitAccounts(scenario, result).map((account, i) => ({ name: scenario.units[i].name, ...account }));
  const isPriced = hasPrices(result);
  const amounts = (name: string, of: (line: (typeof lines)[number]) => number | null) =>
    [column(name, currencyOf(scenario)), (line: (typeof lines)[number]) => figure(of(line), decimals ?? 0)] as const;
  return tableWith(lines, [
    ['Unit', ({ name }) => name],
    [column('Energy', 'MWh'), ({ energy }) => figure(energy, decimals ?? 1)],
    hasCommitment(scenario) && ['Starts', ({ starts }) => figure(starts, 0)],
    isPriced && amounts('Revenue', ({ revenue }) => revenue),
    amounts('Cost', ({ costs }) => totalOf(costs)),
    hasCommitment(scenario) && amounts('Of it, starts', ({ costs }) => costs.starts),
    isPriced && Boolean(scenario.emissionPrice) && amounts('Emission charge', ({ emissionCharge }) => emissionCharge),
    isPriced && amounts('Margin', ({ margin }) => margin),
  ]);
};

/** How to read the margins, and which units run at a loss. */
export function marginNote(scenario: Scenario, result: Result): string {
  if (!hasPrices(result)) return 'This schedule has no prices, and so no margins.';
  const accounts = unitAccounts(scenario, result);
  const losing = scenario.units.filter((_, i) => (accounts[i].margin ?? 0) <= -0.5).map(({ name }) => name);
  return [
    `Revenue is for energy alone, at each period's price${scenario.losses ? ' over the penalty factor' : ''}${enforcesLines(scenario) ? ", with the congestion at the unit's bus" : ''}.`,
    losing.length > 0 &&
      `${listed(losing, 'and', 5)} ${losing.length > 1 ? 'run' : 'runs'} at a loss: prices do not pay for starts, or for running at a minimum.`,
    accounts.some(({ margin }) => margin === null) &&
      'A unit with an output in a period that has no price has no margin.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A row for each period: the price, the value of each budget, and each store's content and its value. */
export const valueTable: PlanTable = (scenario, { periods }, decimals) => {
  const [labels, price] = [periodLabels(scenario), `${currencyOf(scenario)}/MWh`];
  const valuesOf = (heading: string, unit: number, name: keyof UnitConditions & `${string}Value`): Field<number>[] =>
    periods.some(({ units }) => units?.[unit][name] !== undefined)
      ? [[column(heading, price), (t) => figure(periods[t].units?.[unit][name], decimals ?? 2)]]
      : [];
  const fields = scenario.units.flatMap(({ name, kind, storage }, i): Field<number>[] => {
    const content: Field<number> = [
      column(`${name}: stored`, 'MWh'),
      (t) => figure(periods[t].stored?.[i], decimals ?? 1),
    ];
    return [
      ...valuesOf(`${name}: ${kind === 'hydro' ? 'water' : 'budget'} value`, i, 'budgetValue'),
      ...(storage ? [content] : []),
      ...valuesOf(`${name}: stored value`, i, 'storedValue'),
    ];
  });
  return tableWith(fields.length > 0 ? [...periods.keys()] : [], [
    [timeHeading(scenario), (t) => labels[t]],
    [column('Price λ', price), (t) => figure(periods[t].price, decimals ?? 2)],
    ...fields,
  ]);
};

/** A row for each period with a shortfall. */
export const shortfallTable: PlanTable = (scenario, { periods }, decimals = 2) => {
  const labels = periodLabels(scenario);
  const short = [...periods.keys()].filter((t) => isShort(periods[t]));
  const power = (name: string, of: (period: number) => number) =>
    [column(name, 'MW'), (t: number) => figure(of(t), decimals)] as const;
  const lacksReserve = periods.some((period) => shortfallIn(period, 'reserveShortfall') > 0);
  return tableWith(short, [
    [timeHeading(scenario), (t) => labels[t]],
    power('Demand', (t) => periods[t].demand),
    power(SHORTFALLS.shortfall.label, (t) => shortfallIn(periods[t], 'shortfall')),
    lacksReserve && power('Reserve required', (t) => valueIn(scenario.reserve ?? 0, t)),
    lacksReserve && power(SHORTFALLS.reserveShortfall.label, (t) => shortfallIn(periods[t], 'reserveShortfall')),
  ]);
};

/** By their titles, each of which also fits a sheet's name. */
export const PLAN_TABLES = {
  Shortfall: shortfallTable,
  'Starts and stops': switchTable,
  'Cost by kind': costTable,
  'Cost by fuel': fuelTable,
  'Unit margins': marginTable,
  'Water and storage': valueTable,
};

export type PlanTitle = keyof typeof PLAN_TABLES;

/** Those that have rows. A scenario that needs no planning, or a result without a schedule, has none. */
export function planTables(
  scenario: Scenario,
  result: Result,
  decimals?: number,
): { title: PlanTitle; table: Table }[] {
  if (!needsPlanning(scenario) || result.periods.length === 0) return [];
  return (Object.keys(PLAN_TABLES) as PlanTitle[])
    .map((title) => ({ title, table: PLAN_TABLES[title](scenario, result, decimals) }))
    .filter(({ table }) => table.rows.length > 0);
}
