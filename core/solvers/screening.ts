// Infeasibility checks on a horizon that need no search.
import type { Interval } from '../math';
import { periodName } from '../model/clock';
import type { Path } from '../model/problem';
import { reachableFrom } from '../model/ramp';
import { allowedWithin } from '../model/range';
import { periodHours, type Scenario } from '../model/scenario';
import { endsOf } from './bound-tightening';
import { checkDeadline, OBJECT_OPERATIONS } from './deadline';
import { periodsOf, type Horizon } from './horizon';
import { causeOfNoOutput, demandBeyondRange, noOutput, type Infeasibility } from './infeasibility';

export interface InfeasiblePeriod extends Required<Infeasibility> {
  period: number;
}

/** The first period in which units have no allowed output that their ramps can reach. */
export function unitsWithoutOutput(
  scenario: Scenario,
  { size, unitPeriods, demand }: Horizon,
): InfeasiblePeriod | undefined {
  const reachable = scenario.units.map((): Interval => [0, 0]);
  for (let period = 0; period < demand.length; period++) {
    checkDeadline(OBJECT_OPERATIONS * size);
    const reasons: string[] = [];
    let cause: Path | undefined;
    for (const [i, unit] of scenario.units.entries()) {
      const { allowed, rise, fall } = unitPeriods[period * size + i];
      const [lowest] = reachable[i];
      const left = allowedWithin(allowed, ...reachableFrom(rise, fall, reachable[i]));
      const before = period === 0 ? unit.ramp?.initial : fall < Infinity ? lowest : undefined;
      if (left.length > 0) reachable[i] = endsOf(left);
      else {
        cause ??= causeOfNoOutput(scenario, i, period);
        reasons.push(noOutput(unit, periodHours(scenario), period, before));
      }
    }
    if (cause) return { period, cause, reasons };
  }
  return undefined;
}

/** Why one period cannot be met even by itself, where its units' limits show it. */
export function beyondLimits(horizon: Horizon, period: number): string | undefined {
  const { network, unitPeriods, demand } = periodsOf(horizon, period, period + 1);
  return demandBeyondRange({ network, allowed: unitPeriods.map(({ allowed }) => allowed), demand: demand[0] });
}

/** A period that cannot be met, and why. An earlier one may fail too, for a reason that only a search finds. */
export function screenHorizon(scenario: Scenario, horizon: Horizon): InfeasiblePeriod | undefined {
  const withoutOutput = unitsWithoutOutput(scenario, horizon);
  for (let period = 0; period < horizon.demand.length; period++) {
    checkDeadline(OBJECT_OPERATIONS * horizon.size);
    const found =
      withoutOutput?.period === period
        ? withoutOutput
        : { period, cause: ['demand', period], reasons: [beyondLimits(horizon, period) ?? []].flat() };
    if (found.reasons.length === 0) continue;
    const opening = horizon.demand.length > 1 ? [`${periodName(scenario, period)} cannot be met.`] : [];
    return { ...found, reasons: [...opening, ...found.reasons] };
  }
  return undefined;
}
