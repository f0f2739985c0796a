// What a unit adds to the objective, or to the emission, as smooth pieces; and the straight lines that lie under them.
import { clamp, type Interval } from '../../math';
import { arcCost, arcSlope, valvePoints, type Arc } from '../../model/cost';
import { emissionAt, emissionCurvature, emissionSlope, type EmissionCurve } from '../../model/emission';
import type { UnitRates } from '../../model/rates';

/** An arc plus an emission term, with no valve point inside it. Its amplitude is negative at a negative fuel price. */
export interface Piece extends Arc {
  emission: EmissionCurve;
}

/** Pieces in rising order. Where two meet, the lower value counts. */
export type Curve = Piece[];

export interface Line {
  slope: number;
  intercept: number;
}

/** How much of a unit's cost curve, heat curve and own emission goes into a curve. */
export interface Weights {
  cost: number;
  heat: number;
  emission: number;
}

export function curveOf(rates: UnitRates, weights: Weights, [low, high]: Interval): Curve {
  const { emissionCurve: own, burn, costCurve } = rates;
  const scaled = (term: keyof EmissionCurve) => weights.emission * own[term];
  const emission = {
    ...own,
    quadratic: scaled('quadratic'),
    linear: scaled('linear'),
    constant: scaled('constant'),
    expScale: scaled('expScale'),
  };
  const [weight, beside] = burn ? [weights.heat, weights.cost] : [weights.cost, 0];
  return rates.shape.flatMap((arc) => {
    const [from, to] = [Math.max(low, arc.from), Math.min(high, arc.to)];
    if (from > to) return [];
    const whole = {
      ...arc,
      emission,
      quadratic: weight * arc.quadratic,
      linear: weight * arc.linear + beside * costCurve[0].linear,
      constant: weight * arc.constant + beside * costCurve[0].constant,
      amplitude: weight * arc.amplitude,
    };
    const ends = [from, ...valvePoints(whole, from, to), to];
    return ends.slice(1).map((end, k) => ({ ...whole, from: ends[k], to: end }));
  });
}

export const pieceValue = (piece: Piece, output: number): number =>
  arcCost(piece, output) + emissionAt(piece.emission, output);

export const pieceSlope = (piece: Piece, output: number): number =>
  arcSlope(piece, output, output < piece.to ? 1 : -1) + emissionSlope(piece.emission, output);

export const isStraight = ({ quadratic, amplitude, emission, from, to }: Piece): boolean =>
  from === to || (quadratic + emission.quadratic === 0 && amplitude === 0 && emission.expScale === 0);

/** The piece that gives the curve its value at an output, or the nearest one. */
export function pieceAt(curve: Curve, output: number): Piece {
  const k = curve.findIndex(({ to }) => output <= to);
  const [piece, next] = k < 0 ? [curve[curve.length - 1]] : [curve[k], curve.at(k + 1)];
  return next?.from === output && pieceValue(next, output) < pieceValue(piece, output) ? next : piece;
}

export const valueAt = (curve: Curve, output: number): number => pieceValue(pieceAt(curve, output), output);

/** A difference below this share of a curve's values is rounding. */
const ROUNDING = 1e-11;

export const sizeOf = (curve: Curve): number =>
  curve.reduce(
    (size, piece) => Math.max(size, Math.abs(pieceValue(piece, piece.from)), Math.abs(pieceValue(piece, piece.to))),
    0,
  );

export const jumpsBetween = (piece: Piece, next: Piece): boolean =>
  Math.abs(pieceValue(next, piece.to) - pieceValue(piece, piece.to)) > ROUNDING * sizeOf([piece, next]);

/** The part of a curve within a range. A piece that only touches the range is left out, unless the range is a point. */
export function curveWithin(curve: Curve, [low, high]: Interval): Curve {
  const clipped = curve.map((piece) => ({ ...piece, from: Math.max(low, piece.from), to: Math.min(high, piece.to) }));
  return low < high ? clipped.filter(({ from, to }) => from < to) : [{ ...pieceAt(curve, low), from: low, to: low }];
}

/** At least half the piece's second derivative, between two outputs. A ripple is concave between valve points. */
function maxCurvature({ quadratic, amplitude, frequency, emission }: Piece, low: number, high: number): number {
  const ofRipple = (Math.max(0, -amplitude) * frequency ** 2) / 2;
  return quadratic + ofRipple + Math.max(emissionCurvature(emission, low), emissionCurvature(emission, high));
}

/**
 * The highest line of a slope that lies under the curve, and about where it touches. Between two outputs a piece is
 * above its chord less curvature·(P − low)·(high − P), so halving the ranges that could still be lowest gives a bound.
 */
function lineOfSlope(curve: Curve, slope: number): Line & { touches: number } {
  const least = { value: Infinity, at: curve[0].from, bound: Infinity };
  const tolerance = ROUNDING * (sizeOf(curve) + Math.abs(slope * (curve[curve.length - 1].to - curve[0].from)));
  const heightAt = (piece: Piece, output: number) => {
    const value = pieceValue(piece, output) - slope * output;
    if (value < least.value) Object.assign(least, { value, at: output });
    return value;
  };
  function search(piece: Piece, low: number, high: number): void {
    const [atLow, atHigh, width] = [heightAt(piece, low), heightAt(piece, high), high - low];
    const sag = maxCurvature(piece, low, high) * width ** 2;
    const share = sag > 0 ? clamp(0.5 - (atHigh - atLow) / (2 * sag), 0, 1) : Number(atHigh < atLow);
    const bound = atLow + share * (atHigh - atLow) - sag * share * (1 - share);
    heightAt(piece, low + share * width);
    if (bound >= least.value - tolerance || sag <= tolerance) least.bound = Math.min(least.bound, bound);
    else for (const half of [0, 0.5]) search(piece, low + half * width, low + (half + 0.5) * width);
  }
  for (const piece of curve) heightAt(piece, piece.from);
  for (const piece of curve) search(piece, piece.from, piece.to);
  return { slope, intercept: Math.min(least.bound, least.value), touches: least.at };
}

export const heightOf = ({ slope, intercept }: Line, output: number): number => intercept + slope * output;

const BISECTIONS = 48;

/** The line under the curve that is highest at an output: its tangent, where the curve is convex. */
export function supportAt(curve: Curve, output: number): Line {
  const tangent = lineOfSlope(curve, pieceSlope(pieceAt(curve, output), output));
  if (heightOf(tangent, output) >= valueAt(curve, output) - 10 * ROUNDING * sizeOf(curve)) return tangent;
  const slopes = curve.flatMap((piece) => [piece.from, piece.to].map((end) => Math.abs(pieceSlope(piece, end))));
  let high = 4 * slopes.reduce((most, slope) => Math.max(most, slope));
  let [low, best] = [-high, tangent];
  for (let step = 0; step < BISECTIONS; step++) {
    const line = lineOfSlope(curve, (low + high) / 2);
    if (heightOf(line, output) > heightOf(best, output)) best = line;
    if (line.touches < output || line.touches === curve[0].from) low = line.slope;
    else high = line.slope;
  }
  return best;
}
