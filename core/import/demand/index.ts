// A table of periods into a draft: their demand, and any reserve, forecasts, prices and outages, beside it or alone.
import { minutesOf, periodStart } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { count } from '../../text';
import { importOutages, outageListIn } from '../outages';
import { QUESTIONS, type Reading } from '../reading';
import type { Sheet } from '../sheet';
import { labelsText, namesSeries } from './columns';
import { contentsOf, sayUnused } from './contents';
import { columnLabel, layoutOf } from './layout';
import { placeRows, type Placement } from './placement';
import { replacePeriods } from './replace';
import { resampleInto } from './resample';
import { SeriesNames } from './series-names';
import { checkLength, checkShape } from './shape';
import { spansInside } from './spans';
import { timetableOf, type Timetable } from './timetable';
import { updatePeriods } from './update';

export { isDatedUpdate, isProfile, updatesSeries } from './recognise';

export interface DemandView {
  sheet: Sheet;
  rows: number[];
  /** The columns that could be the demand, and those of them that are. */
  columns: string[];
  chosen: string[];
  /** The first and last day of the table. */
  span?: string[];
  /** The first and last number of the rows of a table without dates, from which periods can be chosen. */
  numbers?: [first: number, last: number];
  /** Whether the periods are made from times that have no dates, so that their day can be chosen. */
  isUndated?: boolean;
  /** What was changed, where the scenario keeps its periods. */
  change?: string;
}

/**
 * Unless the operator says otherwise, the scenario keeps its periods for a paste into the grid, and for a table whose
 * times are some of the scenario's own.
 */
function keepsPeriods(draft: Draft, table: Timetable, placement: Placement, reading: Reading): boolean {
  const { selection, periods } = reading.choices;
  const isPart =
    table.hasClock &&
    (table.span === undefined || draft.start !== undefined) &&
    placement.errors.length === 0 &&
    placement.minutes === minutesOf(draft) &&
    placement.rows.length < periodCount(draft);
  const answer = periods ?? (selection || isPart ? 'keep' : 'replace');
  const text = `The scenario has ${count(periodCount(draft), 'period')}. What is the table to change?`;
  reading.questions.push({ choice: 'periods', text, answers: QUESTIONS.periods.answers, answer });
  return answer === 'keep';
}

/** A table that is not alone comes with its own units, and so its demand gives the periods too. */
export function importDemand(draft: Draft, given: Sheet, reading: Reading, isAlone = true): DemandView {
  const list = outageListIn(given, draft);
  if (list)
    return { sheet: given, rows: list.rows, columns: [], chosen: [], change: importOutages(draft, list, reading) };

  const names = new SeriesNames(draft);
  const errorsBefore = reading.errors.length;
  const layout = layoutOf(given, reading, (heading) => namesSeries(names, heading));
  const { sheet, rows } = layout;
  if (!checkShape(layout, reading)) return { sheet, rows, columns: [], chosen: [] };

  const contents = contentsOf(draft, layout, names, reading);
  const { targets, leads } = contents;
  const byTime = { ...layout, rows: leads };
  const table = timetableOf(byTime, draft, reading);
  const [columns, chosen] = [contents.candidates, contents.chosen].map((some) =>
    some.map((k) => columnLabel(layout, k)),
  );
  const view: DemandView = { sheet, rows, columns, chosen, span: table.span, numbers: table.numbers };
  const hasDemand = targets.some(({ series }) => series.field.name === 'demand');
  const hasPeriods = periodCount(draft) > 1 || periodStart(draft, 0) !== undefined;
  const isUpdate = (!hasDemand || reading.choices.fillsDay) && !reading.choices.selection && hasPeriods;
  if (!isUpdate) checkLength(table, reading);
  if (reading.errors.length > errorsBefore || table.rows.length === 0 || targets.length === 0) return view;

  const placement = !isUpdate && isAlone && periodCount(draft) > 1 && placeRows(draft, byTime, table, reading.choices);
  if (isUpdate) {
    const spans = spansInside(draft, layout, table, reading);
    view.change = spans && resampleInto(draft, layout, spans, targets, reading);
  } else if (placement && keepsPeriods(draft, table, placement, reading)) {
    view.change = updatePeriods(draft, layout, placement, targets, reading);
  } else {
    replacePeriods(draft, layout, table, targets, reading);
    view.isUndated = table.hasClock && !table.span;
    if (!hasDemand && !reading.choices.selection && draft.demand !== '')
      reading.notes.push(
        'The scenario had one period and no start, so the table gave the periods. Each has the same demand.',
      );
  }
  if (hasDemand && chosen.length > 1)
    reading.notes.push(`The demand is the sum of ${labelsText(layout, contents.chosen)}.`);
  sayUnused(layout, contents, reading);
  return view;
}
