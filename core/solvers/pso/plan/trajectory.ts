// Changes one unit's runs and outputs within its own limits, zones and ramps.
import { startCostAfter } from '../../../model/commitment';
import { checkDeadline } from '../../deadline';
import { allowedFrom, allowedNear, allowedUpTo } from './day';
import type { Schedule } from './schedule';

const PERIOD_OPERATIONS = 60;

function switchCost({ day }: Schedule, i: number, runs: Uint8Array): number {
  const unit = day.units[i];
  let [cost, hours] = [0, unit.initialHours];
  for (let t = 0; t < day.periods; t++) {
    if (runs[t] && hours < 0) cost += startCostAfter(unit, -hours);
    if (!runs[t] && hours > 0 && day.canRun[t * day.size + i]) cost += unit.stopCost;
    hours = runs[t] ? day.hours : Math.min(0, hours) - day.hours;
  }
  return cost;
}

/** The limit that a start, a chosen stop or the initial output puts on a period of a run. */
function edgeLimit({ day }: Schedule, i: number, t: number, runs: Uint8Array): number {
  const { startLimit, stopLimit, initialHours, initialOutput = Infinity, rise } = day.units[i];
  const starts = t === 0 ? initialHours < 0 : !runs[t - 1];
  const stops = t + 1 < day.periods && !runs[t + 1] && day.canRun[(t + 1) * day.size + i];
  return Math.min(starts ? startLimit : t === 0 ? initialOutput + rise : Infinity, stops ? stopLimit : Infinity);
}

/** Sets the bounds of each period from the limits of the whole run: forwards, and then backwards. */
function setBounds(schedule: Schedule, i: number, runs: Uint8Array): void {
  const { day, journal, low, high, ceiling } = schedule;
  const unit = day.units[i];
  const [lows, highs]: number[][] = [[], []];
  let floor = (unit.initialOutput ?? -Infinity) - unit.fall;
  let top = Infinity;
  for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
    const limit = runs[t] ? Math.min(day.upper[c], edgeLimit(schedule, i, t, runs)) : 0;
    const reach = runs[t] && !day.reserveWithinRamp ? day.upper[c] : limit;
    if (ceiling[c] !== reach) schedule.pending[t] = 1;
    journal.write(ceiling, c, reach);
    lows.push(Math.max(day.lower[c], floor));
    highs.push(Math.min(limit, top));
    floor = runs[t] ? allowedFrom(unit, lows[t]) - unit.fall : -Infinity;
    top = runs[t] ? allowedUpTo(unit, highs[t]) + unit.rise : Infinity;
  }
  [floor, top] = [-Infinity, Infinity];
  for (let t = day.periods - 1, c = t * day.size + i; t >= 0; t--, c -= day.size) {
    const least = runs[t] ? allowedFrom(unit, Math.max(lows[t], floor)) : 0;
    const most = runs[t] ? Math.max(least, allowedUpTo(unit, Math.min(highs[t], top))) : 0;
    if (low[c] !== least || high[c] !== most) schedule.pending[t] = 1;
    journal.write(low, c, least);
    journal.write(high, c, most);
    floor = runs[t] ? least - unit.rise : -Infinity;
    top = runs[t] ? most + unit.fall : Infinity;
  }
}

/** Gives a unit runs that it can keep, and outputs as near to the targets as they allow. */
export function setRuns(schedule: Schedule, i: number, runs: Uint8Array, targets: Float64Array): void {
  const { day, journal, on, outputs, low, high } = schedule;
  const unit = day.units[i];
  checkDeadline(PERIOD_OPERATIONS * day.periods);
  setBounds(schedule, i, runs);
  journal.write(schedule.switchCosts, i, switchCost(schedule, i, runs));
  for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
    const isRamped = t > 0 && runs[t - 1];
    const least = isRamped ? Math.max(low[c], outputs[c - day.size] - unit.fall) : low[c];
    const most = isRamped ? Math.min(high[c], outputs[c - day.size] + unit.rise) : high[c];
    const output = runs[t] ? allowedNear(unit, targets[t], least, most) : 0;
    if (on[c] === runs[t] && outputs[c] === output) continue;
    journal.write(on, c, runs[t]);
    journal.write(schedule.reserveMax, c, runs[t] ? unit.reserveMax : 0);
    schedule.setOutput(i, t, output);
  }
}

/** Moves the outputs on one side of period t, as far as the ramps from it require. */
function follow(schedule: Schedule, i: number, t: number, side: 1 | -1): void {
  const { day, on, outputs, low, high } = schedule;
  const unit = day.units[i];
  const [up, down] = side === 1 ? [unit.rise, unit.fall] : [unit.fall, unit.rise];
  for (let s = t + side; s >= 0 && s < day.periods && on[s * day.size + i]; s += side) {
    const c = s * day.size + i;
    const beside = outputs[c - side * day.size];
    const output = allowedNear(unit, outputs[c], Math.max(low[c], beside - down), Math.min(high[c], beside + up));
    if (output === outputs[c]) return;
    schedule.setOutput(i, s, output);
  }
}

/** Moves a unit's output by a step, or on to the far edge of a zone that it would end in. Returns whether it moved. */
export function shiftOutput(schedule: Schedule, i: number, t: number, step: number): boolean {
  const { day, outputs, low, high } = schedule;
  const c = t * day.size + i;
  const target = Math.max(low[c], Math.min(high[c], outputs[c] + step));
  if (target === outputs[c]) return false;
  schedule.setOutput(i, t, (step > 0 ? allowedFrom : allowedUpTo)(day.units[i], target));
  follow(schedule, i, t, 1);
  follow(schedule, i, t, -1);
  return true;
}
