// Tables as the sheets of an Excel workbook. Numbers keep their full precision under a format, and text is never a formula.
import { clamp } from '../math';
import { shown, type Figure, type Row, type Table } from '../report/tables';
import type { XlsxCell, XlsxSheet } from './xlsx';

/** A table that may be too long to hold: its first rows, and the others as they are needed. */
export type LongTable = Table & { moreRows?: Iterable<Row> };

function cellOf(cell: string | Figure): XlsxCell {
  if (typeof cell === 'string')
    return cell === '' ? undefined : { text: cell, style: /^(failed$|Shortfall[,:] )/.test(cell) ? 'error' : 'plain' };
  const { value: number, decimals, mark, word, isScientific } = cell;
  if (typeof number !== 'number' || !Number.isFinite(number)) return undefined;
  if (Number.isNaN(decimals)) return { number };
  if (isScientific) return { number, format: '0.00E+00' };
  if (word) return { number, format: `"${word}"` };
  return { number, format: `${mark ? `"${mark} "` : ''}#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}` };
}

function* rowsOf({ header, rows, moreRows = [] }: LongTable, lines: string[]): Iterable<XlsxCell[]> {
  const isNumber = (k: number) => rows.some((row) => typeof row[k] === 'object');
  yield header.map((text, k) => ({ text, style: isNumber(k) ? 'rightHeading' : 'heading' }));
  for (const part of [rows, moreRows]) for (const row of part) yield row.map(cellOf);
  if (lines.length > 0) yield [];
  for (const line of lines) yield [cellOf(line)];
}

/** A table with its heading frozen, and any lines of text under it. */
export function sheetOf(name: string, table: LongTable, frozenColumns: number, lines: string[] = []): XlsxSheet {
  const lengths: number[] = [];
  const lengthOf = (cell: string | Figure) =>
    typeof cell === 'object' && Number.isNaN(cell.decimals) ? 10 : shown(cell).length;
  for (const row of [table.header, ...table.rows])
    row.forEach((cell, k) => (lengths[k] = Math.max(lengths[k] ?? 0, lengthOf(cell))));
  const widths = lengths.map((length) => clamp(length + 3, 9, 44));
  return { name, widths, frozenColumns, rows: rowsOf(table, lines) };
}
