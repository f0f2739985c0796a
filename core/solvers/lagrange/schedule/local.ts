// The convex problem that matches the true one around a schedule. Solving it polishes the schedule.
import { arcCost, arcIndexAt, arcSlope, costAt, valvePoints, type Arc } from '../../../model/cost';
import { TOLERANCE } from '../../../model/tolerances';
import { meetsCouplingConstraints, objectiveOf, type UnitPeriod, type Horizon } from '../../horizon';
import { trackTarget } from '../../bound-tightening';
import type { Parabola } from '../pieces';
import { SupplyCurve } from '../supply-curve';
import { InteriorPoint, type Point } from './interior-point';
import { Program } from './program';
import { snapped, STRICTNESS } from './relaxation';
import type { Work } from './work';

const MAX_POLISHES = 8;

/** The parabola from `low` to `high` that is tangent to an arc at x. Between valve points it lies on or above the arc. */
function tangent(arc: Arc, x: number, low: number, high: number): Parabola {
  const curvature = Math.max(0, arc.quadratic);
  const slopeAtX = arcSlope(arc, x, x < high ? 1 : -1);
  const costAtLow = arcCost(arc, x) + (low - x) * (slopeAtX + curvature * (low - x));
  return { low, high, costAtLow, slope: slopeAtX + curvature * (low + high - 2 * x), curvature };
}

/** What a cell can do from an output without passing a zone, a kink or a jump in its cost. */
function piecesAround({ curve, allowed }: UnitPeriod, output: number): Parabola[] {
  const [low, high] = allowed.find(([, to]) => output <= to) ?? [output, output];
  const ends = [low];
  for (const arc of curve) {
    const kinks = [...valvePoints(arc, Math.max(low, arc.from), Math.min(high, arc.to)), arc.to];
    for (const kink of kinks) if (low < kink && kink < high) ends.push(kink);
  }
  ends.push(high);
  const x = ends.find((end) => Math.abs(end - output) < TOLERANCE.onEdgeMw) ?? output;
  const cost = costAt(curve, x);
  const pieces: Parabola[] = [];
  for (let k = 1; k < ends.length; k++) {
    if (x < ends[k - 1] || ends[k] < x) continue;
    const arc = curve[arcIndexAt(curve, (ends[k - 1] + ends[k]) / 2)];
    const isJoined = arcCost(arc, x) - cost <= 1e-9 * (1 + Math.abs(cost));
    if (isJoined) pieces.push(tangent(arc, x, ends[k - 1], ends[k]));
  }
  return pieces.length > 0 ? pieces : [{ low: x, high: x, costAtLow: cost, slope: 0, curvature: 0 }];
}

export interface Solved extends Point {
  /** The steepest marginal cost of any cell. */
  steepest: number;
}

export function* solveAround(horizon: Horizon, outputs: Float64Array): Work<Solved> {
  const ranges = horizon.unitPeriods.map((unitPeriod, c) => ({ pieces: piecesAround(unitPeriod, outputs[c]) }));
  const supplies = ranges.map(({ pieces }) => new SupplyCurve(pieces));
  yield 4 * outputs.length;
  const program = new Program(horizon, supplies, STRICTNESS.usual);
  const point = yield* new InteriorPoint(program).solve();
  return { ...point, outputs: snapped(ranges, point.outputs), steepest: program.penalty / STRICTNESS.usual };
}

/** A local optimum near any outputs. It may still miss a shared rule. */
export function* polished(horizon: Horizon, target: Float64Array): Work<Float64Array> {
  let outputs = trackTarget(horizon, target);
  let objective = Infinity;
  for (let round = 0; round < MAX_POLISHES; round++) {
    const next = (yield* solveAround(horizon, outputs)).outputs;
    const value = meetsCouplingConstraints(horizon, next) ? objectiveOf(horizon, next) : Infinity;
    if (objective < Infinity && !(value < objective - 1e-9 * Math.abs(objective))) break;
    [outputs, objective] = [next, value];
  }
  return outputs;
}
