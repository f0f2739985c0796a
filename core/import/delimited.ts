// Text as rows of cells, under whichever usual separator it has.
import { requireSplittable } from '../formats/decode';
import { parseNumber } from '../formats/number';
import { splitRows } from '../formats/table';
import { sum } from '../math';
import { isState } from './demand/body';
import { stampIn } from './demand/timestamps';
import type { Sheet } from './sheet';

/** Two spaces stand for any run of two or more, which leaves a name of several words whole. */
const SEPARATORS = ['\t', ';', ',', '|', '  ', ' '];
const SAMPLE = 50_000;
const BEFORE_AM_PM = /(?<=\d) (?=[ap]\.?m\.?(\s|$))/i;

function split(text: string, separator: string): string[][] {
  if (separator[0] !== ' ') return splitRows(text, separator);
  const gap = separator === ' ' ? /\s+(?![\s([])|\s+(?=[([][-\d])/ : /\s{2,}|\t/;
  const lines = text.split(/\r\n?|\n/);
  const figures = lines.filter((line) => /\d/.test(line));
  const hasAmPm = separator === ' ' && figures.filter((line) => BEFORE_AM_PM.test(line)).length > figures.length / 2;
  return lines.map((line) =>
    line.trim()
      ? line
          .trim()
          .replace(/^[#%]+\s*(?=\p{L})(?!.*\d)/u, '')
          .replace(BEFORE_AM_PM, hasAmPm ? '' : ' ')
          .split(gap)
      : [],
  );
}

/** A comma at the end is a separator that was left on, not a decimal mark. */
const isNumber = (cell: string) => !cell.endsWith(',') && parseNumber(cell, '.') !== undefined;

/** Whether a row has spaces inside its cells, and only in dates and times. */
function hasSpacedTime(row: string[]): boolean {
  const spaced = row.map((cell) => cell.trim()).filter((cell) => cell.includes(' '));
  return spaced.length > 0 && spaced.every(stampIn);
}

function isWorded(rows: string[][]): boolean {
  const [last = [], ...others] = rows.filter((row) => row.length > 1).reverse();
  return others.length > 0 && last.some(isState) && others.every((row) => row.length === last.length);
}

function measure(text: string, separator: string) {
  const rows = split(text, separator);
  const widths = rows.filter((row) => row.some(isNumber)).map((row) => row.length);
  const isHeading = (row: string[]) => !row.some(isNumber) && /\p{L}/u.test(row.join(''));
  const hasHeading = rows.some((row) => row.length === widths[0] && isHeading(row));
  const usual = [...widths].sort((a, b) => a - b)[widths.length >> 1];
  const isNumbered = rows.filter((row) => row.some(isNumber)).every(([first], k) => first === String(k + 1));
  return {
    separator,
    digits: sum(rows.flat().map((cell) => (isNumber(cell) ? cell.length : 0))),
    numbered: widths.length,
    width: widths.reduce((widest, width) => Math.max(widest, width), 0),
    isEven: widths.every((width) => width === widths[0]),
    isTimed: widths.length > 0 && rows.filter((row) => row.some(isNumber)).every(hasSpacedTime),
    isHeaded: usual > 1 && rows.some((row) => row.length === usual && isHeading(row)),
    isTable: hasHeading || (isNumbered && widths.length > 2),
  };
}

/** The one under which most of the text reads as numbers, unless another gives a table with a heading or even rows. */
function separatorOf(text: string): string {
  const sample = text.length > SAMPLE ? text.slice(0, Math.max(text.lastIndexOf('\n', SAMPLE), SAMPLE / 2)) : text;
  const all = SEPARATORS.map((separator) => measure(sample, separator));
  const best = all.reduce((most, each) => (each.digits > most.digits ? each : most));
  // A table of yes and no may have no number at all.
  const worded = SEPARATORS.slice(0, 4).find((separator) => isWorded(split(sample, separator)));
  if (worded && (best.digits === 0 || best.separator === ' ')) return worded;
  // The numbers in "1 Mar 2026 6 PM" are no cells of their own.
  const timed = all.find(({ isTimed, isEven }) => isTimed && isEven);
  if (timed && best.separator === ' ' && 2 * timed.numbered > best.numbered) return timed.separator;
  // "1,120" is one number or two, and "1 250" between tabs or semicolons is one.
  const isDoubtful = best.width === 1 || (best.separator[0] === ' ' && !(best.isEven && best.isTable));
  const even = all.find(
    ({ width, digits, isEven, isTable }) =>
      width > 1 && (isTable || 2 * digits > best.digits) && isEven && (isTable || !best.isEven),
  );
  // A few rows of another length are errors in a table, and no reason to read it as one column.
  const ragged = best.width === 1 && all.slice(0, 4).find(({ isHeaded }) => isHeaded);
  return ((isDoubtful && even) || ragged || best).separator;
}

/** One that parts a heading of words, and each row under it, into as many cells. Spaces are then inside names, as in "Coal 1,no". */
function headedSeparator(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE);
  return SEPARATORS.slice(0, 4).find((separator) => {
    const lines = split(sample, separator).filter((row) => row.some(Boolean));
    const [heading = [], ...body] = lines.slice(
      lines.findIndex((row) => row.length > 1),
      text.length > SAMPLE ? -1 : undefined,
    );
    const isWords =
      heading.length > 1 &&
      heading.every((cell) => /^\s*\p{L}/u.test(cell) && !/\d$/.test(cell.replace(/\p{L}\d+$/u, '')));
    return isWords && body.length > 0 && body.every((row) => row.length === heading.length);
  });
}

export function delimitedSheet(text: string): Sheet {
  const [hint, stated] = /^"?sep=(.)"?[,;]*(?=[\r\n])/i.exec(text) ?? [''];
  const body = text.slice(hint.length);
  const separator = stated ?? headedSeparator(body) ?? separatorOf(body);
  requireSplittable(body, separator[0] === ' ' ? /\s+/ : new RegExp(`[${separator.replace(/\W/, '\\$&')}\n]`));
  return { name: '', rows: split(body, separator), separator: separator[0] };
}
