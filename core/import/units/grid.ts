// The body of a units table by column, while it is being worked out what each holds.
import { parseNumber, type DecimalMark } from '../../formats/number';
import { bareNumber, folded, isBlank, type Heading, type Sheet } from '../sheet';
import type { Role } from './roles';

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** Within what rounding to a few digits explains. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * Math.max(Math.abs(a), Math.abs(b));

/** A heading with the titles over it, and without what is in brackets. */
export const wordsOf = ({ group, text }: Heading): string => `${group} ${folded(text)}`.replace(/[([].*?[)\]]/g, ' ');

/** The 2 of "Price 2", or of "MW" under "Block 2". */
export function numberIn(heading: Heading): number | undefined {
  const numbers = wordsOf(heading).match(/\d+/g);
  return numbers && numbers.length <= 2 ? Number(numbers.at(-1)) : undefined;
}

export class Grid {
  /** Undefined where a column has none yet. */
  roles: (Role | undefined)[] = [];
  mark?: DecimalMark;

  constructor(
    readonly sheet: Sheet,
    readonly headings: Heading[],
    public rows: number[],
  ) {}

  cellsOf(column: number): string[] {
    return this.rows.map((row) => this.sheet.rows[row][column] ?? '');
  }

  filledIn(column: number): string[] {
    return this.cellsOf(column).filter((cell) => !isBlank(cell));
  }

  /** A percentage counts as its number. Undefined for a blank or a text. */
  numberAt(row: number, column: number): number | undefined {
    return parseNumber(bareNumber(this.sheet.rows[row][column] ?? '').replace(/ ?%$/, ''), this.mark);
  }

  /** With zero for a blank. */
  numbersOf(column: number): number[] {
    return this.rows.map((row) => this.numberAt(row, column) ?? 0);
  }

  /** The columns of blocks and of heat curves go by their numbers, and others from left to right. */
  columnsOf(role: Role | undefined): number[] {
    const columns = [...this.headings.keys()].filter((column) => this.roles[column] === role);
    if (!/^(offer|heat)/.test(role ?? '')) return columns;
    return columns.sort((a, b) => (numberIn(this.headings[a]) ?? 0) - (numberIn(this.headings[b]) ?? 0));
  }

  has(test: (role: Role) => boolean): boolean {
    return this.roles.some((role) => role !== undefined && test(role));
  }
}
