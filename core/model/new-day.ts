// One operating day of a system, made from any scenario of it.
import { InputError } from '../errors';
import { clamp } from '../math';
import { DAY_MS, instantAt, isoIn, MINUTE_MS, minutesOf, periodStart, zoneOf } from './clock';
import { continuation } from './continuation';
import { deratingIn, setDerating } from './derating';
import { setAt } from './edits';
import { copyOf, isAvailable, isRenewable, periodCount, type Draft, type DraftUnit, type Scenario } from './scenario';
import { takePeriods } from './series';
import type { Solution } from './solution';
import { clockLength, coversDay, matchPeriods, timeOf } from './timeline';
import { unitFinder } from './unit-names';

export interface DayChoice {
  /** As 2026-03-01. */
  date: string;
  minutes: number;
  /** For a scenario that names none. */
  timeZone?: string;
}

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

export const isDate = (text: string): boolean =>
  /^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;

/** A scenario's name without the date or time that planning or re-dispatch gave it. */
export const systemName = (name: string): string =>
  name.replace(/(, (from )?(\d{4}-\d\d-\d\d|\d\d:\d\d)( \d+)?)+$/, '');

/** Whether what follows a horizon is the next day, and not just its next periods. */
export function endsDay(draft: Draft): boolean {
  const endsAtMidnight = timeOf(draft, periodCount(draft)).wall % DAY_MS === 0;
  return endsAtMidnight && clockLength(draft) <= DAY_MS;
}

/**
 * From midnight to midnight, which is 23 or 25 hours when the clocks change. Every series is a copy at its clock times,
 * but the forecast of a few hours says nothing of a day's wind or sun, and a re-dispatch's planned outputs stay behind.
 */
export function newDay(base: Draft, { date, minutes, timeZone = base.timeZone }: DayChoice): Draft {
  if (!isDate(date)) throw new InputError('Give the date of the day to plan.');
  const zone = zoneOf({ start: base.start, timeZone });
  const [start, end] = [date, addDays(date, 1)].map((day) => instantAt(zone, Date.parse(day)));
  const day: Draft = {
    ...copyOf(base),
    name: `${systemName(base.name)}, ${date}`,
    start: isoIn(zone, start),
    periodMinutes: minutes,
    ...(timeZone && { timeZone }),
  };
  for (const unit of day.units) {
    delete unit.planned;
    if (isRenewable(unit) && !coversDay(base)) delete unit.capacity;
  }
  takePeriods(day, matchPeriods(base, day, Math.ceil((end - start) / MINUTE_MS / minutes)).sources);
  return day;
}

/** How many of a schedule's periods lie before a day. One that ends earlier, or has no start, gives them all. */
export function periodsBefore(day: Draft, scenario: Scenario): number {
  const passed = (timeOf(day, 0).instant - timeOf(scenario, 0).instant) / MINUTE_MS / minutesOf(scenario);
  return periodStart(scenario, 0) ? clamp(Math.ceil(passed), 1, periodCount(scenario)) : periodCount(scenario);
}

function takeState(unit: DraftUnit, ended: DraftUnit): void {
  const isOff = ended.commitment
    ? Number(ended.commitment.initialHours ?? (ended.ramp?.initial === 0 ? -1 : 1)) < 0
    : ended.ramp?.initial === undefined;
  setAt(unit, ['ramp', 'initial'], isOff ? unit.commitment && 0 : ended.ramp?.initial);
  if (unit.commitment) setAt(unit, ['commitment', 'initialHours'], ended.commitment?.initialHours);
  if (!unit.storage || !ended.storage) return;
  const { energyMax, initial, final = initial } = unit.storage;
  const content = Math.min(Number(ended.storage.initial), Number(energyMax) || Infinity);
  // The target stays the day's own, even where it was only implied by the initial content.
  unit.storage = { ...unit.storage, initial: content, final };
}

/** A unit that tripped or was derated in a re-dispatch does not come back at midnight by itself. */
function keepOutage(day: Draft, unit: DraftUnit, before: DraftUnit, period: number): boolean {
  const periods = periodCount(day);
  const derating = deratingIn(before, period);
  const isOut = !isAvailable(before, period) && isAvailable(unit, periods - 1);
  const isDerated = Number(derating) < Number(deratingIn(unit, periods - 1) ?? unit.pMax);
  const lowest = (t: number) => Math.min(Number(derating), Number(deratingIn(unit, t) ?? Infinity));
  if (isOut) unit.online = false;
  else if (isDerated) setDerating(day, unit, 0, [...Array(periods).keys()].map(lowest));
  return isOut || isDerated;
}

export interface StartedDay {
  draft: Draft;
  /** The units that the schedule lacks, which keep the state that they had. */
  unmatched: string[];
  /** Those that stay out or derated as the schedule ends. */
  stillOut: string[];
}

/** Each unit starts from its output, hours on or off and stored energy in a schedule, where that reaches the day. */
export function startedFrom(day: Draft, scenario: Scenario, solution: Solution): StartedDay {
  const periods = periodsBefore(day, scenario);
  const past = copyOf(scenario);
  takePeriods(
    past,
    Array.from({ length: periods }, (_, period) => [period]),
  );
  const ended = continuation(past, solution.slice(0, periods)).units;
  const find = unitFinder(ended);
  const started: StartedDay = { draft: copyOf(day), unmatched: [], stillOut: [] };
  for (const unit of started.draft.units) {
    const index = find(unit.name);
    if (index === undefined) {
      started.unmatched.push(unit.name);
      continue;
    }
    takeState(unit, ended[index]);
    if (keepOutage(started.draft, unit, past.units[index], periods - 1)) started.stillOut.push(unit.name);
  }
  return started;
}
