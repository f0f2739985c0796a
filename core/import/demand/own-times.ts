// The rows of a table on the clock of a scenario that keeps its periods.
import { DAY_MS, instantAt, MINUTE_MS, minutesOf, namedZone, periodStart, zoneOf, type Zone } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { clockLength, midnightBefore, timeOf } from '../../model/timeline';
import { brief } from '../../text';
import type { Choices } from '../reading';
import { instantsByClock, instantsIn } from './clock-change';
import { dayOf, daysLater, wallOf, type Clocked } from './clocked';
import { clockText } from './timestamps';
import type { Timetable } from './timetable';

export const NO_START = 'The scenario has no start, so its first period was taken to start at 00:00.';

/**
 * Times without dates on the scenario's days. Within a day's length each time has one place. In a longer horizon the
 * table starts on the selected period's day, or else on the first from which it fits.
 */
function onOwnDays(draft: Draft, rows: Clocked[], isInside: (row: Clocked) => boolean, selected: number): Clocked[] {
  const dayAt = (period: number) => midnightBefore(timeOf(draft, period).wall);
  const all = Array.from({ length: Math.ceil(clockLength(draft) / DAY_MS) + 1 }, (_, k) => dayAt(0) + k * DAY_MS);
  const days = [dayAt(Math.min(selected, periodCount(draft) - 1)), ...all, dayAt(0) - DAY_MS];
  const ends = [rows[0], rows[rows.length - 1]];
  const [first, last] = ends.map((row) => wallOf(row) + row.elapsed);
  if (clockLength(draft) <= DAY_MS && last - first < DAY_MS)
    return rows.map((row) => {
      const places = days.map((midnight) => ({ ...row, midnight }));
      return places.find(isInside) ?? places[0];
    });
  const fitsFrom = (some: Clocked[]) => days.find((day) => daysLater(some, day).every(isInside));
  return daysLater(rows, fitsFrom(ends) ?? fitsFrom([rows[0]]) ?? days[0]);
}

/** The zone of the table's times, and the instant of the first period. Without a start, that is the table's first midnight. */
function frameOf(draft: Draft, { rows, span }: Timetable, { timeZone }: Choices): { zone: Zone; first: number } {
  if (periodStart(draft, 0))
    return { zone: timeZone ? namedZone(timeZone) : zoneOf(draft), first: timeOf(draft, 0).instant };
  const name = timeZone ?? draft.timeZone;
  const zone = span && name ? namedZone(name) : () => rows[0].offset ?? 0;
  return {
    zone,
    first: instantAt(
      zone,
      rows.reduce((day, row) => Math.min(day, dayOf(row)), Infinity),
    ),
  };
}

/** The instant of each row, on the scenario's days if it has no date. */
export function instantsOn(draft: Draft, table: Timetable, choices: Choices) {
  const { zone, first } = frameOf(draft, table, choices);
  const end = first + periodCount(draft) * minutesOf(draft) * MINUTE_MS;
  const isWithin = (instant: number) => instant >= first && instant < end;
  const isInside = (row: Clocked) => isWithin(instantsByClock(zone, [row])[0].instant);
  const clocked = table.span ? table.rows : onOwnDays(draft, table.rows, isInside, choices.selection?.period ?? 0);
  const instants = new Map(instantsIn(zone, clocked).map(({ row, instant }) => [row, instant]));
  return { zone, first, clocked, instants, isWithin };
}

export function extentOf(draft: Draft): string {
  const [from, to] = [0, periodCount(draft)].map((period) => clockText(timeOf(draft, period).wall));
  return draft.start
    ? `runs from ${from} to ${to}`
    : `has ${brief((periodCount(draft) * minutesOf(draft)) / 60)} hours from 00:00`;
}

/** Numbered hours, or the numbered periods of a date, count from midnight. */
export function fromMidnight(table: Timetable, minutes: number): Timetable {
  if (minutes === table.minutes) return table;
  const counted = (row: Clocked) => ({
    ...row,
    clock: 0,
    length: undefined,
    elapsed: (row.index ?? 0) * minutes * MINUTE_MS,
  });
  return { ...table, rows: table.rows.map(counted) };
}
