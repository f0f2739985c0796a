// Which columns of a table of periods say when, and which hold values.
import { decimalMarkOf, parseNumber } from '../../formats/number';
import type { Reading } from '../reading';
import { bareNumber, headingsOf, isNumber, type Heading, type Sheet } from '../sheet';
import { withAmPmJoined } from './am-pm';
import { dataRows, firstRowOf } from './body';
import { withInnerMeasure } from './headings';
import { cellsOf, sampleOf, type Table } from './table';
import { upright } from './upright';
import { timeColumnsOf, type TimeColumns } from './when';

export interface Layout extends Table {
  times: TimeColumns;
  /** The other columns that have a heading or a number. */
  values: number[];
  /** For testing a reading against the data, with no error or question. NaN where a cell holds no number. */
  peek(row: number, column: number): number;
}

export function layoutOf(given: Sheet, reading: Reading, holdsValues: (heading: Heading) => boolean): Layout {
  const turned = upright(given, reading);
  const first = firstRowOf(turned);
  const rows = first < 0 ? [] : dataRows(turned, first, reading);
  if (rows.length === 0) {
    const times = { used: [], all: [], isTimed: false, whenOf: () => ({}) };
    return { sheet: turned, headings: [], rows, times, values: [], peek: () => NaN };
  }
  const sheet = withAmPmJoined(turned, rows, reading);
  const table = { sheet, rows, headings: headingsOf(sheet, first).map(withInnerMeasure) };
  const times = timeColumnsOf(table, reading, holdsValues);
  const sample = sampleOf(rows);
  const values = [...table.headings.keys()].filter(
    (k) => !times.all.includes(k) && (table.headings[k].text || cellsOf(table, k, sample).some(isNumber)),
  );
  const mark = decimalMarkOf(values.flatMap((k) => cellsOf(table, k, sample))) ?? (sheet.separator === ';' ? ',' : '.');
  const peek = (row: number, k: number) => parseNumber(bareNumber(sheet.rows[row]?.at(k) ?? ''), mark) ?? NaN;
  return { ...table, times, values, peek };
}

/** A label that no other column has: its heading, or else its number. */
export function columnLabel({ headings }: Layout, column: number): string {
  const { text } = headings[column];
  const isShared = headings.some((other, k) => k !== column && other.text === text);
  return text && isShared ? `${text} #${column + 1}` : text || String(column + 1);
}

/** Whether the numbers of `whole` are the sums of those of `parts`, to within their rounding. */
export function isSumOf(whole: number[], parts: number[][]): boolean {
  const known = [...whole.keys()].filter((k) => [whole, ...parts].every((list) => !Number.isNaN(list[k])));
  const sizeOf = (list: number[]) => known.reduce((total, k) => total + Math.abs(list[k]), 0) / known.length;
  const sizes = parts.map(sizeOf).filter((size) => size > 0);
  const tolerance = 0.005 * sizeOf(whole);
  return (
    sizes.filter((size) => size > 2 * tolerance).length > 1 &&
    known.every((k) => Math.abs(parts.reduce((rest, part) => rest - part[k], whole[k])) <= tolerance)
  );
}
