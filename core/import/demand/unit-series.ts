// The series of a unit or a fuel that the values under its name give.
import { FUEL_FIELDS, unitField } from '../../model/fields';
import { named as fieldNamed } from '../../model/fields/definition';
import { unitOf, versionOf, type Draft } from '../../model/scenario';
import { seriesHeading, seriesOf, type DraftSeries } from '../../model/series';
import { headingOf } from '../../report/tables';
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { isBlank } from '../sheet';
import { isState } from './body';
import type { Group } from './groups';
import { bareKinds, evidentKind, mayMeanOut, rowsOf, type Source } from './kinds';
import type { Layout } from './layout';
import { deratesBy, limitFieldOf } from './outages';
import type { Kind } from './series-names';
import { cellsOf } from './table';

/** A series, and the cells that add up to it. */
export interface Target {
  series: DraftSeries;
  columns: number[];
  /** In a table with several rows for each time. */
  groups?: Group[];
  /** Of the two series that an availability gives: where the unit is out, and its limit elsewhere. */
  isAvailability?: boolean;
  /** Whether the cells say what the unit loses, and not what it has. */
  isLost?: boolean;
}

const FIELDS = {
  forecast: 'capacity',
  price: 'price',
  online: 'online',
  derating: 'derating',
  minimum: 'minimum',
  mustRun: 'commitment.mustRun',
  planned: 'planned',
} as const;

function targetsOf(draft: Draft, layout: Layout, source: Source, kind: Kind, reading: Reading): Target[] {
  const cells = { columns: [source.column], groups: source.group && [source.group] };
  const heading = layout.headings[source.column];
  const isPerMwh = /wh/.test(heading.unit);
  const fuel = draft.fuels?.[source.fuel ?? -1];
  const prefersFuel = source.unit === undefined || (!source.kind && !isPerMwh);
  if (fuel && (kind === 'fuelPrice' || (kind === 'price' && prefersFuel)))
    return [{ ...cells, series: seriesOf(fuel, fieldNamed('price', FUEL_FIELDS.price)) }];
  if (source.unit === undefined || kind === 'fuelPrice') return [];
  const unit = draft.units[source.unit];
  const texts = cellsOf(layout, source.column, rowsOf(layout, source.group));
  const isLost = kind === 'outage' || (kind === 'derating' && deratesBy(unit, heading, texts, reading));
  if (kind !== 'availability' && kind !== 'outage')
    return [{ ...cells, series: seriesOf(unit, unitField(FIELDS[kind])), isLost }];

  const isYesOrNo = (cell: string) => isBlank(cell) || isState(cell) || /^[01]([.,]0*)?$/.test(cell);
  const hasLimits = !texts.every(isYesOrNo) || (isLost && /^[kmg]w|%/.test(heading.unit));
  return (hasLimits ? (['online', limitFieldOf(unit)] as const) : (['online'] as const)).map((name) => ({
    ...cells,
    series: seriesOf(unit, unitField(name)),
    isAvailability: true,
    isLost,
  }));
}

/** Beside the demand, a scenario of version 1 stays one unless all is to be kept, or a heading is an export's own. */
function needsFull(draft: Draft, { headings }: Layout, { series, columns }: Target): boolean {
  const exported = headingOf({ name: seriesHeading(draft, series), unit: unitOf(series.field, draft) });
  return /price|minimum|mustRun|planned/.test(series.field.name) && headings[columns[0]].text !== exported;
}

export function unitTargets(
  draft: Draft,
  layout: Layout,
  sources: Source[],
  hasDemand: boolean,
  reading: Reading,
): Target[] {
  const evident = sources.map((source) => evidentKind(layout, source));
  const bare = sources.filter((source, k) =>
    evident[k] ? evident[k] === 'availability' && mayMeanOut(layout, source) : !hasDemand,
  );
  const kinds = new Map(bareKinds(draft, layout, bare, reading).map((kind, k) => [bare[k], kind]));
  const all = sources.flatMap((source, k) =>
    targetsOf(draft, layout, source, kinds.get(source) ?? evident[k] ?? 'forecast', reading),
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
