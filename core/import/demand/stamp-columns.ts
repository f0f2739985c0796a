// The columns of dates, clock times and their zones.
import type { Reading } from '../reading';
import type { Heading } from '../sheet';
import { dottedColumn, withColon, withPoints } from './dotted';
import { cellsOf, mostly, sampleOf, type Table } from './table';
import { wordsOf } from './time-columns';
import { serialText, stampIn, type Stamp } from './timestamps';
import { offsetNamed } from './zone-names';

export interface StampColumns {
  all: number[];
  /** The first with dates, and the first with clock times, which may be the same. */
  dated?: number;
  timed?: number;
  /** The first with both, which may stand after one with dates alone. */
  full?: number;
  zone?: number;
  stampAt(row: number, column: number): Stamp | undefined;
}

const SERIAL_NAME = /date|data|time|instante/;
const isSerial = (cell: string) => /^([3-6]\d{4}([.,]\d+)?|1\d{9}(000)?)$/.test(cell);

/** A spreadsheet's count of days, or Unix time, as a timestamp. */
function serialAsText(cell: string): string {
  const number = Number(cell.replace(',', '.'));
  if (!(number > 3e4 && number < 1e13)) return cell;
  return number < 1e6 ? serialText(number) : new Date(number < 1e11 ? 1000 * number : number).toISOString();
}

/** For a cell under a heading that makes it a time, where a plain number is one too. */
export const timeIn = (cell: string): Stamp | undefined => stampIn(isSerial(cell) ? serialAsText(cell) : cell);

/** A mark on most of the times is not that of a repeated hour. */
function isStamp(cell: string): boolean {
  const stamp = stampIn(cell);
  return stamp !== undefined && (stamp.date !== undefined || !stamp.isRepeat);
}

/** WEST is also a region, and CST by itself may be China's. */
function isZoneColumn(heading: Heading, cells: string[]): boolean {
  const names = new Set(cells.map((cell) => cell.toLowerCase()));
  const isHeaded = /time ?zone|^tz$|fuso/.test(wordsOf(heading));
  if (names.size === 1 && (names.has('cst') || (names.has('west') && !isHeaded))) return false;
  const offsets = [...names].map((name) => (name.length > 2 || isHeaded ? offsetNamed(name) : undefined) ?? NaN);
  return Math.max(...offsets) - Math.min(...offsets) <= 60;
}

export function stampColumns(table: Table, reading: Reading): StampColumns {
  const { sheet, headings } = table;
  const [columns, sample] = [[...headings.keys()], sampleOf(table.rows)];
  const cellsIn = (k: number) => cellsOf(table, k, sample);
  const dotted = dottedColumn(table, reading);
  const serials = columns.filter((k) => SERIAL_NAME.test(headings[k].name) && mostly(cellsIn(k), isSerial));
  const all = columns.filter((k) => k === dotted || serials.includes(k) || mostly(cellsIn(k), isStamp));

  const known = new Map<string, Stamp | undefined>();
  function stampAt(row: number, k: number): Stamp | undefined {
    const cell = sheet.rows[row].at(k) ?? '';
    const text =
      k === dotted ? withColon(withPoints([cell], true)[0]) : serials.includes(k) ? serialAsText(cell) : cell;
    if (!known.has(text)) known.set(text, stampIn(text));
    return known.get(text);
  }
  const has = (k: number, test: (stamp: Stamp) => unknown) => sample.flatMap((row) => stampAt(row, k) ?? []).some(test);
  const dated = all.find((k) => has(k, ({ date }) => date));
  const full = all.find((k) => has(k, ({ date, minutes }) => date && minutes));
  const timed = all.find((k) => (k === dated ? k === full : has(k, ({ date }) => !date)));
  return { all, dated, timed, full, zone: columns.find((k) => isZoneColumn(headings[k], cellsIn(k))), stampAt };
}
