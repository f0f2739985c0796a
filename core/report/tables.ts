// Tables of figures, once, for the window, the clipboard, the exports and the command line.
import type { Cell } from '../formats/table';
import { rounded } from '../math';
import type { Method } from '../model/result';
import { fixed, signed } from '../text';

/** A number with the decimals that it is shown to. */
export interface Figure {
  value: number | null | undefined;
  /** NaN for a number that is to stay as it was given. */
  decimals: number;
  /** A sign that is shown before the number. */
  mark?: string;
  isScientific?: boolean;
  /** Shown with a plus where it is above zero. */
  isSigned?: boolean;
  /** A word that is shown in its place. */
  word?: string;
  /** For a spreadsheet's serial date: its format there. */
  dateFormat?: string;
}

export interface Column {
  name: string;
  unit?: string;
  /** The method whose figures it holds. */
  method?: Method;
  /** Its name in exported files, where that has stayed as it was released. */
  exportName?: string;
}

export type Row = (string | Figure)[];

export interface Table {
  columns: Column[];
  /** Each column's heading as files hold it. */
  header: string[];
  rows: Row[];
}

export const column = (name: string, unit?: string): Column => ({ name, unit });

/** "Cost ($/h)". */
export const headingOf = ({ name, unit }: Column): string => (unit === undefined ? name : `${name} (${unit})`);

/** A column without a unit may be given by its name. */
export function tableOf(given: (string | Column)[], rows: Row[]): Table {
  const columns = given.map((each) => (typeof each === 'string' ? { name: each } : each));
  return { columns, header: columns.map((each) => headingOf({ ...each, name: each.exportName ?? each.name })), rows };
}

/** A column with the way to its cells, or false for one that is left out. */
export type Field<Item> = readonly [heading: string | Column, cell: (item: Item) => string | Figure] | false;

/** A row for each item. */
export function tableWith<Item>(items: readonly Item[], fields: Field<Item>[]): Table {
  const kept = fields.filter((field) => field !== false);
  return tableOf(
    kept.map(([heading]) => heading),
    items.map((item) => kept.map(([, cell]) => cell(item))),
  );
}

/** The columns at some places, in that order. */
export const withColumns = ({ columns, rows }: Table, places: number[]): Table =>
  tableOf(
    places.map((k) => columns[k]),
    rows.map((row) => places.map((k) => row[k])),
  );

export const figure = (value: Figure['value'], decimals: number): Figure => ({ value, decimals });

export function shown(cell: string | Figure): string {
  if (typeof cell === 'string') return cell;
  const { value, decimals, mark, word, isScientific, isSigned } = cell;
  if (isScientific && value && Number.isFinite(value)) return value.toExponential(decimals);
  return word ?? `${mark ? `${mark} ` : ''}${(isSigned ? signed : fixed)(value, isScientific ? 0 : decimals)}`;
}

/** The characters that a column's cells need. Only the figures furthest from zero are spelled, since that is slow. */
export function longestIn({ rows }: Table, place: number): number {
  const cells = rows.map((row) => row[place]);
  const isNumber = (cell: string | Figure): cell is Figure =>
    typeof cell !== 'string' && !cell.word && Number.isFinite(cell.value);
  const numbers = cells.filter(isNumber).sort((a, b) => Number(a.value) - Number(b.value));
  const mark = numbers.find((each) => each.mark)?.mark;
  const ends = [...numbers.slice(0, 1), ...numbers.slice(-1)].map((end) => ({ ...end, mark }));
  return [...ends, ...cells.filter((cell) => !isNumber(cell))].reduce(
    (most, cell) => Math.max(most, shown(cell).length),
    0,
  );
}

/** For a spreadsheet: a real number, without thousands marks. */
export function plain(cell: string | Figure): Cell {
  if (typeof cell === 'string') return cell;
  const { value, decimals, isScientific } = cell;
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  return Number.isNaN(decimals) || isScientific ? value : rounded(value, decimals);
}

export function plainRows({ header, rows }: Pick<Table, 'header' | 'rows'>): Cell[][] {
  return [header, ...rows.map((row) => row.map(plain))];
}

/** "2 → 3", or nothing where the two are the same. */
export const fromTo = (from: string | number, to: string | number): string => (from === to ? '' : `${from} → ${to}`);

/** The difference between two figures as they are shown, so that the columns add up. */
export function difference(from: Figure['value'], to: Figure['value'], decimals: number): Figure {
  const isKnown = typeof from === 'number' && typeof to === 'number';
  return figure(isKnown ? rounded(to, decimals) - rounded(from, decimals) : null, decimals);
}
