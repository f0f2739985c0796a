// A result's tables as files hold them. Every row carries the status, so that no part of a failed result can pass as good.
import { periodStart } from '../model/clock';
import { costAt, costCurve } from '../model/cost';
import { bindingRamp, POSITIONS } from '../model/marginal';
import { scheduleOf, type Result } from '../model/result';
import { currencyOf, isAvailable, type Scenario } from '../model/scenario';
import { scheduleTable } from '../report/schedule';
import { figure, type Table } from '../report/tables';

/** Puts the period's number, and its start where it has one, before the cells that `rowsOf` gives for it. */
export function byPeriod(
  scenario: Scenario,
  periods: number,
  header: string[],
  rowsOf: (period: number) => Table['rows'],
): Table {
  const rows = Array.from({ length: periods }, (_, period) => {
    const start = periodStart(scenario, period);
    return rowsOf(period).map((row) => [figure(period + 1, 0), ...(start ? [start] : []), ...row]);
  });
  return { header: ['Period', ...(periodStart(scenario, 0) ? ['Start'] : []), ...header], rows: rows.flat() };
}

/** A row for each period. */
export function wideTable(scenario: Scenario, result: Result, decimals: number): Table {
  const { header, rows } = scheduleTable(scenario, result, decimals);
  return byPeriod(scenario, rows.length, [...header.slice(1), 'Method', 'Status'], (period) => [
    [...rows[period].slice(1), result.method, result.status],
  ]);
}

/** A row for each period and unit. */
export function longTable(scenario: Scenario, result: Result, decimals: number): Table {
  const currency = currencyOf(scenario);
  const [curves, schedule] = [scenario.units.map(costCurve), scheduleOf(result)];
  const figures = (...values: (number | null | undefined)[]) => values.map((value) => figure(value, decimals));
  const header = [
    'Unit',
    'Output (MW)',
    `Cost (${currency}/h)`,
    `Incremental cost (${currency}/MWh)`,
    'Penalty factor',
    `Limit multiplier (${currency}/MWh)`,
    'Position',
    'Binding ramp',
    'Fuel',
    'Demand (MW)',
    'Losses (MW)',
    `Price (${currency}/MWh)`,
    'Method',
    'Status',
  ];
  return byPeriod(scenario, schedule.length, header, (period) => {
    const { outputs, fuels, units, demand, losses, price } = result.periods[period];
    return scenario.units.map((unit, i) => {
      const { incrementalCost, penaltyFactor, limitMultiplier, position } = units?.[i] ?? {};
      const cost = isAvailable(unit, period) ? costAt(curves[i], outputs[i]) : 0;
      return [
        unit.name,
        ...figures(outputs[i], cost, incrementalCost, penaltyFactor, limitMultiplier),
        position ? POSITIONS[position] : '',
        bindingRamp(scenario, schedule, period, i) ?? '',
        fuels?.[i] ?? '',
        ...figures(demand, losses, price),
        result.method,
        result.status,
      ];
    });
  });
}
