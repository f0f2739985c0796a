// Which columns of a demand table say when, and which hold values.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, headingsOf, isComment, isNumber, widthOf, type Heading, type Sheet } from '../sheet';
import { withAmPmJoined } from './am-pm';
import { areUnheadedTimes, mayBeDottedTimes, withColon, withPoints } from './dotted';
import { CLOCK_NAME, countsPeriods, HOUR_NAME } from './time-columns';
import { serialText, stampIn, type Stamp } from './timestamps';
import { upright } from './upright';

const TIME_NAMES = {
  year: /^(year|ano|yyyy)$/,
  month: /^(month|mes|mm)$/,
  day: /^(day|dia|dd)$/,
  minute: /^(minute|minuto|min)s?$/,
  count:
    /^(hours?( ?(ending|beginning|of day))?|horas?|hr|h|he|t|time|tempo|(settlement ?_?)?period|periodo|interval|intervalo|step|index|no|n|#)$/,
  serial: /date|data|time|instante/,
};

export interface Layout {
  sheet: Sheet;
  headings: Heading[];
  rows: number[];
  /** The columns that hold values. */
  values: number[];
  /** Whether a heading says that times are the ends of their periods. */
  givesEnds?: boolean;
  /** The heading of the column that numbers the rows. */
  countName?: string;
  /** Undefined for a row whose time cannot be read. */
  whenOf(row: number): (Stamp & { count?: number }) | undefined;
}

const isData = (cell: string) => isNumber(cell) || stampIn(cell) !== undefined;

/** A heading may be a number, as that of a region is, and the first row of data may have an error where its value is. */
function firstRowOf({ rows }: Sheet): number {
  const top = [...rows.keys()].slice(0, 200).filter((row) => !isComment(rows[row]) && rows[row].some(Boolean));
  const numbered = top.filter((row) => rows[row].some(isNumber));
  const share = (row: number) => rows[row].filter(isData).length;
  const usual = numbered.map(share).sort((a, b) => a - b)[numbered.length >> 1];
  let place = top.indexOf(numbered.find((row) => share(row) >= usual) ?? -1);
  if (place < 0) return -1;
  const [cells, column] = [rows[top[place]], rows[top[place]].findIndex(isData)];
  const isSpoilt = (cell: string) => /^(#|nan$|n\/?a$|inf|\D{0,8}\d[\d.,]*\D{0,4}$)/i.test(cell);
  const isLike = (row: string[]) =>
    cells.filter(Boolean).length > 1
      ? isData(row[column] ?? '') && row.length >= cells.length - 1 && isNumber(row[column]) === isNumber(cells[column])
      : place > 1 && isSpoilt(row[column] ?? '');
  while (place > 0 && top[place - 1] === top[place] - 1 && isLike(rows[top[place - 1]])) place--;
  return top[place];
}

function dataRows({ rows }: Sheet, first: number, reading: Reading): number[] {
  const heading = new Set(rows.slice(0, first).map(String));
  // In a column by itself, a blank among values that otherwise follow each other is a missing one.
  const isFilled = (row: number) => rows.at(row)?.some(Boolean) === true;
  const isColumn = widthOf(rows.slice(first)) === 1 && isFilled(first + 1);
  const last = [...rows.keys()].filter((row) => isNumber(rows[row][0])).at(-1) ?? 0;
  return [...rows.keys()].slice(first).filter((row) => {
    const words = rows[row].filter(Boolean);
    if (words.length === 0) return isColumn && row < last;
    if (heading.has(String(rows[row]))) return false;
    const isProse = !words.some(isData) && /^\*|:|\S+ \S+ \S/.test(words.join(' '));
    const isSkipped =
      isComment(words) || isProse || /^(total|sum|soma|average|mean|media|peak|max|min)/.test(folded(words[0]));
    if (isSkipped) reading.notes.push(`Row ${row + 1} is not a period, and was not used: ${quoted(words.join(' '))}.`);
    return !isSkipped;
  });
}

/** The column of times such as 18.30, if any. Under a heading such as Hour, 1.00, 2.00 and so on are numbers. */
function dottedColumn({ rows: all }: Sheet, headings: Heading[], rows: number[], reading: Reading): number | undefined {
  const cellsOf = (column: number) =>
    withPoints(
      rows.map((row) => all[row].at(column) ?? ''),
      headings[column].text !== '',
    );
  const top = all.at(rows[0]) ?? [];
  if (top.some((cell) => stampIn(cell)?.minutes !== undefined && !stampIn(cell)?.date)) return undefined;
  const first = top.findIndex((cell) => cell && !stampIn(cell));
  return [...headings.keys()].find((column) => {
    const { text, name, unit } = headings[column];
    if (!text)
      return column === first && areUnheadedTimes(cellsOf(column), top.slice(column + 1).some(isNumber), reading);
    if (/w|^(s|min)/.test(unit)) return false;
    if (CLOCK_NAME.test(name)) return mayBeDottedTimes(cellsOf(column));
    const isNumbered = /^[01]\.00$/.test(top[column]) && cellsOf(column).every((cell) => cell.endsWith('.00'));
    return HOUR_NAME.test(name) && !isNumbered && mayBeDottedTimes(cellsOf(column));
  });
}

/** A column whose heading names a series holds values, even if they count up. */
export function layoutOf(given: Sheet, reading: Reading, namesSeries?: (heading: Heading) => boolean): Layout {
  const turned = upright(given, reading);
  const first = firstRowOf(turned);
  if (first < 0) return { sheet: turned, headings: [], rows: [], values: [], whenOf: () => ({}) };
  const rows = dataRows(turned, first, reading);
  const sheet = withAmPmJoined(turned, rows, reading);
  const headings = headingsOf(sheet, first);
  const sampleOf = (column: number) => rows.slice(0, 30).map((row) => sheet.rows[row].at(column) ?? '');
  const columns = [...headings.keys()];
  const mostly = (column: number, test: (cell: string) => unknown) =>
    sampleOf(column).filter(test).length > sampleOf(column).length / 2;
  const dotted = dottedColumn(sheet, headings, rows, reading);
  if (dotted !== undefined && HOUR_NAME.test(headings[dotted].name))
    reading.notes.push(
      `Numbers such as ${quoted(sampleOf(dotted)[0])} were taken for clock times. If they are values, head their column with the name of its series.`,
    );
  const named = (part: keyof typeof TIME_NAMES) =>
    columns.find(
      (k) =>
        k !== dotted && TIME_NAMES[part].test(headings[k].name) && !/w/.test(headings[k].unit) && mostly(k, isNumber),
    );

  const isSerial = (k: number) =>
    TIME_NAMES.serial.test(headings[k].name) && mostly(k, (cell) => /^([3-6]\d{4}([.,]\d+)?|1\d{9}(000)?)$/.test(cell));
  const textAt = (row: number, k: number) => {
    const cell = sheet.rows[row].at(k) ?? '';
    if (k === dotted) return withColon(withPoints([cell], true)[0]);
    const number = Number(cell.replace(',', '.'));
    if (!serials.includes(k) || !(number > 3e4 && number < 1e13)) return cell;
    return number < 1e6 ? serialText(number) : new Date(number < 1e11 ? 1000 * number : number).toISOString();
  };
  const serials = columns.filter(isSerial);
  const stamped = columns.filter((k) => k === dotted || serials.includes(k) || mostly(k, stampIn));
  const stampsIn = (k: number) => rows.slice(0, 30).map((row) => stampIn(textAt(row, k)));
  const dated = stamped.find((k) => stampsIn(k).some((stamp) => stamp?.date));
  const timed = stamped.find((k) =>
    k === dated ? stampsIn(k).some((stamp) => stamp?.minutes) : stampsIn(k).some((stamp) => stamp && !stamp.date),
  );
  const parts = (['year', 'month', 'day'] as const).map(named);
  const numbers = columns.filter((k) => !stamped.includes(k) && sampleOf(k).some(isNumber));
  // In a paste into the grid, all that follows the times is for the grid's columns.
  const mayCount = (k: number) =>
    !headings[k].unit && !namesSeries?.(headings[k]) && !(reading.choices.selection && k > (timed ?? k));
  const counted =
    named('count') ??
    (numbers.length > 1 && mayCount(numbers[0]) && countsPeriods(sampleOf(numbers[0])) ? numbers[0] : undefined);
  const [count, minute] = [serials.includes(counted ?? -1) ? undefined : counted, named('minute')];

  const unread = columns
    .filter((k) => timed === undefined && count === undefined && k < numbers[0] && !stamped.includes(k))
    .flatMap(sampleOf)
    .find((cell) => !stampIn(cell) && /\d|^(noon|midnight)$/i.test(cell));
  if (unread)
    reading.notes.push(
      `${quoted(unread)} cannot be read as a time, so the rows were taken in their order. Write a time as 06:00.`,
    );

  const timeHeading = timed === undefined ? '' : folded(headings[timed].text);
  const [zoneName, hours = '0'] = /(?:utc|gmt) ?([-+]\d\d?)?/.exec(timeHeading) ?? [];
  const offset = zoneName ? 60 * Number(hours) : undefined;

  function whenOf(row: number): ReturnType<Layout['whenOf']> {
    const numberAt = (k: number) => Number((sheet.rows[row].at(k) || 'blank').replace(',', '.'));
    const [day, time] = [dated, timed].map((k) => (k === undefined ? {} : stampIn(textAt(row, k))));
    if (!day || !time) return undefined;
    const [year, month, date] = parts.map((k) => (k === undefined ? undefined : numberAt(k)));
    const when = { ...time, date: day.date ?? (year && month && date ? { year, month, day: date } : undefined) };
    if (!when.date && (dated !== undefined || !parts.includes(undefined))) return undefined;
    if (timed !== undefined) return { ...when, minutes: when.minutes ?? 0, offset: when.offset ?? offset };
    if (count === undefined) return { date: when.date, minutes: minute === undefined ? undefined : numberAt(minute) };
    if (!Number.isFinite(numberAt(count))) return undefined;
    return minute === undefined
      ? { date: when.date, count: numberAt(count) }
      : { date: when.date, minutes: 60 * numberAt(count) + numberAt(minute) };
  }
  const taken = [...parts, count, minute];
  return {
    sheet,
    headings,
    rows,
    givesEnds: /ending|\bend\b|\bfim\b/.test(timeHeading),
    countName: count === undefined ? undefined : headings[count].name,
    values: columns.filter(
      (k) => !stamped.includes(k) && !taken.includes(k) && (numbers.includes(k) || headings[k].text),
    ),
    whenOf,
  };
}
