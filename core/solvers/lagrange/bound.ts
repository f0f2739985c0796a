// The Lagrangian dual bound. For any price λ and any dispatch x, balanced or not, no balanced dispatch P on the pieces costs less than
//
//   Σ min over P of [ under(P) + d·(P − x)² − λ·∇surplus(x)·(P − x) ]  −  λ·surplus(x)
//
// because surplus(P) = surplus(x) + ∇surplus(x)·(P − x) − (P − x)ᵀB(P − x) exactly, and λ·B − diag(d) is positive
// semidefinite. So a poor λ or x can weaken the bound, but never make it wrong.
import { clamp } from '../../math';
import type { Balance } from '../balance';
import type { Parabola } from './pieces';

/** The share of price × output that is taken off the bound for rounding, so that it holds at an extreme price too. */
export const ROUNDING = 1e-14;

function termAt(
  { low, high, costAtLow, slope, curvature }: Parabola,
  output: number,
  x: number,
  effectivePrice: number,
  shift: number,
): number {
  return (
    costAtLow +
    (output - low) * (slope - curvature * (high - output)) +
    (output - x) * (shift * (output - x) - effectivePrice)
  );
}

/** The minimum of under(P) + shift·(P − x)² − effectivePrice·(P − x) on one piece, or on a part of it. */
export function minTerm(
  piece: Parabola,
  x: number,
  effectivePrice: number,
  shift: number,
  from = piece.low,
  to = piece.high,
): number {
  const { low, high, slope, curvature } = piece;
  if (curvature + shift <= 0)
    return Math.min(termAt(piece, from, x, effectivePrice, shift), termAt(piece, to, x, effectivePrice, shift));
  const slopeAtX = slope + curvature * (2 * x - low - high) - effectivePrice;
  return termAt(piece, clamp(x - slopeAtX / (2 * (curvature + shift)), from, to), x, effectivePrice, shift);
}

/** Returns the bound per hour, and writes each unit's part of the sum into `terms`. */
export function dualBound(
  ranges: { pieces: Parabola[] }[],
  at: Balance,
  price: number,
  shifts: Float64Array | undefined,
  terms: Float64Array,
): number {
  let bound = -price * at.surplus;
  for (let i = 0; i < ranges.length; i++) {
    const effectivePrice = price * at.deliveryFactor(i);
    let min = Infinity;
    const { pieces } = ranges[i];
    for (const piece of pieces)
      min = Math.min(min, minTerm(piece, at.outputs[i], effectivePrice, shifts ? shifts[i] : 0));
    terms[i] = min;
    bound += min - ROUNDING * Math.abs(price) * (Math.abs(pieces[0].low) + Math.abs(pieces[pieces.length - 1].high));
  }
  return bound;
}
