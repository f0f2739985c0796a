// Tables as the sheets of an Excel workbook. Numbers keep their full precision under a format, and text is never a formula.
import { clamp } from '../math';
import { shown, type Figure, type Row, type Table } from '../report/tables';
import type { XlsxCell, XlsxSheet } from './xlsx';

/** A table that may be too long to hold: its first rows, and the others as they are needed. */
export type LongTable = Table & { moreRows?: Iterable<Row> };

export function cellOf(cell: string | Figure): XlsxCell {
  if (typeof cell === 'string')
    return cell === '' ? undefined : { text: cell, style: /^(failed$|Shortfall[,:] )/.test(cell) ? 'error' : 'plain' };
  const { value: number, decimals, mark, word, isScientific, dateFormat } = cell;
  if (typeof number !== 'number' || !Number.isFinite(number)) return undefined;
  if (Number.isNaN(decimals)) return { number };
  if (dateFormat) return { number, format: dateFormat };
  if (isScientific) return { number, format: '0.00E+00' };
  if (word) return { number, format: `"${word}"` };
  return { number, format: `${mark ? `"${mark} "` : ''}#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}` };
}

/** In characters: the widest that a column gets for its heading, which can wrap, and for its cells. */
const WIDEST = { heading: 44, cell: 100 };

/** Whether each column holds figures, which are set to the right. */
const figuresIn = ({ columns, rows }: Table): boolean[] =>
  columns.map((_, k) => rows.some((row) => typeof row[k] === 'object' && !row[k].dateFormat));

/** A table's headings and rows as cells. Text that follows a column of figures is set off from it. */
export function cellsOf(table: Table): { headings: XlsxCell[]; rowOf: (row: Row) => XlsxCell[] } {
  const isFigure = figuresIn(table);
  const isIndented = isFigure.map((is, k) => !is && isFigure[k - 1]);
  return {
    headings: table.header.map((text, k) => ({
      text,
      style: isFigure[k] ? 'rightHeading' : 'heading',
      isIndented: isIndented[k],
    })),
    rowOf: (row) =>
      row.map((each, k) => {
        const cell = cellOf(each);
        return cell && isIndented[k] ? { ...cell, isIndented: true } : cell;
      }),
  };
}

export function widthsOf({ header, rows }: Table): number[] {
  const lengthOf = (cell: string | Figure = '') =>
    typeof cell === 'object' && Number.isNaN(cell.decimals) ? 10 : shown(cell).length;
  return header.map((heading, k) => {
    const longestWord = Math.max(...heading.split(' ').map((word) => word.length));
    const least = Math.max(Math.min(heading.length, WIDEST.heading), longestWord);
    return clamp(rows.reduce((most, row) => Math.max(most, lengthOf(row[k])), least) + 3, 9, WIDEST.cell);
  });
}

function* rowsOf(table: LongTable, lines: string[]): Iterable<XlsxCell[]> {
  const { headings, rowOf } = cellsOf(table);
  yield headings;
  for (const part of [table.rows, table.moreRows ?? []]) for (const row of part) yield rowOf(row);
  if (lines.length > 0) yield [];
  for (const line of lines) yield [cellOf(line)];
}

/** A table with its heading frozen, and any lines of text under it. */
export const sheetOf = (name: string, table: LongTable, frozenColumns: number, lines: string[] = []): XlsxSheet => ({
  name,
  widths: widthsOf(table),
  frozenColumns,
  rows: rowsOf(table, lines),
});
