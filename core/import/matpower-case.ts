// The fields of a MATPOWER case, read so that an error names its matrix, row and line.
import { InputError } from '../errors';
import { count } from '../text';
import { widthOf, type Matrix } from './matlab/matrix';
import type { Script } from './matlab/script';

/** The type of a bus that is switched out. */
export const ISOLATED = 4;

export class Case {
  constructor(
    private readonly script: Script,
    private readonly prefix: string,
  ) {}

  get fields(): string[] {
    return this.prefix
      ? this.script.names.filter((name) => name.startsWith(this.prefix)).map((name) => name.slice(this.prefix.length))
      : [];
  }

  error(field: string, row: number | undefined, text: string): InputError {
    const name = this.prefix + field;
    return new InputError(
      `${row === undefined ? name : `Row ${row + 1} of ${name}`}, which starts on line ${this.script.placeOf(name).line}, ${text}`,
    );
  }

  /** A matrix in which the listed columns must be finite. */
  table(field: string, columns: number, finite: number[]): Matrix {
    const matrix = this.script.matrix(this.prefix + field);
    if (!matrix) throw new InputError(`The case has no ${this.prefix}${field}.`);
    if (matrix.length > 0 && widthOf(matrix) < columns)
      throw this.error(field, undefined, `has ${count(widthOf(matrix), 'column')}, and needs ${columns}.`);
    for (const [row, cells] of matrix.entries()) {
      const column = finite.find((each) => !Number.isFinite(cells[each - 1]));
      if (column) throw this.error(field, row, `has ${cells[column - 1]} in column ${column}. Give a number.`);
    }
    return matrix;
  }

  has(field: string): boolean {
    return this.script.valueOf(this.prefix + field) !== undefined;
  }

  texts(field: string): string[] {
    const value = this.script.valueOf(this.prefix + field);
    return value && 'texts' in value ? value.texts.map(([first]) => first.trim()) : [];
  }
}
