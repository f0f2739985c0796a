// The convex envelope of a unit's pieces, kept as the output at which it runs for each marginal price.
import { clamp, smallerRoot } from '../../math';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { Parabola } from './pieces';

const firstPrice = ({ slope, curvature, low, high }: Parabola) => slope - curvature * (high - low);
const lastPrice = ({ slope, curvature, low, high }: Parabola) => slope + curvature * (high - low);

/** The output that minimises under(P) − price·P. Where a linear piece ties, `tie` picks the end. */
function bestOutput(piece: Parabola, price: number, tie: 'low' | 'high'): number {
  const { low, high, slope, curvature } = piece;
  const [first, last] = [firstPrice(piece), lastPrice(piece)];
  if (price <= first && price >= last) return piece[tie];
  if (price <= first) return low;
  if (price >= last) return high;
  return clamp((low + high) / 2 + (price - slope) / (2 * curvature), low, high);
}

/** The minimum of under(P) − price·(P − origin). */
function netCost(piece: Parabola, price: number, origin: number): number {
  const output = bestOutput(piece, price, 'low');
  return (
    piece.costAtLow +
    (output - piece.low) * (piece.slope - piece.curvature * (piece.high - output)) -
    price * (output - origin)
  );
}

/**
 * The price above which the unit does better on `upper` than on `lower`: the slope of their common tangent.
 * The advantage of `upper` grows with the price, at a rate equal to the distance between the two best outputs,
 * and is quadratic between the prices at which either piece reaches an end.
 */
function switchingPrice(lower: Parabola, upper: Parabola): number {
  const advantage = (price: number) => netCost(lower, price, upper.low) - netCost(upper, price, upper.low);
  const knots = [firstPrice(lower), lastPrice(lower), firstPrice(upper), lastPrice(upper)].sort((a, b) => a - b);
  const k = knots.findIndex((price) => advantage(price) >= 0);
  if (k === 0) return upper.low > lower.low ? knots[0] - advantage(knots[0]) / (upper.low - lower.low) : -Infinity;
  if (k < 0) return upper.high > lower.high ? knots[3] - advantage(knots[3]) / (upper.high - lower.high) : Infinity;

  const [from, to] = [knots[k - 1], knots[k]];
  const rateFrom = bestOutput(upper, from, 'high') - bestOutput(lower, from, 'high');
  const rateTo = bestOutput(upper, to, 'low') - bestOutput(lower, to, 'low');
  const rise = smallerRoot((rateTo - rateFrom) / (2 * (to - from)), rateFrom, advantage(from));
  return rise <= to - from ? from + Math.max(0, rise) : to;
}

/** The piece plus shift·P², with its chord in its place if that is concave. */
function convexified({ low, high, costAtLow, slope, curvature }: Parabola, shift: number): Parabola {
  return {
    low,
    high,
    costAtLow: costAtLow + shift * low * low,
    slope: slope + shift * (low + high),
    curvature: Math.max(0, curvature + shift),
  };
}

/** The pieces that the envelope touches, each with the price from which it is the best. */
function hullOf(pieces: Parabola[]): { piece: Parabola; from: number }[] {
  const hull: { piece: Parabola; from: number }[] = [];
  for (const piece of pieces) {
    let from = -Infinity;
    while (hull.length > 0) {
      const top = hull[hull.length - 1];
      from = switchingPrice(top.piece, piece);
      if (from > top.from) break;
      hull.pop();
    }
    if (from < Infinity) hull.push({ piece, from });
  }
  return hull;
}

/**
 * Price against output, as a non-decreasing polyline: horizontal across a zone or a linear cost, vertical at a kink.
 */
export class SupplyCurve {
  readonly outputs: number[] = [];
  readonly prices: number[] = [];

  constructor(pieces: Parabola[], shift = 0) {
    checkDeadline(OBJECT_OPERATIONS * pieces.length);
    const hull = hullOf(pieces.map((piece) => convexified(piece, shift)));
    for (const [k, { piece, from }] of hull.entries()) {
      const to = k + 1 < hull.length ? hull[k + 1].from : Infinity;
      const [first, last] = [firstPrice(piece), lastPrice(piece)];
      if (from > -Infinity) this.add(bestOutput(piece, from, 'low'), from);
      if (from <= first && first <= to) this.add(piece.low, first);
      if (from <= last && last <= to) this.add(piece.high, last);
      if (to < Infinity) this.add(bestOutput(piece, to, 'high'), to);
    }
  }

  private add(output: number, price: number): void {
    this.outputs.push(output);
    this.prices.push(price);
  }

  /** The price of a horizontal segment between two outputs, if there is one. */
  jumpWithin(low: number, high: number): number | undefined {
    const { outputs, prices } = this;
    return prices.find(
      (price, k) =>
        price === prices[k + 1] && low <= outputs[k] && outputs[k] < outputs[k + 1] && outputs[k + 1] <= high,
    );
  }

  /** The output at which marginal cost + lossSlope·P equals the price. */
  outputAt(price: number, lossSlope: number): number {
    const { outputs, prices } = this;
    let below = 0;
    let above = outputs.length - 1;
    if (price <= prices[0] + lossSlope * outputs[0]) return outputs[0];
    if (price >= prices[above] + lossSlope * outputs[above]) return outputs[above];
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (price < prices[middle] + lossSlope * outputs[middle]) above = middle;
      else below = middle;
    }
    const width = outputs[above] - outputs[below];
    if (width === 0) return outputs[below];
    const share =
      (price - prices[below] - lossSlope * outputs[below]) / (prices[above] - prices[below] + lossSlope * width);
    return share < 1 ? outputs[below] + share * width : outputs[above];
  }
}
