// Turns one unit's priorities by period into runs that it can keep: the dynamic program of the decoding.
import { hasPassed } from '../../../model/commitment';
import { checkDeadline } from '../../deadline';
import { allowedFrom, allowedUpTo, NEGLIGIBLE, type Day, type DayUnit } from './day';

/** One way to switch a unit up to the end of some period. */
export interface History {
  isOn: boolean;
  /** In that state, counted no further than its minimum time. */
  hours: number;
  /** The outputs that it can have reached. */
  low: number;
  high: number;
  /** The sum of the priorities of its periods on. */
  score: number;
  before: History | undefined;
}

const HISTORY_OPERATIONS = 90;

export function firstHistory({ initialHours, initialOutput, minUp, minDown }: DayUnit): History {
  const isOn = initialHours > 0;
  const hours = Math.min(Math.abs(initialHours), isOn ? minUp : minDown);
  return { isOn, hours, low: initialOutput ?? -Infinity, high: initialOutput ?? Infinity, score: 0, before: undefined };
}

const dominates = (one: History, other: History) =>
  one.isOn === other.isOn &&
  one.score >= other.score &&
  one.hours >= other.hours &&
  one.low <= other.low &&
  one.high >= other.high;

function addUnlessDominated(histories: History[], added: History): void {
  for (let k = 0; k < histories.length; k++) if (dominates(histories[k], added)) return;
  for (let k = histories.length - 1; k >= 0; k--) {
    if (!dominates(added, histories[k])) continue;
    histories[k] = histories[histories.length - 1];
    histories.pop();
  }
  histories.push(added);
}

function thenOn(day: Day, unit: DayUnit, c: number, before: History, priority: number): History | undefined {
  const { isOn } = before;
  if (!day.canRun[c] || !(isOn || hasPassed(before.hours, unit.minDown))) return undefined;
  const low = allowedFrom(unit, Math.max(day.lower[c], isOn ? before.low - unit.fall : -Infinity));
  const high = allowedUpTo(unit, Math.min(day.upper[c], isOn ? before.high + unit.rise : unit.startLimit));
  if (low > high + NEGLIGIBLE) return undefined;
  const hours = Math.min(unit.minUp, (isOn ? before.hours : 0) + day.hours);
  return { isOn: true, hours, low, high, score: before.score + priority, before };
}

function thenOff(day: Day, unit: DayUnit, c: number, before: History): History | undefined {
  const mayStop = !before.isOn || (hasPassed(before.hours, unit.minUp) && before.low <= unit.stopLimit + NEGLIGIBLE);
  if (day.canRun[c] && (day.mustRun[c] || !mayStop)) return undefined;
  const hours = Math.min(unit.minDown, (before.isOn ? 0 : before.hours) + day.hours);
  return { isOn: false, hours, low: 0, high: 0, score: before.score, before };
}

/** The histories up to the end of period t that are worth keeping. None if the unit's own rules cannot be met. */
export function extended(day: Day, i: number, t: number, histories: History[], priority: number): History[] {
  const unit = day.units[i];
  const c = t * day.size + i;
  const next: History[] = [];
  checkDeadline(histories.length * (HISTORY_OPERATIONS + 4 * histories.length));
  for (let k = 0; k < histories.length; k++) {
    const on = thenOn(day, unit, c, histories[k], priority);
    if (on) addUnlessDominated(next, on);
    const off = thenOff(day, unit, c, histories[k]);
    if (off) addUnlessDominated(next, off);
  }
  return next;
}

/** Sets `on` wherever the priority is above zero or the unit must run. Returns whether it can keep those runs. */
function runsAsWanted(day: Day, i: number, priorities: Float64Array, on: Uint8Array): boolean {
  const unit = day.units[i];
  let history: History | undefined = firstHistory(unit);
  checkDeadline((HISTORY_OPERATIONS / 3) * day.periods);
  for (let t = 0, c = i; t < day.periods && history; t++, c += day.size) {
    on[t] = day.canRun[c] && (day.mustRun[c] || Number(priorities[t] > 0));
    history = on[t] ? thenOn(day, unit, c, history, 0) : thenOff(day, unit, c, history);
  }
  return history !== undefined;
}

/** Sets `on` to the runs with the greatest sum of priorities. The day must have passed `screenDay`. */
export function bestRuns(day: Day, i: number, priorities: Float64Array, on: Uint8Array): void {
  if (runsAsWanted(day, i, priorities, on)) return;
  let histories = [firstHistory(day.units[i])];
  for (let t = 0; t < day.periods; t++) histories = extended(day, i, t, histories, priorities[t]);
  let history: History | undefined = histories.reduce((best, other) => (other.score > best.score ? other : best));
  for (let t = day.periods - 1; t >= 0 && history; t--, history = history.before) on[t] = Number(history.isOn);
}
