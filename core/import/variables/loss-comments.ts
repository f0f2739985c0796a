// A factor that only a comment gives to a term of the loss formula, as in B = [2.4 0.5; 0.5 3.1]; % x 10^-5.
import { tidy } from '../../math';
import { factorIn, SAYS_ALL, UNSCALED } from '../loss/factors';
import { isScalar, type Matrix } from '../matlab/matrix';
import type { Known, Pool } from './pool';

const sizeOf = ({ data }: Known) => data.flat().reduce((most, cell) => Math.max(most, Math.abs(cell)), 0);

/** None where the code does its own scaling, or the numbers are already as small as the comment says. */
function factorOf(entry: Known): number | undefined {
  const factor = factorIn(entry.caption ?? '');
  const isScaled = entry.isEdited || entry.tokens.some(({ kind, text }) => kind === 'sign' && /[*/]/.test(text));
  return factor && !isScaled && sizeOf(entry) >= Math.min(UNSCALED.B, 100 * factor) ? factor : undefined;
}

/** Takes a term. The factor is applied to numbers that are too large without it, and otherwise asked about. */
export function takeTerm(pool: Pool, entry: Known): Matrix {
  const [matrix, factor] = [pool.take(entry), factorOf(entry)];
  if (!factor) return matrix;
  if (sizeOf(entry) < UNSCALED.B) {
    pool.doubt(entry, `the factor in the comment on ${entry.name}`);
    return matrix;
  }
  pool.notes.push(`As its comment says, ${entry.name} was multiplied by ${factor.toExponential()}.`);
  return matrix.map((row) => row.map((cell) => tidy(cell * factor)));
}

/** One term's comment may be meant for the others too. */
export function doubtSharedFactor(pool: Pool, terms: Known[]): void {
  const stating = terms.find(factorOf);
  if (!stating) return;
  const isMeant = (term: Known) =>
    SAYS_ALL.test(stating.caption ?? '') ||
    term.line === stating.line ||
    (!isScalar(term.data) && sizeOf(term) >= UNSCALED.B0);
  for (const term of terms)
    if (!factorOf(term) && sizeOf(term) > 0 && isMeant(term))
      pool.doubt(term, `the factor in the comment on ${stating.name}, if it is also for ${term.name}`);
}
