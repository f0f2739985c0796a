// A result's tables as files hold them. Every row carries the status, so that no part of a failed result can pass as good.
import { unitFigures } from '../model/check';
import { periodStart } from '../model/clock';
import { POSITIONS, type Result } from '../model/result';
import { currencyOf, type Scenario } from '../model/scenario';
import { bindingRamp } from '../model/solution';
import { assumptionsOf } from '../report/assumptions';
import { shadowPriceColumn } from '../report/comparison';
import { scheduleTable } from '../report/schedule';
import { column, figure, tableOf, type Column, type Table } from '../report/tables';

/** Puts the period's number, and its start where it has one, before the cells that `rowsOf` gives for it. */
export function byPeriod(
  scenario: Scenario,
  periods: number,
  columns: (string | Column)[],
  rowsOf: (period: number) => Table['rows'],
): Table {
  const rows = Array.from({ length: periods }, (_, period) => {
    const start = periodStart(scenario, period);
    return rowsOf(period).map((row) => [figure(period + 1, 0), ...(start ? [start] : []), ...row]);
  });
  return tableOf(['Period', ...(periodStart(scenario, 0) ? ['Start'] : []), ...columns], rows.flat());
}

const OUTCOME_COLUMNS = ['Method', 'Status', 'Assumptions'];

const outcomeCells = (scenario: Scenario, { method, status }: Result) => [
  method,
  status,
  assumptionsOf(scenario).join(' / '),
];

/** A row for each period. */
export function wideTable(scenario: Scenario, result: Result, decimals: number): Table {
  const { columns, rows } = scheduleTable(scenario, result, decimals);
  const outcome = outcomeCells(scenario, result);
  return byPeriod(scenario, rows.length, [...columns.slice(1), ...OUTCOME_COLUMNS], (period) => [
    [...rows[period].slice(1), ...outcome],
  ]);
}

/** A row for each period and unit. */
export function longTable(scenario: Scenario, result: Result, decimals: number): Table {
  const currency = currencyOf(scenario);
  const checked = unitFigures(scenario, result.periods);
  const figures = (...values: (number | null | undefined)[]) => values.map((value) => figure(value, decimals));
  const columns = [
    'Unit',
    column('Output', 'MW'),
    column('Cost', `${currency}/h`),
    column('Incremental cost', `${currency}/MWh`),
    'Penalty factor',
    shadowPriceColumn(scenario),
    'Position',
    'Binding ramp',
    'Fuel',
    column('Demand', 'MW'),
    column('Losses', 'MW'),
    column('Price', `${currency}/MWh`),
    ...OUTCOME_COLUMNS,
  ];
  const outcome = outcomeCells(scenario, result);
  return byPeriod(scenario, checked.length, columns, (period) => {
    const { outputs, fuels, units, demand, losses, price } = result.periods[period];
    return scenario.units.map((unit, i) => {
      const { incrementalCost, penaltyFactor, limitMultiplier, position } = units?.[i] ?? {};
      return [
        unit.name,
        ...figures(outputs[i], checked[period].costs[i], incrementalCost, penaltyFactor, limitMultiplier),
        position ? POSITIONS[position] : '',
        bindingRamp(scenario, result.periods, period, i) ?? '',
        fuels?.[i] ?? '',
        ...figures(demand, losses, price),
        ...outcome,
      ];
    });
  });
}
