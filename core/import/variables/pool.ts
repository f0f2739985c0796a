// A script's variables, with those that the import has taken and those that it will ask about.
import { InputError } from '../../errors';
import type { Matrix } from '../matlab/matrix';
import type { Script } from '../matlab/script';
import type { Variable } from '../matlab/variable';

export interface Entry extends Variable {
  name: string;
  /** Its name without that of a structure. */
  word: string;
  /** Its heading in a table of units, where that is not its word. */
  heading?: string;
}

/** One that holds numbers, or did before it was spoilt. */
export type Known = Entry & { data: Matrix };

export class Pool {
  readonly all: Entry[];
  /** What was not taken and could change the answer. */
  readonly doubts = new Map<string, string>();
  /** What was assumed. */
  readonly notes: string[] = [];
  private readonly used = new Set<string>();

  constructor(readonly script: Script) {
    this.all = [...script.variables].map(([name, variable]) => ({ ...variable, name, word: name.replace(/.*\./, '') }));
  }

  get unused(): Entry[] {
    return this.all.filter(({ name }) => !this.used.has(name));
  }

  get known(): Known[] {
    return this.all.filter((entry): entry is Known => entry.data !== undefined && entry.data.length > 0);
  }

  /** Those that may be data, though what they hold could not be worked out. */
  get unread(): Entry[] {
    return this.all.filter(({ origin }) => origin === 'unread');
  }

  isUsed({ name }: Entry): boolean {
    return this.used.has(name);
  }

  /** Its present value. Throws, with the line, if that is not known. */
  take({ name, line }: Entry): Matrix {
    const matrix = this.script.matrix(name) ?? [];
    if (matrix.some((row) => !row.every(Number.isFinite)))
      throw new InputError(`Line ${line}: ${name} holds Inf or NaN. Give numbers.`);
    // A set also visits what is added on the way.
    const feeding = new Set([name]);
    for (const each of feeding) {
      this.used.add(each);
      for (const source of this.script.variables.get(each)?.sources ?? []) feeding.add(source);
    }
    return matrix;
  }

  doubt({ name, line }: Pick<Entry, 'name' | 'line'>, what = name): void {
    if (!this.doubts.has(name)) this.doubts.set(name, `${what} (line ${line})`);
  }
}

export const areEqual = (one: number[], other: number[]): boolean =>
  one.length === other.length && one.every((value, k) => value === other[k]);

/** Whether it is a cell array of numbers, which is not read. */
export const isCellArray = ({ tokens }: Entry): boolean =>
  tokens.some(({ text }) => text === '{') && tokens.every(({ kind }) => kind !== 'text');

export const isSpoilt = ({ value }: Entry): boolean => value instanceof InputError;
