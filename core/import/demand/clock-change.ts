// The instants of the rows, also on the days when the clocks go back or forward.
import { DAY_MS, instantAt, instantsAt, MINUTE_MS, type Zone } from '../../model/clock';
import type { Reading } from '../reading';
import { byDay, dayOf, HOUR_MS, wallOf, type Clocked } from './clocked';
import { usualStep } from './time-columns';

export interface Timed {
  row: number;
  instant: number;
}

/** Clocks change in a day's first hours. */
const LATEST_CHANGE = 4 * HOUR_MS;

const timeOf = (row: Clocked) => wallOf(row) + row.elapsed;

/** Where a day's hours are numbered 1, 2, 2, 3 or 1, 2, 4, they follow the clock and do not count the hours passed. */
export function withHoursByClock(rows: Clocked[]): Clocked[] {
  const followsClock = (day: Clocked[]) =>
    day.every(({ elapsed }) => elapsed < DAY_MS) &&
    day.slice(1).some(({ elapsed }, k) => {
      const step = Math.abs(elapsed - day[k].elapsed);
      return step === 0 || (step === 2 * HOUR_MS && elapsed <= LATEST_CHANGE);
    });
  const days = new Set([...byDay(rows)].flatMap(([midnight, day]) => (followsClock(day) ? midnight : [])));
  return rows.map((row) => (days.has(dayOf(row)) ? { ...row, clock: row.elapsed, elapsed: 0, length: HOUR_MS } : row));
}

/** Without dates no zone can explain an hour that comes twice. Its mark does, or its being one of 25. */
export function withRepeatedHour(rows: Clocked[], reading: Reading): Clocked[] {
  const at = rows.findIndex(
    (row, k) =>
      k > 0 &&
      timeOf(row) === timeOf(rows[k - 1]) &&
      (row.index !== undefined || row.length === HOUR_MS) &&
      (row.isRepeat === true || (rows.length === 25 && timeOf(row) < LATEST_CHANGE)),
  );
  if (at < 0 || reading.choices.repeats) return rows;
  reading.notes.push(`Row ${rows[at].row + 1} was taken for the hour that comes twice when the clocks go back.`);
  const later = (row: Clocked) =>
    row.index === undefined
      ? { ...row, clock: row.clock + HOUR_MS }
      : { ...row, index: row.index + 1, elapsed: row.elapsed + HOUR_MS };
  return rows.map((row, k) => (k < at ? row : later(row)));
}

const forwards = (rows: Clocked[]) => (wallOf(rows[0]) > wallOf(rows[rows.length - 1]) ? [...rows].reverse() : rows);

/** A clock time that comes twice is the earlier instant the first time, and the later one after that. */
export function instantsByClock(zone: Zone, rows: Clocked[]): Timed[] {
  const seen = new Set<number>();
  return forwards(rows).map((each) => {
    const { row, elapsed, offset, length = 0 } = each;
    if (offset !== undefined) return { row, instant: wallOf(each) - offset * MINUTE_MS };
    // The hour that ends at 03:00 on a short day has no 02:00 to start from.
    const [earlier = instantAt(zone, wallOf(each) + length) - length, later = earlier] = instantsAt(zone, wallOf(each));
    const instant = (seen.has(earlier + elapsed) ? later : earlier) + elapsed;
    seen.add(instant);
    return { row, instant };
  });
}

/**
 * Operators label the ends of a long or short day's periods in many ways. Where the clock makes no sense of the labels,
 * but the day has a row for each of its periods, the rows are those periods in their order.
 */
export function instantsIn(zone: Zone, rows: Clocked[]): Timed[] {
  const instants = new Map(instantsByClock(zone, rows).map(({ row, instant }) => [row, instant]));
  const labelled = forwards(rows).filter(
    ({ length, index, offset }) => offset === undefined && (length ?? index) !== undefined,
  );
  for (const [midnight, day] of byDay(labelled)) {
    const [start, end] = [midnight, midnight + DAY_MS].map((wall) => instantAt(zone, wall));
    const step = usualStep(day.map(timeOf)) ?? 0;
    if (end - start === DAY_MS || day.length * step !== end - start) continue;
    const own = new Set(day.map(({ row }) => instants.get(row)));
    const isInOrder = day.every((row, k) => k === 0 || Math.abs(timeOf(row) - timeOf(day[k - 1])) <= step + HOUR_MS);
    if (isInOrder && !day.every((_, k) => own.has(start + k * step)))
      day.forEach(({ row }, k) => instants.set(row, start + k * step));
  }
  return [...instants].map(([row, instant]) => ({ row, instant }));
}
