// The schedule that a particle is decoded into. Every unit always keeps its limits, zones, ramps and minimum times.
// The balance, the reserve, the lines, the energy limits and the cap may be broken, and `standing` says by how much.
import { sum } from '../../../math';
import { delivered } from '../../balance';
import { checkDeadline } from '../../deadline';
import { NEGLIGIBLE, type Day } from './day';
import { Journal } from './journal';
import { WatchedLimits } from './lines/watched-limits';

/** How good a schedule is, and the point of the journal that it can be taken back to. */
export interface Standing {
  entry: number;
  /** Over the horizon, with the price of emission and any weight on it. */
  cost: number;
  /** For the shortfalls that are priced. */
  charges: number;
  /** The MW by which rules are broken, and the same with the priced shortfalls. */
  violation: number;
  unmet: number;
}

const COST_OPERATIONS = 70;
const UNIT_OPERATIONS = 10;
/** A change in the objective of less than this share is rounding error. */
const ROUNDING = 1e-12;

export const valueOf = ({ cost, charges }: Standing): number => cost + charges;

/** Less violation comes first, and then less cost. */
export function isBetter(one: Standing, other: Standing): boolean {
  if (Math.abs(one.violation - other.violation) > NEGLIGIBLE / 10) return one.violation < other.violation;
  return valueOf(one) < valueOf(other) - ROUNDING * Math.abs(valueOf(other));
}

const unlessNegligible = (mw: number) => (Math.abs(mw) < NEGLIGIBLE ? 0 : mw);

export class Schedule {
  /** Every write to the arrays below, but for `pending`, goes through it. */
  readonly journal = new Journal();
  /** For each unit-period. `low` and `high` bound the outputs from which the unit can keep to its runs. */
  readonly on: Float64Array;
  readonly outputs: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** The most that output and reserve may add up to, but for the ramp, and the most reserve. */
  readonly ceiling: Float64Array;
  readonly reserveMax: Float64Array;
  /** For each unit: what its starts and stops cost, the MWh that it gives, and those by which it breaks its energy limits. */
  readonly switchCosts: Float64Array;
  readonly energy: Float64Array;
  readonly energyViolation: Float64Array;
  /** For each period: MW delivered above the demand, MW of reserve above the requirement, and the last price. */
  readonly surplus: Float64Array;
  readonly spareReserve: Float64Array;
  readonly prices: Float64Array;
  /** Undefined unless line limits are enforced. */
  readonly watched: WatchedLimits | undefined;
  /** For each period: the MW over the watched limits, and the last price of one, which is zero if no line was in the way. */
  readonly overload: Float64Array;
  readonly overloadPrices: Float64Array;
  /** With line limits, for each unit-period: the last price at its bus less the period's. */
  readonly congestion: Float64Array;
  /** Each period's part of `outputs`. */
  readonly rows: Float64Array[];
  /** The periods that have changed since they were dispatched. */
  readonly pending: Uint8Array;
  /** A price on emission that stands for the cap. The dispatch always goes by it; the cost has it unless the cap is enforced. */
  capWeight = 0;
  isCapEnforced = true;
  /** Per hour, for each unit-period and for each period. */
  private readonly costs: Float64Array;
  private readonly emissions: Float64Array;
  private readonly periodCosts: Float64Array;
  private readonly periodEmissions: Float64Array;
  private readonly countsEmission: boolean;

  constructor(readonly day: Day) {
    const { size, periods } = day;
    const arrays = (count: number, length: number) => Array.from({ length: count }, () => new Float64Array(length));
    [this.on, this.outputs, this.low, this.high] = arrays(4, size * periods);
    [this.ceiling, this.reserveMax, this.costs, this.emissions] = arrays(4, size * periods);
    [this.switchCosts, this.energy, this.energyViolation] = arrays(3, size);
    [this.surplus, this.spareReserve, this.prices, this.periodCosts, this.periodEmissions] = arrays(5, periods);
    this.watched = day.lines && new WatchedLimits(day.lines);
    [this.overload, this.overloadPrices] = arrays(2, periods);
    this.congestion = new Float64Array(day.lines ? size * periods : 0);
    this.rows = day.demand.map((_, t) => this.outputs.subarray(t * size, (t + 1) * size));
    this.pending = new Uint8Array(periods);
    this.countsEmission = day.emissionPrice > 0 || day.emissionCap < Infinity;
  }

  /** The price on emission in the cost. */
  get emissionPrice(): number {
    return this.day.emissionPrice + (this.isCapEnforced ? 0 : this.capWeight);
  }

  get emission(): number {
    return sum(this.periodEmissions) * this.day.hours;
  }

  /** Per hour, for a unit that runs. */
  costAt(i: number, t: number, output: number): number {
    const { rates } = this.day.units[i];
    checkDeadline(COST_OPERATIONS);
    return rates.cost(t, output) + (this.countsEmission ? this.emissionPrice * rates.emission(output) : 0);
  }

  /** The last price at a unit's bus. */
  priceAt(i: number, t: number): number {
    return this.watched ? this.prices[t] + this.congestion[t * this.day.size + i] : this.prices[t];
  }

  /** `on` must be set first. */
  setOutput(i: number, t: number, output: number): void {
    const { journal, day } = this;
    const { rates } = day.units[i];
    const c = t * day.size + i;
    checkDeadline(COST_OPERATIONS);
    journal.write(this.outputs, c, output);
    journal.write(this.costs, c, this.on[c] ? rates.cost(t, output) : 0);
    if (this.countsEmission) journal.write(this.emissions, c, this.on[c] ? rates.emission(output) : 0);
    this.pending[t] = 1;
  }

  /** The most that a running unit's output and reserve may add up to. */
  reach(i: number, c: number): number {
    const { size, units, reserveWithinRamp } = this.day;
    const isRamped = reserveWithinRamp && c >= size && this.on[c - size] === 1;
    return isRamped ? Math.min(this.ceiling[c], this.outputs[c - size] + units[i].rise) : this.ceiling[c];
  }

  reserveAt(i: number, c: number, output: number): number {
    return Math.max(0, Math.min(this.reserveMax[c], this.reach(i, c) - output));
  }

  /** Brings a period's totals up to date. */
  assess(t: number): void {
    const { day, journal, outputs, costs, emissions } = this;
    const holdsReserve = day.reserve[t] > 0;
    let cost = 0;
    let emission = 0;
    let generation = 0;
    let reserve = 0;
    checkDeadline(UNIT_OPERATIONS * (day.size + 5));
    for (let i = 0, c = t * day.size; i < day.size; i++, c++) {
      if (this.on[c] === 0) continue;
      cost += costs[c];
      emission += emissions[c];
      generation += outputs[c];
      if (holdsReserve) reserve += this.reserveAt(i, c, outputs[c]);
    }
    const delivery = day.hasLosses ? delivered(day.network, this.rows[t]) : generation;
    journal.write(this.periodCosts, t, cost);
    journal.write(this.periodEmissions, t, emission);
    journal.write(this.surplus, t, unlessNegligible(delivery - day.demand[t]));
    journal.write(this.spareReserve, t, unlessNegligible(reserve - day.reserve[t]));
    if (this.watched) journal.write(this.overload, t, this.watched.overload(this.rows[t]));
  }

  /** The MW that go unserved at the shortfall price. */
  shortfall(t: number): number {
    return this.day.shortfallPrice < Infinity ? Math.max(0, Math.min(-this.surplus[t], this.day.demand[t])) : 0;
  }

  reserveShortfall(t: number): number {
    return this.day.reserveShortfallPrice < Infinity ? Math.max(0, -this.spareReserve[t]) : 0;
  }

  /** The MW by which a period is off its demand, short of its reserve and over its line limits, priced or not. */
  unmet(t: number): number {
    return Math.abs(this.surplus[t]) + Math.max(0, -this.spareReserve[t]) + this.overload[t];
  }

  /** Every period must have been assessed. */
  standing(): Standing {
    const { day, emission } = this;
    checkDeadline(UNIT_OPERATIONS * (day.periods + 10) + 3 * day.size);
    let violation = sum(this.energyViolation) / day.hours;
    // The share of the emission that is over the cap counts as that share of a period's demand.
    if (this.isCapEnforced && emission > day.emissionCap)
      violation += NEGLIGIBLE + ((emission - day.emissionCap) / emission) * (1 + Math.abs(day.demand[0]));
    let unmet = violation;
    let charges = 0;
    for (let t = 0; t < day.periods; t++) {
      const mw = this.unmet(t);
      if (mw === 0) continue;
      const [shortfall, reserveShortfall] = [this.shortfall(t), this.reserveShortfall(t)];
      unmet += mw;
      violation += unlessNegligible(mw - shortfall - reserveShortfall);
      if (shortfall > 0) charges += day.shortfallPrice * shortfall * day.hours;
      if (reserveShortfall > 0) charges += day.reserveShortfallPrice * reserveShortfall * day.hours;
    }
    const cost = sum(this.periodCosts) * day.hours + sum(this.switchCosts) + this.emissionPrice * emission;
    return { entry: this.journal.length, cost, charges, violation, unmet };
  }

  undoTo({ entry }: Standing): void {
    checkDeadline(5 * (this.journal.length - entry));
    this.journal.undoTo(entry);
    this.pending.fill(0);
  }

  /** Keeps the changes since `before` if they are for the better. Returns the standing that then holds. */
  keepIfBetter(before: Standing): Standing {
    const after = this.standing();
    if (isBetter(after, before)) return after;
    this.undoTo(before);
    return before;
  }
}
