// The fields of a MATPOWER case, read so that an error names its matrix, row and line.
import { InputError } from '../errors';
import { count } from '../text';
import { widthOf, type Matrix } from './matlab/matrix';
import type { Script } from './matlab/script';

/** The type of a bus that is switched out. */
export const ISOLATED = 4;

const CHANGES_CASE = /^(scale_load|apply_changes|load2disp|toggle_\w+)$/;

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

  /** Other cases in the file, and copies of this one that its code changes, each with its line. */
  get others(): string[] {
    const { variables } = this.script;
    const lines = new Map<string, number>();
    for (const [name, { line, tokens }] of variables) {
      const isChanged = tokens.some(({ text }) => CHANGES_CASE.test(text));
      const owner = /^(.+)\.(bus|gen|branch|gencost|baseMVA)$/.exec(name)?.[1] ?? (isChanged ? name : undefined);
      if (!owner || `${owner}.` === this.prefix || lines.has(owner)) continue;
      const whole = variables.get(owner);
      const isOwn = variables.get(name)?.origin === 'written' && variables.has(`${owner}.gencost`);
      const isCopy =
        whole?.tokens.some(({ text }) => `${text}.` === this.prefix) &&
        !whole.tokens.some(({ text }) => text.startsWith('run'));
      if (isChanged || (whole ? isCopy : isOwn)) lines.set(owner, line);
    }
    return [...lines].map(([owner, line]) => `the other case ${owner} (line ${line})`);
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
