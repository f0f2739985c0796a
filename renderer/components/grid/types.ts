import type { Problem } from '../../../core/model/problem';

export interface GridColumn {
  label: string;
  unit?: string;
  meaning?: string;
  /** The least width, in pixels. */
  width: number;
  type: 'text' | 'number' | 'check';
  sorted?: 'ascending' | 'descending';
}

/** Figures beside each row's label, which stay in sight with it and are no cells. The labels' width includes theirs. */
export interface RowFacts {
  columns: Pick<GridColumn, 'label' | 'unit' | 'meaning' | 'width'>[];
  of: (row: number) => string[];
}

/** For a grid whose rows or columns can be rearranged: a cell's address apart from that, and the way back. */
export interface FixedAddresses {
  fixed: (shown: CellAddress) => CellAddress;
  /** Brings the cell into the grid, if it is still there. */
  shown: (fixed: CellAddress) => CellAddress | undefined;
}

export interface GridCell {
  /** As shown. */
  text: string;
  /** In full, where the text leaves something out. */
  title?: string;
  /** As edited and copied. A check is "yes" or "no". */
  value: string | number;
  /** The value is text with numbers in it, which are copied with the system's decimal mark. */
  hasNumbers?: boolean;
  problem?: Pick<Problem, 'severity' | 'text'>;
  isLocked?: boolean;
  isMuted?: boolean;
  background?: string;
}

export interface CellAddress {
  row: number;
  column: number;
}

/** The active cell, and the opposite corner of the selected block. */
export interface Selection extends CellAddress {
  corner?: CellAddress;
}

/** Text for a block of cells, from its top left. */
export interface Block extends CellAddress {
  cells: string[][];
}

export function boundsOf({ row, column, corner = { row, column } }: Selection) {
  return {
    top: Math.min(row, corner.row),
    bottom: Math.max(row, corner.row),
    left: Math.min(column, corner.column),
    right: Math.max(column, corner.column),
  };
}

/** The width of a cell that holds this many digits. */
export const textWidth = (length: number): number => Math.ceil(13 + 8.5 * length);

export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);

export const LONGEST_LABEL = 22;

/** The width of the column of row labels. */
export const labelWidthOf = (labels: string[]): number =>
  textWidth(
    Math.min(
      LONGEST_LABEL,
      labels.reduce((longest, label) => Math.max(longest, label.length), 3),
    ),
  );

/** The same, where the rows are numbered. */
export const numberedWidth = (rows: number): number => 32 + 8 * Math.max(0, String(rows).length - 2);

export const COLUMN_TYPES = { number: 'number', boolean: 'check', text: 'text', structure: 'text' } as const;

/** Sent to a grid's element with a field's path as its detail. A grid that has its cell selects it, and cancels the event. */
export const SHOW_FIELD = 'show-field';
