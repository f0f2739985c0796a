// The loss formula in a script. Its parts go by many names, so among those their shapes say which is which.
import { InputError } from '../../errors';
import type { Losses } from '../../model/scenario';
import { count, listed } from '../../text';
import { BORDER_HINT, unbordered } from '../loss/border';
import type { LossTable } from '../loss-table';
import { filled, isScalar, isVector, widthOf, type Matrix } from '../matlab/matrix';
import { keyOf } from './columns';
import { doubtSharedFactor, takeTerm } from './loss-comments';
import type { Entry, Known, Pool } from './pool';

const NAMES = {
  B: /^(b|bij|bmat(rix)?|b_?coef+s?|bloss|loss_?coef+s?)$/i,
  B0: /^b_?(0|o|0i|i0|oi|io)$/i,
  B00: /^b_?(00|oo)$/i,
};
export const BASE = /^(base_?mva|s_?base|mva_?base|base)$/i;
/** Other names for some part of the formula. Small b1 and b2 are more often the cost terms of two units. */
const PART =
  /^B+_?(\d{1,3}|[0oOijmnIJL]{1,3})?$|^[bB]_?(mn|mm|mat|coe|lin|const|quad|vec|aug|full|ext)|[Ll]oss|LOSS|[Pp]erda|[Kk]ron/;
const NOT_A_PART = /scal|fact|mult|base|tol|iter|penal|weight|total|old|new|prev|init|^p_?loss(es)?$|^loss(es)?$/i;
const ELEMENT = /^B_?([1-9])_?([1-9])$/;
const LINEAR_ELEMENT = /^B_?(?:[0oO]_?([1-9])|([1-9])_?[0oO])$/;
/** No unit loses this share of its output. */
const MAX_LINEAR = 0.5;

const isSquare = (matrix: Matrix) => matrix.length === widthOf(matrix);
const isSmall = (matrix: Matrix) => matrix.flat().every((cell) => Math.abs(cell) < MAX_LINEAR);

/** Whether a variable belongs to the loss formula, and so not to the units. MATLAB tells b, a cost term, from B. */
export function isOfLosses({ word, data }: Known, all: Known[]): boolean {
  const isCostTerm =
    word === 'b' || (word === 'B' && ['A', 'C'].every((letter) => all.some((each) => each.word === letter)));
  if (isCostTerm) return isSquare(data) && !isScalar(data);
  const isBeside = /^b_?\d$/.test(word) && all.some((each) => /^b_?\d$/.test(each.word) && !isVector(each.data));
  return (
    isBeside || Object.values(NAMES).some((name) => name.test(word)) || (PART.test(word) && !NOT_A_PART.test(word))
  );
}

/** B11, B12 and so on. One that is absent is its mirror, or else zero. */
function fromElements(pool: Pool, parts: Known[], size: number): Matrix | undefined {
  const elements = new Map(
    parts.flatMap((entry) => {
      const [, row, column] = ELEMENT.exec(entry.word) ?? [];
      return row && entry.origin === 'written' && isScalar(entry.data) ? [[row + column, entry] as const] : [];
    }),
  );
  if (!elements.has('11') || !elements.has(`${size}${size}`)) return undefined;
  return filled(size, size, (i, j) => {
    const entry = elements.get(`${i + 1}${j + 1}`) ?? elements.get(`${j + 1}${i + 1}`);
    return entry ? takeTerm(pool, entry)[0][0] : 0;
  });
}

class LossParts {
  private readonly parts: Known[];
  readonly taken: string[] = [];

  constructor(
    private readonly pool: Pool,
    private readonly size: number,
  ) {
    const { known } = pool;
    this.parts = known.filter((entry) => isOfLosses(entry, known)).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private get free(): Known[] {
    return this.parts.filter((entry) => !this.pool.isUsed(entry));
  }

  reject({ name, line }: Entry, text: string): InputError {
    return new InputError(`Line ${line}: ${name} ${text}, and there are ${count(this.size, 'unit')}.`);
  }

  /** By its usual name, else by its shape. One with the usual name and the wrong shape comes last, to be refused. */
  find(part: keyof typeof NAMES, fits: (matrix: Matrix) => boolean): Known | undefined {
    const named = this.free.filter(({ word }) => NAMES[part].test(word));
    const isOthers = ({ word }: Known) => ELEMENT.test(word) || (part === 'B' && this.size === 1 && /[0o]/i.test(word));
    const shaped = this.free.filter((entry) => entry.origin === 'written' && fits(entry.data) && !isOthers(entry));
    const found = named.find(({ data }) => fits(data)) ?? shaped.at(0);
    if (found) this.taken.push(`${found.name} for ${part}`);
    else
      for (const entry of this.pool.unread)
        if (entry.word !== 'b' && NAMES[part].test(entry.word) && !this.isFromUnits(entry)) this.pool.take(entry);
    return found;
  }

  /** As B = sort(cost) is. */
  private isFromUnits({ sources }: Entry): boolean {
    return this.pool.known.some(
      (each) =>
        sources.includes(each.name) &&
        keyOf(each.word) !== '' &&
        this.pool.isUsed(each) &&
        !this.parts.some(({ name }) => name === each.name),
    );
  }

  misshapen(part: keyof typeof NAMES): Known | undefined {
    return this.free.find(
      ({ word, origin, data }) => NAMES[part].test(word) && origin === 'written' && data.flat().some(Boolean),
    );
  }

  elements(): Matrix | undefined {
    return fromElements(this.pool, this.parts, this.size);
  }

  /** B01, B02 and so on, or B10, B20. Where B too is given cell by cell, one that is absent is zero. */
  linearElements(mayLackSome: boolean): number[] | undefined {
    const scalars = this.free.filter(({ data, origin }) => isScalar(data) && origin !== 'derived');
    const unitOf = ({ word }: Known) => Number(LINEAR_ELEMENT.exec(word)?.slice(1).join(''));
    const cells = Array.from({ length: this.size }, (_, k) => scalars.find((entry) => unitOf(entry) === k + 1));
    if (!(mayLackSome ? cells.some(Boolean) : cells.every(Boolean))) return undefined;
    return cells.map((entry) => (entry ? takeTerm(this.pool, entry)[0][0] : 0));
  }

  get used(): Known[] {
    return this.parts.filter((entry) => this.pool.isUsed(entry));
  }
}

/** Where it is asked for, any square matrix of the right size will do. */
export function lossesIn(pool: Pool, size: number, isAskedFor: boolean): LossTable | undefined {
  const parts = new LossParts(pool, size);
  const notes: string[] = [];
  const fits = (matrix: Matrix) => isSquare(matrix) && [size, size + 1].includes(matrix.length);
  const isLinear = (matrix: Matrix) => isVector(matrix) && matrix.flat().length === size;
  const others = pool.known.filter(
    (entry) => isAskedFor && entry.origin === 'written' && !pool.isUsed(entry) && !keyOf(entry.word).startsWith('p'),
  );
  const squares = others.filter(({ data }) => fits(data) && !isScalar(data));
  const named = parts.find('B', fits);
  const odd = named ? undefined : parts.misshapen('B');
  const isDiagonal = odd && isLinear(odd.data) && isSmall(odd.data);
  if (odd && !isDiagonal) throw parts.reject(odd, `is ${odd.data.length} by ${widthOf(odd.data)}`);
  const entry = named ?? odd ?? (squares.length === 1 ? squares[0] : undefined);
  const given = entry ? takeTerm(pool, entry) : parts.elements();
  if (!given) return undefined;
  if (isDiagonal) notes.push(`${odd.name} is a vector, and was taken for the diagonal of B.`);
  const matrix = isDiagonal ? filled(size, size, (i, j) => (i === j ? given.flat()[i] : 0)) : given;

  const base = pool.known.find(({ word }) => BASE.test(word));
  if (!base) for (const each of pool.unread) if (BASE.test(each.word)) pool.take(each);
  const stated = base && { baseMva: pool.take(base).flat()[0] };
  if (entry && matrix.length > size) {
    const table = unbordered(matrix, { isStated: BORDER_HINT.test([entry.word, ...entry.comments].join(' ')) });
    return { ...table, losses: { ...stated, ...table.losses } };
  }

  const losses: Losses = { ...stated, B: matrix };
  const linear = parts.find('B0', isLinear);
  const B0 = linear ? takeTerm(pool, linear).flat() : parts.linearElements(!entry);
  if (B0) losses.B0 = B0;
  const oddLinear = linear ? undefined : parts.misshapen('B0');
  if (oddLinear) throw parts.reject(oddLinear, `has ${count(oddLinear.data.flat().length, 'number')}`);
  const constant = parts.find('B00', isScalar);
  if (constant) [[losses.B00]] = takeTerm(pool, constant);
  const oddConstant = constant ? undefined : parts.misshapen('B00');
  if (oddConstant)
    throw parts.reject(oddConstant, `has ${count(oddConstant.data.flat().length, 'number')} where it needs one`);

  doubtSharedFactor(pool, parts.used);
  if (parts.taken.some((text) => !/^(\w+) for \1$/.test(text)))
    notes.push(`In the loss formula, these were taken: ${listed(parts.taken)}.`);
  // Beside a matrix with a name of its own, any small numbers may be the rest of the formula.
  if (!named && !odd && entry)
    for (const other of others)
      if (
        !pool.isUsed(other) &&
        (isLinear(other.data) ? isSmall(other.data) : isScalar(other.data) && !Number.isInteger(other.data[0][0]))
      )
        pool.doubt(other);
  return { losses, notes };
}
