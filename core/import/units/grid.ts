// The body of a units table by column, while it is being worked out what each holds.
import { parseNumber, type DecimalMark } from '../../formats/number';
import { bareNumber, isBlank, type Heading, type Sheet } from '../sheet';
import type { Role } from './roles';

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** Within what rounding to a few digits explains. */
export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-3 * Math.max(Math.abs(a), Math.abs(b));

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

  columnsOf(role: Role | undefined): number[] {
    return [...this.headings.keys()].filter((column) => this.roles[column] === role);
  }

  has(test: (role: Role) => boolean): boolean {
    return this.roles.some((role) => role !== undefined && test(role));
  }
}
