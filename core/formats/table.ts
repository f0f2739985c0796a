// Rows of cells, from and to the text that spreadsheets save and put on the clipboard.
import Papa from 'papaparse';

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

export function toClipboard(rows: Cell[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n', escapeFormulae: FORMULA });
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
