// The stretch of a scenario's horizon that each row of a table without the demand is for.
import { DAY_MS, MINUTE_MS, minutesOf, periodStart } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { clockLength, timeOf } from '../../model/timeline';
import { count } from '../../text';
import type { Reading } from '../reading';
import { dayOf, wallOf } from './clocked';
import type { Layout } from './layout';
import { extentOf, fromMidnight, instantsOn, NO_START } from './own-times';
import { askForFewer } from './shape';
import { HOURS_NAME, irregularities, usualStep } from './time-columns';
import type { Timetable } from './timetable';

export interface Spans {
  /** Each row's start, in minutes after the scenario's. */
  rows: { row: number; start: number }[];
  /** How long each lasts. */
  minutes: number;
}

/** Rows far apart hold until the next only if they keep an even step. Otherwise each is for its own period. */
function lengthOf(draft: Draft, { times }: Layout, { rows }: Timetable): number {
  const walls = rows.map(wallOf);
  const step = (usualStep(walls) ?? 0) / MINUTE_MS;
  const isDaily = times.whenOf(rows[0].row)?.minutes === undefined;
  const isEven = rows.length > 2 && irregularities(walls) <= rows.length / 10;
  if (isDaily) return isEven ? step : DAY_MS / MINUTE_MS;
  return step > 0 && (step <= 60 || isEven) ? step : (rows[0].length ?? 0) / MINUTE_MS || minutesOf(draft);
}

function spansByTime(draft: Draft, table: Timetable, minutes: number, reading: Reading): Spans | undefined {
  const days = new Set(table.rows.map(dayOf)).size;
  const isAnchored = table.span && periodStart(draft, 0);
  if (!isAnchored && days > Math.ceil(clockLength(draft) / DAY_MS) + (table.hasClock ? 1 : 0)) {
    const which = table.span ? 'the scenario has no start to find' : 'no dates to find';
    return void askForFewer(table, `The table has ${count(days, 'day')}, and ${which} the right ones by.`, reading);
  }
  // A year of rows takes long to put in a time zone, and a day or two of them are all that can matter.
  const [from, to] = [0, periodCount(draft)].map((period) => timeOf(draft, period).wall);
  const margin = 2 * DAY_MS + minutes * MINUTE_MS;
  const rows = isAnchored
    ? table.rows.filter((row) => wallOf(row) > from - margin && wallOf(row) < to + margin)
    : table.rows;
  if (rows.length === 0) return { rows: [], minutes };
  const { first, instants } = instantsOn(draft, { ...table, rows }, reading.choices);
  if (!draft.start) reading.notes.push(NO_START);
  return { rows: [...instants].map(([row, instant]) => ({ row, start: (instant - first) / MINUTE_MS })), minutes };
}

/** Rows chosen from far into a table start at the first period. */
function spansByNumber(draft: Draft, table: Timetable, minutes: number, reading: Reading): Spans | undefined {
  const { rows } = table;
  const hasNumbers =
    rows.every(({ index }) => index !== undefined) && new Set(rows.map(({ index }) => index)).size === rows.length;
  const places = rows.map(({ index = 0 }, k) => (hasNumbers ? index : k));
  const room = Math.ceil((periodCount(draft) * minutesOf(draft)) / minutes);
  const isBeyond = (first: number) => places.some((place) => place - first >= room);
  const first = isBeyond(0) && (reading.choices.firstPeriod !== undefined || rows.length === room) ? places[0] : 0;
  if (isBeyond(first))
    return void askForFewer(
      table,
      `The table's ${count(rows.length, 'row')} run past the scenario's ${count(periodCount(draft), 'period')}. If they are shorter, give their length.`,
      reading,
    );
  reading.remarks.push(
    `The rows were placed ${hasNumbers && first === 0 ? 'by the numbers of their periods' : 'in their order, from the first period'}.`,
  );
  return { rows: rows.map(({ row }, k) => ({ row, start: (places[k] - first) * minutes })), minutes };
}

/** Rows without times that are meant for a planned day show their length by their number. */
function minutesToFillDay({ rows, span }: Timetable, reading: Reading): number | undefined {
  if (!reading.choices.fillsDay || span) return undefined;
  const minutes = [5, 10, 15, 20, 30, 60].find((each) => [23, 24, 25].includes((rows.length * each) / 60));
  if (minutes) reading.notes.push(`The ${rows.length} rows were taken for a day of ${minutes}-minute periods.`);
  return minutes;
}

function spansOf(draft: Draft, layout: Layout, table: Timetable, reading: Reading): Spans | undefined {
  if (table.hasClock) return spansByTime(draft, table, lengthOf(draft, layout, table), reading);
  const highest = table.rows.reduce((most, { index = NaN }) => Math.max(most, index + 1), 0);
  const isHourly =
    HOURS_NAME.test(layout.times.countName ?? '') && (highest <= 25 || table.rows.length !== periodCount(draft));
  // A few numbered periods of a day do not show how long they are.
  const byDay = table.span && highest >= 23 ? table.minutes : undefined;
  const minutes =
    reading.choices.periodMinutes ??
    table.headedMinutes ??
    byDay ??
    minutesToFillDay(table, reading) ??
    (isHourly ? 60 : minutesOf(draft));
  return table.span || (isHourly && highest <= 25)
    ? spansByTime(draft, fromMidnight(table, minutes), minutes, reading)
    : spansByNumber(draft, table, minutes, reading);
}

/** Those that fall in the scenario. Undefined after an error. */
export function spansInside(draft: Draft, layout: Layout, table: Timetable, reading: Reading): Spans | undefined {
  const spans = spansOf(draft, layout, table, reading);
  if (!spans) return undefined;
  const rows = spans.rows.filter(
    ({ start }) => start + spans.minutes > 0 && start < periodCount(draft) * minutesOf(draft),
  );
  const outside = table.rows.length - rows.length;
  if (rows.length === 0) {
    const days = table.span ? ` The table runs from ${table.span[0]} to ${table.span[1]}.` : '';
    return void reading.errors.push({
      part: 'demand',
      text: `No row is in the scenario, which ${extentOf(draft)}.${days}`,
    });
  }
  if (outside > 0)
    reading.remarks.push(`Passed over: ${count(outside, 'row')} outside the scenario, which ${extentOf(draft)}.`);
  const seen = new Map<number, number>();
  for (const { row, start } of rows) {
    const text = `It is for the same time as row ${(seen.get(start) ?? 0) + 1}. Keep one row for each time.`;
    if (seen.has(start)) return void reading.errors.push({ part: 'demand', row, text });
    seen.set(start, row);
  }
  return { ...spans, rows };
}
