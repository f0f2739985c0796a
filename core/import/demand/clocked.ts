// Each row's time as a day and a time on that day's clock.
import { DAY_MS, MINUTE_MS } from '../../model/clock';
import type { Reading } from '../reading';
import { irregularities, usualStep } from './time-columns';
import { midnightOf } from './timestamps';
import type { When } from './when';

export const HOUR_MS = 60 * MINUTE_MS;

/** `elapsed` is time after the clock time, as for a period's number, which goes on counting when the clocks change. */
export interface Clocked {
  row: number;
  midnight: number;
  clock: number;
  elapsed: number;
  offset?: number;
  /** Of a numbered row, counted from 0. */
  index?: number;
  /** Of a row that the table gives by its end: how long it lasts. The clock time is its start all the same. */
  length?: number;
  isRepeat?: boolean;
}

export type RowTime = When & { row: number };

export const wallOf = ({ midnight, clock }: Clocked): number => midnight + clock;

/** The midnight of the day that a row belongs to. One that ends at 00:00 is the last of the day before. */
export const dayOf = ({ midnight, clock }: Clocked): number => (clock < 0 ? midnight - DAY_MS : midnight);

export function byDay(rows: Clocked[]): Map<number, Clocked[]> {
  const days = new Map<number, Clocked[]>();
  for (const row of rows) (days.get(dayOf(row)) ?? days.set(dayOf(row), []).get(dayOf(row)))?.push(row);
  return days;
}

export const daysLater = (rows: Clocked[], ms: number): Clocked[] =>
  rows.map((row) => ({ ...row, midnight: row.midnight + ms }));

export function isMonthFirst(whens: When[], reading: Reading): boolean {
  const doubtful = whens.find(({ date }) => date?.isEitherWay && date.day !== date.month)?.date;
  if (!doubtful) return false;
  const [dayFirst, monthFirst] = [false, true].map((order) => [
    ...new Set(whens.map(({ date }) => (date ? midnightOf(date, order) : 0))),
  ]);
  const [badByDay, badByMonth] = [dayFirst, monthFirst].map((days) => days.includes(NaN));
  if (badByDay !== badByMonth && !reading.choices.dateOrder) return badByDay;
  const runsOn = (days: number[]) => days.length > 1 && irregularities(days) === 0 && usualStep(days) === DAY_MS;
  const answer = runsOn(dayFirst) ? 'day-first' : runsOn(monthFirst) ? 'month-first' : undefined;
  const { day, month, year } = doubtful;
  const because = `The dates were read ${answer?.replace('-', ' ')}, since only then do the days follow each other.`;
  return (
    reading.settle(
      'dateOrder',
      `In ${day}/${month}/${year}, does the day or the month come first?`,
      answer && { answer, because },
    ) === 'month-first'
  );
}

/** `minutes` is the length of a numbered period. Without dates, the first midnight is 0. */
export function clockedRows(whens: RowTime[], minutes: number, countName: string, reading: Reading): Clocked[] {
  const monthFirst = isMonthFirst(whens, reading);
  const firstCount = /begin|start|^hb$/.test(countName) || whens.some(({ count }) => count === 0) ? 0 : 1;
  // A spreadsheet may put times without dates on its first day, not on its day 0.
  const isDayLate = whens.length > 1 && whens.every(({ date, minutes: clock = 0 }) => !date && clock >= 1440);
  let undatedDay = 0;
  return whens.flatMap(({ row, date, minutes: clock, count, offset, isRepeat }, k) => {
    const before = whens[Math.max(0, k - 1)];
    const hasWrapped = (clock ?? 0) < (before.minutes ?? 0) - 720 || (count ?? 0) < (before.count ?? 0) - 720 / minutes;
    if (!date && hasWrapped) undatedDay += DAY_MS;
    const midnight = date ? midnightOf(date, monthFirst) : undatedDay;
    if (Number.isNaN(midnight)) {
      reading.errors.push({ part: 'demand', row, text: 'There is no such date.' });
      return [];
    }
    const index = count === undefined ? undefined : count - firstCount;
    const elapsed = (index ?? (date || clock !== undefined ? 0 : k)) * minutes * MINUTE_MS;
    const time = (clock ?? 0) * MINUTE_MS - (isDayLate ? DAY_MS : 0);
    return [{ row, midnight, clock: time, elapsed, offset, index, isRepeat }];
  });
}
