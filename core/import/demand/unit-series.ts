// The series of a unit or a fuel that the values under its name give.
import { hasForecast } from '../../model/derating';
import { FUEL_FIELDS, unitField } from '../../model/fields';
import { named as fieldNamed } from '../../model/fields/definition';
import { unitOf, versionOf, type Draft } from '../../model/scenario';
import { seriesHeading, seriesOf, type DraftSeries } from '../../model/series';
import { headingOf } from '../../report/tables';
import { listed, quoted } from '../../text';
import type { Answer, Reading } from '../reading';
import { folded, isBlank, type Heading } from '../sheet';
import { isState } from './body';
import type { Group } from './groups';
import { CURRENCY, PRICE, RENEWABLE } from './headings';
import type { Layout } from './layout';
import type { Kind, Named } from './series-names';
import { cellsOf } from './table';

/** A series, and the cells that add up to it. */
export interface Target {
  series: DraftSeries;
  columns: number[];
  /** In a table with several rows for each time. */
  groups?: Group[];
  /** Of the two series that an availability gives: where the unit is out, and its limit elsewhere. */
  isAvailability?: boolean;
}

/** The values under one name: a column, or in a table with a row for each name, a group's part of one. */
export interface Source extends Named {
  column: number;
  group?: Group;
}

export const rowsOf = ({ rows }: Layout, group?: Group): number[] => (group ? [...group.rowAt.values()] : rows);

const TOPICS = {
  price: PRICE,
  availability: /avail|disponib|outage|status|online|maintenance|manutencao/,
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
      (topic) => topic !== 'forecast' || !said.some((other) => other === 'price' || other === 'availability'),
    ) ?? []
  );
}

/** What a column's measure or its cells leave no doubt of. */
export function evidentKind(layout: Layout, { column, group, kind }: Source): Kind | undefined {
  if (kind) return kind;
  if (CURRENCY.test(layout.headings[column].unit)) return 'price';
  return cellsOf(layout, column, rowsOf(layout, group).slice(0, 300)).some(isState) ? 'availability' : undefined;
}

/** For values under bare names. They are forecasts, unless something says or suggests otherwise. */
function bareKinds(draft: Draft, layout: Layout, sources: Source[], reading: Reading): Answer<'unitValues'>[] {
  const numbersOf = ({ column, group }: Source) =>
    rowsOf(layout, group)
      .slice(0, 300)
      .map((row) => layout.peek(row, column));
  const lists = new Map(sources.map((source) => [source, numbersOf(source).filter((number) => !Number.isNaN(number))]));
  const all = [...lists.values()].flat();
  const areStates = all.includes(1) && all.every((number) => number === 0 || number === 1);
  const areFuels = sources.every(({ fuel }) => fuel !== undefined) && sources.some(({ unit }) => unit === undefined);
  return sources.map((source) => {
    const heading = layout.headings[source.column];
    const unit = source.unit === undefined ? undefined : draft.units[source.unit];
    const isPower = /^[kmg]w|%|^pu$/.test(heading.unit);
    const topics = topicsOf(layout, heading).flatMap((topic) =>
      topic === 'demand' || (topic === 'price' && isPower) ? [] : topic,
    );
    const mayBePrices =
      !isPower &&
      (unit?.kind === 'tie' || source.fuel !== undefined || lists.get(source)?.some((number) => number < 0));
    const text = `Are the values for ${quoted(unit?.name ?? heading.text)} forecasts, prices or availability?`;
    const clear = (answer: Answer<'unitValues'>, because: string) =>
      reading.settle('unitValues', text, { answer, because });
    if (!unit || (areFuels && !isPower)) {
      if (!topics.includes('price')) reading.notes.push("The values under each fuel's name were taken for its prices.");
      return 'price';
    }
    if (reading.choices.unitValues || topics.length > 1 || (topics.length === 0 && mayBePrices))
      return reading.settle('unitValues', text);
    if (topics[0] === 'price') return clear('price', "The values under each unit's name were taken for its prices.");
    if (topics[0] === 'availability' || (areStates && !isPower && topics.length === 0 && !hasForecast(unit)))
      return clear('availability', "The values under each unit's name were taken for its availability.");
    return hasForecast(unit)
      ? 'forecast'
      : clear('forecast', "The values under each unit's name were taken for the most that it can give.");
  });
}

const FIELDS = {
  forecast: 'capacity',
  price: 'price',
  online: 'online',
  derating: 'derating',
  minimum: 'minimum',
  mustRun: 'commitment.mustRun',
} as const;

function targetsOf(draft: Draft, layout: Layout, source: Source, kind: Kind): Target[] {
  const cells = { columns: [source.column], groups: source.group && [source.group] };
  const isPerMwh = /wh/.test(layout.headings[source.column].unit);
  const fuel = draft.fuels?.[source.fuel ?? -1];
  const prefersFuel = source.unit === undefined || (!source.kind && !isPerMwh);
  if (fuel && (kind === 'fuelPrice' || (kind === 'price' && prefersFuel)))
    return [{ ...cells, series: seriesOf(fuel, fieldNamed('price', FUEL_FIELDS.price)) }];
  if (source.unit === undefined || kind === 'fuelPrice') return [];
  const unit = draft.units[source.unit];
  if (kind !== 'availability') return [{ ...cells, series: seriesOf(unit, unitField(FIELDS[kind])) }];

  const isYesOrNo = (cell: string) => isBlank(cell) || isState(cell) || /^[01]([.,]0*)?$/.test(cell);
  const hasLimits = !cellsOf(layout, source.column, rowsOf(layout, source.group)).every(isYesOrNo);
  const target = (name: 'online' | 'capacity' | 'derating') => ({
    ...cells,
    series: seriesOf(unit, unitField(name)),
    isAvailability: true,
  });
  const isThermal = (unit.kind ?? 'thermal') === 'thermal' && unit.derating === undefined;
  return [target('online'), ...(hasLimits ? [target(isThermal ? 'capacity' : 'derating')] : [])];
}

/** Beside the demand, a scenario of version 1 stays one unless all is to be kept, or a heading is an export's own. */
function needsFull(draft: Draft, { headings }: Layout, { series, columns }: Target): boolean {
  const exported = headingOf({ name: seriesHeading(draft, series), unit: unitOf(series.field, draft) });
  return /price|minimum|mustRun/.test(series.field.name) && headings[columns[0]].text !== exported;
}

export function unitTargets(
  draft: Draft,
  layout: Layout,
  sources: Source[],
  hasDemand: boolean,
  reading: Reading,
): Target[] {
  const evident = sources.map((source) => evidentKind(layout, source));
  const bare = sources.filter((_, k) => !evident[k]);
  const kinds = hasDemand ? [] : bareKinds(draft, layout, bare, reading);
  const all = sources.flatMap((source, k) =>
    targetsOf(draft, layout, source, evident[k] ?? kinds.at(bare.indexOf(source)) ?? 'forecast'),
  );
  const left =
    hasDemand && !reading.choices.full && versionOf(draft) === 1
      ? all.filter((target) => needsFull(draft, layout, target))
      : [];
  if (left.length > 0)
    reading.omissions.push(
      `A full import (--full) would keep ${listed(left.map(({ columns }) => quoted(layout.headings[columns[0]].text)))}.`,
    );
  const targets = all.filter((target) => !left.includes(target));
  const isCosted = (owner: object) =>
    draft.units.some((unit) => unit === owner && unit.kind !== 'tie' && (unit.cost ?? unit.heat));
  if (
    !reading.choices.selection &&
    targets.some(({ series }) => series.field.name === 'price' && isCosted(series.owner))
  )
    reading.notes.push("A unit's price is paid on top of the cost that it has.");
  return targets;
}
