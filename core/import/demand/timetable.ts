// The times that a table has, and the days or periods that are chosen from them.
import { isTimeZone } from '../../model/clock';
import type { Draft } from '../../model/scenario';
import { quoted } from '../../text';
import type { Choices, Reading } from '../reading';
import { withHoursByClock, withRepeatedHour } from './clock-change';
import { clockedRows, dayOf, daysLater, type Clocked, type RowTime } from './clocked';
import { atTheirStarts } from './ends';
import type { Layout } from './layout';
import { countedMinutes, headedMinutes } from './period-length';
import { clockText } from './timestamps';

/** The chosen rows, as the table has their times. */
export interface Timetable {
  rows: Clocked[];
  /** Whether the rows have times, and not just numbers or an order. */
  hasClock: boolean;
  /** The length of a numbered period, where it is known. */
  minutes?: number;
  /** The same, where the heading of the numbers gives it. */
  headedMinutes?: number;
  /** The first and last day of the whole table. Absent where it has no dates. */
  span?: string[];
  /** The first and last number of the rows of a table without dates. */
  numbers?: [first: number, last: number];
}

const reject = (reading: Reading, choice: keyof Choices, text: string) =>
  void reading.errors.push({ part: 'demand', text, choice });

const isDay = (text: string) => /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));

function chosenDays(all: Clocked[], reading: Reading): Pick<Timetable, 'rows' | 'span'> {
  const { from, to, firstPeriod, lastPeriod } = reading.choices;
  const days = [...new Set(all.map(dayOf))].sort((a, b) => a - b);
  const span = [days[0], days[days.length - 1]].map((day) => clockText(day).slice(0, 10));
  for (const [name, day] of [
    ['from', from],
    ['to', to],
  ] as const)
    if (day && !isDay(day)) reject(reading, name, `${quoted(day)} is not a day. Write one as ${span[0]}.`);
  if ((firstPeriod ?? lastPeriod) !== undefined)
    reject(reading, 'from', 'The table has dates, so its rows are chosen by their days and not by their numbers.');
  const chosen = new Set(
    days.filter((midnight) => {
      const day = clockText(midnight).slice(0, 10);
      return (!from || day >= from) && (!to || day <= to);
    }),
  );
  if (chosen.size === 0)
    reject(reading, 'from', `No row is in those days. The table runs from ${span[0]} to ${span[1]}.`);
  return { rows: all.filter((row) => chosen.has(dayOf(row))), span };
}

/** Rows go by their own numbers, unless those start again each day. */
function chosenNumbers(all: Clocked[], whens: RowTime[], hasClock: boolean, reading: Reading) {
  const { from, to, firstPeriod, lastPeriod } = reading.choices;
  if (to ?? (!hasClock && from)) reject(reading, to ? 'to' : 'from', 'The table has no dates to choose from.');
  if (from && hasClock && !(isDay(from) && clockText(Date.parse(from)).startsWith(from)))
    reject(reading, 'from', `${quoted(from)} is not a day. Write one as 2026-03-01.`);
  const hasOwn = whens.every(({ count = NaN }, k) => count >= (k > 0 ? (whens[k - 1].count ?? 0) : 0));
  const own = whens.map(({ count = 0 }, k) => (hasOwn ? count : k + 1));
  const numbers: Timetable['numbers'] = [own[0], own[own.length - 1]];
  const rows = all.filter((_, k) => own[k] >= (firstPeriod ?? 0) && own[k] <= (lastPeriod ?? Infinity));
  if (rows.length === 0 || (lastPeriod ?? 0) > numbers[1])
    reject(
      reading,
      'firstPeriod',
      `The table does not have those periods. It runs from ${numbers[0]} to ${numbers[1]}.`,
    );
  return { rows: rows.length > 0 && rows.length < all.length ? daysLater(rows, -dayOf(rows[0])) : rows, numbers };
}

export function timetableOf({ sheet, rows, times }: Layout, draft: Draft, reading: Reading): Timetable {
  const { timeZone = draft.timeZone } = reading.choices;
  const whens = rows.flatMap((row) => {
    const when = times.whenOf(row);
    if (when) return [{ ...when, row }];
    const text = `No date or time can be read in ${quoted(sheet.rows[row].join(' '))}. Write one as 2026-03-01 06:00.`;
    reading.errors.push({ part: 'demand', row, text });
    return [];
  });
  const isZoneWrong = timeZone && !isTimeZone(timeZone);
  if (isZoneWrong)
    reject(reading, 'timeZone', `${quoted(timeZone)} is not a time zone. Use a name such as America/Sao_Paulo.`);
  if (whens.length === 0 || isZoneWrong) return { rows: [], hasClock: false };

  const [{ date, count, minutes: clock }] = whens;
  const hasClock = clock !== undefined || (count === undefined && date !== undefined);
  const headed = hasClock ? undefined : headedMinutes(whens, times.countHeading ?? '', reading);
  const minutes = hasClock ? undefined : (headed ?? countedMinutes(whens, reading));
  const given = clockedRows(whens, minutes ?? 60, times.countName ?? '', reading);
  if (given.length === 0) return { rows: [], hasClock };
  const all = clock === undefined ? given : atTheirStarts(given, times.clockName ?? '', reading);
  const chosen = date
    ? chosenDays(minutes === 60 ? withHoursByClock(all) : all, reading)
    : chosenNumbers(withRepeatedHour(all, reading), whens, hasClock, reading);
  return { ...chosen, hasClock, minutes, headedMinutes: headed };
}
