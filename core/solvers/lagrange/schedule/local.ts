// Local optimisation by successive convex approximation: solves a convex model that matches the true problem at a
// schedule, and repeats from the solution.
import { arcCost, arcIndexAt, arcSlope, costAt, valvePoints, type Arc } from '../../../model/cost';
import { isAboveCurve } from '../../../model/marginal';
import { TOLERANCE } from '../../../model/tolerances';
import { meetsCouplingConstraints, objectiveOf, type UnitPeriod, type Horizon } from '../../horizon';
import { trackTarget } from '../../bound-tightening';
import type { Parabola } from '../pieces';
import { SupplyCurve } from '../supply-curve';
import { InteriorPoint } from './interior-point';
import type { Point } from './iterate';
import { Program } from './program';
import { snapped, PENALTY_RATIO } from './relaxation';
import type { Work } from './work';

const MAX_ITERATIONS = 8;
/** A relative difference in cost below this is rounding error. */
const COST_TOLERANCE = 1e-9;
/** The effort of building the model for one unit-period. */
const MODEL_EFFORT = 4;

/** The parabola from `low` to `high` that is tangent to an arc at x. Between valve points it lies on or above the arc. */
function tangent(arc: Arc, x: number, low: number, high: number): Parabola {
  const curvature = Math.max(0, arc.quadratic);
  const slopeAtX = arcSlope(arc, x, x < high ? 1 : -1);
  const costAtLow = arcCost(arc, x) + (low - x) * (slopeAtX + curvature * (low - x));
  return { low, high, costAtLow, slope: slopeAtX + curvature * (low + high - 2 * x), curvature };
}

/** The pieces on either side of an output, up to the next zone, kink or jump in cost. */
export function piecesAround({ curve, allowed }: UnitPeriod, output: number): Parabola[] {
  const [low, high] = allowed.find(([, to]) => output <= to) ?? [output, output];
  const ends = [low];
  for (const arc of curve) {
    const kinks = [...valvePoints(arc, Math.max(low, arc.from), Math.min(high, arc.to)), arc.to];
    for (const kink of kinks) if (low < kink && kink < high) ends.push(kink);
  }
  ends.push(high);
  // A kink comes before the lower limit, which bound tightening may have put just below it.
  const isNear = (end: number) => Math.abs(end - output) < TOLERANCE.onEdgeMw;
  const x = ends.find((end, k) => k > 0 && isNear(end)) ?? (isNear(low) ? low : output);
  const pieces: Parabola[] = [];
  for (let k = 1; k < ends.length; k++) {
    if (x < ends[k - 1] || ends[k] < x) continue;
    const arc = curve[arcIndexAt(curve, (ends[k - 1] + ends[k]) / 2)];
    if (!isAboveCurve(arc, curve, x)) pieces.push(tangent(arc, x, ends[k - 1], ends[k]));
  }
  return pieces.length > 0 ? pieces : [{ low: x, high: x, costAtLow: costAt(curve, x), slope: 0, curvature: 0 }];
}

export interface LocalSolution extends Point {
  /** The model of each unit-period. */
  ranges: { pieces: Parabola[] }[];
  /** The size of a typical marginal cost. */
  priceScale: number;
  maxMarginalCost: number;
}

/** `adjust` may replace the pieces of a unit-period. */
export function* solveLocalModel(
  horizon: Horizon,
  outputs: Float64Array,
  penaltyRatio = PENALTY_RATIO.normal,
  adjust: (pieces: Parabola[], c: number) => Parabola[] = (pieces) => pieces,
): Work<LocalSolution> {
  const ranges: LocalSolution['ranges'] = [];
  const supplies: SupplyCurve[] = [];
  for (let c = 0; c < outputs.length; c++) {
    const pieces = adjust(piecesAround(horizon.unitPeriods[c], outputs[c]), c);
    ranges.push({ pieces });
    supplies.push(new SupplyCurve(pieces));
    if (ranges.length % horizon.size === 0) yield MODEL_EFFORT * horizon.size;
  }
  const program = new Program(horizon, supplies, penaltyRatio);
  const point = yield* new InteriorPoint(program).solve();
  return { ...point, ranges, priceScale: program.priceScale, maxMarginalCost: program.penalty / penaltyRatio };
}

/** A local optimum near any outputs. It may still violate a coupling constraint. */
export function* localOptimum(horizon: Horizon, target: Float64Array): Work<Float64Array> {
  let outputs = trackTarget(horizon, target);
  let objective = Infinity;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const solution = yield* solveLocalModel(horizon, outputs);
    const next = snapped(solution.ranges, solution.outputs);
    const value = meetsCouplingConstraints(horizon, next) ? objectiveOf(horizon, next) : Infinity;
    if (objective < Infinity && !(value < objective - COST_TOLERANCE * Math.abs(objective))) break;
    [outputs, objective] = [next, value];
  }
  return outputs;
}
