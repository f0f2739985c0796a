// A scenario that only its line limits keep from Lagrange's own solvers, solved by them without the limits. They are many
// times quicker, their bound holds with the limits too, and their schedule is the answer if it overloads nothing.
// A re-dispatch of such a day is solved by them too, without the prices that it has on shortfalls.
import { costCurve } from '../../model/cost';
import { FEATURES, featuresOf, isCoupled, needsPlanning, type Feature } from '../../model/features';
import { scheduleOf, type Claim } from '../../model/result';
import type { Scenario, Unit } from '../../model/scenario';
import { solutionOf, type Solution } from '../../model/solution';
import { screenDispatch } from '../infeasibility';
import { LagrangeSearch } from '../lagrange';
import { ScheduleSearch } from '../lagrange/schedule';
import type { Search } from '../solver';
import { systemOf } from '../system';

const CONVEX_FEATURES: Feature[] = ['periods', 'ramps', 'reserve', 'piecewiseCosts', 'shortfall', 'planned', 'lines'];

export const withoutLines = (scenario: Scenario): Scenario => ({
  ...scenario,
  network: undefined,
  lineLimits: undefined,
});

function withoutRedispatch(scenario: Scenario): Scenario {
  if (!FEATURES.planned.isUsedBy(scenario)) return scenario;
  const units = scenario.units.map((unit) => ({ ...unit, planned: undefined }));
  return { ...scenario, units, shortfallPrice: undefined, reserveShortfallPrice: undefined };
}

export const hasOnlyLinesToPlan = (scenario: Scenario): boolean =>
  !needsPlanning(withoutRedispatch(withoutLines(scenario)));

function hasConvexCost(unit: Unit): boolean {
  const arcs = costCurve(unit);
  const bendsUp = arcs.every(({ quadratic, linear }, k) => quadratic >= 0 && (k === 0 || linear >= arcs[k - 1].linear));
  return bendsUp && !unit.cost.segments;
}

/**
 * In a convex problem a price is the greatest multiplier of its rule. Where none is above what a shortfall is charged,
 * no shortfall can pay, so the optimum without them is the optimum with them.
 */
function gainsNothingByShortfall(scenario: Scenario, periods: Claim['periods']): boolean {
  const { shortfallPrice = Infinity, reserveShortfallPrice = Infinity } = scenario;
  if (!FEATURES.shortfall.isUsedBy(scenario)) return true;
  const isConvex =
    featuresOf(scenario).every((feature) => CONVEX_FEATURES.includes(feature)) && scenario.units.every(hasConvexCost);
  const isBelow = (price: number | null, charge: number) => price !== null && price <= charge;
  return (
    isConvex &&
    periods.every(
      ({ price, reservePrice = 0 }) => isBelow(price, shortfallPrice) && isBelow(reservePrice, reserveShortfallPrice),
    )
  );
}

function searchOf(scenario: Scenario): Search | undefined {
  if (isCoupled(scenario)) return new ScheduleSearch(scenario);
  const system = systemOf(scenario);
  return screenDispatch(scenario, system) ? undefined : new LagrangeSearch(scenario, system);
}

/** What is found by the deadline. Undefined if that is no schedule. */
export function* solvedWithoutLines(
  scenario: Scenario,
  deadline: number,
): Generator<void, { solution: Solution; bound: number } | undefined, undefined> {
  const search = searchOf(withoutRedispatch(withoutLines(scenario)));
  if (!search) return undefined;
  while (!search.isDone && performance.now() < deadline) {
    void search.step({ onImproved: () => undefined });
    yield;
  }
  const claim = search.claim(search.isDone ? undefined : 'cancelled');
  if (claim.periods.length === 0) return undefined;
  const bound = gainsNothingByShortfall(scenario, claim.periods) ? claim.lowerBound : null;
  return { solution: solutionOf(scheduleOf(claim)), bound: bound ?? -Infinity };
}
