// Units, losses and demand from the variables of a MATLAB file that is not a MATPOWER case.
import { InputError } from '../errors';
import type { Losses } from '../model/scenario';
import { count, listed } from '../text';
import type { LossTable } from './loss-table';
import { isScalar, transposed, widthOf, type Matrix } from './matlab/matrix';
import type { Script } from './matlab/script';
import type { Reading } from './reading';
import { plainHeading, typedNumber, type Sheet } from './sheet';
import { roleNamed } from './units/roles';

const NAMES = {
  B: /^(b|bij|bmat(rix)?|b_?coef+s?|bloss|loss_?coef+s?)$/i,
  B0: /^b_?(0|o|0i|i0|oi|io)$/i,
  B00: /^b_?(00|oo)$/i,
  base: /^(base_?mva|s_?base|mva_?base|base)$/i,
  demand: /^(pdt?|p_?d(emand)?|pload|demand|demanda|load|carga|power_?demand)$/i,
};
const COSTS = /^(fuel_?)?(cost|custo)s?(_?coef+s?|_?data)?$/i;
const LIMITS = /^(mw|p|gen|power)?_?limit(s|es)?$/i;
const LETTER = /^([a-f]i?|alpha|beta|gamm?a)$/i;

export class Variables {
  private readonly used = new Set<string>();

  constructor(
    private readonly script: Script,
    private readonly reading: Reading,
  ) {}

  /** MATLAB tells b, a cost term, from B. */
  private nameOf(part: keyof typeof NAMES): string | undefined {
    const { script } = this;
    const isSquare = (name: string) =>
      script.isSpoilt(name) || widthOf(script.matrix(name) ?? []) === script.matrix(name)?.length;
    return script.names
      .filter((name) => NAMES[part].test(name) && (name !== 'b' || isSquare(name)))
      .sort()
      .at(0);
  }

  private take(name: string | undefined): Matrix | undefined {
    if (name === undefined) return undefined;
    this.used.add(name);
    const matrix = this.script.matrix(name);
    if (matrix?.some((row) => !row.every(Number.isFinite)))
      throw new InputError(`Line ${this.script.placeOf(name).line}: ${name} holds Inf or NaN. Give numbers.`);
    return matrix;
  }

  /** The matrices of numbers that are not spoilt, and have no other use. */
  private get tables(): [string, Matrix][] {
    const { script } = this;
    const taken = (Object.keys(NAMES) as (keyof typeof NAMES)[]).map((part) => this.nameOf(part));
    return script.names.flatMap((name): [string, Matrix][] => {
      const value =
        taken.includes(name) || this.used.has(name) || script.isSpoilt(name) ? undefined : script.valueOf(name);
      return value && !('texts' in value) && value.length > 0 && !isScalar(value) ? [[name, value]] : [];
    });
  }

  /** From the words of a comment that has one for each column. */
  private headingsOf(name: string, width: number): string[] {
    if (COSTS.test(name) && (width === 3 || width === 5)) return ['a', 'b', 'c', 'e', 'f'].slice(0, width);
    if (LIMITS.test(name) && width === 2) return ['Pmin', 'Pmax'];
    const lines = this.script.placeOf(name).comments.flatMap((comment) => [comment, comment.replace(/^.*[:=]/, '')]);
    const words = lines.map((line) =>
      line
        .replace(/\s+(?=\()/g, '')
        .split(/[\s,;|[\]]+/)
        .filter(Boolean),
    );
    const isHeading = (word: string) => LETTER.test(word.replace(/\(.*/, '')) || roleNamed(plainHeading(word));
    return (
      words.find((line) => line.length === width && line.filter(isHeading).length > width / 2) ??
      Array<string>(width).fill('')
    );
  }

  /** Vectors named as columns are, and matrices with a row for each unit, side by side. */
  units(): Sheet | undefined {
    const { script } = this;
    const isColumn = (name: string) => LETTER.test(name) || roleNamed(plainHeading(name)) !== undefined;
    const isKnown = (name: string) => isColumn(name) || COSTS.test(name) || LIMITS.test(name);
    const isVector = (matrix: Matrix) => matrix.length === 1 || widthOf(matrix) === 1;
    const { tables } = this;
    const wide = tables
      .filter(([, matrix]) => widthOf(matrix) > 4 && !isVector(matrix) && widthOf(matrix) !== matrix.length)
      .slice(0, 1);
    const named = tables.filter(
      ([name, matrix]) => isKnown(name) || this.headingsOf(name, widthOf(matrix)).some(Boolean),
    );
    const parts = named.some(([name]) => !/zone|poz/i.test(name)) ? named : wide;
    // A table that a later statement spoils must not be passed over for another.
    const spoilt = script.names.find(
      (name) =>
        script.isSpoilt(name) &&
        (parts.length === 0
          ? /data|unit|gen/i.test(name)
          : COSTS.test(name) || LIMITS.test(name) || /^([abc]|p_?m(in|ax))$/.test(name.replace(/^P/, 'p'))),
    );
    if (spoilt) script.valueOf(spoilt);
    if (parts.length === 0) return undefined;

    const blocks = parts.map(([name, matrix]) => {
      this.take(name);
      const isOneColumn = isColumn(name) && isVector(matrix);
      const rows = isOneColumn ? transposed([matrix.flat()]) : matrix;
      return {
        name,
        rows,
        headings: isOneColumn
          ? [name]
          : /zone|poz/i.test(name)
            ? rows[0].map((_, k) => `Zone ${k % 2 ? 'max' : 'min'}`)
            : this.headingsOf(name, widthOf(matrix)),
      };
    });
    const odd = blocks.find(({ rows }) => rows.length !== blocks[0].rows.length);
    if (odd)
      throw new InputError(
        `Line ${script.placeOf(odd.name).line}: ${odd.name} is for ${count(odd.rows.length, 'unit')}, and ${blocks[0].name} for ${blocks[0].rows.length}.`,
      );
    const body = blocks[0].rows.map((_, unit) => blocks.flatMap(({ rows }) => rows[unit].map(typedNumber)));
    return { name: '', rows: [blocks.flatMap(({ headings }) => headings), ...body] };
  }

  /** Where it is asked for, any square matrix of the right size will do. */
  losses(size: number, isAskedFor: boolean): LossTable | undefined {
    const squares = isAskedFor
      ? this.tables.filter(([, matrix]) => matrix.length === size && widthOf(matrix) === size)
      : [];
    const name = this.nameOf('B') ?? (squares.length === 1 ? squares[0][0] : undefined);
    const B = this.take(name);
    if (!B || name === undefined) return undefined;
    const [B0, B00, base] = (['B0', 'B00', 'base'] as const).map((part) => this.take(this.nameOf(part))?.flat());
    const reject = (part: string, text: string) =>
      new InputError(`Line ${this.script.placeOf(part).line}: ${part} ${text}, and there are ${count(size, 'unit')}.`);
    if (B.length !== size || widthOf(B) !== size) throw reject(name, `is ${B.length} by ${widthOf(B)}`);
    if (B0 && B0.length !== size && B0.some(Boolean))
      throw reject(this.nameOf('B0') ?? '', `has ${count(B0.length, 'number')}`);
    if (B00 && B00.length !== 1)
      throw reject(this.nameOf('B00') ?? '', `has ${count(B00.length, 'number')} where it needs one`);
    const losses: Losses = {
      ...(base?.length && { baseMva: base[0] }),
      B,
      ...(B0?.length === size && { B0 }),
      ...(B00 && { B00: B00[0] }),
    };
    return { losses, notes: [] };
  }

  demand(isAskedFor: boolean): Sheet | undefined {
    const vectors = isAskedFor ? this.tables.filter(([, matrix]) => matrix.length === 1 || widthOf(matrix) === 1) : [];
    const matrix = this.take(this.nameOf('demand') ?? (vectors.length === 1 ? vectors[0][0] : undefined));
    const rows = matrix && (matrix.length === 1 ? transposed(matrix) : matrix);
    return rows && { name: '', rows: rows.map((row) => row.map(typedNumber)) };
  }

  /** Says what the file has that was not taken. */
  finish(): void {
    const unused = this.script.names.filter((name) => !this.used.has(name));
    const commands = [...new Set(this.script.commands.map(({ name }) => name))];
    if (unused.length > 0) this.reading.remarks.push(`Variables not used: ${listed(unused)}.`);
    if (commands.length > 0) this.reading.remarks.push(`Commands not run: ${listed(commands)}.`);
  }
}
