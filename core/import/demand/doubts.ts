// Signs that the column which seems to be the demand is something else.
import { sum } from '../../math';
import type { Draft } from '../../model/scenario';
import { mw, quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { isDemand } from './headings';
import { topicsOf } from './kinds';
import type { Layout } from './layout';
import type { SeriesNames } from './series-names';
import { sampleOf } from './table';
import { wordsOf } from './time-columns';

/** A demand that is this many times larger or smaller than the scenario's is far from it. */
const FAR = 5;
/** Where a name is a place's, or says what a net demand is without. */
const ASIDE = /\b(zon[ea]|area|region|bus|node) \S+|\b(net of|less|minus|without|excl(uding)?) .*/g;
const PLAIN = /^([kmg]wh?|p|power|system|total|values?|valor|)$/;

function nameDoubt({ headings }: Layout, column: number, names: SeriesNames): string | undefined {
  const name = names.among(wordsOf(headings[column]).replace(ASIDE, ''));
  if (name === undefined || isDemand(name.toLowerCase())) return undefined;
  return `It has the name of ${name} in it. If it is a series of that, head it with the name and a word such as forecast, outage or price.`;
}

/** The scenario's demand may be left from other units, so one that suits the present units is not in doubt. */
function sizeDoubt({ demand, units }: Draft, layout: Layout, column: number): string | undefined {
  const heading = layout.headings[column];
  if (isDemand(heading.name) || PLAIN.test(heading.name) || topicsOf(layout, heading).includes('demand'))
    return undefined;
  const { multiple, size } = measureOf(heading);
  const peak = multiple * size * Math.max(...sampleOf(layout.rows).map((row) => layout.peek(row, column) || 0));
  const present = Math.max(...[demand].flat().map((value) => Number(value) || 0));
  const capacity = sum(units.map(({ pMax }) => Number(pMax) || 0));
  const isFar = present > 0 && (peak < present / FAR || peak > present * FAR);
  const suitsUnits = capacity === 0 || (peak >= capacity / FAR && peak <= capacity);
  return isFar && !suitsUnits
    ? `It reaches ${mw(peak)}, and the demand that it would replace ${mw(present)}.`
    : undefined;
}

/** False, after asking, if a column that nobody chose may not be the demand. */
export function passesForDemand(
  draft: Draft,
  layout: Layout,
  column: number,
  names: SeriesNames,
  reading: Reading,
): boolean {
  const { demandColumns, unnamed, selection } = reading.choices;
  if (demandColumns ?? unnamed === 'demand') return true;
  const doubt = nameDoubt(layout, column, names) ?? (selection ? undefined : sizeDoubt(draft, layout, column));
  if (doubt === undefined) return true;
  const text = `Does the column ${quoted(layout.headings[column].text)} hold the demand? ${doubt}`;
  reading.errors.push({ part: 'demand', choice: 'demandColumns', text });
  return false;
}
