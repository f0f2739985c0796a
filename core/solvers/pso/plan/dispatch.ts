// Dispatches the periods of a schedule one at a time, each within the ramps to the periods on either side.
import { Balance } from '../../balance';
import { checkDeadline } from '../../deadline';
import { allowedFrom, allowedUpTo, NEGLIGIBLE } from './day';
import { accountEnergy } from './energy';
import { LineLoading } from './lines/line-loading';
import { Loading } from './loading';
import { MeritOrders, type MeritOrder } from './merit-order';
import type { Schedule } from './schedule';

/** Passes over the periods that have changed, by turns forwards and backwards. */
const PASSES = 4;
/** A period is loaded again for its losses at most this many times. */
const LOSS_ROUNDS = 8;
const UNIT_OPERATIONS = 45;

export class Dispatch {
  readonly meritOrders: MeritOrders;
  readonly loading: Loading;
  /** Undefined unless line limits are enforced. */
  readonly lineLoading: LineLoading | undefined;
  private readonly balances: Balance[];

  constructor(private readonly schedule: Schedule) {
    const { day, watched } = schedule;
    this.meritOrders = new MeritOrders(day);
    this.loading = new Loading(day);
    this.lineLoading = watched && new LineLoading(schedule, this.loading, watched, (t) => this.leaveZone(t));
    this.balances = day.hasLosses ? day.demand.map((demand) => new Balance({ ...day, demand })) : [];
  }

  /** Dispatches and assesses the pending periods, and those whose ramps that frees. Unit `held` keeps its outputs. */
  settle(held = -1, passes = PASSES): void {
    const { schedule } = this;
    const { pending, day } = schedule;
    for (let pass = 0; pass < passes && pending.includes(1); pass++) {
      for (let k = 0; k < day.periods; k++) {
        const t = pass % 2 === 0 ? k : day.periods - 1 - k;
        if (pending[t]) this.dispatch(t, held);
      }
    }
    pending.fill(0);
  }

  /** Sets a unit's window in `loading`: the outputs that it may take with no change in another period. */
  setWindow(i: number, t: number): void {
    const { day, on, outputs, energy } = this.schedule;
    const unit = day.units[i];
    const c = t * day.size + i;
    let low = this.schedule.low[c];
    let high = this.schedule.high[c];
    if (unit.storage) low = high = outputs[c];
    if (low < high) {
      if (t > 0 && on[c - day.size]) {
        low = Math.max(low, outputs[c - day.size] - unit.fall);
        high = Math.min(high, outputs[c - day.size] + unit.rise);
      }
      if (t + 1 < day.periods && on[c + day.size]) {
        low = Math.max(low, outputs[c + day.size] - unit.rise);
        high = Math.min(high, outputs[c + day.size] + unit.fall);
      }
      if (unit.budget) {
        low = Math.max(low, outputs[c] - (energy[i] - unit.budget[0]) / day.hours);
        high = Math.min(high, outputs[c] + (unit.budget[1] - energy[i]) / day.hours);
      }
      if (unit.allowed.length > 1) [low, high] = [allowedFrom(unit, low), allowedUpTo(unit, high)];
    }
    this.loading.low[i] = Math.min(low, outputs[c]);
    this.loading.high[i] = Math.max(high, outputs[c]);
  }

  /** The power balance of a period's outputs as they are. Undefined without losses. */
  balanceIn(t: number): Balance | undefined {
    if (this.balances.length === 0) return undefined;
    this.balances[t].reset(this.schedule.rows[t]);
    return this.balances[t];
  }

  private dispatch(t: number, held: number): void {
    const { schedule, loading } = this;
    const { day, rows } = schedule;
    checkDeadline(UNIT_OPERATIONS * (day.size + 4));
    for (let i = 0, c = t * day.size; i < day.size; i++, c++) {
      if (i === held || schedule.low[c] === schedule.high[c]) loading.low[i] = loading.high[i] = rows[t][i];
      else {
        this.setWindow(i, t);
        loading.threshold[i] = schedule.reach(i, c) - schedule.reserveMax[c];
      }
    }
    const balance = this.balanceIn(t);
    const affectsNext = day.reserveWithinRamp && t + 1 < day.periods;
    this.load(t, balance);
    if (affectsNext && this.keepNextReserve(t)) this.load(t, balance);
    for (let i = 0; i < day.size; i++) if (loading.outputs[i] !== rows[t][i]) this.move(i, t, loading.outputs[i]);
    schedule.journal.write(schedule.prices, t, loading.price);
    schedule.pending[t] = 0;
    schedule.assess(t);
    if (!affectsNext) return;
    schedule.assess(t + 1);
    if (schedule.unmet(t + 1) > 0) schedule.pending[t + 1] = 1;
  }

  private load(t: number, balance: Balance | undefined): void {
    const { day, capWeight } = this.schedule;
    const order = this.meritOrders.at(t, day.emissionPrice + capWeight);
    this.lineLoading?.noteWindows();
    this.loadInOrder(t, order, balance);
    this.lineLoading?.holdLimits(t, order, balance);
  }

  /** Loads the units until none is in a zone and the losses, taken as linear about the last outputs, are exact. */
  private loadInOrder(t: number, order: MeritOrder, balance: Balance | undefined): void {
    const { schedule, loading } = this;
    const { day } = schedule;
    for (let round = 0; round < LOSS_ROUNDS; round++) {
      do {
        let needed = balance ? -balance.surplus : day.demand[t];
        let spareReserve = day.reserve[t] > 0 ? -day.reserve[t] : Infinity;
        for (let i = 0, c = t * day.size; i < day.size; i++, c++) {
          if (schedule.on[c] === 0 && !balance) continue;
          if (balance) loading.factors[i] = Math.max(NEGLIGIBLE, balance.deliveryFactor(i));
          needed -= loading.factors[i] * (loading.low[i] - (balance ? balance.outputs[i] : 0));
          spareReserve += schedule.reserveAt(i, c, loading.low[i]);
        }
        loading.load(order, needed, spareReserve, day.demand[t]);
      } while (this.leaveZone(t));
      if (!balance) return;
      let moved = 0;
      for (let i = 0; i < day.size; i++) {
        moved += Math.abs(loading.outputs[i] - balance.outputs[i]);
        balance.move(i, loading.outputs[i]);
      }
      // What the linear losses leave out is of the order of the square of the step.
      if (moved * moved < NEGLIGIBLE) return;
    }
  }

  /** Closes the window of a unit that was loaded into a zone, on the side of the nearer edge if the others can make up for it. */
  private leaveZone(t: number): boolean {
    const { day } = this.schedule;
    const { outputs, low, high } = this.loading;
    for (let i = 0; i < day.size; i++) {
      const unit = day.units[i];
      if (unit.allowed.length === 1 || low[i] === high[i]) continue;
      const [below, above] = [allowedUpTo(unit, outputs[i]), allowedFrom(unit, outputs[i])];
      if (above - below < NEGLIGIBLE) continue;
      let [canRise, canFall] = [outputs[i] - high[i] - this.loading.unserved, low[i] - outputs[i]];
      if (day.shortfallPrice < Infinity) canRise += day.demand[t];
      for (let j = 0; j < day.size; j++) {
        canRise += high[j] - outputs[j];
        canFall += outputs[j] - low[j];
      }
      const [down, up] = [outputs[i] - below, above - outputs[i]];
      if (up > canFall || (down <= canRise && down < up)) high[i] = Math.max(low[i], below);
      else low[i] = Math.min(high[i], above);
      return true;
    }
    return false;
  }

  /** If the loading would leave the next period short of reserve within its ramps, holds up the units that give it. */
  private keepNextReserve(t: number): boolean {
    const { schedule, loading } = this;
    const { day, outputs, on } = schedule;
    const floors: number[] = [];
    let [spare, generation] = [-day.reserve[t + 1], 0];
    checkDeadline(UNIT_OPERATIONS * day.size);
    for (let i = 0, c = t * day.size, next = c + day.size; i < day.size; i++, c++, next++) {
      const most = Math.min(schedule.reserveMax[next], schedule.ceiling[next] - outputs[next]);
      const floor = on[c] && on[next] ? outputs[next] + most - day.units[i].rise : -Infinity;
      spare += Math.max(0, most - Math.max(0, floor - loading.outputs[i]));
      floors.push(Math.min(loading.high[i], Math.max(loading.low[i], Math.min(floor, outputs[c]))));
      generation += floors[i] - loading.outputs[i];
    }
    if (spare > -NEGLIGIBLE || generation > NEGLIGIBLE || day.reserveShortfallPrice === 0) return false;
    for (let i = 0; i < day.size; i++)
      if (floors[i] > loading.low[i]) loading.low[i] = Math.min(loading.high[i], allowedFrom(day.units[i], floors[i]));
    return true;
  }

  /** A period beside this one is pending if the unit's ramp held it there. */
  private move(i: number, t: number, output: number): void {
    const { schedule } = this;
    const { day, outputs, pending } = schedule;
    const { rise, fall, budget } = day.units[i];
    const c = t * day.size + i;
    const isUp = output > outputs[c];
    if (Math.abs(output - outputs[c]) > NEGLIGIBLE) {
      const sign = isUp ? 1 : -1;
      if (t > 0 && sign * (outputs[c - day.size] - outputs[c]) > (isUp ? fall : rise) - NEGLIGIBLE) pending[t - 1] = 1;
      if (t + 1 < day.periods && sign * (outputs[c + day.size] - outputs[c]) > (isUp ? rise : fall) - NEGLIGIBLE)
        pending[t + 1] = 1;
    }
    schedule.setOutput(i, t, output);
    if (budget) accountEnergy(schedule, i);
  }
}
