// A kink at which the slope falls has no convex model that is exact on both sides. It has two that are exact on one
// side and lie above the cost on the other, and the cost is the lesser of them.
import { TOLERANCE } from '../../../model/tolerances';
import type { Parabola } from '../pieces';

/** A fall in slope below this share of the slopes is rounding error. */
const SLOPE_ROUNDING = 1e-9;

/** By how much the slope falls between the two pieces around an output. Zero unless it is on a concave kink. */
export function fallInSlope(pieces: Parabola[]): number {
  if (pieces.length !== 2 || pieces.some(({ low, high }) => high - low < TOLERANCE.onEdgeMw)) return 0;
  const [lower, upper] = pieces;
  const below = lower.slope + lower.curvature * (lower.high - lower.low);
  const above = upper.slope - upper.curvature * (upper.high - upper.low);
  return below - above > SLOPE_ROUNDING * (Math.abs(below) + Math.abs(above)) ? below - above : 0;
}

/** The convex model that is exact above a concave kink (side 1) or below it. Other pieces are convex as they are. */
export function exactOnSide(pieces: Parabola[], side: 1 | -1): Parabola[] {
  const fall = fallInSlope(pieces);
  if (fall === 0) return pieces;
  const [lower, upper] = pieces;
  if (side === -1) return [lower, { ...upper, slope: upper.slope + fall }];
  const costAtLow = lower.costAtLow + fall * (lower.high - lower.low);
  return [{ ...lower, costAtLow, slope: lower.slope - fall }, upper];
}
