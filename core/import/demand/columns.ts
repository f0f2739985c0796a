// Which series each column of a table of periods gives.
import { hasForecast } from '../../model/derating';
import { scenarioField, scenarioFields } from '../../model/fields';
import type { Draft } from '../../model/scenario';
import { allSeries, seriesOf } from '../../model/series';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { isNumber, type Heading } from '../sheet';
import { demandColumns, isHeaded, totalColumn } from './demand-columns';
import { passesForDemand } from './doubts';
import { fits, isDemand, isNotPower, isPriced, isWeather, RENEWABLE } from './headings';
import { evidentKind, topicsOf, type Source } from './kinds';
import { columnLabel, type Layout } from './layout';
import type { SeriesNames } from './series-names';
import { unitTargets, type Target } from './unit-series';

export interface Columns {
  targets: Target[];
  /** The columns that could be the demand, and those of them that are. */
  candidates: number[];
  chosen: number[];
}

/** The scenario's own series other than the demand. */
const ownField = ({ name }: Heading) =>
  scenarioFields.find((field) => field.type.series && field.name !== 'demand' && fits(field, name));

export const namesSeries = (names: SeriesNames, heading: Heading): boolean =>
  isDemand(heading.name) || (ownField(heading) ?? names.in(heading)) !== undefined;

export const hasNumbers = ({ sheet, rows }: Layout, column: number): boolean =>
  rows.some((row) => isNumber(sheet.rows[row].at(column)));

export const labelsText = (layout: Layout, columns: number[]): string =>
  listed(
    columns.map((column) => quoted(columnLabel(layout, column))),
    'and',
    12,
  );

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

/**
 * The columns that name a unit or a fuel. Beside the demand, or where the demand is looked for, a thermal unit's bare
 * name is more likely its output or a region's name than its forecast.
 */
function sourcesIn(draft: Draft, layout: Layout, names: SeriesNames, reading: Reading): Source[] {
  const { headings, values } = layout;
  const { demandColumns: wanted = [], unitValues } = reading.choices;
  const all = values
    .filter((column) => !wanted.some((name) => isHeaded(layout, column, name)) && !ownField(headings[column]))
    .flatMap((column) => [names.in(headings[column])].flatMap((named) => (named ? { ...named, column } : [])));
  const hasDemand =
    wanted.length > 0 || values.some((k) => isDemand(headings[k].name) && !all.some(({ column }) => column === k));
  return all.filter((source) => {
    const [heading, unit] = [headings[source.column], draft.units[source.unit ?? -1] as Draft['units'][0] | undefined];
    if (hasDemand && isWeather(heading)) return false;
    if (evidentKind(layout, source) || (unit && (hasForecast(unit) || unit.kind === 'hydro'))) return true;
    if (hasDemand || isDemand(heading.name) || (!unit && /^[kmg]w/.test(heading.unit))) return false;
    const topics = topicsOf(layout, heading);
    if (unitValues ?? topics.some((topic) => topic !== 'forecast' && topic !== 'demand')) return true;
    return !topics.includes('demand') && draft.demand !== '' && (topics.length > 0 || !isNumber(heading.text));
  });
}

/** Whether the columns that name no series, beside others that do, are the demand. */
function holdDemand(draft: Draft, layout: Layout, rest: number[], named: Source[], reading: Reading): boolean {
  const { headings } = layout;
  const { selection, unnamed } = reading.choices;
  const hasPrices = named.some(({ column, kind }) => /price/i.test(kind ?? '') || isPriced(headings[column]));
  const doubtful = rest.filter((k) => !isNotPower(headings[k]) || (hasPrices && isPriced(headings[k])));
  if (doubtful.length === 0) return false;
  const isAtDemand = !selection || String(selection.series.at(0)) === 'demand';
  const isPlain = doubtful.length === 1 && /^([kmg]wh?|p|power|system|)$/.test(headings[doubtful[0]].name);
  const total = totalColumn(layout, [...doubtful, ...named.map(({ column }) => column)], doubtful);
  if (total !== undefined && doubtful.length === 1 && draft.demand !== '') return false;
  if (!unnamed && isAtDemand && (isPlain || named.length === 0 || draft.demand === '')) return true;
  const text = `No unit is named ${labelsText(layout, doubtful)}, though other columns name one. What is to be done with those values?`;
  return reading.settle('unnamed', text) === 'demand';
}

/** A heading that names a series decides. Without any, the selected cell does, and else the table is the demand. */
export function columnsOf(draft: Draft, layout: Layout, names: SeriesNames, reading: Reading): Columns {
  const { headings, values } = layout;
  const { selection, demandColumns: wanted } = reading.choices;
  const own = values.flatMap((column) =>
    [ownField(headings[column])].flatMap((field) =>
      field ? { series: seriesOf(draft, field), columns: [column] } : [],
    ),
  );
  const sources = sourcesIn(draft, layout, names, reading);
  const taken = [...own.flatMap(({ columns }) => columns), ...sources.map(({ column }) => column)];
  const candidates = values.filter((column) => !taken.includes(column) && hasNumbers(layout, column));
  const namesDemand = Boolean(wanted?.length) || candidates.some((column) => isDemand(headings[column].name));
  const mayBeSum = String(selection?.series.at(0)) === 'demand' && candidates.some((column) => headings[column].text);
  if (selection && !namesDemand && !mayBeSum && taken.length === 0 && candidates.length > 0)
    return { targets: selectedTargets(draft, candidates, reading), candidates: [], chosen: [] };

  const hasDemand = namesDemand || taken.length === 0 || holdDemand(draft, layout, candidates, sources, reading);
  const others = [...own, ...unitTargets(draft, layout, sources, hasDemand, reading)];
  if (!hasDemand) return { targets: others, candidates: [], chosen: [] };
  const unnamed = candidates.filter((column) => !names.in(headings[column]));
  const isBeside = !wanted && unnamed.some((column) => isDemand(headings[column].name));
  const chosen = demandColumns(layout, isBeside ? unnamed : candidates, reading).filter((column) =>
    passesForDemand(draft, layout, column, names, reading),
  );
  for (const { text, name } of chosen.map((column) => headings[column]))
    if (!isDemand(name) && !names.among(name) && (RENEWABLE.test(name) || (sources.length > 0 && !wanted)))
      reading.notes.push(
        `${quoted(text)} names no unit, and was taken for the demand. Head a forecast with its unit's name.`,
      );
  return {
    targets: [{ series: seriesOf(draft, scenarioField('demand')), columns: chosen }, ...others],
    candidates,
    chosen,
  };
}
