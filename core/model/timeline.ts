// Which periods of one horizon are at the same clock times as those of another.
// A wall clock time is given as if in UTC, so that every day has 24 hours of it.
import { DAY_MS, instantAt, MINUTE_MS, minutesOf, periodStart, zoneOf, type Timed } from './clock';
import { periodCount } from './scenario';

const SHORTEST_DAY = 23 * 60 * MINUTE_MS;

/** When a period starts. Periods that are only numbered start at 0, which is a midnight. */
export function timeOf(horizon: Timed, period: number): { instant: number; wall: number } {
  const first = periodStart(horizon, 0) ? Date.parse(horizon.start ?? '') : undefined;
  const instant = (first ?? 0) + period * minutesOf(horizon) * MINUTE_MS;
  return { instant, wall: instant + (first === undefined ? 0 : zoneOf(horizon)(instant) * MINUTE_MS) };
}

export const midnightBefore = (wall: number): number => DAY_MS * Math.floor(wall / DAY_MS);

/** From the first period's start to the last one's end, by the clock. */
export const clockLength = (horizon: Timed): number =>
  timeOf(horizon, periodCount(horizon)).wall - timeOf(horizon, 0).wall;

export const coversDay = (horizon: Timed): boolean =>
  periodCount(horizon) * minutesOf(horizon) * MINUTE_MS >= SHORTEST_DAY;

/** The periods that `to` needs to last as long as `from`. Whole days stay whole days, whatever the clocks do. */
export function periodsToMatch(from: Timed, to: Timed): number {
  const hasWholeDays = clockLength(from) % DAY_MS === 0 && periodStart(to, 0) !== undefined;
  const { instant, wall } = timeOf(to, 0);
  const length = hasWholeDays
    ? instantAt(zoneOf(to), wall + clockLength(from)) - instant
    : periodCount(from) * minutesOf(from) * MINUTE_MS;
  return Math.max(1, Math.ceil(length / MINUTE_MS / minutesOf(to)));
}

export interface PeriodMatch {
  /** For each new period, the old ones that give its values. */
  sources: number[][];
  /** How many new periods are at times that had no values, and so take copies. */
  copied: number;
  /** How many old periods give none. */
  dropped: number;
}

const greatestDivisor = (a: number, b: number): number => (b < 1 ? a : greatestDivisor(b, a % b));

/**
 * Horizons that overlap are matched by date and time, and others day for day. A time that `from` does not have takes
 * the same time of its nearest day, or else its nearest period.
 */
export function matchPeriods(from: Timed, to: Timed, periods: number): PeriodMatch {
  const old = Array.from({ length: periodCount(from) }, (_, period) => timeOf(from, period));
  const [step, length] = [minutesOf(from) * MINUTE_MS, minutesOf(to) * MINUTE_MS];
  const [first, end] = [old[0].wall, old[0].wall + clockLength(from)];
  const start = timeOf(to, 0).wall;
  const overlaps = start < end && timeOf(to, periods).wall > first;
  const days = from.start ? DAY_MS * Math.round((start - first) / DAY_MS) : midnightBefore(start);
  const shift = overlaps ? 0 : days;

  /** Of a repeated hour, the same instant or else the first. Of a skipped hour, the period before it. */
  function periodAt(wall: number, instant: number): number {
    const holds = (period: number) => old[period].wall <= wall && wall < old[period].wall + step;
    const same = Math.floor((instant - old[0].instant) / step);
    if (same in old && holds(same)) return same;
    const found = old.findIndex((_, period) => holds(period));
    return found >= 0 ? found : old.filter((each) => each.wall < wall).length - 1;
  }

  function sourceAt(wall: number, instant: number): number {
    const daysOut =
      wall < first ? Math.floor((wall - first) / DAY_MS) : Math.max(0, Math.floor((wall - end) / DAY_MS) + 1);
    const moved = wall - daysOut * DAY_MS;
    if (moved >= first && moved < end) return periodAt(moved, instant);
    return wall < first ? 0 : old.length - 1;
  }

  const part = Math.max(MINUTE_MS, greatestDivisor(length, step));
  let copied = 0;
  const sources = Array.from({ length: periods }, (_, period) => {
    const { wall, instant } = timeOf(to, period);
    const parts = Array.from({ length: Math.ceil(length / part) }, (_, k) => k * part);
    const own = parts.filter((later) => wall - shift + later >= first && wall - shift + later < end);
    if (own.length === 0) copied++;
    return (own.length > 0 ? own : parts).map((later) => sourceAt(wall - shift + later, instant + later));
  });
  return { sources, copied, dropped: old.length - new Set(sources.flat()).size };
}
