// Whether a sheet is a table of periods. Its first rows are enough to tell.
import { LIMITS } from '../../model/limits';
import type { Draft } from '../../model/scenario';
import { outageListIn } from '../outages';
import { Reading } from '../reading';
import type { Sheet } from '../sheet';
import { unitColumn } from './contents';
import { isDemand } from './headings';
import { layoutOf } from './layout';
import { SeriesNames } from './series-names';
import { topOf } from './table';

const firstRowsOf = (sheet: Sheet) =>
  layoutOf({ ...sheet, rows: sheet.rows.slice(0, 150) }, new Reading(), () => false);

/** Whether a sheet's headings, or its times, are those of a demand profile. */
export function isProfile(sheet: Sheet): boolean {
  const { headings, rows, times, values } = firstRowsOf(sheet);
  const when = rows.length > 0 && times.whenOf(rows[0]);
  return (
    headings.some(({ name }) => isDemand(name)) ||
    Boolean(when && (when.date ?? when.minutes !== undefined)) ||
    values.length === 1
  );
}

/** Whether a sheet has times, and a column for each of some units or fuels, rows for each at every time, or their outages. */
export function updatesSeries(sheet: Sheet, draft: Draft): boolean {
  if (outageListIn(sheet, draft)) return true;
  const [layout, names] = [firstRowsOf(sheet), new SeriesNames(draft)];
  const { headings, times, values, rows } = layout;
  const hasLimits = headings.some(({ name }) => /^p?[ _]?m(ax|in)/.test(name) && !name.startsWith('minut'));
  if (!times.isTimed || hasLimits) return false;
  const key = unitColumn(layout, names);
  if (key === undefined) return values.some((k) => names.in(headings[k]));
  const cells = sheet.rows.slice(rows[0], rows[0] + LIMITS.units + 1).flatMap((row) => row.at(key) || []);
  return new Set(cells).size < cells.length;
}

/** Whether a sheet that is given as one of units is for certain times only: a list of outages, or fuel prices by date. */
export function isDatedUpdate(sheet: Sheet, draft: Draft): boolean {
  if (outageListIn(sheet, draft)) return true;
  if (!draft.fuels || sheet.exported || !updatesSeries(sheet, draft)) return false;
  const [layout, names] = [firstRowsOf(sheet), new SeriesNames(draft)];
  const namesUnits = (k: number) =>
    topOf(layout, k).some((cell) => names.called(cell) && names.called(cell)?.fuel === undefined);
  return ![...layout.headings.keys()].some(namesUnits);
}
