// A table as it came, and the reading of its headings and its numbers.
import { decimalMarkOf, numberError, parseNumber, readsTwoWays, type DecimalMark } from '../formats/number';
import type { Draft } from '../model/scenario';
import { quoted } from '../text';
import type { Part, Reading } from './reading';

export interface Sheet {
  name: string;
  /** The name of its file, without the extension. */
  fileName?: string;
  rows: string[][];
  /** Absent for a workbook or a matrix. */
  separator?: string;
  /** For a sheet of a workbook that this app exported. */
  exported?: {
    /** The input that it holds, if any. */
    part?: Part;
    /** What the workbook's sheet of settings gives. */
    settings: Draft;
    /** The rows that are not empty, with any spaces around their text. */
    rows: string[][];
    /** The field in each column, for units that are laid out as they were written. */
    roles?: string[];
  };
}

export const trimmed = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => row.map((cell) => cell.trim())),
});

/** Lower case, without accents, and with ² as 2. */
export const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

export const isBlank = (cell = ''): boolean => /^(|[-–—]+|n\/?[ad]|nan|null|none|nenhuma?)$/i.test(cell);

/** Without a currency or MW beside it, spaces between thousands, or an exponent as Fortran or a paper writes it. */
export const bareNumber = (cell: string): string =>
  cell
    .replace(/^'|^(?:R|US)?[$€£]\s*|\s*(?:MW|[$€£]?\/MWh|[$€£])$/gi, '')
    .replace(/^[+-]?\d{1,3}( \d{3})+([.,]\d*)?$/, (number) => number.replaceAll(' ', ''))
    .replace(/(?<=\d)(d| ?[x×*·] ?10(\^|(?=[-−])))(?=[-+−]?\d+$)/i, 'e');

export const isNumber = (cell = ''): boolean => parseNumber(bareNumber(cell), '.') !== undefined;

/** Our own CSV files guard text that looks like a formula with an apostrophe. */
export const unguarded = (cell: string): string => cell.replace(/^'(?=[=+\-@])/, '');

export const widthOf = (rows: string[][]): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const isComment = ([first = '']: string[]): boolean => /^(%|\/\/|#(?![A-Z/]+[!?0]*$|$))/.test(first);

/** A number in a workbook or a matrix, written so that it cannot be taken for thousands. */
export const typedNumber = (value: number): string => (readsTwoWays(String(value)) ? `${value}0` : String(value));

export interface Heading {
  /** As written, with its unit. */
  text: string;
  /** The rest are folded. */
  name: string;
  measure: string;
  /** The measure without spaces or signs. */
  unit: string;
  /** The titles above it. */
  group: string;
}

const UNIT =
  /^[([]?((r|us)?[$€£]|[kmg](w|va)|mvar|%|p\.?u\.?$|rad|mm?btu|btu|gj|[mk]cal|usd|eur|brl|rs|ton|kg|lb|1\/|t\/)/;

/** Whether a cell is a measure alone, as in a row of them under the headings. */
export const isMeasure = (cell: string): boolean => UNIT.test(folded(cell)) && !/\s\d|\d{2}/.test(cell);

/** Stands for the "per" of "cost_per_MWh", since a slash may also just part a name from its measure. */
const PER = '\0';
const PER_WORD = /[\s_]per[\s_](?=[kmg]w|mm?btu|gj|min|hour|year|yr|day|start)/gi;
const MONEY_WORD = '(?:eur|usd|brl|gbp|inr|rs|cents?|ct|paise|gj)(?![a-z])';
const MEASURE_AFTER = new RegExp(
  `^(.+?)(?:[\\s_,/]+(?:in |em )?(?=R?\\$|[€£]|[kMG]W|MVA|MM?BTU|Btu|Lbs|p\\.u\\.|${MONEY_WORD})|(?=${PER}))(\\S+)$`,
  'i',
);

/** A heading's name, and the measure in brackets or after it. */
function partsOf(heading: string): string[] {
  const [, ...parts] =
    /^(.+?)\s*[([]([^]*)[)\]]$/.exec(heading) ?? MEASURE_AFTER.exec(heading.replace(PER_WORD, PER)) ?? [];
  return parts.map((part) => part.replaceAll(PER, '/').replace(PER_WORD, '/'));
}

function headingOf(own: string[], above: string[]): Heading {
  const words = own.filter(Boolean).map((cell) => unguarded(cell).replace(/^[#%]+\s*(?=\p{L})/u, ''));
  const unitBelow = words.length > 1 && UNIT.test(folded(words[words.length - 1])) ? words.pop() : undefined;
  const last = words.pop() ?? '';
  const [name = last, unit = ''] = partsOf(last);
  const group = folded([...above, ...words].join(' '));
  const [, stem = name, multiple = ''] = /^(.+?) ?([x×*] ?10.*)$/.exec(name) ?? [];
  const measure = folded(
    `${multiple} ${unitBelow ?? (unit || (/[([](.*)[)\]]/.exec(group)?.[1] ?? ''))}`.replace(/10(?=[⁻²³⁴-⁹])/, '10^'),
  )
    .replace(/[[\]]|^\s*\(|\)$/g, '')
    .trim();
  return {
    text: [last, unitBelow].filter(Boolean).join(' '),
    name: folded(stem),
    measure,
    unit: measure.replace(/[\s^*·.()]/g, ''),
    group,
  };
}

/** A heading of one word, as a variable's name is. */
export const plainHeading = (text: string): Heading => headingOf([text], []);

/** A label for each column that no other has: its heading, or else its number, as in "#3". */
export function labelsOf(headings: Heading[]): string[] {
  const texts = headings.map(({ text }) => text);
  return texts.map((text, k) => (text && texts.indexOf(text) === texts.lastIndexOf(text) ? text : `#${k + 1}`));
}

/** All the text above the data. */
export const titleOf = ({ rows }: Sheet, firstRow: number): string => folded(rows.slice(0, firstRow).flat().join(' '));

/** The unit of power that a title gives for the whole table, as in "Load in kW". */
export const powerIn = (title: string): string => /\b(?:in|em) ([kg]w)\b/.exec(title)?.[1] ?? '';

export const turned = (rows: string[][]): string[][] =>
  Array.from({ length: widthOf(rows) }, (_, column) => rows.map((row) => row.at(column) ?? ''));

/** A table that a page sets in two or more blocks side by side, each with the same headings, as one. */
export function stacked(sheet: Sheet): Sheet {
  const widthIn = (row: string[]) => (row.some(isNumber) ? 0 : row.indexOf(row[0], 1));
  const repeats = (row: string[]) =>
    widthIn(row) > 1 &&
    Boolean(row[0]) &&
    row.length > widthIn(row) + 1 &&
    row.every((cell, k) => cell === row[k % widthIn(row)]);
  const at = sheet.rows.slice(0, 20).findIndex(repeats);
  if (at < 0) return sheet;
  const [width, body] = [widthIn(sheet.rows[at]), sheet.rows.slice(at + 1)];
  const blocks = Array.from({ length: Math.ceil(sheet.rows[at].length / width) }, (_, block) =>
    body.map((row) => row.slice(block * width, (block + 1) * width)),
  );
  return { ...sheet, rows: [...sheet.rows.slice(0, at), sheet.rows[at].slice(0, width), ...blocks.flat()] };
}

const MAX_HEADING_ROWS = 3;

/** From the rows just above the data. A row with one cell is a title, unless that stands over some of the columns. */
export function headingsOf({ rows }: Sheet, firstRow: number): Heading[] {
  const width = widthOf(rows.slice(Math.max(0, firstRow - MAX_HEADING_ROWS), firstRow + 50));
  const filledIn = (row: string[]) => row.flatMap((cell, column) => (cell && !/^[-=:+ ]+$/.test(cell) ? [column] : []));
  const used = filledIn(rows.at(firstRow) ?? []);
  const lines: string[][] = [];
  for (const row of rows.slice(0, firstRow).reverse()) {
    const filled = filledIn(row);
    const isTitle = filled.length === 1 && filled[0] <= used[0] && (used.length > 1 || lines.length > 0);
    const isProse =
      lines.length > 0 &&
      (isComment(row) || row.length !== lines[0].length || filled.some((column) => isNumber(row[column])));
    if (isTitle || isProse || lines.length === MAX_HEADING_ROWS || (filled.length === 0 && lines.length > 0)) {
      if (lines.length > 0) break;
    } else if (filled.length > 0) lines.unshift(row);
  }
  // A merged title is in its first cell only.
  const titleOver = (row: string[], column: number) =>
    row
      .slice(0, column + 1)
      .filter(Boolean)
      .at(-1) ?? '';
  return Array.from({ length: width }, (_, column) => {
    const own = lines.map((row) => row.at(column) ?? '');
    const first = own.findIndex(Boolean);
    return headingOf(
      own,
      lines.slice(0, Math.max(0, first)).map((row) => titleOver(row, column)),
    );
  });
}

/** The decimal mark of some columns of cells. It is asked for only if a cell could be read two ways. */
export function markOf({ separator }: Sheet, columns: string[][], reading: Reading): DecimalMark | undefined {
  const bare = columns.map((cells) => cells.map(bareNumber));
  const shown = decimalMarkOf(bare.flat());
  const doubtful = bare.flatMap((cells) => {
    const hasHundreds = cells.some((cell) => /^\d{3}$/.test(cell));
    return cells.filter(
      (cell) => readsTwoWays(cell) && (cell.includes(',') || separator === ';' || (hasHundreds && separator !== ',')),
    );
  });
  const { decimal } = reading.choices;
  if (shown && !decimal) return shown;
  if (doubtful.length === 0) return decimal === 'comma' ? ',' : '.';
  const [cell] = doubtful;
  const text = `${quoted(cell)} may be ${cell.replace(/[.,]/, '')} or ${Number(cell.replace(',', '.'))}. Which decimal mark does the table use?`;
  return reading.settle('decimal', text) === 'point' ? '.' : ',';
}

/** Gives undefined for a blank cell, and NaN for one that it has reported as an error. */
export type NumberReader = (row: number, column: number) => number | undefined;

export function numberReader(
  { rows }: Sheet,
  mark: DecimalMark | undefined,
  part: Part,
  reading: Reading,
): NumberReader {
  return (row, column) => {
    const cell = rows[row].at(column) ?? '';
    if (isBlank(cell)) return undefined;
    const number = parseNumber(bareNumber(cell), mark);
    if (number === undefined) reading.errors.push({ part, row, column, text: numberError(cell) });
    return number ?? NaN;
  };
}
