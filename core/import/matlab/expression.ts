// Works out an expression of numbers, matrices and known variables. Nothing is ever run: any other is refused.
import { InputError } from '../../errors';
import {
  combined,
  filled,
  isScalar,
  joined,
  numeric,
  placesOf,
  transposed,
  widthOf,
  type Matrix,
  type Value,
} from './matrix';
import type { Token } from './tokens';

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

const FUNCTIONS = new Map<string, (first: Matrix, second?: Matrix) => Matrix>([
  ...(['sqrt', 'abs', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'exp'] as const).map(
    (name) => [name, (matrix: Matrix) => matrix.map((row) => row.map((cell) => Math[name](cell)))] as const,
  ),
  ['zeros', (rows, columns = rows) => filled(rows.flat()[0], columns.flat()[0], () => 0)],
  ['ones', (rows, columns = rows) => filled(rows.flat()[0], columns.flat()[0], () => 1)],
  ['diag', diagonal],
]);

function diagonal(vector: Matrix): Matrix {
  if (vector.length > 1 && widthOf(vector) > 1) throw new InputError('it does matrix algebra');
  const cells = vector.flat();
  return filled(cells.length, cells.length, (row, column) => (row === column ? cells[row] : 0));
}

export class Expression {
  private at = 0;
  private depth = 0;
  /** Directly inside brackets, where spaces part the cells. */
  private isInRow = false;

  constructor(
    private readonly tokens: Token[],
    private readonly variable: (name: string) => Value | undefined,
  ) {}

  whole(): Value {
    return this.ended(this.range());
  }

  /** For tokens that are a list of indices in parentheses. */
  indices(): (Matrix | undefined)[] {
    this.expect('(');
    return this.ended(this.arguments());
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

  private arguments(): (Matrix | undefined)[] {
    const all: (Matrix | undefined)[] = [];
    do all.push(this.take(':') ? undefined : numeric(this.nested(false, () => this.range())));
    while (this.take(','));
    this.expect(')');
    return all;
  }

  private named(name: string): Value {
    const constant = CONSTANTS.get(name);
    const value = this.variable(name) ?? (constant === undefined ? undefined : [[constant]]);
    const apply = FUNCTIONS.get(name);
    if (!value && !apply) throw new InputError(`it uses ${name}, which is neither data nor simple arithmetic`);
    const hasArguments = !(this.isInRow && this.tokens.at(this.at)?.isSpaced) && this.take('(');
    const [first, second, third] = hasArguments ? this.arguments().map((index) => ({ index })) : [];
    if (value && !hasArguments) return value;
    if (!value && apply && first?.index && !third) return apply(first.index, second?.index);
    if (!value || third || (!second && !isScalar(first.index ?? [])))
      throw new InputError(`it uses ${name} in a way that is not simple arithmetic`);

    const matrix = second ? numeric(value) : [transposed(numeric(value)).flat()];
    const rows = second ? placesOf(first.index, matrix.length) : [0];
    const columns = placesOf((second ?? first).index, widthOf(matrix));
    return filled(rows.length, columns.length, (row, column) => matrix[rows[row]][columns[column]]);
  }
}
