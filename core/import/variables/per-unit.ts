// Limits or a demand that a script gives per unit. Its costs may be per unit or per MW, so nothing is converted.
import { isVector } from '../matlab/matrix';
import type { Column } from './columns';
import { BASE } from './losses';
import type { Known, Pool } from './pool';

const SAYS_PER_UNIT = /\bp\.?u\b|per[ -]unit/i;
/** Few units are larger than ten times the base, and few fleets have none above 10 MW. */
const MAX_PER_UNIT = 10;

const saysMw = ({ word, caption = '' }: Known) => /[mk]w/i.test(`${word} ${caption}`);

export function doubtPerUnitComment(pool: Pool, entry: Known): void {
  if (isVector(entry.data) && SAYS_PER_UNIT.test(entry.caption ?? '') && !saysMw(entry))
    pool.doubt(entry, `the per-unit scale of ${entry.name}, which would be read as MW`);
}

export function doubtPerUnitLimits(pool: Pool, { values, from, heading }: Column): void {
  if (values.some((value) => value > MAX_PER_UNIT) || saysMw(from) || /[mk]w/i.test(heading)) return;
  const base = pool.known.find(({ word, data }) => BASE.test(word) && data[0][0] > 1);
  if (!base) doubtPerUnitComment(pool, from);
  else if (!from.sources.includes(base.name) || from.tokens.some(({ text }) => text.endsWith('/')))
    pool.doubt(base, `${base.name}, on which the limits look per unit and would be read as MW`);
}
