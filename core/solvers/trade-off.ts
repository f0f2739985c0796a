// The Pareto front of cost and emission by the ε-constraint method: its two ends, and between them the cheapest
// dispatch under each of a series of caps. Caps, unlike prices, also find the points of a front that is not convex.
import { InputError } from '../errors';
import { clamp } from '../math';
import { hasEmission } from '../model/emission';
import { FEATURES, needsPlanning } from '../model/features';
import { isSolved, reasonsOf, scheduleOf, type Result } from '../model/result';
import { LARGEST_NUMBER, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { provenGap } from './proven-gap';
import { SharedLimit } from './shared-limit';
import { Solve } from './solve';

export interface TradeOffPoint {
  cost: number;
  emission: number;
  /** Whether nothing that emits as little costs less; at the clean end, whether nothing emits less. */
  isProven: boolean;
  /** As `provenGap` gives it. */
  gap?: number;
  /** Whether the trace that it belongs to ran to its end, and the time limit cut none of its solves short. */
  isTraceComplete: boolean;
  schedule: number[][];
}

export const TRADE_OFF_POINTS = 21;
/** A solve with commitment, fuels or storage takes seconds. */
const PLANNING_POINTS = 7;
/** At the clean end, emission weighs this many times as much as cost, which then only breaks ties. */
const CLEAN_WEIGHT = { dispatch: 1e7, planning: 1e4 };
/** A time limit must be above zero. */
const MIN_SECONDS = 1e-3;
/** Points whose emissions differ by less than this share count as one. */
const SAME_EMISSION = 1e-7;

/** Demand that is not served emits nothing, so no shortfall is allowed. */
const withoutRules = (scenario: Scenario): Scenario => ({
  ...scenario,
  emissionPrice: undefined,
  emissionCap: undefined,
  shortfallPrice: undefined,
  reserveShortfallPrice: undefined,
});

export const pointCount = (scenario: Scenario): number =>
  needsPlanning(withoutRules(scenario)) ? PLANNING_POINTS : TRADE_OFF_POINTS;

/** Yields each solve for the caller to finish, and adds its point. The time limit is shared among them. */
export function* tradeOff(
  whole: Scenario,
  settings: Settings,
  points: TradeOffPoint[],
): Generator<Solve, void, undefined> {
  if (!hasEmission(whole)) throw new InputError('No unit emits anything. Give the units their emission terms first.');
  const limit = new SharedLimit(settings.timeLimit ?? LAGRANGE_TIME_LIMIT);
  const scenario = withoutRules(whole);
  const [isPlanned, wanted] = [needsPlanning(scenario), pointCount(scenario)];
  const share = limit.seconds / wanted;
  let isComplete = true;

  function* pointAt(rule: Pick<Scenario, 'emissionPrice' | 'emissionCap'>): Generator<Solve, Result, undefined> {
    // A planned day may take two shares, since a point that it does not reach in one may have no schedule at all.
    const timeLimit = isPlanned ? clamp(limit.secondsLeft, MIN_SECONDS, 2 * share) : share;
    const solve = new Solve({ ...scenario, ...rule }, 'lagrange', {
      timeLimit,
      gap: settings.gap,
      skipsLineCosts: true,
    });
    yield solve;
    const result = solve.result();
    const { cost, emission, status } = result;
    isComplete &&= status === 'optimal' || status === 'infeasible' || result.lagrange?.stoppedBy === 'gap';
    if (isSolved(result) && cost !== null && emission !== null)
      points.push({
        cost,
        emission,
        isProven: status === 'optimal',
        gap: provenGap(result),
        isTraceComplete: false,
        schedule: scheduleOf(result),
      });
    return result;
  }

  const first = yield* pointAt({});
  const [cheapest] = points;
  if (!cheapest) {
    const which = FEATURES.shortfall.isUsedBy(whole) ? ' that has no shortfall' : '';
    throw new InputError([`There is no trade-off without a dispatch${which}.`, ...reasonsOf(first)].join(' '));
  }
  if (limit.secondsLeft === 0) return;
  const ratio = Math.abs(cheapest.cost / cheapest.emission);
  const weight = CLEAN_WEIGHT[isPlanned ? 'planning' : 'dispatch'];
  yield* pointAt({
    emissionPrice: Math.min(LARGEST_NUMBER, weight * (ratio > 0 && ratio < Infinity ? ratio : 1)),
  });
  const minEmission = points[points.length - 1].emission;
  const span = cheapest.emission - minEmission;
  // A search that ends at a gap breaks no ties, so the cheapest schedule at that emission takes a solve of its own.
  const cleanest = points[points.length - 1];
  if (isPlanned && !cleanest.isProven && cleanest !== cheapest) {
    cleanest.gap = undefined;
    if (limit.secondsLeft === 0) return;
    const capped = yield* pointAt({ emissionCap: Math.max(0, minEmission) });
    if (isSolved(capped)) points.splice(points.indexOf(cleanest), 1);
  }
  // Cost climbs steeply near the clean end, so the caps are spaced more closely there.
  for (let k = wanted - 2; k > 0 && span > SAME_EMISSION * Math.abs(minEmission); k--) {
    if (limit.secondsLeft === 0) return;
    yield* pointAt({ emissionCap: Math.max(0, minEmission + span * (k / (wanted - 1)) ** 2) });
  }
  for (const point of points) point.isTraceComplete = isComplete;
}

/** The non-dominated points, from the cleanest to the cheapest. */
export function frontOf(points: TradeOffPoint[]): TradeOffPoint[] {
  const front: TradeOffPoint[] = [];
  for (const point of [...points].sort((a, b) => a.cost - b.cost)) {
    const margin = SAME_EMISSION * Math.abs(point.emission);
    if (point.emission < (front.at(0)?.emission ?? Infinity) - margin) front.unshift(point);
  }
  return front;
}
