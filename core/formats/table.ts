// Rows of cells, from and to the text that spreadsheets save and put on the clipboard.
import Papa from 'papaparse';
import { decimalMarkOf, readsTwoWays, type DecimalMark } from '../numbers';

export type Cell = string | number | null;

export function splitRows(text: string, delimiter: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n');
  if (delimiter === ' ') return lines.split('\n').map((line) => line.trim().split(/\s+/));
  return Papa.parse<string[]>(lines, { delimiter, newline: '\n' }).data.map((row) => row.map((cell) => cell.trim()));
}

/** A block of cells copied from a spreadsheet. */
export function parseClipboard(text: string): string[][] {
  return splitRows(text.replace(/\r?\n$/, ''), '\t');
}

/** For a heading that was read or pasted: "Cost ($/h)" → ["Cost", "$/h"]. */
export function splitHeading(heading: string): [name: string, unit?: string] {
  const parts = /^(.*) \((.*)\)$/.exec(heading);
  return parts ? [parts[1], parts[2]] : [heading];
}

/** A spreadsheet would run text that starts like this as a formula, so it gets a leading apostrophe. */
const FORMULA = /^[=+\-@\t\r]/;

/** Text such as "50.5–80", whose numbers are written with a point. */
export interface NumbersInText {
  text: string;
}

/**
 * 375,664 alone could be thousands, so it is written 375,6640, which a spreadsheet and this app read one way only.
 * With a point that is needed only among other numbers, none of which shows the mark.
 */
export function toClipboard(rows: (Cell | NumbersInText)[][], mark: DecimalMark = '.'): string {
  const numbers = rows.flat().flatMap((cell) => (typeof cell === 'number' ? String(cell) : []));
  const isDoubtful = mark === ',' || (numbers.length > 1 && !decimalMarkOf(numbers));
  const marked = (number: string) => `${number.replace('.', mark)}${isDoubtful && readsTwoWays(number) ? '0' : ''}`;
  const guarded = (text: string) => (FORMULA.test(text) ? `'${text}` : text);
  function spelled(cell: Cell | NumbersInText): string {
    if (typeof cell === 'number') return marked(String(cell));
    return guarded(typeof cell === 'string' ? cell : (cell?.text.replace(/\d+\.\d+/g, marked) ?? ''));
  }
  return Papa.unparse(
    rows.map((row) => row.map(spelled)),
    { delimiter: '\t', newline: '\n' },
  );
}

export interface CsvDialect {
  separator: 'comma' | 'semicolon';
  decimal: 'point' | 'comma';
}

/** The byte-order mark makes Excel read the file as UTF-8. */
export function toCsv(rows: Cell[][], { separator, decimal }: CsvDialect): string {
  function spelled(cell: Cell): string {
    if (typeof cell === 'number') return decimal === 'comma' ? String(cell).replace('.', ',') : String(cell);
    return FORMULA.test(cell ?? '') ? `'${cell}` : (cell ?? '');
  }
  const text = Papa.unparse(
    rows.map((row) => row.map(spelled)),
    { delimiter: separator === 'comma' ? ',' : ';' },
  );
  return `\uFEFF${text}\r\n`;
}
