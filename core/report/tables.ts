// Tables of figures, once, for the window, the clipboard, the exports and the command line.
import type { Cell } from '../formats/table';
import { rounded } from '../math';
import { fixed } from '../text';

/** A number with the decimals that it is shown to. */
export interface Figure {
  value: number | null | undefined;
  /** NaN for a number that is to stay as it was given. */
  decimals: number;
  /** A sign that is shown before the number. */
  mark?: string;
  isScientific?: boolean;
  /** A word that is shown in its place. */
  word?: string;
}

export interface Table {
  header: string[];
  rows: (string | Figure)[][];
}

export const figure = (value: Figure['value'], decimals: number): Figure => ({ value, decimals });

export function shown(cell: string | Figure): string {
  if (typeof cell === 'string') return cell;
  const { value, decimals, mark, word, isScientific } = cell;
  if (isScientific && value && Number.isFinite(value)) return value.toExponential(decimals);
  return word ?? `${mark ? `${mark} ` : ''}${fixed(value, isScientific ? 0 : decimals)}`;
}

/** "Cost ($/h)" → ["Cost", "$/h"]. */
export function splitHeading(heading: string): [name: string, unit?: string] {
  const parts = /^(.*) \((.*)\)$/.exec(heading);
  return parts ? [parts[1], parts[2]] : [heading];
}

/** For a spreadsheet: real numbers, without thousands marks. */
export function plainRows({ header, rows }: Table): Cell[][] {
  const plain = (cell: string | Figure) =>
    typeof cell === 'string'
      ? cell
      : typeof cell.value === 'number' && Number.isFinite(cell.value)
        ? Number.isNaN(cell.decimals) || cell.isScientific
          ? cell.value
          : rounded(cell.value, cell.decimals)
        : null;
  return [header, ...rows.map((row) => row.map(plain))];
}

/** The difference between two figures as they are shown, so that the columns add up. */
export function difference(from: Figure['value'], to: Figure['value'], decimals: number): Figure {
  const isKnown = typeof from === 'number' && typeof to === 'number';
  return figure(isKnown ? rounded(to, decimals) - rounded(from, decimals) : null, decimals);
}
