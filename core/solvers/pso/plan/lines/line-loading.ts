// Takes a period that merit order has loaded, and redispatches it if that overloads a watched line.
import type { Balance } from '../../../balance';
import { checkDeadline } from '../../../deadline';
import type { Loading } from '../loading';
import type { MeritOrder } from '../merit-order';
import type { Schedule } from '../schedule';
import { Memo } from './memo';
import { Redispatch } from './redispatch';
import type { WatchedLimits } from './watched-limits';

export class LineLoading {
  readonly redispatch: Redispatch;
  /** The windows before merit order closed any at a zone, since the lines may need the other side. */
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  /** The local search comes back to the same windows again and again. */
  private readonly memo: Memo;

  constructor(
    private readonly schedule: Schedule,
    private readonly loading: Loading,
    private readonly watched: WatchedLimits,
    private readonly leaveZone: (t: number) => boolean,
  ) {
    const { size } = schedule.day;
    this.redispatch = new Redispatch(schedule, loading, watched);
    [this.low, this.high] = [new Float64Array(size), new Float64Array(size)];
    this.memo = new Memo(3 * size + 4, 2 * size + 2);
  }

  /** To be called before merit order loads the period. */
  noteWindows(): void {
    this.low.set(this.loading.low);
    this.high.set(this.loading.high);
  }

  /** Changes the loading as the lines require, and writes the period's congestion into the schedule. */
  holdLimits(t: number, order: MeritOrder, balance: Balance | undefined): void {
    const { schedule, loading } = this;
    const { journal, congestion, overloadPrices } = schedule;
    const { size } = schedule.day;
    checkDeadline(10 * size);
    const answer = this.watched.overload(loading.outputs) > 0 ? this.redispatched(t, order, balance) : undefined;
    for (let i = 0; i < size; i++) journal.write(congestion, t * size + i, answer ? answer[size + i] : 0);
    journal.write(overloadPrices, t, answer ? answer[2 * size + 1] : 0);
    if (!answer) return;
    for (let i = 0; i < size; i++) loading.outputs[i] = answer[i];
    loading.price = answer[2 * size];
  }

  /** The outputs, the congestion at each unit, the system's price and that of an overload, in one array. */
  private redispatched(t: number, order: MeritOrder, balance: Balance | undefined): Float64Array {
    const { loading, redispatch, memo } = this;
    const { size } = this.schedule.day;
    loading.low.set(this.low);
    loading.high.set(this.high);
    this.ask(t);
    const known = memo.find();
    if (known) return known;
    do redispatch.run(t, order, balance);
    while (this.leaveZone(t));
    const answer = memo.keep();
    answer.set(loading.outputs);
    answer.set(redispatch.congestion, size);
    answer[2 * size] = loading.price;
    answer[2 * size + 1] = redispatch.overloadPrice;
    return answer;
  }

  /** Gives the memo all that a redispatch depends on. */
  private ask(t: number): void {
    const { low, high, threshold } = this.loading;
    const { question } = this.memo;
    const { day, capWeight } = this.schedule;
    let k = 0;
    for (let i = 0; i < day.size; i++) {
      question[k++] = low[i];
      question[k++] = high[i];
      question[k++] = day.reserve[t] > 0 && low[i] < high[i] ? Math.max(low[i], Math.min(high[i], threshold[i])) : 0;
    }
    question[k++] = t;
    question[k++] = capWeight;
    question[k++] = this.watched.limits.length;
    question[k] = this.redispatch.spareReserve(t);
  }
}
