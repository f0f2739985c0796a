// Switches units on and off in a schedule, within their minimum times.
import { checkDeadline } from '../../deadline';
import type { Random } from '../../random';
import { keepEnergyLimits } from './energy';
import { bestRuns } from './runs';
import type { Schedule } from './schedule';
import { setRuns } from './trajectory';

/** The priorities of the periods that are asked for, of the others that are in that state already, and of the rest. */
const PRIORITY = { asked: 1e4, alike: 10, other: 1 };

export class Switching {
  /** By period, for `apply`: above zero for on, and the output wanted. */
  readonly priorities: Float64Array;
  readonly targets: Float64Array;
  private readonly runs: Uint8Array;

  constructor(
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    const { periods } = schedule.day;
    this.priorities = new Float64Array(periods);
    this.targets = new Float64Array(periods);
    this.runs = new Uint8Array(periods);
  }

  /** Gives a unit the runs and outputs that are nearest to `priorities` and `targets`. */
  apply(i: number): void {
    bestRuns(this.schedule.day, i, this.priorities, this.runs);
    this.adopt(i);
  }

  /** Turns a unit on or off from `first` up to `end`, and in as few other periods as it can. Returns whether anything changed. */
  turn(i: number, first: number, end: number, isOn: boolean): boolean {
    const { day, on } = this.schedule;
    // Decides whether a run that has to be longer begins earlier or ends later.
    const tilt = (this.random.next() - 0.5) / day.periods;
    for (let t = 0; t < day.periods; t++) {
      const isAlike = on[t * day.size + i] === Number(isOn);
      const weight =
        first <= t && t < end ? PRIORITY.asked : isAlike ? PRIORITY.alike : -PRIORITY.other * (1 + tilt * t);
      this.priorities[t] = isOn ? weight : -weight;
    }
    return this.change(i);
  }

  /** Gives each of two units the other's states from `first` up to `end`. */
  swap(i: number, j: number, first: number, end: number): boolean {
    const { day, on } = this.schedule;
    const [ofOne, ofOther] = [i, j].map((unit) => day.demand.map((_, t) => 2 * on[t * day.size + unit] - 1));
    const take = (unit: number, own: number[], other: number[]) => {
      for (const t of own.keys()) this.priorities[t] = first <= t && t < end ? PRIORITY.alike * other[t] : own[t];
      return this.change(unit);
    };
    return (
      ofOne.some((state, t) => state !== ofOther[t]) &&
      [take(i, ofOne, ofOther), take(j, ofOther, ofOne)].includes(true)
    );
  }

  /** The periods around t in which a unit is in the same state, from the first up to the end. */
  spellAround(i: number, t: number): [first: number, end: number] {
    const { day, on } = this.schedule;
    const isAlike = (s: number) => on[s * day.size + i] === on[t * day.size + i];
    let [first, end] = [t, t + 1];
    while (first > 0 && isAlike(first - 1)) first--;
    while (end < day.periods && isAlike(end)) end++;
    return [first, end];
  }

  /** In a period that it gains, the unit aims at full output if that pays at the period's price. */
  private change(i: number): boolean {
    const { schedule, runs, targets } = this;
    const { day, on, outputs } = schedule;
    checkDeadline(20 * day.periods);
    bestRuns(day, i, this.priorities, runs);
    let hasChanged = false;
    for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
      hasChanged ||= runs[t] !== on[c];
      targets[t] = outputs[c];
      if (runs[t] <= on[c] || day.units[i].storage) continue;
      const [low, high] = [day.lower[c], day.upper[c]];
      const earnings = schedule.priceAt(i, t) * (high - low);
      targets[t] = schedule.costAt(i, t, high) - schedule.costAt(i, t, low) < earnings ? high : low;
    }
    if (hasChanged) this.adopt(i);
    return hasChanged;
  }

  private adopt(i: number): void {
    setRuns(this.schedule, i, this.runs, this.targets);
    keepEnergyLimits(this.schedule, i, this.random);
  }
}
