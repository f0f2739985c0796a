// The factors that a table of loss coefficients states above, beside or under its numbers.
import { startsAsNumber } from '../../formats/number';

const POWER = /(?:10 ?(?:\^|\*\*) ?[({]?[-+−–]?|[x×*] ?10 ?[-−–]|(?:\b|[x×])1(?:\.0+)?e[-+−]?)(\d+)/i;
const DECIMAL = /(?:\b(?:multipl|factor|fator|scale|escala|times|units of)\D{0,16}|(?:^|\W)x ?|[×*] ?)0[.,](0*)1\b/i;
const DIVISOR = /(?:\bdivid\D{0,12}|[/÷] ?)1((?:[ ,]?0){2,})\b(?! ?MVA)/i;

/** A coefficient this large is still to be scaled. */
export const UNSCALED = { B: 0.1, B0: 0.5 };
export const SAYS_ALL = /\b(all|every|todos)\b/i;

/** The factor in a title or label such as "B (× 10⁻⁵)". Coefficients are small, so "B × 10⁵" can only mean the same. */
export function factorIn(label: string): number | undefined {
  const text = label.replace(/10(?=[⁻²³⁴-⁹])/, '10^').normalize('NFKC');
  const zeros = DECIMAL.exec(text)?.[1];
  const power =
    POWER.exec(text)?.[1] ??
    (zeros === undefined ? DIVISOR.exec(text)?.[1].replace(/\D/g, '').length : zeros.length + 1);
  return power === undefined ? undefined : Number(`1e-${power}`);
}

export interface StatedFactor {
  /** Counted from 1. */
  line: number;
  factor: number;
  /** The words around it. */
  text: string;
  /** Whether it stands on a line of coefficients. */
  isBeside: boolean;
}

const isPlainNumber = (cell: string) => /^[-+−]?[\d.,]+(e[-+−]?\d+)?$/i.test(cell);
const startsFactor = (cell: string) => cell !== '' && (!startsAsNumber(cell) || /^10(\^|⁻|\*\*)|\*$/.test(cell));
const TERM_LABEL = /^(b\w{0,4}(\/2)?|base.*|s_?base|lin.*|const.*)\s*[=:]?$/i;
const NAMES_FACTOR = /multipl|fa[c]?tor|scale|escala|times|divid|units of|(^|\s)[x×*]$/i;

/** "B00 = 0.8" in one cell is a label and a number. */
const unpacked = (cells: string[]) =>
  cells.flatMap((cell) => {
    const [, label, numbers] = /^(B\w{0,3})\s*[=:]\s*\[?([-+.\d][-+.\de\s]*)\]?;?$/i.exec(cell) ?? [];
    return label ? [label, ...numbers.trim().split(/\s+/)] : [cell];
  });

/** The table without its factors, so that none is taken for a coefficient. A title keeps its words. */
export function splitFactors(table: string[][]): { table: string[][]; factors: StatedFactor[] } {
  const factors: StatedFactor[] = [];
  const rest = table.map(unpacked).map((cells, index) => {
    function found(words: string[], isBeside: boolean): boolean {
      const text = words.filter(Boolean).join(' ');
      const factor = factorIn(text);
      if (factor) factors.push({ line: index + 1, factor, text, isBeside });
      return factor !== undefined;
    }
    const first = cells.findIndex(isPlainNumber);
    const label = cells.slice(0, first).join(' ').trim();
    const isOnlyFactor =
      cells.filter(isPlainNumber).length === 1 &&
      !TERM_LABEL.test(label) &&
      !factorIn(label) &&
      (NAMES_FACTOR.test(label) || /^\*,*$/.test(String(cells.slice(first + 1))));
    if (first < 0 || isOnlyFactor) return found(cells, false) ? [cells.filter(Boolean).join(' ')] : cells;
    if (found(cells.slice(0, first), true))
      return cells.map((cell, k) => (k < first && /^\W*(x|10\b)|^[×*]/i.test(cell) ? '' : cell));
    const end = cells.findIndex((cell, k) => k > first && startsFactor(cell));
    return end > 0 && found(cells.slice(end), true) ? cells.slice(0, end) : cells;
  });
  return { table: rest, factors };
}

type Term = 'B' | 'B0' | 'B00';

/** A line that introduces the numbers under it. */
const isHeading = (text: string) => /^b\w{0,3}\b|^(lin|const)|[*=:]$/i.test(text);

function termsNamedIn(text: string): Term[] {
  const patterns: Record<Term, RegExp> = { B: /\bB(ij)?\b|matri/, B0: /\bB_?(0|o|0i|i0)\b/i, B00: /\bB_?(00|oo)\b/i };
  return (['B', 'B0', 'B00'] as const).filter((term) => patterns[term].test(text));
}

/** The factor of each term, given the lines of its numbers. `isLinearScaled` is for a B0 that is too large as it stands. */
export function factorsByTerm(
  factors: StatedFactor[],
  lines: Record<Term, number[]>,
  isLinearScaled: boolean,
): Partial<Record<Term, number>> {
  const terms = (['B', 'B0', 'B00'] as const).filter((term) => lines[term].length > 0);
  const all = terms.flatMap((term) => lines[term].map((line) => ({ term, line }))).sort((a, b) => a.line - b.line);
  const own: Partial<Record<Term, number>> = {};
  let general: Pick<StatedFactor, 'factor' | 'text'> | undefined;
  for (const { line, factor, text, isBeside } of factors) {
    const [before, after] = [all.filter((each) => each.line <= line).at(-1), all.find((each) => each.line > line)];
    const named = isBeside ? [] : termsNamedIn(text);
    const isTitle = !isBeside && (!before || !after);
    const isUnderB = !isBeside && before?.term === 'B' && !isHeading(text);
    const reachesOn = !/above|acima/i.test(text) && (SAYS_ALL.test(text) || (isUnderB && isLinearScaled));
    if ((isTitle || (reachesOn && (!isBeside || before?.term === 'B'))) && named.length === 0) {
      general ??= { factor, text };
    } else if (named.length > 0 && !(after && before && isHeading(text)))
      for (const term of named) own[term] ??= factor;
    else {
      const nearest = !isBeside && after && isHeading(text) && named[0] !== before?.term ? after : before;
      if (nearest) own[nearest.term] ??= factor;
    }
  }
  if (!general) return own;
  const { factor, text } = general;
  const isForAll = !own.B0 && !isHeading(text) && (isLinearScaled || SAYS_ALL.test(text));
  return { B: factor, ...(isForAll && { B0: factor, B00: factor }), ...own };
}
