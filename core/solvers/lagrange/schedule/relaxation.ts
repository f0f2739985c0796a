// One node of a search over a horizon: the convex relaxation's outputs, and the bound that its multipliers prove.
import { sum, type Interval } from '../../../math';
import { arcSlope } from '../../../model/cost';
import { TOLERANCE } from '../../../model/tolerances';
import { ZERO_COST, meetsCouplingConstraints, type Horizon } from '../../horizon';
import { CurvatureShifts } from '../curvature';
import { piecesOf, type Piece } from '../pieces';
import { rangeOf, type Range } from '../relaxation';
import { scheduleBound } from './bound';
import { InteriorPoint } from './interior-point';
import type { Point } from './iterate';
import { Program } from './program';
import { refinedRampPrices } from './ramp-prices';
import type { Work } from './work';

/**
 * The penalty on a violated constraint, as a multiple of the max marginal cost. `strict` is for a problem whose true
 * multipliers exceed the normal penalty.
 */
export const PENALTY_RATIO = { normal: 1e4, strict: 1e8 };

export interface Relaxed extends Point {
  /** Infinite when the node is proven to hold no schedule. */
  bound: number;
  terms: Float64Array;
}

export const endsOfPieces = (pieces: Piece[]): Interval => [pieces[0].low, pieces[pieces.length - 1].high];

const areSame = (one: Interval[], other: Interval[]) =>
  one.length === other.length && one.every(([low, high], k) => low === other[k][0] && high === other[k][1]);

/** A unit shares one range between consecutive periods with the same data. */
export function rangesOf({ size, unitPeriods }: Horizon): Range[] {
  const ranges: Range[] = [];
  for (const [c, { curve, allowed }] of unitPeriods.entries()) {
    const isAsBefore =
      c >= size && curve === unitPeriods[c - size].curve && areSame(allowed, unitPeriods[c - size].allowed);
    ranges.push(isAsBefore ? ranges[c - size] : rangeOf(piecesOf(curve, allowed)));
  }
  return ranges;
}

export function curvatureOf({ size, unitPeriods, network }: Horizon): CurvatureShifts {
  const curves = unitPeriods.slice(0, size).map(({ curve }) => curve);
  for (const [c, { curve }] of unitPeriods.entries()) if (curve !== ZERO_COST) curves[c % size] = curve;
  const slopes = unitPeriods.map(({ curve: [arc], allowed }) => Math.abs(arcSlope(arc, allowed.at(0)?.[1] ?? 0, 1)));
  return new CurvatureShifts({ network, curves }, (2 * sum(slopes)) / slopes.length || 1);
}

/** Moves each output that is within the tolerance of the end of a piece onto that end. */
export function snapped(ranges: { pieces: Pick<Piece, 'low' | 'high'>[] }[], outputs: Float64Array): Float64Array {
  return outputs.map((output, c) => {
    for (const { low, high } of ranges[c].pieces) {
      if (Math.abs(output - low) < TOLERANCE.balanceMw) return low;
      if (Math.abs(output - high) < TOLERANCE.balanceMw) return high;
    }
    return output;
  });
}

export class Relaxation {
  constructor(
    private readonly horizon: Horizon,
    private readonly curvature: CurvatureShifts,
  ) {}

  /** Stops early when the bound reaches `cutoff`, since the node is then pruned. */
  *solve(ranges: Range[], cutoff: number): Work<Relaxed> {
    const relaxed = yield* this.relax(this.horizon, ranges, PENALTY_RATIO.normal);
    if (relaxed.bound >= cutoff || meetsCouplingConstraints(this.horizon, relaxed.outputs)) return relaxed;

    // Phase I: with zero costs every feasible schedule has objective zero, so a positive bound proves infeasibility.
    const zeroCost = ranges.map(({ pieces }) => rangeOf(piecesOf(ZERO_COST, [endsOfPieces(pieces)])));
    const phaseOne = yield* this.relax({ ...this.horizon, emissionPrice: 0 }, zeroCost, 1);
    if (phaseOne.bound > TOLERANCE.balanceMw) return { ...relaxed, bound: Infinity };
    if (!meetsCouplingConstraints(this.horizon, phaseOne.outputs)) return relaxed;
    const strict = yield* this.relax(this.horizon, ranges, PENALTY_RATIO.strict);
    return { ...strict, bound: Math.max(relaxed.bound, strict.bound) };
  }

  private *relax(horizon: Horizon, ranges: Range[], penaltyRatio: number): Work<Relaxed> {
    const supplies = ranges.map(({ supply }) => supply);
    const point = yield* new InteriorPoint(new Program(horizon, supplies, penaltyRatio)).solve();
    let dual = this.dualAt(horizon, ranges, point);
    const rampPrice = refinedRampPrices(horizon, supplies, point);
    const refined = rampPrice && this.dualAt(horizon, ranges, { ...point, rampPrice });
    if (refined && refined.bound > dual.bound) dual = refined;
    const outputs = snapped(ranges, point.outputs);
    const isBetter = meetsCouplingConstraints(horizon, outputs) || !meetsCouplingConstraints(horizon, point.outputs);
    return { ...dual, ...(isBetter && { outputs }) };
  }

  private dualAt(horizon: Horizon, ranges: Range[], point: Point): Relaxed {
    const terms = new Float64Array(ranges.length);
    const bound = scheduleBound(horizon, ranges, point, this.curvature, terms);
    return { ...point, bound: Number.isNaN(bound) ? -Infinity : bound, terms };
  }
}
