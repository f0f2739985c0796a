// The Pareto front of cost and emission by the ε-constraint method: its two ends, and between them the cheapest
// dispatch under each of a series of caps. Caps, unlike prices, also find the points of a front that is not convex.
import { InputError } from '../errors';
import { hasEmission } from '../model/emission';
import { isSolved, reasonsOf, scheduleOf, type Result } from '../model/result';
import { LARGEST_NUMBER, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { SharedLimit } from './shared-limit';
import { Solve } from './solve';

export interface TradeOffPoint {
  cost: number;
  emission: number;
  /** Whether nothing that emits as little costs less; at the clean end, whether nothing emits less. */
  isProven: boolean;
  /** Whether the trace that it belongs to ran to its end, and the time limit cut none of its solves short. */
  isTraceComplete: boolean;
  schedule: number[][];
}

export const TRADE_OFF_POINTS = 21;
/** At the clean end, emission weighs this many times as much as cost, which then only breaks ties. */
const CLEAN_WEIGHT = 1e7;
/** Points whose emissions differ by less than this share count as one. */
const SAME_EMISSION = 1e-7;

/** Yields each solve for the caller to finish, and adds its point. The time limit is shared among them. */
export function* tradeOff(
  whole: Scenario,
  settings: Settings,
  points: TradeOffPoint[],
): Generator<Solve, void, undefined> {
  if (!hasEmission(whole)) throw new InputError('No unit emits anything. Give the units their emission terms first.');
  const limit = new SharedLimit(settings.timeLimit ?? LAGRANGE_TIME_LIMIT);
  const timeLimit = limit.seconds / TRADE_OFF_POINTS;
  const scenario = { ...whole, emissionPrice: undefined, emissionCap: undefined };
  let isComplete = true;

  function* pointAt(rule: Pick<Scenario, 'emissionPrice' | 'emissionCap'>): Generator<Solve, Result, undefined> {
    const solve = new Solve({ ...scenario, ...rule }, 'lagrange', { timeLimit });
    yield solve;
    const result = solve.result();
    const { cost, emission, status } = result;
    isComplete &&= status === 'optimal' || status === 'infeasible';
    if (isSolved(result) && cost !== null && emission !== null)
      points.push({
        cost,
        emission,
        isProven: status === 'optimal',
        isTraceComplete: false,
        schedule: scheduleOf(result),
      });
    return result;
  }

  const first = yield* pointAt({});
  const [cheapest] = points;
  if (!cheapest) throw new InputError(['There is no trade-off without a dispatch.', ...reasonsOf(first)].join(' '));
  if (limit.secondsLeft === 0) return;
  const ratio = Math.abs(cheapest.cost / cheapest.emission);
  yield* pointAt({
    emissionPrice: Math.min(LARGEST_NUMBER, CLEAN_WEIGHT * (ratio > 0 && ratio < Infinity ? ratio : 1)),
  });
  const minEmission = points[points.length - 1].emission;
  const span = cheapest.emission - minEmission;
  // Cost climbs steeply near the clean end, so the caps are spaced more closely there.
  for (let k = TRADE_OFF_POINTS - 2; k > 0 && span > SAME_EMISSION * Math.abs(minEmission); k--) {
    if (limit.secondsLeft === 0) return;
    yield* pointAt({ emissionCap: Math.max(0, minEmission + span * (k / (TRADE_OFF_POINTS - 1)) ** 2) });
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
