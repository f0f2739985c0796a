// A cost that is written out, as in "140 + 11P + 0.006P^2". It is parsed, never run.
import { decimalMarkOf, parseNumber, type DecimalMark } from '../../formats/number';
import { tidy } from '../../math';

/** The terms, lowest power first. */
type Polynomial = number[];

export interface Formula {
  terms: Polynomial;
  /** `from` is absent where the ripple starts at the minimum by name. */
  valve?: { amplitude: number; frequency: number; from?: number };
}

const MAX_DEGREE = 6;
const MAX_LENGTH = 300;
const NUMBER = '(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?';
const DIGITS = /\d+([.,]\d+)+/g;
const PLAIN_DIGITS = { useGrouping: false, maximumFractionDigits: 20 };
const TOKEN = new RegExp(`${NUMBER}|\\S`, 'g');
const VALVE = new RegExp(
  `\\+ ?(?:(${NUMBER}) ?\\*? ?)?(?:\\||abs ?\\() ?(?:(${NUMBER}) ?\\*? ?)?(?:sin|sen) ?[([] ?(${NUMBER}) ?\\*? ?\\( ?(?:(m|${NUMBER}) ?- ?p|p ?- ?(m|${NUMBER})) ?\\) ?[)\\]] ?[|)]`,
);

/** With p for the output, m for the minimum, and one way to write each sign. */
function plain(cell: string, tableMark?: DecimalMark): string {
  const mark = decimalMarkOf(cell.match(DIGITS) ?? []) ?? tableMark;
  const text = cell
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power}`)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[^=]*=/, '')
    .replace(/[([]?\s*(r?\$|€|£|usd|eur|rs\.?|m?mbtu)( ?\/ ?h(r|our)?)?[)\]]?/g, '')
    .replace(/[−–]/g, '-')
    .replace(DIGITS, (digits) => parseNumber(digits, mark)?.toLocaleString('en-US', PLAIN_DIGITS) ?? '?')
    .replace(/\.?(\^|\*\*)/g, '^')
    .replace(/\.\*|[×·⋅]|(?<=\d) ?x ?(?=10 ?\^)/g, '*')
    .replace(/p_?g?i?\d*[_,]?\^?min/g, 'm')
    .replace(/\s+/g, ' ');
  // Copied from a page, P² may have become P2.
  const hasLostPowers = /p(?![\w^(])/.test(text) && !text.includes('^');
  return (hasLostPowers ? text.replace(/p([23])\b/g, 'p^$1') : text)
    .replace(/(?<![a-z])(pg?|mw|x|q)(_?(g?i|g?\d+|\{\w+\})|\((i|\d+)\))?(?![a-z])/g, 'p')
    .trim();
}

const added = (a: Polynomial, b: Polynomial, sign: number): Polynomial =>
  Array.from({ length: Math.max(a.length, b.length) }, (_, k) => (a[k] ?? 0) + sign * (b[k] ?? 0));

function multiplied(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length + b.length - 2 > MAX_DEGREE) return [NaN];
  return a.reduce<Polynomial>((total, term, k) => added(total, [...Array<number>(k).fill(0), ...b], term), []);
}

/** Gives NaN for a term where the text is no polynomial. */
class Parser {
  constructor(private readonly tokens: string[]) {}

  whole(): Polynomial {
    const terms = this.sum();
    return this.tokens.length === 0 ? terms : [NaN];
  }

  private take(...signs: string[]): string | undefined {
    return signs.includes(this.tokens[0]) ? this.tokens.shift() : undefined;
  }

  private sum(): Polynomial {
    let total: Polynomial = [];
    for (let sign = this.take('+', '-') ?? '+'; sign; sign = this.take('+', '-') ?? '')
      total = added(total, this.product(), sign === '-' ? -1 : 1);
    return total;
  }

  /** Two numbers side by side are no product, but a number with a space in it. */
  private product(): Polynomial {
    let value = this.power();
    for (let sign; (sign = this.take('*', '/')) ?? /^[p(]$/.test(this.tokens[0]);) {
      const next = this.power();
      value = multiplied(value, sign === '/' ? [next.length === 1 ? 1 / next[0] : NaN] : next);
    }
    return value;
  }

  private power(): Polynomial {
    const base = this.operand();
    if (!this.take('^')) return base;
    const sign = this.take('-') ? -1 : 1;
    const [size, ...rest] = this.operand();
    if (rest.length > 0) return [NaN];
    if (base.length === 1) return [base[0] ** (sign * size)];
    if (sign < 0 || !Number.isInteger(size) || size < 0 || size > MAX_DEGREE) return [NaN];
    return Array<Polynomial>(size).fill(base).reduce(multiplied, [1]);
  }

  private operand(): Polynomial {
    if (this.take('p')) return [0, 1];
    if (!this.take('(')) return [Number(this.tokens.shift() ?? NaN)];
    const inner = this.sum();
    return this.take(')') ? inner : [NaN];
  }
}

/** Undefined unless it is a polynomial in the output, with at most one valve term. */
export function formulaIn(cell: string, mark?: DecimalMark): Formula | undefined {
  if (cell.length > MAX_LENGTH) return undefined;
  const text = plain(cell, mark);
  const [ripple = '', outer = '1', inner = '1', frequency, before, after] = VALVE.exec(text) ?? [];
  const terms = new Parser(text.replace(ripple, '').match(TOKEN) ?? []).whole().map(tidy);
  if (!terms.every(Number.isFinite)) return undefined;
  if (!ripple) return { terms };
  const from = before ?? after;
  const valve = { amplitude: Number(outer) * Number(inner), frequency: Number(frequency) };
  return { terms, valve: from === 'm' ? valve : { ...valve, from: Number(from) } };
}

/** Whether a cell can only be a formula: it has a number times the output. A name such as P-1 has not. */
export const isFormula = (cell: string): boolean =>
  /[\d)] ?\*? ?p/.test(plain(cell, '.')) && formulaIn(cell, '.') !== undefined;
