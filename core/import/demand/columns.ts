// Which series each column of a demand table gives.
import { hasForecast } from '../../model/derating';
import {
  headingPattern,
  SCENARIO_FIELDS,
  scenarioField,
  scenarioFields,
  unitField,
  type Field,
} from '../../model/fields';
import { unitOf, versionOf, type Draft } from '../../model/scenario';
import { allSeries, seriesHeading, seriesOf, type DraftSeries } from '../../model/series';
import { headingOf } from '../../report/tables';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isNumber, type Heading } from '../sheet';
import type { Layout } from './layout';

const fits = ({ import: column }: Pick<Field, 'import'>, heading: string) =>
  column?.headings.some((pattern) => headingPattern(pattern).test(heading)) ?? false;

export const isDemand = (heading: string): boolean => fits(SCENARIO_FIELDS.demand, heading);

/** What follows a unit's name in the heading of one of its series. */
const UNIT_SERIES = new Map<string, Field>([
  ...(['online', 'capacity', 'derating'] as const).map((name) => [` ${name}`, unitField(name)] as const),
  [' forecast', unitField('capacity')],
  [' previsao', unitField('capacity')],
]);

/**
 * A price, a raised minimum or a must-run. A scenario that has none of version 2's fields takes one only under the very
 * heading that an export gives it.
 */
function plannedSeries(draft: Draft, { name, text }: Heading): DraftSeries | undefined {
  if (!/ (price|minimum|must run)$/.test(name)) return undefined;
  const named = [...allSeries(draft)].filter((series) => folded(seriesHeading(draft, series)) === name);
  const exact = named.find(
    (series) => headingOf({ name: seriesHeading(draft, series), unit: unitOf(series.field, draft) }) === text,
  );
  const ofFuel = () =>
    [...allSeries(draft)].find(({ path, owner }) => path[0] === 'fuels' && `${folded(owner.name)} price` === name);
  return exact ?? (versionOf(draft) > 1 ? (named.at(0) ?? ofFuel()) : undefined);
}

/** The series other than the demand that a heading names. */
function otherSeries(draft: Draft, heading: Heading): DraftSeries | undefined {
  const { name } = heading;
  const own = scenarioFields.find((field) => field.type.series && field.name !== 'demand' && fits(field, name));
  if (own) return seriesOf(draft, own);
  const unitNamed = (stem: string) => draft.units.find((unit) => folded(unit.name) === stem);
  for (const [ending, field] of UNIT_SERIES) {
    const unit = name.endsWith(ending) ? unitNamed(name.slice(0, -ending.length)) : undefined;
    if (unit) return seriesOf(unit, field);
  }
  const renewable = draft.units.find((unit) => hasForecast(unit) && folded(unit.name) === name);
  return renewable ? seriesOf(renewable, unitField('capacity')) : plannedSeries(draft, heading);
}

export const namesSeries = (draft: Draft, heading: Heading): boolean =>
  isDemand(heading.name) || otherSeries(draft, heading) !== undefined;

export const columnLabel = ({ headings }: Layout, column: number): string =>
  headings[column].text || String(column + 1);

function demandColumns(layout: Layout, candidates: number[], reading: Reading): number[] {
  const { headings } = layout;
  const labelOf = (column: number) => columnLabel(layout, column);
  const reject = (text: string) => void reading.errors.push({ part: 'demand', choice: 'demandColumns', text });
  const all = listed(
    candidates.map((column) => quoted(labelOf(column))),
    'and',
    12,
  );
  const wanted = reading.choices.demandColumns;
  if (wanted?.length) {
    const isNamed = (name: string) => (column: number) =>
      [folded(labelOf(column)), headings[column].name].includes(folded(name.trim()));
    return [
      ...new Set(
        wanted.flatMap(
          (name) =>
            candidates.find(isNamed(name)) ?? reject(`No column is headed ${quoted(name)}. There are ${all}.`) ?? [],
        ),
      ),
    ];
  }
  const named = candidates.filter((column) => isDemand(headings[column].name));
  const likely = named.length === 1 ? named : candidates;
  if (likely.length === 1 && !wanted) return likely;
  return (
    reject(
      candidates.length === 0
        ? `No column holds numbers${reading.choices.selection ? '' : ' for the demand'}.`
        : `Which of the columns ${all} make up the demand? Several are added up.`,
    ) ?? []
  );
}

const RENEWABLE = /wind|solar|eolic|\bpv\b/;

/** A series, and the columns that add up to it. */
export interface Target {
  series: DraftSeries;
  columns: number[];
}

export interface Columns {
  targets: Target[];
  /** The columns that could be the demand, and those of them that are. */
  candidates: number[];
  chosen: number[];
}

/** Columns in the order of the grid's, from the selected one on. */
function selectedTargets(draft: Draft, columns: number[], reading: Reading): Target[] {
  const byPath = new Map([...allSeries(draft)].map((series) => [String(series.path), series]));
  const room = (reading.choices.selection?.series ?? []).flatMap((path) => byPath.get(String(path)) ?? []);
  if (columns.length <= room.length) return columns.map((column, k) => ({ series: room[k], columns: [column] }));
  reading.errors.push({
    part: 'demand',
    text: `The table has ${count(columns.length, 'column')} of values, and there is room for ${room.length} from the selected cell. Paste it further left, or head each column with the name of its series.`,
  });
  return [];
}

/** A heading that names a series decides. Without any, the selected cell does, and else the table is the demand. */
export function columnsOf(draft: Draft, layout: Layout, reading: Reading): Columns {
  const { sheet, headings, rows, values } = layout;
  const { selection, periods } = reading.choices;
  const named = values.flatMap((column) => {
    const series = otherSeries(draft, headings[column]);
    return series ? [{ series, columns: [column] }] : [];
  });
  const candidates = values.filter(
    (column) =>
      !named.some(({ columns }) => columns.includes(column)) &&
      rows.some((row) => isNumber(sheet.rows[row].at(column))),
  );
  const namesDemand = candidates.some((column) => isDemand(headings[column].name));
  const isAtDemand = !selection || String(selection.series.at(0)) === 'demand';
  const mayBeSum = isAtDemand && candidates.some((column) => headings[column].text);
  if (selection && !namesDemand && !mayBeSum && named.length === 0 && candidates.length > 0)
    return { targets: selectedTargets(draft, candidates, reading), candidates: [], chosen: [] };
  if (!namesDemand && named.length > 0 && !isAtDemand) return { targets: named, candidates: [], chosen: [] };
  if (named.length > 0 && candidates.length === 0 && (selection ?? periods !== 'replace'))
    return { targets: named, candidates, chosen: [] };
  const chosen = demandColumns(layout, candidates, reading);
  for (const { text, name } of chosen.map((column) => headings[column]))
    if (RENEWABLE.test(name) && !isDemand(name))
      reading.notes.push(
        `${quoted(text)} names no unit, and was taken for the demand. Head a forecast with its unit's name.`,
      );
  const demand = { series: seriesOf(draft, scenarioField('demand')), columns: chosen };
  return { targets: [demand, ...named], candidates, chosen };
}
