// Whether the values under a unit's or a fuel's name are forecasts, prices, availability or outages.
import { hasForecast } from '../../model/derating';
import type { Draft, DraftUnit } from '../../model/scenario';
import { quoted } from '../../text';
import type { Answer, Reading } from '../reading';
import { folded, type Heading } from '../sheet';
import { isState } from './body';
import type { Group } from './groups';
import { CURRENCY, PRICE, RENEWABLE } from './headings';
import type { Layout } from './layout';
import { isAnswer, isOutIn } from './outages';
import type { Kind, Named } from './series-names';
import { cellsOf, sampleOf } from './table';

/** The values under one name: a column, or in a table with a row for each name, a group's part of one. */
export interface Source extends Named {
  column: number;
  group?: Group;
}

export const rowsOf = ({ rows }: Layout, group?: Group): number[] => (group ? [...group.rowAt.values()] : rows);

const TOPICS = {
  price: PRICE,
  availability: /(?<!un)avail|(?<!in)disponib|status|online/,
  outage: /outage|unavail|indisponib|maintenance|manutencao/,
  forecast: new RegExp(`forecast|previs|hydro|rtpv|${RENEWABLE.source}`),
  demand: /demand|\bloads?\b|carga/,
};
type Topic = keyof typeof TOPICS;

/** What the table is said to hold: over a column, else in its title, its sheet's name or its file's. */
export function topicsOf({ sheet, rows }: Layout, { group }: Heading): Topic[] {
  const titles = sheet.rows
    .slice(0, rows[0])
    .filter((row) => row.filter(Boolean).length === 1 && sheet.rows[rows[0]].length > 1);
  const topicsIn = (text: string) =>
    (Object.keys(TOPICS) as Topic[]).filter((topic) => TOPICS[topic].test(folded(text).replaceAll('_', ' ')));
  const said = [group, titles.join(' '), sheet.name, sheet.fileName ?? '']
    .map(topicsIn)
    .find(({ length }) => length > 0);
  // "Price forecast" and "wind availability" are a price and an availability.
  return (
    said?.filter(
      (topic) => topic !== 'forecast' || !said.some((other) => other !== 'forecast' && other !== 'demand'),
    ) ?? []
  );
}

/** What a column's measure or its cells leave no doubt of. */
export function evidentKind(layout: Layout, { column, group, kind }: Source): Kind | undefined {
  if (kind) return kind;
  if (CURRENCY.test(layout.headings[column].unit)) return 'price';
  return cellsOf(layout, column, rowsOf(layout, group).slice(0, 300)).some(isState) ? 'availability' : undefined;
}

const cellsUnder = (layout: Layout, { column, group }: Source) => cellsOf(layout, column, rowsOf(layout, group));

/** Whether a yes under a bare name may mean that the unit is out, since the table is said to be of outages. */
export const mayMeanOut = (layout: Layout, source: Source): boolean =>
  !source.kind &&
  topicsOf(layout, layout.headings[source.column]).includes('outage') &&
  cellsUnder(layout, source).some(isAnswer);

const TAKEN_FOR = {
  forecast: 'the most that it can give',
  price: 'its prices',
  availability: 'its availability',
  outage: 'its outages, with yes or 1 for out',
};

/** For values under bare names. They are forecasts, unless something says or suggests otherwise. */
export function bareKinds(draft: Draft, layout: Layout, sources: Source[], reading: Reading): Answer<'unitValues'>[] {
  const numbersOf = ({ column, group }: Source) =>
    sampleOf(rowsOf(layout, group), 100)
      .map((row) => layout.peek(row, column))
      .filter((number) => !Number.isNaN(number));
  const all = sources.flatMap(numbersOf);
  const areStates = all.includes(1) && all.every((number) => number === 0 || number === 1);
  // Outages are the exception. A table of them that is mostly 1, or is in MW, may give the availability.
  const outs = sources.flatMap((source) => (mayMeanOut(layout, source) ? cellsUnder(layout, source).map(isOutIn) : []));
  const showsOutages = outs.length > 0 && !outs.includes(undefined) && outs.filter(Boolean).length <= outs.length / 2;
  const areFuels = sources.every(({ fuel }) => fuel !== undefined) && sources.some(({ unit }) => unit === undefined);

  function likelyKind(source: Source, unit: DraftUnit): Answer<'unitValues'> | undefined {
    const heading = layout.headings[source.column];
    const isPower = /^[kmg]w|%|^pu$/.test(heading.unit);
    const [topic, other] = topicsOf(layout, heading).flatMap((each) =>
      each === 'demand' || (each === 'price' && isPower) ? [] : each,
    );
    if (topic === 'outage' && (isPower || !showsOutages)) return undefined;
    if (topic) return other ? undefined : topic;
    if (isPower) return 'forecast';
    if (unit.kind === 'tie' || source.fuel !== undefined || numbersOf(source).some((number) => number < 0))
      return undefined;
    return areStates && !hasForecast(unit) ? 'availability' : 'forecast';
  }

  const units = sources.map(({ unit }) => (unit === undefined || areFuels ? undefined : draft.units[unit]));
  const likely = sources.map((source, k) => units[k] && likelyKind(source, units[k]));
  const question = (unit: DraftUnit) =>
    `Are the values for ${quoted(unit.name)} forecasts, prices, availability or outages?`;
  // Only the first asking of a question counts, so it must be for a unit that leaves it open.
  const open = units.find((unit, k) => unit && !likely[k]);
  if (open) reading.settle('unitValues', question(open));
  if (units.includes(undefined)) reading.notes.push("The values under each fuel's name were taken for its prices.");
  return units.map((unit, k) => {
    const answer = likely[k];
    if (!unit) return 'price';
    if (answer === 'forecast' && hasForecast(unit) && !reading.choices.unitValues) return answer;
    const clear = answer && {
      answer,
      because: `The values under each unit's name were taken for ${TAKEN_FOR[answer]}.`,
    };
    return reading.settle('unitValues', question(unit), clear);
  });
}
