// Showing what a draft holds.
import { rounded } from '../../core/math';
import type { Entry } from '../../core/model/scenario';
import { plain, shown, type Figure } from '../../core/report/tables';
import type { GridCell } from './grid/types';

/** A list with one value is that value. A longer one stays a list. */
export function onePeriod<T>(series: T | T[]): T | T[] {
  return Array.isArray(series) && series.length === 1 ? series[0] : series;
}

const MAX_DECIMALS = 7;

/** The fewest decimals that show every one of the numbers in full, up to a limit. */
export function decimalsFor(entries: Iterable<unknown>): number {
  let decimals = 0;
  for (const entry of entries) {
    while (typeof entry === 'number' && decimals < MAX_DECIMALS && rounded(entry, decimals) !== entry) decimals++;
  }
  return decimals;
}

/** With no thousands mark, since that is how it would be typed. A number too small for the decimals takes an exponent. */
export function entryText(entry: Entry | undefined, decimals: number): string {
  if (typeof entry !== 'number') return entry ?? '';
  const losesDigits = Math.abs(entry) < 1 && Math.abs(rounded(entry, decimals) - entry) > 1e-4 * Math.abs(entry);
  return losesDigits ? entry.toExponential(3) : entry.toFixed(decimals);
}

/** A cell with a figure that is worked out, not typed. It is copied as a plain number. */
export function computedCell(figure: Figure): GridCell {
  return { text: shown(figure), value: plain(figure) ?? '', isLocked: true };
}
