// The columns of a table that say when, and the time of each row.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isNumber, type Heading, type Sheet } from '../sheet';
import { sampleOf } from './body';
import { dottedColumn, withColon, withPoints } from './dotted';
import { isSupply, namesPlaces } from './headings';
import { timeFormOf, type TimeForm } from './numeric-times';
import { CLOCK_NAME, countIn, countsLabelled, HOUR_NAME, HOURS_NAME, PERIOD_NAME, wordsOf } from './time-columns';
import { serialText, stampIn, type Stamp } from './timestamps';
import { offsetNamed } from './zone-names';

export interface Table {
  sheet: Sheet;
  headings: Heading[];
  rows: number[];
}

export type When = Stamp & { count?: number };

export interface TimeColumns {
  /** Those that are read. */
  used: number[];
  /** With any that say the same again, such as the ends beside the starts. */
  all: number[];
  /** False where the rows are in order, or have numbers under no heading that says when. */
  isTimed: boolean;
  /** The heading of the clock times, if there are any. */
  clockName?: string;
  /** The heading of the column that numbers the rows. */
  countName?: string;
  /** Undefined for a row whose time cannot be read. */
  whenOf(row: number): When | undefined;
}

const DATE_PARTS = [/^(year|ano|yyyy)$/, /^(month|mes|mm)$/, /^(day|dia|dd)$/];
const MINUTE_NAME = /^(minute|minuto|min)s?$/;
const INDEX_NAME = /^(index|no|n|#)$/;
const SERIAL_NAME = /date|data|time|instante/;

export const cellsOf = ({ sheet, rows }: Table, column: number, some = rows): string[] =>
  some.map((row) => sheet.rows[row].at(column) ?? '');

const mostly = (cells: string[], test: (cell: string) => unknown) => cells.filter(test).length > cells.length / 2;

/** A mark on most of the times is not that of a repeated hour. */
const isStamp = (cell: string) => [stampIn(cell)].some((stamp) => stamp && (stamp.date ?? !stamp.isRepeat));

/** A spreadsheet's count of days, or Unix time, as a timestamp. */
function serialAsText(cell: string): string {
  const number = Number(cell.replace(',', '.'));
  if (!(number > 3e4 && number < 1e13)) return cell;
  return number < 1e6 ? serialText(number) : new Date(number < 1e11 ? 1000 * number : number).toISOString();
}

/** The columns of dates and clock times. */
function stampColumns(table: Table, reading: Reading) {
  const { sheet, headings } = table;
  const [columns, sample] = [[...headings.keys()], sampleOf(table.rows)];
  const dotted = dottedColumn(table, reading);
  const isSerial = (cell: string) => /^([3-6]\d{4}([.,]\d+)?|1\d{9}(000)?)$/.test(cell);
  const serials = columns.filter(
    (k) => SERIAL_NAME.test(headings[k].name) && mostly(cellsOf(table, k, sample), isSerial),
  );
  const known = new Map<string, Stamp | undefined>();
  function stampAt(row: number, k: number): Stamp | undefined {
    const cell = sheet.rows[row].at(k) ?? '';
    const text =
      k === dotted ? withColon(withPoints([cell], true)[0]) : serials.includes(k) ? serialAsText(cell) : cell;
    if (!known.has(text)) known.set(text, stampIn(text));
    return known.get(text);
  }
  const stamped = columns.filter(
    (k) => k === dotted || serials.includes(k) || mostly(cellsOf(table, k, sample), isStamp),
  );
  const first = (test: (stamp: Stamp) => unknown) =>
    stamped.find((k) => sample.some((row) => [stampAt(row, k)].some((stamp) => stamp && test(stamp))));
  const [dated, full] = [first(({ date }) => date), first(({ date, minutes }) => date && minutes)];
  const clocks = [dated === full ? full : undefined, first(({ date }) => !date)].filter((k) => k !== undefined);
  return { stamped, dated, full, timed: clocks.length > 0 ? Math.min(...clocks) : undefined, stampAt };
}

/** The form of a column's numbers, where they are times and not the numbers of periods. */
function formIn(table: Table, column: number): TimeForm | undefined {
  const heading = table.headings[column];
  const numbers = [...new Set(cellsOf(table, column, table.rows.slice(0, 3000)))].flatMap(
    (cell) => countIn(cell)?.count ?? [],
  );
  return INDEX_NAME.test(heading.name) ? undefined : timeFormOf(heading, numbers);
}

/** `holdsValues` tells the columns whose headings name a series, which are no times even if they count up. */
export function timeColumnsOf(table: Table, reading: Reading, holdsValues: (heading: Heading) => boolean): TimeColumns {
  const { sheet, headings, rows } = table;
  const { stamped, stampAt, full, ...stamps } = stampColumns(table, reading);
  const topOf = (k: number) => cellsOf(table, k, rows.slice(0, 30));
  const others = [...headings.keys()].filter((k) => !stamped.includes(k));
  const named = (name: RegExp) =>
    others.find((k) => name.test(wordsOf(headings[k])) && !/w/.test(headings[k].unit) && mostly(topOf(k), countIn));
  const [parts, minute] = [DATE_PARTS.map(named), named(MINUTE_NAME)];

  /** The first of several columns of numbers. In a paste into the grid, all that follows the times is for the grid. */
  function unnamedCount(): number | undefined {
    const [k, next] = others.filter((each) => topOf(each).some(countIn));
    if (next === undefined || headings[k].unit || holdsValues(headings[k]) || namesPlaces(headings[k]))
      return undefined;
    if (reading.choices.selection && k > (stamps.timed ?? k)) return undefined;
    const isTelling = rows.length > (headings[k].text && !/^0\d/.test(topOf(k)[0]) ? 7 : 3) && !isSupply(headings[k]);
 const mayBeTimes = isTelling && !reading.choices.selection && Number(topOf(k)[0]) <= 1;
    const counts = countsLabelled(topOf(k));
    return counts || (mayBeTimes && /hours|day/.test(formIn(table, k)?.name ?? '')) ? k : undefined;
  }
  const [hour, period, index] = [HOURS_NAME, PERIOD_NAME, INDEX_NAME].map(named);
  const highest = (k: number) => Math.max(...cellsOf(table, k, rows.slice(0, 3000)).map((cell) => Number(cell) || 0));
  // Such as the four quarters of each hour.
  const perHour = hour !== undefined && period !== undefined && topOf(hour)[0] === topOf(hour)[1] ? highest(period) : 0;
  const part = [2, 4, 6, 12].includes(perHour) ? period : undefined;
  const headed = (perHour > 12 ? period : hour) ?? named(CLOCK_NAME) ?? named(HOUR_NAME) ?? index;
  const unnamed = headed === undefined ? unnamedCount() : undefined;
  const count = headed ?? unnamed;
  const { dated = full, timed = full } = count === undefined && stamps.timed === undefined && full ? {} : stamps;
  const isCounted = stamps.timed === undefined && count !== undefined;
  const form = isCounted && minute === undefined ? formIn(table, count) : undefined;
  if (isCounted && form)
    reading.notes.push(`Times such as ${quoted(topOf(count)[1] ?? topOf(count)[0])} were taken for ${form.name}.`);

  const clock = isCounted ? undefined : timed;
  const clockName = [clock ?? (form && count)].map((k) => (k === undefined ? k : folded(headings[k].text)))[0];
  const [zoneName, hours = '0'] = /(?:utc|gmt) ?([-+]\d\d?)?/.exec(clockName ?? '') ?? [];
  const zone = others.find((k) => isZoneColumn(headings[k], cellsOf(table, k, sampleOf(rows))));

  function whenOf(row: number): When | undefined {
    const cellAt = (k: number | undefined) => (k === undefined ? '' : (sheet.rows[row].at(k) ?? ''));
    const numberAt = (k: number | undefined) => Number(cellAt(k).replace(',', '.') || NaN);
    const [day, time] = [dated, clock].map((k) => (k === undefined ? {} : stampAt(row, k)));
    if (!day || !time) return undefined;
    const [year, month, ofMonth] = parts.map(numberAt);
    const date = day.date ?? (year && month && ofMonth ? { year, month, day: ofMonth } : undefined);
    if (!date && (dated !== undefined || !parts.includes(undefined))) return undefined;
    const offset = time.offset ?? (zoneName ? 60 * Number(hours) : offsetNamed(cellAt(zone)));
    if (clock !== undefined) return { date, minutes: time.minutes ?? 0, offset, isRepeat: time.isRepeat };
    if (count === undefined) return { date, minutes: minute === undefined ? undefined : numberAt(minute) };
    const counted = countIn(cellAt(count));
    if (!counted) return undefined;
    if (form) return { date, minutes: form.minutesOf(counted.count), offset };
    if (!Number.isInteger(counted.count) || counted.count > 1e6) return undefined;
    if (part !== undefined) return { date, minutes: 60 * (counted.count - 1 + (numberAt(part) - 1) / perHour) };
    return minute === undefined ? { date, ...counted } : { date, minutes: 60 * counted.count + numberAt(minute) };
  }

  const used = [dated, ...parts, zone, ...(clock === undefined ? [count, minute, part] : [clock])];
  const given = (columns: (number | undefined)[]) => columns.filter((k) => k !== undefined);
  return {
    used: given(used),
    all: given([...used, ...stamped, count, minute, hour, period, index]),
    isTimed: given(used).some((k) => k !== count || ![index, unnamed].includes(k)) || form !== undefined,
    clockName,
    countName: count === undefined ? undefined : wordsOf(headings[count]),
    whenOf,
  };
}

/** WEST is also a region, and CST by itself may be China's. */
function isZoneColumn(heading: Heading, cells: string[]): boolean {
  const names = new Set(cells.map((cell) => cell.toLowerCase()));
  const isHeaded = /time ?zone|^tz$|fuso/.test(wordsOf(heading));
  if (names.size === 1 && (names.has('cst') || (names.has('west') && !isHeaded))) return false;
  const offsets = [...names].map((name) => (name.length > 2 || isHeaded ? offsetNamed(name) : undefined) ?? NaN);
  return !cells.some(isNumber) && Math.max(...offsets) - Math.min(...offsets) <= 60;
}
