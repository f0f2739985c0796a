// Which of the variables that were not taken look like a part of the problem, and so must be asked about.
import { isScalar, isVector } from '../matlab/matrix';
import type { Part } from '../reading';
import { columnsOf, COSTS, isLimit, keyOf } from './columns';
import { isOfLosses } from './losses';
import { isSetting, LOSS, OF_SEARCH, SAYS_BESIDE_DEMAND, SAYS_DEMAND, SAYS_LOSSES, SAYS_UNITS } from './names';
import { areEqual, isCellArray, isSpoilt, type Entry, type Known, type Pool } from './pool';
import { Uses } from './uses';

const OF_DEMAND = /demand|load|carga|^p_?d_?\d+$|reserv|export|import|interchange/i;
/** A result may have such a name too, so these count only for what is given. */
const BESIDE_DEMAND = /^(sr|p_?res)(_?(req|min|mw))?$|spin|wind(?!ow)|solar|^p_?pv$|renew|^pd?_?net$/i;
const OF_UNITS = /ramp|zone|zona|poz|^pz|prohib|fuel|price|preco|valve|emis|heat/i;
/** Of a matrix only: one number of such a name is more often a setting of the search. */
const OF_EACH_UNIT = /cost|custo|limit|min|max|capac|coef|data|unit|gen/i;
const FACTOR = /scal|factor|mult/i;
/** A longer comment is about the script, more than about one variable. */
const MAX_CAPTION_WORDS = 6;

const isPowerOfTen = (value: number) => value < 0.1 && /^1e/.test(value.toExponential());

/** A loss that the code works out from coefficients of its own, as in PL = 0.0002*P1^2. */
const isLossFormula = ({ word, tokens }: Entry) =>
  /loss|perda|^pl$/i.test(word) &&
  tokens.some(({ text }) => text.includes('^')) &&
  tokens.some(({ kind, text }) => kind === 'number' && Number(text) > 0 && Number(text) < 0.1);

function partOfGiven({ word, data, caption = '' }: Known, { units, found }: Scope): Part | undefined {
  const words = caption.trim().split(/\s+/).length <= MAX_CAPTION_WORDS ? caption : '';
  const cells = data.flat();
  if (BESIDE_DEMAND.test(word) || SAYS_BESIDE_DEMAND.test(words)) return 'demand';
  if (!found.includes('demand') && SAYS_DEMAND.test(words)) return 'demand';
  if (LOSS.test(word) || SAYS_LOSSES.test(words)) return 'losses';
  const isForEach = units > 1 && [cells.length, data.length].includes(units);
  return isForEach && SAYS_UNITS.test(words) && cells.some((cell) => cell !== 1) ? 'units' : undefined;
}

function partOfCellArray({ word }: Entry): Part | undefined {
  if (OF_DEMAND.test(word)) return 'demand';
  return OF_UNITS.test(word) || isLimit(keyOf(word)) ? 'units' : undefined;
}

interface Scope {
  /** The parts that are wanted from this file, and those that it gave. */
  wanted: Part[];
  found: Part[];
  units: number;
}

export function doubtLeftovers(pool: Pool, scope: Scope): void {
  const { wanted, found, units } = scope;
  const { known } = pool;
  const taken = known.filter((entry) => pool.isUsed(entry));
  const isWanted = (part?: Part) => part !== undefined && wanted.includes(part);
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
    if (isWanted(partOf(entry))) pool.doubt(entry);
  }
  const uses = new Uses(pool, units);
  uses.doubt(found);
  // A count of the units often comes first under a comment that heads several variables.
  const isCount = ({ data }: Known) => isScalar(data) && data[0][0] === units;
  for (const entry of known)
    if (isWanted(partOfGiven(entry, scope)) && uses.isGiven(entry) && !isCopy(entry) && !isCount(entry))
      pool.doubt(entry);
  for (const entry of pool.unused)
    if (isCellArray(entry) && entry.origin !== 'result' && !isSetting(entry) && isWanted(partOfCellArray(entry)))
      pool.doubt(entry, `the cell array ${entry.name}`);
  if (wanted.includes('losses') && !found.includes('losses'))
    for (const entry of pool.all) if (isLossFormula(entry)) pool.doubt(entry, `the loss formula in ${entry.name}`);
}
