// Periods as clock times in the scenario's zone. A period's start is an instant, so a day on which the clocks
// change has 23 or 25 hours of them.
import { periodCount, type Draft } from './scenario';

export type Timed = Pick<Draft, 'start' | 'timeZone' | 'periodMinutes' | 'demand'>;

export const MINUTE_MS = 60_000;
export const DAY_MS = 24 * 60 * MINUTE_MS;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  return format;
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(formatIn(timeZone));
  } catch {
    return false;
  }
}

export const isInstant = (text: string): boolean =>
  /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:?\d\d)$/.test(text) && !Number.isNaN(Date.parse(text));

/** The minutes east of UTC that a text ends in, as in "…-03:00". */
function offsetIn(text: string): number {
  const [, sign = '+', hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)(?::\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

/** Minutes east of UTC at each instant. */
export type Zone = (instant: number) => number;

export const namedZone =
  (timeZone: string): Zone =>
  (instant) =>
    offsetIn(formatIn(timeZone).format(instant));

/** Without a named zone, the offset that `start` is written in holds throughout. */
export function zoneOf({ start = '', timeZone }: Pick<Timed, 'start' | 'timeZone'>): Zone {
  return timeZone !== undefined && isTimeZone(timeZone) ? namedZone(timeZone) : () => offsetIn(start);
}

/** 2026-03-01T00:00:00-03:00. */
export function isoIn(zone: Zone, instant: number): string {
  const offset = zone(instant);
  const clock = (ms: number) => new Date(ms).toISOString();
  const suffix = `${offset < 0 ? '-' : '+'}${clock(Math.abs(offset) * MINUTE_MS).slice(11, 16)}`;
  return `${clock(instant + offset * MINUTE_MS).slice(0, 19)}${suffix}`;
}

/** The instants at which a zone's clocks show a time, given as if in UTC: none in a skipped hour, two in a repeated one. */
export function instantsAt(zone: Zone, wallClock: number): number[] {
  const offsets = new Set([zone(wallClock - DAY_MS), zone(wallClock + DAY_MS)]);
  const instants = [...offsets].map((offset) => wallClock - offset * MINUTE_MS);
  return instants.filter((instant) => instant + zone(instant) * MINUTE_MS === wallClock);
}

/** Like the first of `instantsAt`, but a skipped time moves on with the clocks. */
export const instantAt = (zone: Zone, wallClock: number): number =>
  instantsAt(zone, wallClock).at(0) ?? wallClock - zone(wallClock - DAY_MS) * MINUTE_MS;

export const minutesOf = ({ periodMinutes }: Timed): number =>
  typeof periodMinutes === 'number' && periodMinutes > 0 ? periodMinutes : 60;

/** When a period starts, as ISO 8601 in the scenario's zone. Undefined when periods are only numbered. */
export function periodStart(scenario: Timed, period: number): string | undefined {
  const { start = '' } = scenario;
  const instant = Date.parse(start) + period * minutesOf(scenario) * MINUTE_MS;
  return isInstant(start) && new Date(instant).getUTCFullYear() < 9999 ? isoIn(zoneOf(scenario), instant) : undefined;
}

/** The periods from the start to the same time on the next day, by the clock. */
export function periodsInDay(scenario: Timed): number {
  const [zone, first] = [zoneOf(scenario), Date.parse(scenario.start ?? '')];
  const length = periodStart(scenario, 0) ? instantAt(zone, first + zone(first) * MINUTE_MS + DAY_MS) - first : DAY_MS;
  return Math.max(1, Math.round(length / MINUTE_MS / minutesOf(scenario)));
}

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Each period's clock time, with the date if there are several, and the offset if it repeats. */
function clockTimes(scenario: Timed): { time: string; offset?: string }[] | undefined {
  const starts = Array.from({ length: periodCount(scenario) }, (_, period) => periodStart(scenario, period));
  if (!starts.every((start) => start !== undefined)) return undefined;
  const hasDates = starts.some((start) => start.slice(0, 10) !== starts[0].slice(0, 10));
  const seen = new Map<string, number>();
  for (const start of starts) seen.set(start.slice(0, 19), (seen.get(start.slice(0, 19)) ?? 0) + 1);
  return starts.map((start) => {
    const date = hasDates ? `${Number(start.slice(8, 10))} ${MONTHS[Number(start.slice(5, 7)) - 1]} ` : '';
    const offset = seen.get(start.slice(0, 19)) === 1 ? undefined : start.slice(19, start.endsWith(':00') ? 22 : 25);
    return { time: `${date}${start.slice(11, 16)}`, offset };
  });
}

/** A short label for each period: its clock time, or else its number. */
export function periodLabels(scenario: Timed): string[] {
  return (
    clockTimes(scenario)?.map(({ time, offset }) => (offset ? `${time} (${offset})` : time)) ??
    Array.from({ length: periodCount(scenario) }, (_, period) => String(period + 1))
  );
}

/** "Period 7", or "Period 7 (06:00)". */
export function periodName(scenario: Timed, period: number, noun: 'Period' | 'period' = 'Period'): string {
  const { time, offset } = clockTimes(scenario)?.at(period) ?? {};
  return `${noun} ${period + 1}${time ? ` (${time}${offset ? ` ${offset}` : ''})` : ''}`;
}

/** The heading of a column of `periodLabels`. */
export const timeHeading = (scenario: Timed): string => (periodStart(scenario, 0) ? 'Time' : 'Period');
