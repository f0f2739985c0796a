// The time of each row, from whichever columns say when.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, type Heading } from '../sheet';
import { countColumns, formIn, type CountColumns } from './count-columns';
import type { TimeForm } from './numeric-times';
import { stampColumns } from './stamp-columns';
import { topOf, type Table } from './table';
import { countIn, wordsOf } from './time-columns';
import type { Stamp } from './timestamps';
import { offsetNamed } from './zone-names';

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
  /** The same as it is written, with its measure. */
  countHeading?: string;
  /** Undefined for a row whose time cannot be read. */
  whenOf(row: number): When | undefined;
}

const MAX_COUNT = 1e6;

const numberIn = (cell = '') => Number(cell.replace(',', '.') || NaN);
const given = (columns: (number | undefined)[]) => columns.filter((k) => k !== undefined);

/** A row's time of day or its number, from the cells of a table without clock times. */
function countedTime(cells: string[], { count, minute, part }: CountColumns, form?: TimeForm): When | undefined {
  if (count === undefined) return { minutes: minute === undefined ? undefined : numberIn(cells[minute]) };
  const counted = countIn(cells[count] ?? '');
  if (counted && form) return { minutes: form.minutesOf(counted.count) };
  if (!counted || !Number.isInteger(counted.count) || counted.count > MAX_COUNT) return undefined;
  if (part) return { minutes: 60 * (counted.count - 1) + (60 / part.perHour) * (numberIn(cells[part.column]) - 1) };
  return minute === undefined ? counted : { minutes: 60 * counted.count + numberIn(cells[minute]) };
}

export function timeColumnsOf(table: Table, reading: Reading, holdsValues: (heading: Heading) => boolean): TimeColumns {
  const { sheet, headings } = table;
  const stamps = stampColumns(table, reading);
  const counts = countColumns(table, stamps, holdsValues, reading);
  const { count, minute } = counts;
  const full = (count ?? stamps.timed) === undefined ? stamps.full : undefined;
  const [dated, timed] = [full ?? stamps.dated, full ?? stamps.timed];
  const form = count !== undefined && (timed ?? minute) === undefined ? formIn(table, count) : undefined;
  const clock = form ? count : timed;
  if (form && count !== undefined)
    reading.notes.push(`Times such as ${quoted(topOf(table, count, 2).at(-1) ?? '')} were taken for ${form.name}.`);
  const clockName = clock === undefined ? undefined : folded(headings[clock].text);
  const [stated, hours = '0'] = /(?:utc|gmt) ?([-+]\d\d?)?/.exec(clockName ?? '') ?? [];
  const needsDate = dated !== undefined || !counts.date.includes(undefined);

  function dateIn(row: number): Stamp['date'] {
    if (dated !== undefined) return stamps.stampAt(row, dated)?.date;
    const [year, month, day] = counts.date.map((k) => numberIn(sheet.rows[row][k ?? -1]));
    return year && month && day ? { year, month, day } : undefined;
  }

  function whenOf(row: number): When | undefined {
    const [cells, date] = [sheet.rows[row], dateIn(row)];
    const time: When | undefined = timed === undefined ? countedTime(cells, counts, form) : stamps.stampAt(row, timed);
    if (!time || Number.isNaN(time.minutes) || (needsDate && !date)) return undefined;
    const { minutes, isRepeat } = time;
    if (clock === undefined) return { date, minutes, count: time.count, isRepeat };
    const offset = time.offset ?? (stated ? 60 * Number(hours) : offsetNamed(cells[stamps.zone ?? -1] ?? ''));
    return { date, minutes: minutes ?? 0, offset, isRepeat };
  }

  const ofDay = timed === undefined ? [count, minute, counts.part?.column] : [timed];
  return {
    used: given([dated, ...counts.date, stamps.zone, ...ofDay]),
    all: given([...stamps.all, stamps.zone, ...counts.all]),
    isTimed: counts.isHeaded || given([dated, clock, minute, ...counts.date.slice(1)]).length > 0,
    clockName,
    countName: count === undefined ? undefined : wordsOf(headings[count]),
    countHeading: count === undefined ? undefined : headings[count].text,
    whenOf,
  };
}
