// A result's tables as files hold them. Every row carries the status, so that no part of a failed result can pass as good.
import { unitFigures } from '../model/check';
import { periodStart } from '../model/clock';
import { needsPlanning } from '../model/features';
import { POSITIONS, type Result } from '../model/result';
import { currencyOf, type Scenario } from '../model/scenario';
import { bindingRamp } from '../model/solution';
import { assumptionsOf } from '../report/assumptions';
import { shadowPriceColumn } from '../report/comparison';
import { scheduleTable } from '../report/schedule';
import { statusName } from '../report/status';
import { column, figure, tableOf, type Column, type Table } from '../report/tables';
import { longColumns, wideColumns } from './planned';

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

/** The verdict says how near a proof is, and whether there is a shortfall. */
export function withOutcome({ columns, rows }: Table, scenario: Scenario, result: Result, more?: Table): Table {
  const outcome = [
    ...(needsPlanning(scenario) ? [['Verdict', statusName(result)]] : []),
    ['Method', result.method],
    ['Status', result.status],
    ['Assumptions', assumptionsOf(scenario).join(' / ')],
  ];
  const cells = outcome.map(([, cell]) => cell);
  return tableOf(
    [...columns, ...(more?.columns ?? []), ...outcome.map(([heading]) => heading)],
    rows.map((row, k) => [...row, ...(more?.rows[k] ?? []), ...cells]),
  );
}

/** A row for each period. `isBrief` leaves out what a workbook has on other sheets. */
export function wideTable(scenario: Scenario, result: Result, decimals: number, isBrief = false): Table {
  const { columns, rows } = scheduleTable(scenario, result, decimals, true);
  const table = byPeriod(scenario, rows.length, columns.slice(1), (period) => [rows[period].slice(1)]);
  const more = needsPlanning(scenario) && !isBrief ? wideColumns(scenario, result, decimals) : undefined;
  return withOutcome(table, scenario, result, more);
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
  ];
  const table = byPeriod(scenario, checked.length, columns, (period) => {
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
      ];
    });
  });
  const more = needsPlanning(scenario) ? longColumns(scenario, result, decimals) : undefined;
  return withOutcome(table, scenario, result, more);
}
