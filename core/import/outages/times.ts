// The periods that each row of a list of outages is for.
import { DAY_MS, instantAt, isTimeZone, MINUTE_MS, minutesOf, namedZone, periodStart, zoneOf } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { midnightBefore, timeOf } from '../../model/timeline';
import { count, quoted } from '../../text';
import { isMonthFirst } from '../demand/clocked';
import { extentOf, NO_START } from '../demand/own-times';
import { timeIn } from '../demand/stamp-columns';
import { midnightOf, type Stamp } from '../demand/timestamps';
import type { Reading } from '../reading';
import { isBlank } from '../sheet';
import type { OutageList } from './list';

/** One time from its cells. With none, it has no date and no minutes. */
function stampAt({ sheet, headings }: OutageList, row: number, columns: number[], reading: Reading): Stamp {
  const stamps = columns.flatMap((column) => {
    const cell = sheet.rows[row].at(column) ?? '';
    const stamp = isBlank(cell) ? {} : timeIn(cell);
    const text = `${quoted(cell)} cannot be read as a time. Write one as 2026-03-01 06:00.`;
    if (!stamp) reading.errors.push({ part: 'demand', row, column, text });
    return stamp ?? [];
  });
  const timed = stamps.filter(({ minutes }) => minutes !== undefined).at(-1);
  const [stated, hours = '0'] = /(?:utc|gmt) ?([-+]\d\d?)?/i.exec(columns.map((k) => headings[k].text).join()) ?? [];
  return {
    date: stamps.filter(({ date }) => date).at(-1)?.date,
    minutes: timed?.minutes,
    offset: timed?.offset ?? (stated ? 60 * Number(hours) : undefined),
  };
}

/** Each row's start and end as instants. A blank leaves that side open, and a last day is taken whole. */
function instantsOf(draft: Draft, list: OutageList, reading: Reading): number[][] {
  const { timeZone } = reading.choices;
  const zone = timeZone && periodStart(draft, 0) ? namedZone(timeZone) : zoneOf(draft);
  const stamps = list.rows.map((row) => [list.from, list.to].map((columns) => stampAt(list, row, columns, reading)));
  const monthFirst = isMonthFirst(stamps.flat(), reading);
  const opening = timeOf(draft, 0);
  if (!periodStart(draft, 0) && stamps.flat().some(({ date }) => date))
    reading.errors.push({
      part: 'demand',
      text: 'The outages have dates, and the scenario has no start to find them by. Give it one first.',
    });
  else if (!draft.start) reading.notes.push(NO_START);

  const at = (midnight: number, { minutes = 0, offset }: Stamp) =>
    offset === undefined ? instantAt(zone, midnight + minutes * MINUTE_MS) : midnight + (minutes - offset) * MINUTE_MS;
  return stamps.map(([from, to], k) => {
    const [hasFrom, hasTo] = [from, to].map(({ date, minutes }) => (date ?? minutes) !== undefined);
    const day = from.date ? midnightOf(from.date, monthFirst) : midnightBefore(opening.wall);
    const lastDay = to.date ? midnightOf(to.date, monthFirst) : day;
    if (Number.isNaN(day + lastDay)) return [NaN, NaN];
    const isWholeDay = hasTo && to.minutes === undefined;
    if (isWholeDay) reading.notes.push('An outage that ends on a date with no time lasts through that day.');
    const isOvernight =
      lastDay === day && (to.minutes ?? Infinity) < (from.minutes ?? 0) && (!to.date || list.to[0] === list.from[0]);
    const endOn = (later: number) => at(lastDay + later + (isWholeDay || isOvernight ? DAY_MS : 0), to);
    // Without a date, hours before the scenario's start are the next day's.
    const later = !from.date && !to.date && hasTo && endOn(0) <= opening.instant ? DAY_MS : 0;
    if (!from.date && hasFrom && periodCount(draft) * minutesOf(draft) > 25 * 60)
      reading.notes.push(`Row ${list.rows[k] + 1} has no date, and was put on the scenario's first day.`);
    return [hasFrom ? at(day + later, from) : -Infinity, hasTo ? endOn(later) : Infinity];
  });
}

/** For each row, the periods of which it covers any part. */
export function periodsOf(draft: Draft, list: OutageList, reading: Reading): number[][] {
  const { timeZone } = reading.choices;
  if (timeZone && !isTimeZone(timeZone)) {
    reading.errors.push({ part: 'demand', choice: 'timeZone', text: `${quoted(timeZone)} is not a time zone.` });
    return [];
  }
  const [first, step] = [timeOf(draft, 0).instant, minutesOf(draft) * MINUTE_MS];
  const all = [...Array(periodCount(draft)).keys()];
  const periods = instantsOf(draft, list, reading).map((instants, k) => {
    const [from, to] = instants.map((instant) => (instant - first) / step);
    const text = Number.isNaN(from) ? 'There is no such date.' : 'It does not end after it starts.';
    if (!(to > from)) reading.errors.push({ part: 'demand', row: list.rows[k], text });
    const own = all.filter((period) => period + 1 > from && period < to);
    if (own.some((period) => period < from || period + 1 > to))
      reading.notes.push('An outage in a part of a period counts for all of that period.');
    return own;
  });
  const outside = periods.filter((own) => own.length === 0).length;
  if (outside > 0 && reading.errors.length === 0)
    reading.notes.push(`Passed over: ${count(outside, 'row')} outside the scenario, which ${extentOf(draft)}.`);
  return periods;
}
