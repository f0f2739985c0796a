// A demand table into a draft: its periods, their demand, and any reserve, forecasts and outages beside it.
import { sum, tidy } from '../../math';
import { isoIn } from '../../model/clock';
import { headingPattern, SCENARIO_FIELDS, scenarioFields, unitField, unitFields, type Field } from '../../model/fields';
import { LIMITS } from '../../model/limits';
import { isRenewable, periodCount, type Draft } from '../../model/scenario';
import { allSeries, seriesOf, setDemand, setPeriodCount, setSeries, type DraftSeries } from '../../model/series';
import { count, listed, quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { folded, isNumber, markOf, numberReader, powerIn, titleOf, type Heading, type Sheet } from '../sheet';
import { isOnIn } from '../units/words';
import { layoutOf, type Layout } from './layout';
import { Periods } from './periods';
import { timesOf } from './times';

const fits = ({ import: column }: Pick<Field, 'import'>, heading: string) =>
  column?.headings.some((pattern) => headingPattern(pattern).test(heading)) ?? false;

const isDemand = (heading: string) => fits(SCENARIO_FIELDS.demand, heading);

export interface DemandView {
  sheet: Sheet;
  rows: number[];
  /** The columns that could be the demand, and those of them that are. */
  columns: string[];
  chosen: string[];
  /** The first and last day of the table. */
  span?: string[];
}

/** Whether a sheet's headings, or its times, are those of a demand profile. */
export function isProfile(sheet: Sheet, reading: Reading): boolean {
  const layout = layoutOf(sheet, reading);
  const when = layout.rows.length > 0 && layout.whenOf(layout.rows[0]);
  return (
    layout.headings.some(({ name }) => isDemand(name)) ||
    Boolean(when && (when.date ?? when.minutes !== undefined)) ||
    layout.values.length === 1
  );
}

/** What follows a unit's name in the heading of one of its series. */
const UNIT_SERIES = new Map<string, Field>([
  ...unitFields
    .filter((field) => field.type.series && field.export)
    .map((field) => [` ${field.export?.toLowerCase()}`, field] as const),
  [' forecast', unitField('capacity')],
  [' previsao', unitField('capacity')],
]);

/** The series other than the demand that a heading names. */
function otherSeries(draft: Draft, { name }: Heading): DraftSeries | undefined {
  const own = scenarioFields.find((field) => field.type.series && field.name !== 'demand' && fits(field, name));
  if (own) return seriesOf(draft, own);
  const unitNamed = (stem: string) => draft.units.find((unit) => folded(unit.name) === stem);
  for (const [ending, field] of UNIT_SERIES) {
    const unit = name.endsWith(ending) ? unitNamed(name.slice(0, -ending.length)) : undefined;
    if (unit) return seriesOf(unit, field);
  }
  const renewable = draft.units.find((unit) => isRenewable(unit) && folded(unit.name) === name);
  return renewable && seriesOf(renewable, unitField('capacity'));
}

function demandColumns(
  { headings }: Layout,
  candidates: number[],
  labelOf: (column: number) => string,
  reading: Reading,
): number[] {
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
        ? 'No column holds numbers.'
        : `Which of the columns ${all} make up the demand? Several are added up.`,
    ) ?? []
  );
}

/** Rows such as "1-6", or with a duration of their own. */
function hasBlocks({ sheet, headings, rows }: Layout): boolean {
  const hoursIn = ([, from, to]: string[]) => Number(to) - Number(from);
  return (
    headings.some(({ name }) => /^dura(tion|cao)/.test(name)) ||
    rows.some((row) => hoursIn(/^(\d\d?) ?[-–] ?(\d\d?)$/.exec(sheet.rows[row][0]) ?? []) > 1)
  );
}

/** For each of some columns, what turns it into MW: from kW or GW, or from energy in a period. */
function factorsOf(
  { sheet, headings, rows }: Layout,
  columns: number[],
  minutes: number,
  reading: Reading,
): Map<number, number> {
  const factors = columns.map((column): [number, number] => {
    const heading = { ...headings[column], unit: headings[column].unit || powerIn(titleOf(sheet, rows[0])) };
    const { multiple, size, isPercent, error, remark } = measureOf(heading);
    if (isPercent || error)
      reading.errors.push({ part: 'demand', text: error ?? `${quoted(heading.text)} is a percentage. Give it in MW.` });
    else if (remark) reading.notes.push(remark);
    return [column, multiple * size * (/[kmg]wh$/.test(heading.unit) ? 60 / minutes : 1)];
  });
  if (factors.some(([, factor]) => factor !== 1)) reading.notes.push('The values were turned into MW.');
  return new Map(factors);
}

export function importDemand(draft: Draft, given: Sheet, reading: Reading): DemandView {
  const layout = layoutOf(given, reading);
  const { sheet, headings, rows, values } = layout;
  const cellsOf = (column: number) => rows.map((row) => sheet.rows[row].at(column) ?? '');
  const labelOf = (column: number) => headings[column].text || String(column + 1);
  const others = values.filter((column) => otherSeries(draft, headings[column]));
  const candidates = values.filter((column) => !others.includes(column) && cellsOf(column).some(isNumber));
  const errorsBefore = reading.errors.length;
  const chosen = demandColumns(layout, candidates, labelOf, reading);
  const { span, count: length, times: timesIn } = timesOf(layout, draft.timeZone, reading);
  const view = { sheet, rows, columns: candidates.map(labelOf), chosen: chosen.map(labelOf), span };
  if (hasBlocks(layout))
    reading.errors.push({ part: 'demand', text: 'Its rows are blocks of several hours. Give a row for each period.' });
  if (length > LIMITS.periods) {
    const remedy = span ? `Choose some of its days, from ${span[0]} to ${span[1]}.` : 'Cut it short.';
    reading.errors.push({
      part: 'demand',
      choice: span && 'from',
      text: `The table has ${count(length, 'row')}, and the limit is ${count(LIMITS.periods, 'period')}. ${remedy}`,
    });
  }
  if (reading.errors.length > errorsBefore || length === 0) return view;

  const times = timesIn();
  const minutes = times.minutes ?? reading.choices.periodMinutes ?? Number(draft.periodMinutes ?? 60);
  if (reading.choices.periodMinutes && reading.choices.periodMinutes !== minutes)
    reading.errors.push({
      part: 'demand',
      text: `The table's times are ${minutes} minutes apart, not ${reading.choices.periodMinutes}.`,
    });
  const periods = new Periods({ ...times, minutes: times.minutes ?? (times.zone ? minutes : 60) }, reading);
  const numberAt = numberReader(sheet, markOf(sheet, values.map(cellsOf), reading), 'demand', reading);
  const width = Math.max(headings.filter(({ text }) => text).length && headings.length, sheet.rows[rows[0]].length);
  for (const { row } of times.rows)
    if (sheet.rows[row].slice(width).some(Boolean))
      reading.errors.push({
        part: 'demand',
        row,
        text: 'It has more cells than the table has columns. Look for a separator inside a number.',
      });
  const factors = factorsOf(layout, [...chosen, ...others], minutes, reading);
  const totalOf = (columns: number[]) => (row: number) => {
    const parts = columns.map((column) => numberAt(row, column));
    const total = sum(parts.map((part = 0, k) => part * (factors.get(columns[k]) ?? 1)));
    return parts.includes(undefined) ? undefined : total === parts[0] ? total : tidy(total);
  };

  const demand = periods.series(totalOf(chosen));
  const hadSeries = [...allSeries(draft)].some(({ field, value }) => field.name !== 'demand' && Array.isArray(value));
  if (hadSeries && demand.length !== periodCount(draft))
    reading.notes.push(
      'Reserve, forecasts and outages that the table does not give were cut short, or go on with their last values.',
    );
  setPeriodCount(draft, demand.length);
  setDemand(draft, 0, demand);
  for (const column of others) {
    const series = otherSeries(draft, headings[column]);
    const stateAt = (row: number) =>
      Number(
        isOnIn(sheet.rows[row].at(column) ?? '') ??
          reading.errors.push({ part: 'demand', row, column, text: 'This is neither yes nor no.' }),
      );
    const isBoolean = series?.field.type.kind === 'boolean';
    const read = isBoolean ? periods.series(stateAt).map((state) => state === 1) : periods.series(totalOf([column]));
    if (series) setSeries(draft, series, 0, read);
  }
  if (minutes !== (draft.periodMinutes ?? 60)) draft.periodMinutes = minutes;
  if (times.zone) draft.start = isoIn(times.zone, periods.first);
  if (times.timeZone) draft.timeZone = times.timeZone;

  const unused = values
    .filter((column) => !chosen.includes(column) && !others.includes(column))
    .map((column) => quoted(labelOf(column)));
  const notes = [
    chosen.length > 1 && `The demand is the sum of ${listed(view.chosen.map(quoted))}.`,

    unused.length > 0 && `Not used: ${listed(unused, 'and', 12)}.`,
    !times.minutes &&
      !reading.choices.periodMinutes &&
      demand.length > 24 &&
      `The table has no times, so each of its ${demand.length} periods lasts ${minutes} minutes.`,
  ];
  reading.notes.push(...notes.filter((note) => note !== false));
  return view;
}
