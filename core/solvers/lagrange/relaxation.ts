// Solves the KKT conditions of one node, with each unit's cost replaced by its convex envelope.
import { clamp, smallerRoot } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import { Balance, delivered } from '../balance';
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
const SETTLED_MW = 1e-10;
/** Caps one descent's multiplications, and with them the time between two looks at the clock. */
const MAX_WORK = 2e7;
/** Each widening is fourfold, so this reaches prices 10¹⁸ times the first step. */
const MAX_WIDENINGS = 30;
/** The bound is concave in the price. Where it keeps falling before a balance is found, only a split can raise it. */
const MAX_FALLS = 3;

/** One side of the bracket around the balancing price. */
interface Side {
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
  private readonly short: Side;
  private readonly long: Side;

  /** `priceScale` is the size of a typical price. It bears on speed only. */
  constructor(
    private readonly system: System,
    private readonly priceScale: number,
  ) {
    this.dispatch = new Balance(system);
    this.dispatch.reset(lowestOutputs(system));
    this.terms = new Float64Array(system.size);
    this.shifts = new CurvatureShifts(system, 2 * priceScale);
    this.short = { price: NaN, surplus: 0, outputs: new Float64Array(system.size) };
    this.long = { price: NaN, surplus: 0, outputs: new Float64Array(system.size) };
  }

  /** Finds the price at which the dispatch balances. It gives up once the bound reaches `cutoff`. */
  solve(ranges: Range[], firstPrice: number, cutoff: number): Relaxed {
    const { short, long } = this;
    short.price = long.price = NaN;
    const best = { bound: -Infinity, price: firstPrice, isBalanced: false };
    let price = firstPrice;
    for (let widenings = 0, falls = 0, step = this.priceScale / 64; ; widenings++, step *= 4) {
      const isBalanced = this.tryPrice(ranges, price);
      if (!isBalanced && short.price < long.price) break;
      const bound = this.boundAt(ranges, price);
      if (bound > best.bound) Object.assign(best, { bound, price });
      else falls++;
      if (isBalanced) return { bound: best.bound, price, isBalanced };
      if (bound >= cutoff || falls === MAX_FALLS || widenings === MAX_WIDENINGS) return best;
      price += this.dispatch.surplus < 0 ? step : -step;
    }
    price = this.narrow(ranges);
    const isBalanced = Math.abs(this.dispatch.surplus) <= 10 * TOLERANCE.balanceMw;
    return { bound: Math.max(best.bound, this.boundAt(ranges, price)), price, isBalanced };
  }

  private boundAt(ranges: Range[], price: number): number {
    return dualBound(ranges, this.dispatch, price, this.shifts.at(price), this.terms);
  }

  /** A guess finds a smooth crossing or a known jump at once; the bisections between guesses close in on any other. */
  private narrow(ranges: Range[]): number {
    const { short, long } = this;
    for (let step = 0; ; step++) {
      const width = long.price - short.price;
      const resolution = 1e-13 * (this.priceScale + Math.abs(long.price));
      if (!(width > resolution)) break;
      const isGuess = step % 2 === 0;
      const jump = isGuess ? this.jumpInBracket(ranges) : undefined;
      let price = short.price + width * (isGuess ? short.surplus / (short.surplus - long.surplus) : 0.5);
      if (short.price < 0 && long.price > 0) price = 0;
      else if (jump !== undefined) price = clamp(jump, short.price + resolution / 2, long.price - resolution / 2);
      if (this.tryPrice(ranges, price)) return price;
    }
    this.blend();
    return Math.abs(short.price) < Math.abs(long.price) ? short.price : long.price;
  }

  /** A price at which the first unsettled unit jumps. With a B matrix that depends on the others, and is not known. */
  private jumpInBracket(ranges: Range[]): number | undefined {
    const { short, long, dispatch, system } = this;
    if (system.network.B.length > 0) return undefined;
    const i = short.outputs.findIndex((output, k) => output !== long.outputs[k]);
    const worth = ranges[i]?.supply.jumpWithin(short.outputs[i], long.outputs[i]);
    return worth && worth / dispatch.deliveryFactor(i);
  }

  /** At a jump, units are indifferent between the two sides' outputs. They share out the balance between them. */
  private blend(): void {
    const { short, long, dispatch, system } = this;
    const between = (share: number) =>
      short.outputs.map((from, i) => {
        const to = long.outputs[i];
        return clamp(from + share * (to - from), Math.min(from, to), Math.max(from, to));
      });
    // The surplus is quadratic along the line, so its value at the middle fixes it.
    const middle = delivered(system.network, between(0.5)) - system.demand;
    const bend = 2 * (short.surplus + long.surplus - 2 * middle);
    const slope = long.surplus - short.surplus - bend;
    const root = smallerRoot(bend, slope, short.surplus);
    dispatch.reset(between(root >= 0 ? root : short.surplus / (bend * root)));
  }

  /** Dispatches at a price and keeps the outcome as one side of the bracket. Returns whether it balances. */
  private tryPrice(ranges: Range[], price: number): boolean {
    if (this.system.network.B.length === 0) this.followSupplyCurves(ranges, price);
    else this.descend(ranges, price);
    this.dispatch.recomputeSurplus();
    const { surplus, outputs } = this.dispatch;
    const side = surplus < 0 ? this.short : this.long;
    side.price = price;
    side.surplus = surplus;
    side.outputs.set(outputs);
    return Math.abs(surplus) <= TOLERANCE.balanceMw;
  }

  /** Without a B matrix each unit answers the price by itself, and one that is the same on both sides is settled. */
  private followSupplyCurves(ranges: Range[], price: number): void {
    const { dispatch, short, long } = this;
    const isBracketed = short.price < long.price;
    for (let i = 0; i < ranges.length; i++) {
      if (isBracketed && short.outputs[i] === long.outputs[i]) continue;
      dispatch.move(i, ranges[i].supply.outputAt(price * dispatch.deliveryFactor(i), 0));
    }
  }

  /** Coordinate descent on cost − price·surplus: each unit in turn meets incremental cost × penalty factor = price. */
  private descend(ranges: Range[], price: number): void {
    const { dispatch, system } = this;
    const { outputs } = dispatch;
    const shifts = this.shifts.at(price);
    const shifted = shifts && ranges.map(({ pieces }, i) => new SupplyCurve(pieces, shifts[i]));
    const mostSweeps = clamp(MAX_WORK / system.size ** 2, 200, 5000);
    for (let sweep = 0, moved = Infinity; sweep < mostSweeps && moved > SETTLED_MW; sweep++) {
      moved = 0;
      for (let i = 0; i < outputs.length; i++) {
        const own = 2 * price * dispatch.coefficient(i, i);
        const worth = price * dispatch.deliveryFactor(i) + own * outputs[i];
        const output = shifted
          ? shifted[i].outputAt(worth, Math.max(0, own - 2 * shifts[i]))
          : ranges[i].supply.outputAt(worth, own);
        moved = Math.max(moved, Math.abs(output - outputs[i]));
        dispatch.move(i, output);
      }
    }
  }
}
