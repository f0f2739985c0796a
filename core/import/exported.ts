// The inputs in a workbook that this app exported. A sheet that still has the layout that it was written in is read by
// that layout, so no name can pass for a total, a heading or a label. Any other is read as an operator's table is.
import { parseNumber } from '../formats/number';
import { periodStart } from '../model/clock';
import { blankDraft, setAt } from '../model/edits';
import { unitFields, type Field } from '../model/fields';
import { COMMITMENT_HEADING } from '../model/fields/commitment';
import { numberSchema } from '../model/fields/values';
import { periodCount, unitOf, type Draft, type Losses } from '../model/scenario';
import { allSeries, seriesHeading, setPeriodCount, setSeries, type DraftSeries } from '../model/series';
import { PLAN_TABLES } from '../report/plan-tables';
import { headingOf } from '../report/tables';
import { count } from '../text';
import type { LossTable } from './loss-table';
import { PARTS, type Reading } from './reading';
import { importSettings, isSettings } from './settings';
import { trimmed, type Sheet } from './sheet';

export const SHEETS = {
  summary: 'Summary',
  units: 'Inputs',
  demand: 'Input periods',
  fuels: 'Input fuels',
  losses: 'Input losses',
  buses: 'Input buses',
  branches: 'Input branches',
  settings: 'Input settings',
} as const;

export const isExport = (names: string[]): boolean =>
  [SHEETS.units, SHEETS.demand, SHEETS.settings].every((name) => names.includes(name));

export const STATE_SHEET = 'On and off';

export const LINE_SHEETS = {
  binding: 'Binding lines',
  flows: 'Flows',
  prices: 'Bus prices',
  skipped: 'Skipped outages',
} as const;

export const DAY_SHEETS = {
  overview: 'Overview',
  schedule: 'Day schedule',
  instructions: 'Instructions',
  plants: 'Instructions by plant',
} as const;

/** Starts the name of each plant's sheet, so that no plant can take the name of another sheet. */
export const PLANT_PREFIX = 'To ';

/** The sheets of results, most of which grow with units × periods. */
export const isDispatchSheet = (name: string): boolean =>
  /^(Schedule|Comparison|\w+ schedule)$/.test(name) ||
  name.startsWith(PLANT_PREFIX) ||
  [STATE_SHEET, ...Object.keys(PLAN_TABLES), ...Object.values(LINE_SHEETS), ...Object.values(DAY_SHEETS)].includes(
    name,
  );

const headingFor = (field: Field, settings: Draft) =>
  headingOf({ name: field.export ?? '', unit: unitOf(field, settings) });

const filledRows = ({ rows }: Sheet) => rows.filter((row) => row.length > 0);

/** With more or fewer rows than the summary counts units, one of them may be a total that was added. */
function rolesOf(sheet: Sheet, settings: Draft, summary?: Sheet): string[] | undefined {
  const [header = [], ...body] = filledRows(sheet);
  const isCounted = summary?.rows.some(([line = '']) => line.startsWith(`${count(body.length, 'unit')}, `));
  const roles = header.flatMap((heading) =>
    heading === COMMITMENT_HEADING
      ? 'commitment'
      : (unitFields.find((field) => field.export && headingFor(field, settings) === heading)?.name ?? []),
  );
  return isCounted && header === sheet.rows[0] && roles.length === header.length ? roles : undefined;
}

/** Marks the sheets of an exported workbook. Their text keeps the spaces around it, which may be part of a name. */
export function recognised(sheets: Sheet[]): Sheet[] {
  const named = (name: string) => sheets.find((sheet) => sheet.name === name);
  const ofSettings = named(SHEETS.settings);
  if (!isExport(sheets.map(({ name }) => name)) || !ofSettings || !isSettings(ofSettings)) return sheets.map(trimmed);
  const settings = blankDraft('');
  importSettings(settings, ofSettings);
  return sheets.map((sheet) => {
    const part = PARTS.find((each) => SHEETS[each] === sheet.name);
    if (!isDispatchSheet(sheet.name) && !Object.values<string>(SHEETS).includes(sheet.name)) return trimmed(sheet);
    const roles = part === 'units' ? rolesOf(sheet, settings, named(SHEETS.summary)) : undefined;
    const isExact =
      roles !== undefined || sheet === ofSettings || sheet.name === SHEETS.buses || sheet.name === SHEETS.branches;
    return { ...(isExact ? sheet : trimmed(sheet)), exported: { part, settings, roles, rows: filledRows(sheet) } };
  });
}

const CLOCK = ['start', 'timeZone', 'periodMinutes'] as const;
const STATES = new Map([
  ['yes', true],
  ['no', false],
]);

/** Undefined if a cell is not a value of the series. A blank is one only where the series may have none in a period. */
function valuesOf({ field: { type } }: DraftSeries, cells: string[]): (number | boolean | undefined)[] | undefined {
  const takesBlank = cells.includes('') && type.schema(numberSchema).safeParse([null]).success;
  const values = cells.map((cell) => (type.kind === 'boolean' ? STATES.get(cell) : parseNumber(cell)));
  return values.every((value, k) => value !== undefined || (takesBlank && cells[k] === '')) ? values : undefined;
}

/** Changes nothing and gives undefined, unless the sheet is as it was exported and the draft has all its units. */
export function importExportedPeriods(draft: Draft, sheet: Sheet, reading: Reading) {
  const { demandColumns, from, to, timeZone, periodMinutes } = reading.choices;
  if (sheet.exported?.part !== 'demand' || (demandColumns ?? from ?? to)) return undefined;
  const { settings, rows } = sheet.exported;
  const [header = [], ...body] = rows;
  const isRetimed =
    (timeZone ?? settings.timeZone) !== settings.timeZone ||
    (periodMinutes !== undefined && periodMinutes !== (settings.periodMinutes ?? 60));
  const first = header[1] === 'Start' ? 2 : 1;
  const isInOrder = body.every(
    ([period, start], k) => period === String(k + 1) && (first === 1 || start === periodStart(settings, k)),
  );
  if (isRetimed || !isInOrder || body.length === 0 || header[0] !== 'Period') return undefined;

  const byHeading = new Map(
    [...allSeries(draft)].map((series) => [
      headingOf({ name: seriesHeading(draft, series), unit: unitOf(series.field, settings) }),
      series,
    ]),
  );
  const columns = header.slice(first).flatMap((heading, k) => {
    const series = byHeading.get(heading);
    byHeading.delete(heading);
    const cells = body.map((row) => row[first + k]);
    const values = series && valuesOf(series, cells);
    return values ? [{ series, values }] : [];
  });
  if (columns.length < header.length - first || columns.at(0)?.series.field.name !== 'demand') return undefined;

  const hasOtherSeries = [...byHeading.values()].some(({ value }) => Array.isArray(value));
  // Those would be moved to other times.
  if (hasOtherSeries && first === 2 && CLOCK.some((key) => draft[key] !== settings[key])) return undefined;
  if (hasOtherSeries && body.length !== periodCount(draft))
    reading.notes.push(
      'Reserve, forecasts and outages that the table does not give were cut short, or go on with their last values.',
    );
  setPeriodCount(draft, body.length);
  for (const { series, values } of columns) setSeries(draft, series, 0, values);
  if (first === 2) for (const key of CLOCK) setAt(draft, [key], settings[key]);
  return {
    sheet,
    rows: body.map((_, k) => k + 1),
    columns: [header[first]],
    chosen: [header[first]],
    span: first === 2 ? [body[0], body[body.length - 1]].map(([, start]) => start.slice(0, 10)) : undefined,
  };
}

/** Undefined unless the sheet is as it was exported, for units of these names. */
export function exportedLosses({ exported }: Sheet, names: string[]): LossTable | undefined {
  if (exported?.part !== 'losses') return undefined;
  const [[title, ...labels] = [], ...body] = exported.rows;
  const order = names.map((name) => labels.indexOf(name));
  const isSameFleet = labels.length === names.length && !order.includes(-1) && new Set(order).size === order.length;
  if (!isSameFleet || !labels.every((label, k) => body.at(k)?.[0] === label)) return undefined;

  const numberIn = (cell: string) => parseNumber(cell) ?? NaN;
  const numbersIn = (row: string[]) => order.map((k) => numberIn(row[k + 1]));
  const losses: Losses = { B: order.map((k) => numbersIn(body[k])) };
  for (const row of body.slice(labels.length)) {
    const isSingle = !row.slice(2).some(Boolean);
    if (row[0] === 'B0' && !losses.B0) losses.B0 = numbersIn(row);
    else if (row[0] === 'B00' && isSingle && losses.B00 === undefined) losses.B00 = numberIn(row[1]);
    else if (row[0] === 'Base MVA' && isSingle && losses.baseMva === undefined) losses.baseMva = numberIn(row[1]);
    else return undefined;
  }
  const hasBase = losses.baseMva !== undefined;
  const isRead = !Object.values(losses).flat(2).some(Number.isNaN);
  return isRead && title === (hasBase ? 'B (per unit)' : 'B (per MW)')
    ? { losses, notes: [], scale: hasBase ? 'per-unit' : 'per-mw' }
    : undefined;
}
