// The convex problem that matches the true one around a schedule. Solving it polishes the schedule, and its
// multipliers are the schedule's prices.
import { rounded } from '../../../math';
import type { Prices } from '../../../model/marginal';
import { arcCost, arcIndexAt, arcSlope, costAt, valvePoints, type Arc } from '../../../model/cost';
import { TOLERANCE } from '../../../model/tolerances';
import { meetsPeriod, meetsSharedRules, objectiveOf, type Cell, type Horizon } from '../../horizon';
import { followed } from '../../reach';
import type { Parabola } from '../pieces';
import { SupplyCurve } from '../supply-curve';
import { InteriorPoint, type Point } from './interior-point';
import { Program } from './program';
import { snapped, STRICTNESS } from './relaxation';
import type { Work } from './work';

const MOST_POLISHES = 8;

/** The parabola from `low` to `high` that is tangent to an arc at x. Between valve points it lies on or above the arc. */
function tangent(arc: Arc, x: number, low: number, high: number): Parabola {
  const curvature = Math.max(0, arc.quadratic);
  const slopeAtX = arcSlope(arc, x, x < high ? 1 : -1);
  const costAtLow = arcCost(arc, x) + (low - x) * (slopeAtX + curvature * (low - x));
  return { low, high, costAtLow, slope: slopeAtX + curvature * (low + high - 2 * x), curvature };
}

/** What a cell can do from an output without passing a zone, a kink or a jump in its cost. */
function piecesAround({ curve, allowed }: Cell, output: number): Parabola[] {
  const [low, high] = allowed.find(([, to]) => output <= to) ?? [output, output];
  const kinks = curve.flatMap((arc) => [...valvePoints(arc, Math.max(low, arc.from), Math.min(high, arc.to)), arc.to]);
  const ends = [low, ...kinks.filter((kink) => low < kink && kink < high), high];
  const x = ends.find((end) => Math.abs(end - output) < TOLERANCE.onEdgeMw) ?? output;
  const cost = costAt(curve, x);
  const pieces = ends.slice(1).flatMap((to, k) => {
    const arc = curve[arcIndexAt(curve, (ends[k] + to) / 2)];
    const isJoined = ends[k] <= x && x <= to && arcCost(arc, x) - cost <= 1e-9 * (1 + Math.abs(cost));
    return isJoined ? [tangent(arc, x, ends[k], to)] : [];
  });
  return pieces.length > 0 ? pieces : [{ low: x, high: x, costAtLow: cost, slope: 0, curvature: 0 }];
}

interface Solved extends Point {
  penalty: number;
}

function* solveAround(horizon: Horizon, outputs: Float64Array, strictness: number): Work<Solved> {
  const ranges = horizon.cells.map((cell, c) => ({ pieces: piecesAround(cell, outputs[c]) }));
  const supplies = ranges.map(({ pieces }) => new SupplyCurve(pieces));
  yield 4 * outputs.length;
  const program = new Program(horizon, supplies, strictness);
  const point = yield* new InteriorPoint(program).solve();
  return { ...point, outputs: snapped(ranges, point.outputs), penalty: program.penalty };
}

/** A local optimum near any outputs. It may still miss a shared rule. */
export function* polished(horizon: Horizon, target: Float64Array): Work<Float64Array> {
  let outputs = followed(horizon, target);
  let objective = Infinity;
  for (let round = 0; round < MOST_POLISHES; round++) {
    const next = (yield* solveAround(horizon, outputs, STRICTNESS.usual)).outputs;
    const value = meetsSharedRules(horizon, next) ? objectiveOf(horizon, next) : Infinity;
    if (objective < Infinity && !(value < objective - 1e-9 * Math.abs(objective))) break;
    [outputs, objective] = [next, value];
  }
  return outputs;
}

/** Demand is nudged by this many MW. Where the last MW and the next cost differently, that picks the next. */
const NUDGE_MW = 1e-5;
/** Drops the digits that the method does not settle. */
const settled = (price: number) => rounded(price, 7) + 0;

/**
 * Where rules leave no room at all, multipliers are not unique, and the method settles on some that grow with the
 * penalty. So any above the steepest marginal cost must come out the same under another penalty.
 */
function* firmPrices(horizon: Horizon, outputs: Float64Array, point: Solved): Work<Prices> {
  const steepest = point.penalty / STRICTNESS.usual;
  const isHigh = [...point.price, ...point.reservePrice].some((price) => Math.abs(price) > 2 * steepest);
  const other = isHigh || point.capPrice > 0 ? yield* solveAround(horizon, outputs, 10 * STRICTNESS.usual) : point;
  const firm = (price: number, again: number) =>
    Math.abs(price - again) <= 0.01 * (Math.abs(price) + steepest) ? settled(price) : null;
  return {
    energy: Array.from(point.price, (price, t) => firm(price, other.price[t])),
    reserve: Array.from(point.reservePrice, (price, t) => firm(price, other.reservePrice[t])),
    cap: firm(point.capPrice, other.capPrice),
  };
}

/**
 * The prices of an optimal schedule. They come only from a solution that pays no penalty, so a period that can take
 * no more demand is nudged down instead, or else not at all, and has no price.
 */
export function* pricesOf(horizon: Horizon, outputs: Float64Array): Work<Prices> {
  // No two neighbours are nudged alike, or a ramp that is used in full would carry both.
  const nudges = horizon.demand.map((_, period) => NUDGE_MW * (1 + ((0.618 * period) % 1)));
  for (let attempt = 0; attempt < 4; attempt++) {
    const nudged = { ...horizon, demand: horizon.demand.map((demand, period) => demand + nudges[period]) };
    const point = yield* solveAround(nudged, outputs, STRICTNESS.usual);
    if (meetsSharedRules(nudged, point.outputs)) {
      const { energy, reserve, cap } = yield* firmPrices(nudged, outputs, point);
      const ofPeriods = (prices: Prices['energy']) => prices.map((price, t) => (nudges[t] > 0 ? price : null));
      return { energy: ofPeriods(energy), reserve: ofPeriods(reserve), cap };
    }
    for (const [period, nudge] of nudges.entries())
      if (!meetsPeriod(nudged, point.outputs, period)) nudges[period] = nudge > 0 ? -nudge : 0;
  }
  return { energy: nudges.map(() => null), reserve: nudges.map(() => null), cap: null };
}
