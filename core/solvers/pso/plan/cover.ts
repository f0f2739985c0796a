// Starts units where those that run are too few for the demand and the reserve, and stops some where they are too many.
import { startCostAfter } from '../../../model/commitment';
import { checkDeadline } from '../../deadline';
import type { Random } from '../../random';
import { NEGLIGIBLE } from './day';
import type { Schedule } from './schedule';
import type { Switching } from './switching';

/** How much a unit is wanted in a period in which `mw` are lacking, or in excess if that is negative. */
export type Priority = (i: number, t: number, mw: number) => number;

const UNIT_OPERATIONS = 10;

export class Cover {
  constructor(
    private readonly schedule: Schedule,
    private readonly switching: Switching,
    private readonly random: Random,
  ) {}

  /** By a rough cost of running for each MW that it covers, times a random factor. */
  readonly byCost: Priority = (i, t, mw) => {
    const { day, on } = this.schedule;
    const unit = day.units[i];
    const c = t * day.size + i;
    const isBesideRun = on[c] || (t > 0 ? on[c - day.size] : unit.initialHours > 0) || on[c + day.size];
    const perHour = Math.abs(this.schedule.costAt(i, t, day.lower[c])) + NEGLIGIBLE;
    const cost = isBesideRun
      ? perHour * day.hours
      : perHour * Math.max(day.hours, unit.minUp) + startCostAfter(unit, unit.minDown);
    const covered = Math.min(Math.abs(mw), Math.abs(day.upper[c])) + NEGLIGIBLE;
    return -(mw > 0 ? cost / covered : perHour / covered) * this.random.next() ** 2;
  };

  /** Covers each pending period, as far as the units' limits show a need. Unit `kept` is left as it is. */
  coverPending(priority: Priority, kept = -1): void {
    const { day, pending } = this.schedule;
    for (let t = 0; t < day.periods && day.switchable.length > 0; t++) {
      let mw = pending[t] ? this.lacking(t) : 0;
      const tried = mw === 0 ? undefined : new Set([kept]);
      while (tried && mw !== 0 && this.switchOne(t, mw, priority, tried)) mw = this.lacking(t);
    }
  }

  /** Switches the most wanted unit on, or the least wanted off, of those not yet tried. Returns false if none is left. */
  switchOne(t: number, mw: number, priority: Priority, tried = new Set<number>()): boolean {
    const { day } = this.schedule;
    let [chosen, best] = [-1, -Infinity];
    checkDeadline(4 * UNIT_OPERATIONS * day.switchable.length);
    for (const i of day.switchable) {
      if (tried.has(i) || !this.canHelp(i, t, mw)) continue;
      const rank = Math.sign(mw) * priority(i, t, mw);
      if (rank > best) [chosen, best] = [i, rank];
    }
    if (chosen < 0) return false;
    tried.add(chosen);
    this.switchUnit(chosen, t, mw);
    return true;
  }

  switchUnit(i: number, t: number, mw: number): void {
    const { day } = this.schedule;
    // A unit whose minimum is below zero takes up a surplus by running.
    if (mw > 0 || day.lower[t * day.size + i] < 0) this.bringOn(i, t);
    else this.switching.turn(i, t, t + 1, false);
  }

  /** Whether a switch lets the unit give more in period t, or less if `mw` is negative. */
  canHelp(i: number, t: number, mw: number): boolean {
    const { day, on, high } = this.schedule;
    const c = t * day.size + i;
    if (!day.canRun[c]) return false;
    if (mw > 0) return on[c] ? high[c] < day.upper[c] : true;
    return day.lower[c] < 0 ? !on[c] : on[c] === 1 && !day.mustRun[c];
  }

  /** For period t alone, or with the periods that it takes to ramp from the start limit and down to the stop limit. */
  private bringOn(i: number, t: number): void {
    const { day, on } = this.schedule;
    const { startLimit, stopLimit, rise, fall } = day.units[i];
    const c = t * day.size + i;
    const share = on[c] ? 1 : Math.min(1, Math.max(0, 3 * this.random.next() - 1));
    const periods = (limit: number, ramp: number) =>
      limit < day.upper[c] ? Math.ceil(share * Math.min(day.periods, Math.max(1, (day.upper[c] - limit) / ramp))) : 0;
    this.switching.turn(i, t - periods(startLimit, rise), t + 1 + periods(stopLimit, fall), true);
  }

  /** The MW that the running units lack at their highest, or minus those that they have too many at their lowest. */
  private lacking(t: number): number {
    const { day, low, high, ceiling, reserveMax } = this.schedule;
    let least = 0;
    let most = 0;
    let withReserve = 0;
    let reserve = 0;
    checkDeadline(UNIT_OPERATIONS * day.size);
    for (let c = t * day.size; c < (t + 1) * day.size; c++) {
      least += low[c];
      most += high[c];
      withReserve += Math.min(ceiling[c], high[c] + reserveMax[c]);
      reserve += Math.min(reserveMax[c], ceiling[c] - low[c]);
    }
    const [demand, required] = [day.demand[t], day.reserve[t]];
    if (least > demand + NEGLIGIBLE && !day.hasLosses) return demand - least;
    const lacking = Math.max(demand - most, demand + required - withReserve, required - reserve);
    return lacking > NEGLIGIBLE ? lacking : 0;
  }
}
