// Which of the variables that were not taken look like a part of the problem, and so must be asked about.
import { isScalar, isVector } from '../matlab/matrix';
import type { Part } from '../reading';
import { columnsOf, COSTS } from './columns';
import { isOfLosses } from './losses';
import { areEqual, isSpoilt, type Entry, type Known, type Pool } from './pool';

const OF_DEMAND = /demand|load|carga|^p_?d_?\d+$|reserv|export|import|interchange/i;
const OF_UNITS = /ramp|zone|zona|poz|fuel|price|preco|valve|emis|heat/i;
/** Of a matrix only: one number of such a name is more often a setting of the search. */
const OF_EACH_UNIT = /cost|custo|limit|min|max|capac|coef|data|unit|gen/i;
const OF_SEARCH =
  /tol|eps|err|iter|penal|step|weight|best|hist|total_?cost|guess|veloc|generations|bus|line|branch|^n(um|o)?_|^n(load|zone|fuel|poz)|^([vqwx]|vel\w*?|var)_?(min|max|lim)/i;
const FACTOR = /scal|factor|mult/i;

const isPowerOfTen = (value: number) => value < 0.1 && /^1e/.test(value.toExponential());

/** A loss that the code works out from coefficients of its own, as in PL = 0.0002*P1^2. */
const isLossFormula = ({ word, tokens }: Entry) =>
  /loss|perda|^pl$/i.test(word) &&
  tokens.some(({ text }) => text.includes('^')) &&
  tokens.some(({ kind, text }) => kind === 'number' && Number(text) > 0 && Number(text) < 0.1);

interface Scope {
  /** The parts that are wanted from this file, and those that it gave. */
  wanted: Part[];
  found: Part[];
  units: number;
}

export function doubtLeftovers(pool: Pool, { wanted, found, units }: Scope): void {
  const { known } = pool;
  const taken = known.filter((entry) => pool.isUsed(entry));
  const isCopy = ({ data }: Known) => taken.some((each) => areEqual(each.data.flat(), data.flat()));

  function partOf(entry: Known): Part | undefined {
    const { word, data } = entry;
    if (isOfLosses(entry, known) || /loss|perda|^B_/.test(word.replace(/Loss|LOSS/, 'loss'))) return 'losses';
    if (found.includes('losses') && FACTOR.test(word) && isScalar(data) && isPowerOfTen(data[0][0])) return 'losses';
    if (OF_DEMAND.test(word)) return 'demand';
    const isForEach = (isVector(data) ? data.flat().length : data.length) === units && !isScalar(data);
    const isColumn = columnsOf(entry).some(({ key }) => /^(pM|cost|ramp($|\.[ud])|zones)/.test(key));
    return OF_UNITS.test(word) || (isForEach && (isColumn || OF_EACH_UNIT.test(word)) && !/^[lu]b$/i.test(word))
      ? 'units'
      : undefined;
  }

  for (const entry of known) {
    if (pool.isUsed(entry) || entry.origin !== 'written' || OF_SEARCH.test(entry.word)) continue;
    // One number or a cost that a loop goes on to change is where an iteration starts.
    if (
      (isSpoilt(entry) && (isScalar(entry.data) || COSTS.test(entry.word))) ||
      !entry.data.flat().some(Boolean) ||
      isCopy(entry)
    )
      continue;
    const part = partOf(entry);
    if (part && wanted.includes(part)) pool.doubt(entry);
  }
  if (wanted.includes('losses') && !found.includes('losses'))
    for (const entry of pool.all) if (isLossFormula(entry)) pool.doubt(entry, `the loss formula in ${entry.name}`);
}
