// When each row of a demand table starts, and the time zone that makes sense of that.
import {
  DAY_MS,
  instantAt,
  instantsAt,
  isTimeZone,
  MINUTE_MS,
  namedZone,
  periodStart,
  zoneOf,
  type Zone,
} from '../../model/clock';
import type { Draft } from '../../model/scenario';
import { midnightBefore, timeOf } from '../../model/timeline';
import { quoted } from '../../text';
import type { Reading } from '../reading';
import type { Layout } from './layout';
import { clockText, midnightOf } from './timestamps';

/** One zone for each usual way of changing the clocks. */
const USUAL_ZONES = [
  'Europe/Berlin',
  'Europe/Lisbon',
  'Europe/Helsinki',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'America/Santiago',
  'Australia/Sydney',
  'Pacific/Auckland',
];

export interface Timed {
  row: number;
  instant: number;
}

export interface Times {
  /** In the table's order. Without dates, instants only tell how far apart the rows are. */
  rows: Timed[];
  /** Absent where the table does not tell. */
  minutes?: number;
  /** These are absent where its periods are only numbered. */
  zone?: Zone;
  timeZone?: string;
  /** Whether the table has times without dates. */
  isUndated?: boolean;
}

/** `elapsed` is time after the clock time, as for a period's number, which goes on counting when the clocks change. */
export interface Clocked {
  row: number;
  midnight: number;
  clock: number;
  elapsed: number;
  offset?: number;
  /** Of a numbered row, counted from 0. */
  index?: number;
}

/** The rows of the chosen days, as the table has their times. Without dates, the first midnight is 0. */
export interface Timetable {
  rows: Clocked[];
  /** Whether the rows have times, and not just numbers or an order. */
  hasClock: boolean;
  /** The length of a numbered period, where it is known. */
  minutes?: number;
  /** The first and last day of the whole table. Absent where it has no dates. */
  span?: string[];
}

/** The commonest step between the values, once they are in order. */
export function usualStep(values: number[]): number | undefined {
  const sorted = [...values].sort((a, b) => a - b);
  const counts = new Map<number, number>();
  for (const step of sorted.slice(1).map((value, k) => value - sorted[k]))
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b).at(0)?.[0];
}

function irregularities(values: number[]): number {
  const [sorted, step] = [[...values].sort((a, b) => a - b), usualStep(values)];
  return sorted.slice(1).filter((value, k) => value - sorted[k] !== step).length;
}

type When = NonNullable<ReturnType<Layout['whenOf']>> & { row: number };

function isMonthFirst(whens: When[], reading: Reading): boolean {
  const dates = whens.flatMap(({ date }) => (date?.isEitherWay && date.day !== date.month ? [date] : []));
  if (dates.length === 0) return false;
  const [byDay, byMonth] = [false, true].map((order) => [
    ...new Set(whens.map(({ date }) => (date ? midnightOf(date, order) : 0))),
  ]);
  const [badByDay, badByMonth] = [byDay, byMonth].map((days) => days.includes(NaN));
  if (badByDay !== badByMonth && !reading.choices.dateOrder) return badByDay;
  const runsOn = (days: number[]) => days.length > 1 && irregularities(days) === 0 && usualStep(days) === DAY_MS;
  const answer = runsOn(byDay) ? 'day-first' : runsOn(byMonth) ? 'month-first' : undefined;
  const { day, month, year } = dates[0];
  const because = `The dates were read ${answer?.replace('-', ' ')}, since only then do the days follow each other.`;
  return (
    reading.settle(
      'dateOrder',
      `In ${day}/${month}/${year}, does the day or the month come first?`,
      answer && { answer, because },
    ) === 'month-first'
  );
}

/** The length of a numbered period, from how many a day has. */
function countedMinutes(whens: When[], reading: Reading): number | undefined {
  const most = whens.reduce((highest, { count = 0 }) => Math.max(highest, count), 0);
  const byDay = whens[0].date && [60, 30, 15, 10, 5].find((minutes) => most <= (25 * 60) / minutes);
  const minutes = reading.choices.periodMinutes ?? byDay;
  if (byDay && byDay < 60 && !reading.choices.periodMinutes)
    reading.notes.push(`A day has ${most} periods, so each was taken to last ${byDay} minutes.`);
  return minutes;
}

function clockedRows(
  whens: When[],
  minutes: number,
  { givesEnds, countName = '' }: Layout,
  reading: Reading,
): Clocked[] {
  const monthFirst = isMonthFirst(whens, reading);
  const firstCount = countName.endsWith('beginning') || whens.some(({ count }) => count === 0) ? 0 : 1;
  const ends = givesEnds || (whens.some((when) => when.minutes === 1440) && !whens.some((when) => when.minutes === 0));
  const back = ends ? (usualStep(whens.map((when) => when.minutes ?? 0)) ?? 60) : 0;
  if (ends) reading.notes.push('Each time was taken for the end of its period.');
  let undatedDay = 0;
  return whens.flatMap(({ row, date, minutes: clock, count, offset }, k) => {
    const before = whens[Math.max(0, k - 1)];
    const hasWrapped = (clock ?? 0) < (before.minutes ?? 0) - 720 || (count ?? 0) < (before.count ?? 0) - 720 / minutes;
    if (!date && hasWrapped) undatedDay += DAY_MS;
    const midnight = date ? midnightOf(date, monthFirst) : undatedDay;
    if (Number.isNaN(midnight)) reading.errors.push({ part: 'demand', row, text: 'There is no such date.' });
    const elapsed =
      count === undefined ? (date || clock !== undefined ? 0 : k * minutes) : (count - firstCount) * minutes;
    const index = count === undefined ? undefined : count - firstCount;
    return Number.isNaN(midnight)
      ? []
      : [{ row, midnight, clock: ((clock ?? 0) - back) * MINUTE_MS, elapsed: elapsed * MINUTE_MS, offset, index }];
  });
}

/** A clock time that comes twice is the earlier instant the first time, and the later one after that. */
export function instantsIn(zone: Zone, rows: Clocked[]): Timed[] {
  const seen = new Set<number>();
  const wallOf = ({ midnight, clock }: Clocked) => midnight + clock;
  const forwards = wallOf(rows[0]) > wallOf(rows[rows.length - 1]) ? [...rows].reverse() : rows;
  return forwards.map((each) => {
    const { row, elapsed, offset } = each;
    if (offset !== undefined) return { row, instant: wallOf(each) - offset * MINUTE_MS };
    const [earlier = instantAt(zone, wallOf(each)), later = earlier] = instantsAt(zone, wallOf(each));
    const instant = (seen.has(earlier + elapsed) ? later : earlier) + elapsed;
    seen.add(instant);
    return { row, instant };
  });
}

function zonedTimes(rows: Clocked[], draft: Draft, reading: Reading): Omit<Times, 'minutes'> {
  const { timeZone: given = draft.timeZone } = reading.choices;
  const timesIn = (timeZone: string) => ({
    rows: instantsIn(namedZone(timeZone), rows),
    zone: namedZone(timeZone),
    timeZone,
  });
  if (given) return timesIn(given);
  const usualOffset = zoneOf(draft)(0);
  const zone = () => rows[0].offset ?? usualOffset;
  const plain = { rows: instantsIn(zone, rows), zone };
  const irregularityOf = (times: Pick<Times, 'rows'>) => irregularities(times.rows.map(({ instant }) => instant));
  const hasOffsets = rows[0].offset !== undefined;
  const fits = (timeZone: string) =>
    hasOffsets
      ? rows.every(
          ({ midnight, clock, offset = 0 }) => namedZone(timeZone)(midnight + clock - offset * MINUTE_MS) === offset,
        )
      : irregularityOf(timesIn(timeZone)) < irregularityOf(plain);
  const changes = hasOffsets ? rows.some(({ offset }) => offset !== rows[0].offset) : irregularityOf(plain) > 0;
  const found = changes ? USUAL_ZONES.find(fits) : undefined;
  if (found)
    reading.notes.push(
      `The clocks change as they do in ${found}, which was taken for the time zone. Set the zone if it is another.`,
    );
  else if (!hasOffsets && usualOffset === 0) reading.notes.push('The times have no zone, and were kept as UTC.');
  return found ? timesIn(found) : plain;
}

const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

export function timetableOf(layout: Layout, draft: Draft, reading: Reading): Timetable {
  const { from, to, timeZone = draft.timeZone } = reading.choices;
  const reject = (text: string, choice: 'from' | 'to' | 'timeZone') =>
    void reading.errors.push({ part: 'demand', text, choice });
  const whens = layout.rows.flatMap((row) => {
    const when = layout.whenOf(row);
    if (!when)
      reading.errors.push({
        part: 'demand',
        row,
        text: `No date or time can be read in ${quoted(layout.sheet.rows[row].join(' '))}. Write one as 2026-03-01 06:00.`,
      });
    return when ? [{ ...when, row }] : [];
  });
  if (timeZone && !isTimeZone(timeZone))
    reject(`${quoted(timeZone)} is not a time zone. Use a name such as America/Sao_Paulo.`, 'timeZone');
  if (whens.length === 0 || (timeZone && !isTimeZone(timeZone))) return { rows: [], hasClock: false };

  const isDated = whens[0].date !== undefined;
  const isCounted = whens[0].minutes === undefined && (whens[0].count !== undefined || !isDated);
  const minutes = isCounted ? countedMinutes(whens, reading) : undefined;
  const all = clockedRows(whens, minutes ?? 60, layout, reading);
  const dayOf = ({ midnight }: Clocked) => clockText(midnight).slice(0, 10);
  const days = isDated ? [...new Set(all.map(dayOf))].sort() : [];
  for (const [name, day] of [
    ['from', from],
    ['to', to],
  ] as const) {
    const isChoice = isDated || (name === 'from' && !isCounted);
    if (day && !isChoice) reject('The table has no dates to choose from.', name);
    else if (day && !(isDay(day) && (isDated || clockText(Date.parse(day)).startsWith(day))))
      reject(`${quoted(day)} is not a day. Write one as ${days.at(0) ?? '2026-03-01'}.`, name);
  }
  const rows = isDated ? all.filter((row) => (!from || dayOf(row) >= from) && (!to || dayOf(row) <= to)) : all;
  if (rows.length === 0 && all.length > 0)
    reject(`No row is in those days. The table runs from ${days[0]} to ${days[days.length - 1]}.`, 'from');
  const span = days.length > 0 ? [days[0], days[days.length - 1]] : undefined;
  return { rows, hasClock: !isCounted, minutes, span };
}

export const daysLater = (rows: Clocked[], ms: number): Clocked[] =>
  rows.map((row) => ({ ...row, midnight: row.midnight + ms }));

/**
 * The midnight that times without dates count from: that of the chosen day, of the scenario's start, or of today.
 * Times from 00:00 need none in a scenario without a start, since its numbered periods count from midnight.
 */
function dayFor(rows: Clocked[], draft: Draft, reading: Reading): number | undefined {
  if (reading.choices.from) return Date.parse(reading.choices.from);
  if (periodStart(draft, 0)) return midnightBefore(timeOf(draft, 0).wall);
  if (rows.some(({ midnight, clock }) => midnight + clock === 0)) return undefined;
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  reading.notes.push(`The times have no date, and were taken for today's, ${clockText(today).slice(0, 10)}.`);
  return today;
}

/** The times of a table that gives the scenario its periods. */
export function timesOf({ rows, hasClock, minutes, span }: Timetable, draft: Draft, reading: Reading): Times {
  const day = span ? 0 : hasClock ? dayFor(rows, draft, reading) : undefined;
  const found =
    day === undefined
      ? { rows: rows.map(({ row, midnight, clock, elapsed }) => ({ row, instant: midnight + clock + elapsed })) }
      : zonedTimes(daysLater(rows, day), draft, reading);
  const step = usualStep(found.rows.map(({ instant }) => instant));
  return { ...found, minutes: hasClock ? step && step / MINUTE_MS : minutes, isUndated: hasClock && !span };
}
