// Whether a sheet is a table of periods. Its first rows are enough to tell.
import { LIMITS } from '../../model/limits';
import type { Draft } from '../../model/scenario';
import { Reading } from '../reading';
import type { Sheet } from '../sheet';
import { unitColumn } from './contents';
import { isDemand } from './headings';
import { layoutOf } from './layout';
import { SeriesNames } from './series-names';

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

/** Whether a sheet has times, and a column for each of some units or fuels, or rows for each at every time. */
export function updatesSeries(sheet: Sheet, draft: Draft): boolean {
  const [layout, names] = [firstRowsOf(sheet), new SeriesNames(draft)];
  const { headings, times, values, rows } = layout;
  const hasLimits = headings.some(({ name }) => /^p?[ _]?m(ax|in)/.test(name) && !name.startsWith('minut'));
  if (!times.isTimed || hasLimits) return false;
  const key = unitColumn(layout, names);
  if (key === undefined) return values.some((k) => names.in(headings[k]));
  const cells = sheet.rows.slice(rows[0], rows[0] + LIMITS.units + 1).flatMap((row) => row.at(key) || []);
  return new Set(cells).size < cells.length;
}
