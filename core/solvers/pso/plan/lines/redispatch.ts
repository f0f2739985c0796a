// Dispatches one period within the watched line limits, from blocks of output inside the units' windows.
import { flowAt } from '../../../../network/shift-factors';
import type { Balance } from '../../../balance';
import { checkDeadline } from '../../../deadline';
import { NEGLIGIBLE } from '../day';
import type { Loading } from '../loading';
import type { Schedule } from '../schedule';
import { BALANCE, Exchange, RESERVE } from './exchange';
import type { WatchedLimits } from './watched-limits';

/** Each unit's blocks in rising order, with the output at which each ends and its cost for each MWh generated. */
export interface Offers {
  units: ArrayLike<number>;
  ends: ArrayLike<number>;
  costs: ArrayLike<number>;
}

/** The price of breaking a rule, as a multiple of the dearest block's. Lines give way first, so that they show what to change. */
const BREACH = { line: 1e5, reserve: 1e6, balance: 1e7 };
/** Each block is dearer than the last by this share of the dearest's price, so that no two tie. */
const TIE_BREAK = 1e-12;
const LOSS_ROUNDS = 30;
const OFFER_OPERATIONS = 12;

export class Redispatch {
  /** The result, beside the loading's outputs and price. By unit: the price at its bus less the system's. */
  readonly congestion: Float64Array;
  /** The price of a MW of overload, of which the prices at the buses are multiples while there is one. */
  overloadPrice = 1;
  private readonly exchange: Exchange;
  /** The limits in the exchange: twice the place of each, plus one where the flow is negative. */
  private readonly held = new Set<number>();
  /** The places of the limits that were overloaded at the last look. The rest wait until these are held. */
  private readonly suspects: number[] = [];
  /** With losses: the Σ delivery factor × output that meets the demand, as last worked out. */
  private required = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly loading: Loading,
    private readonly watched: WatchedLimits,
  ) {
    this.congestion = new Float64Array(schedule.day.size);
    this.exchange = new Exchange(schedule.day.size);
  }

  /** The MW of reserve above the requirement, with every unit at the bottom of its window. */
  spareReserve(t: number): number {
    const { schedule, loading } = this;
    const { size, reserve } = schedule.day;
    if (reserve[t] <= 0) return 0;
    let spare = -reserve[t];
    for (let i = 0; i < size; i++) spare += schedule.reserveAt(i, t * size + i, loading.low[i]);
    return spare;
  }

  /** Sets the loading's outputs and price. The losses are taken as linear about the outputs of `balance`, and then made up. */
  run(t: number, offers: Offers, balance: Balance | undefined): void {
    const { exchange, loading } = this;
    const { size, demand } = this.schedule.day;
    this.open(t, offers, balance);
    for (let round = 0; round < LOSS_ROUNDS; round++) {
      do this.trade();
      while (this.holdWorstLimit());
      if (!balance || !this.makeUpLosses(balance)) break;
    }
    loading.price = exchange.prices[size + BALANCE];
    loading.unserved = Math.max(0, balance ? -balance.surplus : loading.outputs.reduce((a, b) => a - b, demand[t]));
    for (let i = 0; i < size; i++) this.congestion[i] = exchange.prices[i] - loading.price;
  }

  private open(t: number, offers: Offers, balance: Balance | undefined): void {
    const { exchange, loading } = this;
    const { size, demand, shortfallPrice, reserveShortfallPrice } = this.schedule.day;
    let needed = balance ? -balance.surplus : demand[t];
    for (let i = 0; i < size; i++) {
      if (balance) loading.factors[i] = Math.max(NEGLIGIBLE, balance.deliveryFactor(i));
      needed -= loading.factors[i] * (loading.low[i] - (balance ? balance.outputs[i] : 0));
    }
    const dearest = this.dearestPrice(offers);
    this.overloadPrice = BREACH.line * dearest;
    this.held.clear();
    if (balance) this.required = this.requiredAt(balance);
    exchange.open(loading.factors, needed, this.spareReserve(t), Math.max(-dearest, Math.min(dearest, loading.price)));
    if (shortfallPrice < Infinity) exchange.allow(BALANCE, 1, shortfallPrice, Math.max(0, demand[t]));
    exchange.allow(BALANCE, 1, BREACH.balance * dearest);
    exchange.allow(BALANCE, -1, BREACH.balance * dearest);
    exchange.allow(RESERVE, -1, Math.min(reserveShortfallPrice, BREACH.reserve * dearest));
    this.offer(t, offers, TIE_BREAK * dearest);
  }

  private requiredAt({ outputs, surplus }: Balance): number {
    return outputs.reduce((total, output, i) => total + this.loading.factors[i] * output, -surplus);
  }

  private dearestPrice({ costs }: Offers): number {
    const { shortfallPrice, reserveShortfallPrice } = this.schedule.day;
    let dearest = Math.max(
      shortfallPrice < Infinity ? shortfallPrice : 0,
      reserveShortfallPrice < Infinity ? reserveShortfallPrice : 0,
    );
    for (let block = 0; block < costs.length; block++) dearest = Math.max(dearest, Math.abs(costs[block]));
    return dearest || 1;
  }

  /** Cuts the blocks to the windows, and in two where a unit starts to give up reserve. */
  private offer(t: number, { units, ends, costs }: Offers, tieBreak: number): void {
    const { exchange } = this;
    const { outputs: reached, low, high, threshold } = this.loading;
    const holdsReserve = this.schedule.day.reserve[t] > 0;
    checkDeadline(OFFER_OPERATIONS * (units.length + low.length + 20));
    reached.set(low);
    for (let block = 0; block < units.length; block++) {
      const i = units[block];
      const [start, end] = [reached[i], Math.min(ends[block], high[i])];
      if (end <= start) continue;
      const free = holdsReserve ? Math.max(start, Math.min(end, threshold[i])) : end;
      if (free > start) exchange.offer(i, free - start, costs[block] + block * tieBreak, 0);
      if (end > free) exchange.offer(i, end - free, costs[block] + (block + 0.5) * tieBreak, 1);
      reached[i] = end;
    }
  }

  private trade(): void {
    const { outputs, low, high } = this.loading;
    this.exchange.settle();
    outputs.set(low);
    this.exchange.addTaken(outputs);
    for (let i = 0; i < outputs.length; i++) outputs[i] = Math.max(low[i], Math.min(high[i], outputs[i]));
  }

  /** Adds the most overloaded limit to the exchange, of those that are not in it. Returns whether there is one. */
  private holdWorstLimit(): boolean {
    const { limits } = this.watched;
    const { suspects } = this;
    if (suspects.length > 0 && this.holdWorstSuspect()) return true;
    for (let place = 0; place < limits.length; place++) suspects.push(place);
    return this.holdWorstSuspect();
  }

  /** The same among the suspects, of which it leaves those that are overloaded. */
  private holdWorstSuspect(): boolean {
    const { limits } = this.watched;
    const { suspects } = this;
    const { outputs } = this.loading;
    let [worst, most, left] = [-1, 0, 0];
    checkDeadline((suspects.length + 10) * (outputs.length + 5));
    for (const place of suspects) {
      const flow = flowAt(limits[place], outputs);
      const overload = Math.abs(flow) - limits[place].limit;
      const key = 2 * place + Number(flow < 0);
      if (overload <= NEGLIGIBLE || this.held.has(key)) continue;
      suspects[left++] = place;
      if (overload <= most) continue;
      worst = key;
      most = overload;
    }
    suspects.length = left;
    if (worst < 0) return false;
    this.held.add(worst);
    this.exchange.addLimit(limits[worst >> 1].factors, worst % 2 ? -1 : 1, -most, this.overloadPrice);
    return true;
  }

  /** Asks for what the linear losses leave out at the present outputs. Returns whether that has changed. */
  private makeUpLosses(balance: Balance): boolean {
    balance.reset(this.loading.outputs);
    const change = this.requiredAt(balance) - this.required;
    this.required += change;
    this.exchange.need(change);
    return Math.abs(change) > NEGLIGIBLE / 100;
  }
}
