// Works out an expression of numbers, matrices and known variables. Nothing is ever run: any other is refused.
import { InputError } from '../../errors';
import { FUNCTIONS } from './functions';
import { cellsAt, type Index } from './indexing';
import { combined, filled, joined, numeric, transposed, widthOf, type Matrix, type Value } from './matrix';
import { depthChange, type Token } from './tokens';

const DEEPEST_NESTING = 40;

const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['Inf', Infinity],
  ['inf', Infinity],
  ['NaN', NaN],
  ['nan', NaN],
  ['true', 1],
  ['false', 0],
]);

export class Expression {
  private at = 0;
  private depth = 0;
  /** Directly inside brackets, where spaces part the cells. */
  private isInRow = false;
  /** What "end" stands for in the index at hand. */
  private end?: number;

  constructor(
    private readonly tokens: Token[],
    private readonly variable: (name: string) => Value | undefined,
  ) {}

  whole(): Value {
    return this.ended(this.range());
  }

  /** For tokens that are a list of indices in parentheses. */
  indices(matrix: Matrix): Index[] {
    this.expect('(');
    return this.ended(this.arguments(matrix));
  }

  private ended<T>(value: T): T {
    if (this.at < this.tokens.length) throw this.unexpected();
    return value;
  }

  private unexpected(): InputError {
    const token = this.tokens.at(this.at);
    return new InputError(
      token ? `"${token.text.trim()}" is not expected there` : 'it is cut short, or a bracket is not closed',
    );
  }

  private take(...signs: string[]): string | undefined {
    const token = this.tokens.at(this.at);
    if (token?.kind !== 'sign' || !signs.includes(token.text)) return undefined;
    this.at++;
    return token.text;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) throw this.unexpected();
  }

  private nested<T>(isInRow: boolean, read: () => T): T {
    if (++this.depth > DEEPEST_NESTING) throw new InputError('it is nested too deeply');
    const outer = this.isInRow;
    this.isInRow = isInRow;
    const value = read();
    this.isInRow = outer;
    this.depth--;
    return value;
  }

  private range(): Value {
    const first = this.sum();
    if (!this.take(':')) return first;
    const ends = [first, this.sum(), ...(this.take(':') ? [this.sum()] : [])].map((end) => numeric(end).flat()[0]);
    const [from, step, to] = ends.length === 3 ? ends : [ends[0], 1, ends[1]];
    return filled(1, Math.max(0, Math.floor((to - from) / step + 1e-10) + 1), (_, k) => from + k * step);
  }

  /** In a row, "1 -2" is two cells and "1 - 2" is one. */
  private sum(): Value {
    const startsCell = () =>
      this.isInRow && this.tokens.at(this.at)?.isSpaced && !this.tokens.at(this.at + 1)?.isSpaced;
    let value = this.product();
    for (let sign; !startsCell() && (sign = this.take('+', '-'));)
      value = combined(sign, numeric(value), numeric(this.product()));
    return value;
  }

  private product(): Value {
    let value = this.signed(() => this.power());
    for (let sign; (sign = this.take('*', '/', '.*', './'));)
      value = combined(sign, numeric(value), numeric(this.signed(() => this.power())));
    return value;
  }

  private signed(operand: () => Value): Value {
    let factor = 1;
    for (let sign; (sign = this.take('+', '-'));) factor *= sign === '-' ? -1 : 1;
    return factor === 1 ? operand() : numeric(operand()).map((row) => row.map((cell) => 0 - cell));
  }

  private power(): Value {
    let value = this.operand();
    for (let sign; (sign = this.take('^', '.^', "'", ".'"));)
      value = sign.endsWith("'")
        ? transposed(numeric(value))
        : combined(sign, numeric(value), numeric(this.signed(() => this.operand())));
    return value;
  }

  private operand(): Value {
    if (this.take('[')) return this.nested(true, () => joined(this.rows(']').map((row) => row.map(numeric))));
    if (this.take('{'))
      return this.nested(true, () => ({
        texts: this.rows('}').map((row) => row.map((cell) => String('texts' in cell ? cell.texts : cell))),
      }));
    if (this.take('(')) {
      const value = this.nested(false, () => this.range());
      this.expect(')');
      return value;
    }
    const token = this.tokens.at(this.at);
    if (!token || token.kind === 'sign') throw this.unexpected();
    this.at++;
    if (token.kind === 'number') return [[Number(token.text.replace(/d/i, 'e'))]];
    if (token.kind === 'name') return this.named(token.text);
    return { texts: [[token.text.slice(1, -1).replaceAll(token.text[0].repeat(2), token.text[0])]] };
  }

  private rows(closing: string): Value[][] {
    const rows: Value[][] = [[]];
    for (let isParted = true; !this.take(closing);) {
      const mark = this.take(';', '\n', ',');
      if (!mark && !isParted && !this.tokens.at(this.at)?.isSpaced) throw this.unexpected();
      if (!mark) rows[rows.length - 1].push(this.range());
      else if (mark !== ',') rows.push([]);
      isParted = mark !== undefined;
    }
    return rows.filter((row) => row.length > 0);
  }

  /** Whether a comma comes before the parentheses at hand close. */
  private hasSecondArgument(): boolean {
    for (let at = this.at, depth = 0; at < this.tokens.length && depth >= 0; at++) {
      if (depth === 0 && this.tokens[at].text === ',') return true;
      depth += depthChange(this.tokens[at]);
    }
    return false;
  }

  /** Of a function, or the indices of a matrix. */
  private arguments(matrix?: Matrix): Index[] {
    const outer = this.end;
    const ends =
      matrix && (this.hasSecondArgument() ? [matrix.length, widthOf(matrix)] : [matrix.length * widthOf(matrix)]);
    const all: Index[] = [];
    do {
      this.end = ends ? ends.at(all.length) : outer;
      all.push(this.take(':') ? undefined : numeric(this.nested(false, () => this.range())));
    } while (this.take(','));
    this.end = outer;
    this.expect(')');
    return all;
  }

  private named(name: string): Value {
    const constant = name === 'end' ? this.end : CONSTANTS.get(name);
    const value = this.variable(name) ?? (constant === undefined ? undefined : [[constant]]);
    const apply = FUNCTIONS.get(name);
    if (!value && !apply) throw new InputError(`it uses ${name}, which is neither data nor simple arithmetic`);
    const hasArguments = !(this.isInRow && this.tokens.at(this.at)?.isSpaced) && this.take('(');
    if (value && !hasArguments) return value;
    const all = hasArguments ? this.arguments(value && numeric(value)) : [];
    const [first, second] = all;
    if (value && all.length <= 2) return cellsAt(numeric(value), all);
    if (!value && apply && first && all.length <= 2) return apply(first, second);
    throw new InputError(`it uses ${name} in a way that is not simple arithmetic`);
  }
}
