// The rows of data of a sheet, under their headings.
import type { Heading, Sheet } from '../sheet';

export interface Table {
  sheet: Sheet;
  headings: Heading[];
  rows: number[];
}

export const cellsOf = ({ sheet, rows }: Table, column: number, some = rows): string[] =>
  some.map((row) => sheet.rows[row].at(column) ?? '');

/** A column's first cells. */
export const topOf = (table: Table, column: number, size = 30): string[] =>
  cellsOf(table, column, table.rows.slice(0, size));

/** The first rows, and others from all over a long table. */
export function sampleOf(rows: number[], size = 30): number[] {
  const stride = Math.ceil(rows.length / size);
  return rows.filter((_, k) => k < size || k % stride === 0 || k === rows.length - 1);
}

export const mostly = (cells: string[], test: (cell: string) => unknown): boolean =>
  cells.filter(test).length > cells.length / 2;
