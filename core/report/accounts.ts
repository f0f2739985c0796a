// What each unit, and each fuel, gives, costs and earns over the horizon.
import { sum } from '../math';
import { totalCosts, unitCosts, unitFigures } from '../model/figures';
import { priceAtUnit } from '../model/marginal';
import type { Costs, PeriodResult, Result } from '../model/result-schema';
import { periodHours, type Scenario, type Unit } from '../model/scenario';
import { startsIn } from '../model/solution';

export interface Account {
  /** MWh, less what is charged or sold. */
  energy: number;
  costs: Costs;
  /** In the unit of the fuel. Null without a heat curve. */
  fuelBurnt: number | null;
}

export interface UnitAccount extends Account {
  starts: number;
  hoursOn: number;
  /** For its energy at the prices. Null if it has an output in a period without a price. */
  revenue: number | null;
  emissionCharge: number;
  /** Revenue less cost and emission charge. */
  margin: number | null;
}

const KIND_NAMES: Record<NonNullable<Unit['kind']>, string> = {
  thermal: 'Thermal',
  hydro: 'Hydro',
  wind: 'Wind',
  solar: 'Solar',
  storage: 'Storage',
  tie: 'Tie lines',
};

/** A unit's fuel, or its kind where it names none. */
export const sourceOf = ({ fuel, kind = 'thermal' }: Unit): string => fuel || KIND_NAMES[kind];

export const totalOf = (costs: Costs): number => sum(Object.values(costs));

export const hasPrices = ({ periods }: Pick<Result, 'periods'>): boolean => periods.some(({ price }) => price !== null);

/** Per hour. */
export function revenueRate({ price, outputs, units }: PeriodResult, unit: number): number {
  if (outputs[unit] === 0) return 0;
  if (price === null || !units) return NaN;
  return outputs[unit] * priceAtUnit(price, units[unit]);
}

export function unitAccounts(scenario: Scenario, { periods }: Pick<Result, 'periods'>): UnitAccount[] {
  const figures = unitFigures(scenario, periods);
  const isPriced = hasPrices({ periods });
  const overTime = (rate: (period: number) => number) => periodHours(scenario) * sum(periods.map((_, t) => rate(t)));
  return unitCosts(scenario, periods, figures).map((costs, i) => {
    const earned = isPriced ? overTime((t) => revenueRate(periods[t], i)) : NaN;
    const revenue = Number.isNaN(earned) ? null : earned;
    const emissionCharge = (scenario.emissionPrice ?? 0) * overTime((t) => figures[t].emissions[i]);
    return {
      energy: overTime((t) => periods[t].outputs[i]),
      costs,
      fuelBurnt: scenario.units[i].heat ? overTime((t) => figures[t].fuelBurnt?.[i] ?? 0) : null,
      starts: periods.filter((_, t) => startsIn(scenario, periods, t, i)).length,
      hoursOn: overTime((t) => Number(figures[t].running[i])),
      revenue,
      emissionCharge,
      margin: revenue === null ? null : revenue - totalOf(costs) - emissionCharge,
    };
  });
}

/** By `sourceOf`, in the order of the units. */
export function sourceAccounts(scenario: Scenario, result: Pick<Result, 'periods'>): Map<string, Account> {
  const accounts = unitAccounts(scenario, result);
  const sources = scenario.units.map(sourceOf);
  return new Map(
    [...new Set(sources)].map((source) => {
      const own = accounts.filter((_, i) => sources[i] === source);
      const burnt = own.flatMap(({ fuelBurnt }) => fuelBurnt ?? []);
      const account = {
        energy: sum(own.map(({ energy }) => energy)),
        costs: totalCosts(own.map(({ costs }) => costs)),
        fuelBurnt: burnt.length > 0 ? sum(burnt) : null,
      };
      return [source, account];
    }),
  );
}
