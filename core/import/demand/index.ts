// A demand table into a draft: its periods, their demand, and any reserve, forecasts and outages beside it.
import { minutesOf } from '../../model/clock';
import { LIMITS } from '../../model/limits';
import { periodCount, type Draft } from '../../model/scenario';
import { count, listed, quoted } from '../../text';
import { QUESTIONS, type Reading } from '../reading';
import type { Sheet } from '../sheet';
import { columnLabel, columnsOf, isDemand, namesSeries, type Target } from './columns';
import { layoutOf, type Layout } from './layout';
import { placeRows, type Placement } from './placement';
import { replacePeriods } from './replace';
import { timetableOf, type Timetable } from './times';
import { updatePeriods } from './update';

export interface DemandView {
  sheet: Sheet;
  rows: number[];
  /** The columns that could be the demand, and those of them that are. */
  columns: string[];
  chosen: string[];
  /** The first and last day of the table. */
  span?: string[];
  /** Whether the periods are made from times that have no dates, so that their day can be chosen. */
  isUndated?: boolean;
  /** What was changed, where the scenario keeps its periods. */
  change?: string;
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

/** Rows such as "1-6", or with a duration of their own. */
function hasBlocks({ sheet, headings, rows }: Layout): boolean {
  const hoursIn = ([, from, to]: string[]) => Number(to) - Number(from);
  return (
    headings.some(({ name }) => /^dura(tion|cao)/.test(name)) ||
    rows.some((row) => hoursIn(/^(\d\d?) ?[-–] ?(\d\d?)$/.exec(sheet.rows[row][0]) ?? []) > 1)
  );
}

function checkShape(layout: Layout, { rows: used, span }: Timetable, reading: Reading): void {
  const { sheet, headings, rows } = layout;
  if (hasBlocks(layout))
    reading.errors.push({ part: 'demand', text: 'Its rows are blocks of several hours. Give a row for each period.' });
  if (used.length > LIMITS.periods) {
    const remedy = span ? `Choose some of its days, from ${span[0]} to ${span[1]}.` : 'Cut it short.';
    reading.errors.push({
      part: 'demand',
      choice: span && 'from',
      text: `The table has ${count(used.length, 'row')}, and the limit is ${count(LIMITS.periods, 'period')}. ${remedy}`,
    });
  }
  if (used.length === 0) return;
  const width = Math.max(headings.filter(({ text }) => text).length && headings.length, sheet.rows[rows[0]].length);
  for (const { row } of used)
    if (sheet.rows[row].slice(width).some(Boolean))
      reading.errors.push({
        part: 'demand',
        row,
        text: 'It has more cells than the table has columns. Look for a separator inside a number.',
      });
}

/**
 * Unless the operator says otherwise, the scenario keeps its periods for a paste into the grid, a table without the
 * demand, and one whose times are some of the scenario's own.
 */
function keepsPeriods(
  draft: Draft,
  table: Timetable,
  placement: Placement,
  targets: Target[],
  reading: Reading,
): boolean {
  const { selection, periods } = reading.choices;
  const isPart =
    table.hasClock &&
    (table.span === undefined || draft.start !== undefined) &&
    placement.errors.length === 0 &&
    placement.minutes === minutesOf(draft) &&
    placement.rows.length < periodCount(draft);
  const hasDemand = targets.some(({ series }) => series.field.name === 'demand');
  const answer = periods ?? (selection || isPart || !hasDemand ? 'keep' : 'replace');
  const text = `The scenario has ${count(periodCount(draft), 'period')}. What is the table to change?`;
  reading.questions.push({ choice: 'periods', text, answers: QUESTIONS.periods.answers, answer });
  return answer === 'keep';
}

/** A table that is not alone comes with its own units, and so gives the periods too. */
export function importDemand(draft: Draft, given: Sheet, reading: Reading, isAlone = true): DemandView {
  const layout = layoutOf(given, reading, (heading) => namesSeries(draft, heading));
  const { sheet, rows, values } = layout;
  const labelOf = (column: number) => columnLabel(layout, column);
  const errorsBefore = reading.errors.length;
  const { targets, candidates, chosen } = columnsOf(draft, layout, reading);
  const table = timetableOf(layout, draft, reading);
  const view: DemandView = {
    sheet,
    rows,
    columns: candidates.map(labelOf),
    chosen: chosen.map(labelOf),
    span: table.span,
  };
  checkShape(layout, table, reading);
  if (reading.errors.length > errorsBefore || table.rows.length === 0) return view;

  const placement = isAlone && periodCount(draft) > 1 ? placeRows(draft, layout, table, reading.choices) : undefined;
  if (placement && keepsPeriods(draft, table, placement, targets, reading)) {
    view.change = updatePeriods(draft, layout, placement, targets, reading);
  } else {
    replacePeriods(draft, layout, table, targets, reading);
    view.isUndated = table.hasClock && !table.span;
  }

  const unused = values.filter((column) => !targets.some(({ columns }) => columns.includes(column)));
  if (chosen.length > 1) reading.notes.push(`The demand is the sum of ${listed(view.chosen.map(quoted))}.`);
  if (unused.length > 0) reading.notes.push(`Not used: ${listed(unused.map(labelOf).map(quoted), 'and', 12)}.`);
  return view;
}
