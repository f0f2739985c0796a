import { InputError } from '../errors';
import { rounded } from '../math';
import { costAt, costCurve } from '../model/cost';
import { POSITIONS } from '../model/marginal';
import { METHOD_NAMES, type Result } from '../model/result';
import { currencyOf, isOnline, type Scenario } from '../model/scenario';
import { toCsv, type Cell } from './table';

const figure = (value: number | null | undefined): Cell =>
  value === null || value === undefined ? null : rounded(value, 6);

/** One row for each period and unit. Every row carries the status, so that no part of a failed result can pass as good. */
export function dispatchCsv(scenario: Scenario, result: Result): string {
  if (result.periods.length === 0)
    throw new InputError(`${METHOD_NAMES[result.method]} found no dispatch, so there is none to write as CSV.`);
  const currency = currencyOf(scenario);
  const header = [
    'Period',
    'Unit',
    'Output (MW)',
    `Cost (${currency}/h)`,
    `Incremental cost (${currency}/MWh)`,
    'Penalty factor',
    `Limit multiplier (${currency}/MWh)`,
    'Position',
    'Fuel',
    'Demand (MW)',
    'Losses (MW)',
    `Price (${currency}/MWh)`,
    'Method',
    'Status',
  ];
  const rows = result.periods.flatMap(({ outputs, fuels, units, demand, losses, price }, period) =>
    scenario.units.map((unit, i): Cell[] => {
      const conditions = units?.[i];
      const cost = isOnline(unit, period) ? costAt(costCurve(unit), outputs[i]) : 0;
      return [
        period + 1,
        unit.name,
        ...[outputs[i], cost, conditions?.incrementalCost, conditions?.penaltyFactor, conditions?.limitMultiplier].map(
          figure,
        ),
        conditions ? POSITIONS[conditions.position] : null,
        fuels?.[i] ?? null,
        ...[demand, losses, price].map(figure),
        result.method,
        result.status,
      ];
    }),
  );
  return toCsv([header, ...rows]);
}
