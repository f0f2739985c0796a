// The units' output in blocks, from the cheapest to the dearest. Each unit's blocks follow the convex hull of its cost.
import { clamp, sum } from '../../../math';
import { cornersOf } from '../../../model/cost';
import { Balance } from '../../balance';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import type { Day, DayUnit } from './day';

export interface MeritOrder {
  /** For each block: its unit, the output at which it ends, and its cost for each MWh that reaches the load. */
  units: Int32Array;
  ends: Float64Array;
  prices: Float64Array;
  /** The same for each MWh generated. */
  costs: Float64Array;
}

/** A curved cost is cut into equal blocks: about `inAll` for the fleet, within these limits for a unit. */
const BLOCKS = { inAll: 160, min: 6, max: 24 };
const MAX_CORNERS = 64;
/** The orders that are kept hold at most this many blocks. */
const MAX_KEPT_BLOCKS = 2_000_000;
const MIN_DELIVERY_FACTOR = 0.05;

/** The outputs at which a block may end, in rising order. */
function breakpoints({ rates, allowed, pMin, pMax }: DayUnit, blocks: number): number[] {
  const { quadratic, expScale } = rates.emissionCurve;
  const isCurved = quadratic !== 0 || expScale !== 0 || rates.shape.some((arc) => arc.quadratic !== 0);
  const grid = Array.from({ length: isCurved ? blocks : 0 }, (_, k) => pMin + (k / blocks) * (pMax - pMin));
  const corners = cornersOf(rates.shape, allowed);
  const stride = Math.ceil(corners.length / MAX_CORNERS);
  const points = [...corners.filter((_, k) => k % stride === 0), ...allowed.flat(), ...grid, 0];
  const isAllowed = (output: number) => allowed.some(([low, high]) => low <= output && output <= high);
  return [...new Set(points.filter(isAllowed))].sort((a, b) => a - b);
}

/** The share of each unit's next MW that reaches the load, with all at one share of their size and the mean demand. */
function typicalDeliveryFactors(day: Day): number[] {
  const sizes = day.units.map(({ pMax }) => Math.max(0, pMax));
  const share = clamp(sum(day.demand) / day.periods / (sum(sizes) || 1), 0, 1);
  const balance = new Balance({ ...day, demand: 0 });
  balance.reset(sizes.map((size) => share * size));
  return sizes.map((_, i) => Math.max(MIN_DELIVERY_FACTOR, balance.deliveryFactor(i)));
}

export class MeritOrders {
  readonly breakpoints: number[][];
  private readonly factors: number[];
  /** For each period, the first of the periods in a row that have its prices. */
  private readonly firstAlike: number[] = [];
  private readonly kept = new Map<number, (MeritOrder | undefined)[]>();
  private keptBlocks = 0;

  constructor(private readonly day: Day) {
    const blocks = clamp(Math.round(BLOCKS.inAll / day.size), BLOCKS.min, BLOCKS.max);
    this.breakpoints = day.units.map((unit) => breakpoints(unit, blocks));
    this.factors = typicalDeliveryFactors(day);
    for (let t = 0; t < day.periods; t++) {
      const isAsBefore = ({ rates }: DayUnit) =>
        rates.price(t) === rates.price(t - 1) && rates.fuelPrice(t) === rates.fuelPrice(t - 1);
      this.firstAlike.push(t > 0 && day.units.every(isAsBefore) ? this.firstAlike[t - 1] : t);
    }
  }

  at(period: number, emissionPrice: number): MeritOrder {
    if (this.keptBlocks > MAX_KEPT_BLOCKS) {
      this.kept.clear();
      this.keptBlocks = 0;
    }
    let orders = this.kept.get(emissionPrice);
    if (!orders) this.kept.set(emissionPrice, (orders = new Array<undefined>(this.day.periods)));
    return (orders[this.firstAlike[period]] ??= this.build(period, emissionPrice));
  }

  private build(t: number, emissionPrice: number): MeritOrder {
    const blocks = this.day.units.flatMap(({ rates }, unit) => {
      const points = this.breakpoints[unit];
      checkDeadline(3 * OBJECT_OPERATIONS * points.length);
      const costs = points.map((output) => rates.cost(t, output) + emissionPrice * rates.emission(output));
      const slope = (from: number, to: number) => (costs[to] - costs[from]) / (points[to] - points[from]);
      const hull: number[] = [];
      for (const k of points.keys()) {
        while (
          hull.length > 1 &&
          slope(hull[hull.length - 2], hull[hull.length - 1]) >= slope(hull[hull.length - 1], k)
        )
          hull.pop();
        hull.push(k);
      }
      return hull.slice(1).map((to, k) => ({ unit, end: points[to], price: slope(hull[k], to) / this.factors[unit] }));
    });
    blocks.sort((a, b) => a.price - b.price);
    this.keptBlocks += blocks.length;
    const prices = new Float64Array(blocks.map(({ price }) => price));
    return {
      units: new Int32Array(blocks.map(({ unit }) => unit)),
      ends: new Float64Array(blocks.map(({ end }) => end)),
      prices,
      costs: this.day.hasLosses ? prices.map((price, k) => price * this.factors[blocks[k].unit]) : prices,
    };
  }
}
