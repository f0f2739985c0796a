// Solves the KKT conditions of one node, with each unit's cost replaced by its convex envelope.
import { clamp, smallerRoot } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import { Balance, delivered } from '../balance';
import { checkDeadline } from '../deadline';
import { lowestOutputs, type System } from '../system';
import { dualBound } from './bound';
import { CurvatureShifts } from './curvature';
import type { Piece } from './pieces';
import { SupplyCurve } from './supply-curve';

/** What is left of one unit's outputs at a node. */
export interface Range {
  pieces: Piece[];
  supply: SupplyCurve;
}

export const rangeOf = (pieces: Piece[]): Range => ({ pieces, supply: new SupplyCurve(pieces) });

export interface Relaxed {
  bound: number;
  price: number;
  isBalanced: boolean;
}

/** A sweep that moves no unit by more than this many MW ends the descent. */
const DESCENT_TOLERANCE_MW = 1e-10;
/** Caps one descent's multiplications, and with them the time between two checks of the time limit. */
const MAX_WORK = 2e7;
/** Limits on the sweeps that MAX_WORK allows. */
const SWEEPS = { min: 200, max: 5000 };
/** The first step in price is this share of a typical price, and each expansion of the bracket multiplies it. */
const BRACKET = { firstStep: 1 / 64, growth: 4 };
/** Reaches prices 10¹⁸ times the first step. */
const MAX_EXPANSIONS = 30;
/** A bracket narrower than this share of the price has closed on a jump in supply. */
const PRICE_RESOLUTION = 1e-13;
/** The imbalance accepted after interpolating, which adds rounding error. */
const INTERPOLATED_BALANCE_MW = 10 * TOLERANCE.balanceMw;
/** The bound is concave in the price. Where it keeps falling before a balance is found, only a split can raise it. */
const MAX_DECREASES = 3;

/** One end of the bracket around the balancing price: the lower has a deficit, and the upper a surplus. */
interface BracketEnd {
  price: number;
  surplus: number;
  outputs: Float64Array;
}

export class Relaxation {
  /** The dispatch of the last solve. */
  readonly dispatch: Balance;
  /** Each unit's part of the last bound: the envelope's cost at its output. */
  readonly terms: Float64Array;
  private readonly shifts: CurvatureShifts;
  private readonly lower: BracketEnd;
  private readonly upper: BracketEnd;

  /** `priceScale` is the size of a typical price. It affects speed only. */
  constructor(
    private readonly system: System,
    private readonly priceScale: number,
  ) {
    this.dispatch = new Balance(system);
    this.dispatch.reset(lowestOutputs(system));
    this.terms = new Float64Array(system.size);
    this.shifts = new CurvatureShifts(system, 2 * priceScale);
    this.lower = { price: NaN, surplus: 0, outputs: new Float64Array(system.size) };
    this.upper = { price: NaN, surplus: 0, outputs: new Float64Array(system.size) };
  }

  /** Finds the price at which the dispatch balances. It gives up once the bound reaches `cutoff`. */
  solve(ranges: Range[], firstPrice: number, cutoff: number): Relaxed {
    const { lower, upper } = this;
    lower.price = upper.price = NaN;
    const best = { bound: -Infinity, price: firstPrice, isBalanced: false };
    let price = firstPrice;
    for (
      let expansions = 0, decreases = 0, step = this.priceScale * BRACKET.firstStep;
      ;
      expansions++, step *= BRACKET.growth
    ) {
      const isBalanced = this.tryPrice(ranges, price);
      if (!isBalanced && lower.price < upper.price) break;
      const bound = this.boundAt(ranges, price);
      if (bound > best.bound) Object.assign(best, { bound, price });
      else decreases++;
      if (isBalanced) return { bound: best.bound, price, isBalanced };
      if (bound >= cutoff || decreases === MAX_DECREASES || expansions === MAX_EXPANSIONS) return best;
      price += this.dispatch.surplus < 0 ? step : -step;
    }
    price = this.refineBracket(ranges);
    const isBalanced = Math.abs(this.dispatch.surplus) <= INTERPOLATED_BALANCE_MW;
    return { bound: Math.max(best.bound, this.boundAt(ranges, price)), price, isBalanced };
  }

  private boundAt(ranges: Range[], price: number): number {
    return dualBound(ranges, this.dispatch, price, this.shifts.at(price), this.terms);
  }

  /** Alternates bisection with a secant step, or with a step to a known jump in supply. */
  private refineBracket(ranges: Range[]): number {
    const { lower, upper } = this;
    for (let step = 0; ; step++) {
      const width = upper.price - lower.price;
      const resolution = PRICE_RESOLUTION * (this.priceScale + Math.abs(upper.price));
      if (!(width > resolution)) break;
      const isSecant = step % 2 === 0;
      const jump = isSecant ? this.jumpInBracket(ranges) : undefined;
      let price = lower.price + width * (isSecant ? lower.surplus / (lower.surplus - upper.surplus) : 0.5);
      if (lower.price < 0 && upper.price > 0) price = 0;
      else if (jump !== undefined) price = clamp(jump, lower.price + resolution / 2, upper.price - resolution / 2);
      if (this.tryPrice(ranges, price)) return price;
    }
    this.interpolate();
    return Math.abs(lower.price) < Math.abs(upper.price) ? lower.price : upper.price;
  }

  /** A price at which the first unit that differs between the ends jumps. Not known with a B matrix. */
  private jumpInBracket(ranges: Range[]): number | undefined {
    const { lower, upper, dispatch, system } = this;
    if (system.network.B.length > 0) return undefined;
    const i = lower.outputs.findIndex((output, k) => output !== upper.outputs[k]);
    const effectivePrice = ranges[i]?.supply.jumpWithin(lower.outputs[i], upper.outputs[i]);
    return effectivePrice && effectivePrice / dispatch.deliveryFactor(i);
  }

  /** At a jump, units are indifferent between the two ends' outputs. They share out the balance between them. */
  private interpolate(): void {
    const { lower, upper, dispatch, system } = this;
    const between = (share: number) =>
      lower.outputs.map((from, i) => {
        const to = upper.outputs[i];
        return clamp(from + share * (to - from), Math.min(from, to), Math.max(from, to));
      });
    // The surplus is quadratic along the line, so its value at the middle fixes it.
    const middle = delivered(system.network, between(0.5)) - system.demand;
    const quadratic = 2 * (lower.surplus + upper.surplus - 2 * middle);
    const slope = upper.surplus - lower.surplus - quadratic;
    const root = smallerRoot(quadratic, slope, lower.surplus);
    dispatch.reset(between(root >= 0 ? root : lower.surplus / (quadratic * root)));
  }

  /** Dispatches at a price and keeps the outcome as one end of the bracket. Returns whether it balances. */
  private tryPrice(ranges: Range[], price: number): boolean {
    if (this.system.network.B.length === 0) this.followSupplyCurves(ranges, price);
    else this.descend(ranges, price);
    this.dispatch.recomputeSurplus();
    const { surplus, outputs } = this.dispatch;
    const end = surplus < 0 ? this.lower : this.upper;
    end.price = price;
    end.surplus = surplus;
    end.outputs.set(outputs);
    return Math.abs(surplus) <= TOLERANCE.balanceMw;
  }

  /**
   * Without a B matrix the units are independent, and one with the same output at both ends of the bracket is fixed.
   */
  private followSupplyCurves(ranges: Range[], price: number): void {
    const { dispatch, lower, upper } = this;
    const isBracketed = lower.price < upper.price;
    for (let i = 0; i < ranges.length; i++) {
      if (isBracketed && lower.outputs[i] === upper.outputs[i]) continue;
      dispatch.move(i, ranges[i].supply.outputAt(price * dispatch.deliveryFactor(i), 0));
    }
  }

  /** Coordinate descent on cost − price·surplus: each unit in turn meets incremental cost × penalty factor = price. */
  private descend(ranges: Range[], price: number): void {
    const { dispatch, system } = this;
    const { outputs } = dispatch;
    const shifts = this.shifts.at(price);
    const shifted = shifts && ranges.map(({ pieces }, i) => new SupplyCurve(pieces, shifts[i]));
    const maxSweeps = clamp(MAX_WORK / system.size ** 2, SWEEPS.min, SWEEPS.max);
    for (let sweep = 0, moved = Infinity; sweep < maxSweeps && moved > DESCENT_TOLERANCE_MW; sweep++) {
      checkDeadline(outputs.length);
      moved = 0;
      for (let i = 0; i < outputs.length; i++) {
        const lossSlope = 2 * price * dispatch.coefficient(i, i);
        const effectivePrice = price * dispatch.deliveryFactor(i) + lossSlope * outputs[i];
        const output = shifted
          ? shifted[i].outputAt(effectivePrice, Math.max(0, lossSlope - 2 * shifts[i]))
          : ranges[i].supply.outputAt(effectivePrice, lossSlope);
        moved = Math.max(moved, Math.abs(output - outputs[i]));
        dispatch.move(i, output);
      }
    }
  }
}
