// The rows of a table of loss coefficients, sorted into its header, its matrix and its other terms.
import { InputError } from '../../errors';
import { parseNumber, startsAsNumber } from '../../formats/number';
import { quoted } from '../../text';
import { factorIn } from './factors';

export interface Row {
  line: number;
  /** The text before the first number. */
  label: string;
  cells: string[];
  /** Where each cell stands in the table, counted from 0. */
  columns: number[];
}

export interface Parts {
  header: string[];
  body: Row[];
  B0?: Row;
  B00?: Row;
  base?: Row;
  /** Lines that were not read, and may be a part of the formula. */
  doubts: string[];
}

export const key = (name: string) => name.trim().toLowerCase();
export const isB0 = (label: string) => /^b_?(0|o|0i|i0|oi|io|0j)\b/i.test(label);
export const isB00 = (label: string) => /^b_?(00|oo)\b/i.test(label);
const isBase = (label: string) => /^(s_?|mva[ _]?)?base/i.test(label);
const isFactor = (text: string) => parseNumber(text, '.') === undefined && factorIn(text) !== undefined;
const isCounting = (cells: string[]) =>
  cells.length > 1 && [0, 1].some((first) => cells.every((cell, k) => cell === String(first + k)));

/** The table's columns with that of the labels first, and without the others that hold no number, such as remarks. */
function columnsOf(table: string[][], isLabel: (cell: string) => boolean, notes: string[]): number[] {
  const rows = table.filter((cells) => cells.some((cell) => startsAsNumber(cell) && !isLabel(cell)));
  const all = [...table.reduce((widest, cells) => (cells.length > widest.length ? cells : widest), []).keys()];
  const cellsIn = (column: number) => rows.map((cells) => cells.at(column) ?? '').filter(Boolean);
  const numbers = all.filter((column) => cellsIn(column).some((cell) => startsAsNumber(cell) && !isLabel(cell)));
  const words = all.filter((column) => !numbers.includes(column) && cellsIn(column).length > 0);
  const labels = words.find((column) => cellsIn(column).some(isLabel)) ?? words.find((column) => column < numbers[0]);
  for (const column of words)
    if (column !== labels) notes.push(`Column ${column + 1} holds no numbers and was not used.`);
  return labels === undefined ? numbers : [labels, ...numbers];
}

export function rowsOf(table: string[][], names: Set<string>, notes: string[]): Row[] {
  const isLabel = (cell: string) => isB0(cell) || (names.has(key(cell)) && parseNumber(cell, '.') === undefined);
  function isTitle(words: string[]): boolean {
    const text = words.join(' ');
    const isProse =
      (text.match(/\p{L}{2,}/gu)?.length ?? 0) > 2 + words.filter(startsAsNumber).length / 2 &&
      !words.some(isLabel) &&
      !isBase(text);
    return (words.length === 1 && /\s\p{L}{3}/u.test(text)) || isProse || (words.length === 1 && isFactor(text));
  }
  const kept = columnsOf(
    table.filter((cells) => !isTitle(cells.filter(Boolean))),
    isLabel,
    notes,
  );
  return table.flatMap((whole, index) => {
    const words = whole.filter(Boolean);
    if (words.length === 0) return [];
    if (isTitle(words) || words.every((word) => isLabel(word) || !startsAsNumber(word))) {
      return [{ line: index + 1, label: words.join('\t'), cells: [], columns: [] }];
    }
    const filled = kept.filter((column) => whole[column]);
    const start = isLabel(whole[filled[0]])
      ? kept.indexOf(filled[0]) + 1
      : kept.findIndex((column) => startsAsNumber(whole[column] ?? ''));
    const columns = kept.slice(start, kept.indexOf(filled[filled.length - 1]) + 1);
    const label = kept
      .slice(0, start)
      .map((column) => whole[column])
      .filter(Boolean)
      .join('\t');
    return [{ line: index + 1, label, cells: columns.map((column) => whole[column]), columns }];
  });
}

/** The numbers of the units, and perhaps of a border; or their labels, with 0 for a border. */
const isNumberedHeader = (words: string[], { cells }: Row, size: number) =>
  isCounting(cells)
    ? [size, size + 1].includes(cells.length)
    : size > 1 && words.length > size && String(cells) === '0';

/** Words with a number that is not in a cell of its own. */
const STATES_TERM = /(\bB_?(0+|o+|[123])\b|constant|linear|multipl|divid|scale|factor).*[\s=:]-?\d*[.,]?\d/i;

/** Sorts the rows into the header, the rows of numbers, and those named B0, B00 and base. */
export function classify(rows: Row[], names: string[], notes: string[]): Parts {
  const parts: Parts = { header: [], body: [], doubts: [] };
  let heading = '';
  for (const row of rows) {
    const statesFactor = row.cells.length === 0 && isFactor(row.label);
    const label = heading && statesFactor ? heading : row.label || heading;
    const words = [...row.label.split('\t'), ...row.cells].filter(Boolean);
    // In the order B2, B1, B0, the last is the constant.
    const isConstant = isB00(label) || (isB0(label) && row.cells.length === 1 && parts.body.length > names.length);
    const part = isConstant ? 'B00' : isB0(label) ? 'B0' : isBase(label) ? 'base' : undefined;
    const isAbove = parts.body.length === 0;
    heading = part && row.cells.length === 0 ? label : '';
    if (!isAbove && row.cells.length === 0 && !statesFactor && STATES_TERM.test(row.label))
      parts.doubts.push(`line ${row.line}, ${quoted(words.join(' '))}`);
    if (heading || statesFactor) continue;
    if (part) {
      if (parts[part]) throw new InputError(`Line ${row.line} gives ${part} a second time. Remove one.`);
      parts[part] = { ...row, label };
    } else if (
      isAbove &&
      names.every((name) => words.map(key).includes(key(name))) &&
      (names.length > 1 || row.cells.length === 0)
    ) {
      parts.header = words.filter((word) => isB0(word) || names.map(key).includes(key(word)));
    } else if (isAbove && isNumberedHeader(words, row, names.length)) {
      parts.header = words;
    } else if (
      row.cells.length === 0 ||
      row.label.startsWith('#') ||
      (isAbove && row.label && row.cells.length < names.length - 1)
    ) {
      if (isAbove && words.length >= names.length) parts.header = words;
      notes.push(`Line ${row.line} was not used: ${quoted(words.join(' '))}.`);
    } else {
      parts.body.push(row);
    }
  }
  return parts;
}

/** Where every row starts with its number or its unit's numeric name, that first cell is a label. */
export function withoutRowNumbers(rows: Row[], names: string[]): Row[] {
  const firsts = rows.map((row) => row.cells[0]);
  const isLabelled =
    rows.every((row) => row.cells.length > names.length) &&
    (isCounting(firsts) || firsts.every((first) => names.includes(first)));
  return isLabelled
    ? rows.map((row) => ({ ...row, label: row.cells[0], cells: row.cells.slice(1), columns: row.columns.slice(1) }))
    : rows;
}

/** Where only one triangle of the matrix is given, the other is its mirror. */
export function mirrored(rows: Row[], notes: string[]): Row[] {
  const size = rows.length;
  const isLower = rows.every(({ cells }, i) => cells.length === i + 1);
  if (size < 2 || (!isLower && !rows.every(({ cells }, i) => cells.length === size - i))) return rows;
  notes.push('One triangle of B is given, and the other was taken as its mirror.');
  const cellAt = (i: number, j: number) =>
    isLower ? rows[Math.max(i, j)].cells[Math.min(i, j)] : rows[Math.min(i, j)].cells[Math.abs(i - j)];
  return rows.map((row, i) => ({ ...row, cells: rows.map((_, j) => cellAt(i, j)), columns: [...rows.keys()] }));
}
