// Loads the units of one period in merit order, each within a window, while holding the reserve.
import { checkDeadline } from '../../deadline';
import type { Day } from './day';
import type { MeritOrder } from './merit-order';

/** Stands for the price of a rule that must hold. Demand comes before reserve. */
export const RULE_PRICE = 1e18;
const BLOCK_OPERATIONS = 7;

export class Loading {
  /** For each unit: its window, the output above which it gives up reserve, and the share of a MW that reaches the load. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly threshold: Float64Array;
  readonly factors: Float64Array;
  /** The result. */
  readonly outputs: Float64Array;
  /** The MW that are left unserved, and the price of the last block taken. */
  unserved = 0;
  price = 0;
  private readonly shortfallPrice: number;
  private readonly reservePrice: number;

  constructor({ size, shortfallPrice, reserveShortfallPrice }: Day) {
    [this.low, this.high, this.threshold, this.outputs] = [0, 1, 2, 3].map(() => new Float64Array(size));
    this.factors = new Float64Array(size).fill(1);
    this.shortfallPrice = shortfallPrice;
    this.reservePrice = Math.min(reserveShortfallPrice, RULE_PRICE);
  }

  /**
   * With every unit at the bottom of its window, `needed` MW are still to deliver and `spareReserve` MW of reserve may be
   * given up. Once that is used, the blocks come up a second time, dearer by the price of reserve.
   */
  load({ units, ends, prices }: MeritOrder, needed: number, spareReserve: number, maxShortfall: number): void {
    const { outputs, high, threshold, factors, reservePrice, shortfallPrice } = this;
    const count = units.length;
    let [first, second, need, spare, mayShed] = [0, 0, needed, Math.max(0, spareReserve), maxShortfall];
    let price = count > 0 ? Math.min(0, prices[0]) : 0;
    outputs.set(this.low);
    this.unserved = 0;
    while (need > 0 && (first < count || (spare <= 0 && second < count))) {
      const isSecond = first === count || (spare <= 0 && prices[second] + reservePrice < prices[first]);
      const block = isSecond ? second++ : first++;
      const i = units[block];
      const room = Math.min(ends[block], high[i]) - outputs[i];
      if (room <= 0) continue;
      price = isSecond ? prices[block] + reservePrice : prices[block];
      if (price > shortfallPrice && mayShed > 0) {
        this.unserved = Math.min(need, mayShed);
        need -= this.unserved;
        mayShed = 0;
      }
      const free = Math.max(0, threshold[i] - outputs[i]);
      const step = Math.min(room, isSecond ? room : free + spare);
      const isLast = step * factors[i] >= need;
      outputs[i] = isLast
        ? outputs[i] + need / factors[i]
        : step === room
          ? Math.min(ends[block], high[i])
          : outputs[i] + step;
      need = isLast ? 0 : need - step * factors[i];
      if (step > free) spare = step < room ? 0 : Math.max(0, spare - (step - free));
    }
    checkDeadline(BLOCK_OPERATIONS * (first + second + 10));
    this.unserved += Math.max(0, need);
    this.price = Math.min(this.unserved > 0 ? shortfallPrice : price, RULE_PRICE);
  }
}
