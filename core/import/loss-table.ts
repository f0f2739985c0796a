// B, B0 and B00 from a table: n rows of n numbers, then perhaps B0 and B00, with or without labels.
import { InputError } from '../errors';
import type { Losses } from '../model/scenario';
import { count, listed, quoted } from '../text';
import { decimalMarkOf, numberError, parseNumber, startsAsNumber, type DecimalMark } from '../formats/number';
import { tidy } from '../math';

export interface LossTable {
  /** `baseMva` is set only if the table states it. */
  losses: Losses;
  /** What was skipped or assumed. */
  notes: string[];
  /** Where a title states it. */
  scale?: 'per-unit' | 'per-mw';
}

interface Row {
  line: number;
  /** The text before the first number. */
  label: string;
  cells: string[];
  /** Where each cell stands in the table, counted from 0. */
  columns: number[];
}

const key = (name: string) => name.trim().toLowerCase();
const isB0 = (label: string) => /^b_?(0|o|0i|i0)\b/i.test(label);
const isB00 = (label: string) => /^b_?(00|oo)\b/i.test(label);
const isBase = (label: string) => /^(s_?|mva[ _]?)?base/i.test(label);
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

function rowsOf(table: string[][], names: Set<string>, notes: string[]): Row[] {
  const isLabel = (cell: string) => isB0(cell) || (names.has(key(cell)) && parseNumber(cell, '.') === undefined);
  function isTitle(words: string[]): boolean {
    const text = words.join(' ');
    const isProse =
      (text.match(/\p{L}{2,}/gu)?.length ?? 0) > 2 + words.filter(startsAsNumber).length / 2 &&
      !words.some(isLabel) &&
      !isBase(text);
    return (words.length === 1 && /\s\p{L}{3}/u.test(text)) || isProse || /^1(\.0)?e[-+]\d+ ?\*$/.test(text);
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

function numbersOf({ line, cells, columns }: Row, expected: number, what: string, mark?: DecimalMark): number[] {
  const numbers = cells.map((cell, k) => {
    const number = parseNumber(cell, mark);
    if (number !== undefined) return number;
    throw new InputError(
      `Line ${line}, column ${columns[k] + 1}: ${cell ? numberError(cell) : 'The cell is blank. Give 0 for no loss.'}`,
    );
  });
  if (numbers.length !== expected)
    throw new InputError(`Line ${line} has ${count(numbers.length, 'number')}, but ${what} needs ${expected}.`);
  return numbers;
}

/** For each unit, the place of its name among the labels; undefined when the labels are not the units' names. */
function orderOf(labels: string[], names: string[]): number[] | undefined {
  const keys = labels.map(key);
  const order = names.map((name) => keys.indexOf(key(name)));
  if (!order.includes(-1) && new Set(order).size === names.length) return order;
  if (!order.includes(-1) || order.every((place, unit) => place < 0 || place === unit)) return undefined;
  const missing = names.filter((_, unit) => order[unit] < 0);
  throw new InputError(
    `The labels put the units in another order, but leave out ${listed(missing)}. Make the labels match the units' names.`,
  );
}

/** Sorts the rows into the header, the rows of numbers, and those named B0, B00 and base. */
function classify(rows: Row[], names: string[], notes: string[]) {
  const parts: { header: string[]; body: Row[]; B0?: Row; B00?: Row; base?: Row } = { header: [], body: [] };
  let heading = '';
  for (const row of rows) {
    const isFactor = row.cells.length === 0 && factorIn(row.label) !== undefined;
    const label = heading && isFactor ? `${heading} ${row.label}` : row.label || heading;
    const words = [...row.label.split('\t'), ...row.cells].filter(Boolean);
    const part = isB00(label) ? 'B00' : isB0(label) ? 'B0' : isBase(label) ? 'base' : undefined;
    const isAbove = parts.body.length === 0;
    heading = part && row.cells.length === 0 ? label : '';
    if (heading || (isAbove && isFactor)) continue;
    if (part) {
      if (parts[part]) throw new InputError(`Line ${row.line} gives ${part} a second time. Remove one.`);
      parts[part] = { ...row, label };
    } else if (
      isAbove &&
      names.every((name) => words.map(key).includes(key(name))) &&
      (names.length > 1 || row.cells.length === 0)
    ) {
      parts.header = words.filter((word) => isB0(word) || names.map(key).includes(key(word)));
    } else if (isAbove && isCounting(row.cells) && row.cells.length === names.length) {
      parts.header = row.cells;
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
function withoutRowNumbers(rows: Row[], names: string[]): Row[] {
  const firsts = rows.map((row) => row.cells[0]);
  const isLabelled =
    rows.every((row) => row.cells.length > names.length) &&
    (isCounting(firsts) || firsts.every((first) => names.includes(first)));
  return isLabelled
    ? rows.map((row) => ({ ...row, label: row.cells[0], cells: row.cells.slice(1), columns: row.columns.slice(1) }))
    : rows;
}

/** The factor in a title or label such as "B (× 10⁻⁵)". Coefficients are small, so "B × 10⁵" can only mean the same. */
function factorIn(label: string): number | undefined {
  const [, power] =
    /(?:10 ?\^ ?\(?[-+−]?|[x×*] ?10 ?[-−]|\b1(?:\.0)?e[-+]?)(\d+)/i.exec(
      label.replace(/10(?=[⁻²³⁴-⁹])/, '10^').normalize('NFKC'),
    ) ?? [];
  return power === undefined ? undefined : Number(`1e-${power}`);
}

/** Where only one triangle of the matrix is given, the other is its mirror. */
function mirrored(rows: Row[], notes: string[]): Row[] {
  const size = rows.length;
  const isLower = rows.every(({ cells }, i) => cells.length === i + 1);
  if (size < 2 || (!isLower && !rows.every(({ cells }, i) => cells.length === size - i))) return rows;
  notes.push('One triangle of B is given, and the other was taken as its mirror.');
  const cellAt = (i: number, j: number) =>
    isLower ? rows[Math.max(i, j)].cells[Math.min(i, j)] : rows[Math.min(i, j)].cells[Math.abs(i - j)];
  return rows.map((row, i) => ({ ...row, cells: rows.map((_, j) => cellAt(i, j)), columns: [...rows.keys()] }));
}

export function readLossTable(table: string[][], names: string[], givenMark?: DecimalMark): LossTable {
  const size = names.length;
  const notes: string[] = [];
  const rows = rowsOf(table, new Set(names.map(key)), notes);
  const mark = givenMark ?? decimalMarkOf(rows.flatMap((row) => row.cells));
  const parts = classify(rows, names, notes);
  if (size > 1 && String(parts.body.at(0)?.cells) === String(size) && parts.body.length > size) parts.body.shift();
  if (parts.body.length === 0)
    throw new InputError(`No rows of numbers were found. Give ${count(size, 'row')} of ${size}, one for each unit.`);

  const hasB0Column = isB0(parts.header.at(-1) ?? '');
  const header = parts.header.slice(0, hasB0Column ? -1 : undefined).slice(-size);
  const square = mirrored(withoutRowNumbers(parts.body.slice(0, size), names), notes);
  const matrix = square.map((row) =>
    numbersOf(row, size + Number(hasB0Column), `a row of B for ${count(size, 'unit')}`, mark),
  );
  if (matrix.length < size)
    throw new InputError(
      `B has ${count(matrix.length, 'row')}, but the scenario has ${count(size, 'unit')}. Give one row for each.`,
    );

  for (const row of parts.body.slice(size)) {
    const part = row.cells.length === size && !parts.B0 && !hasB0Column ? 'B0' : 'B00';
    if (row.label || parts[part])
      throw new InputError(
        `Line ${row.line} is one row too many for ${count(size, 'unit')}. Remove it, or label it B0 or B00.`,
      );
    parts[part] = row;
    notes.push(`Line ${row.line} has no label and was read as ${part}.`);
  }
  if (hasB0Column && parts.B0) throw new InputError(`Line ${parts.B0.line} gives B0 a second time. Remove one.`);

  const byRow = orderOf(
    square.map((row) => row.label),
    names,
  );
  const byColumn = orderOf(header, names);
  const rowOrder = byRow ?? byColumn ?? [...names.keys()];
  const columnOrder = byColumn ?? rowOrder;
  if (!byRow && !byColumn && square.some((row) => row.label))
    notes.push("The labels are not the units' names, so the rows were taken in the units' order.");
  if (rowOrder.some((place, unit) => place !== unit)) notes.push("The rows were put in the units' order, by name.");

  const losses: Losses = { B: rowOrder.map((i) => columnOrder.map((j) => matrix[i][j])) };
  const linear = parts.B0 && numbersOf(parts.B0, size, 'B0', mark);
  if (linear) losses.B0 = columnOrder.map((j) => linear[j]);
  if (hasB0Column) losses.B0 = rowOrder.map((i) => matrix[i][size]);
  if (parts.B00) [losses.B00] = numbersOf(parts.B00, 1, 'B00', mark);
  const titles = rows
    .filter(({ cells }) => cells.length === 0)
    .map(({ label }) => label.replaceAll('\t', ' '))
    .filter((label) => !isB0(label) && !isB00(label))
    .join(' ');
  const above = table
    .slice(0, square[0].line - 1)
    .flat()
    .join(' ');
  const [ofB, ofB0, ofB00] = [above, parts.B0?.label, parts.B00?.label].map((label) => factorIn(label ?? ''));
  const times = (factor: number) => (cell: number) => tidy(cell * factor);
  if (ofB) losses.B = losses.B.map((row) => row.map(times(ofB)));
  if (ofB0) losses.B0 &&= losses.B0.map(times(ofB0));
  if (ofB00) losses.B00 &&= times(ofB00)(losses.B00);
  const scaled = Object.entries({ B: ofB, B0: ofB0, B00: ofB00 }).flatMap(([name, factor]) =>
    factor ? [`${name} by ${factor.toExponential()}`] : [],
  );
  if (scaled.length > 0) notes.push(`As the table says, its numbers were multiplied: ${listed(scaled)}.`);
  const base = /(\d+(?:\.\d+)?) ?MVA/i.exec(titles) ?? /base\D{0,12}(\d+(?:\.\d+)?)/i.exec(titles);
  if (base) losses.baseMva = Number(base[1]);
  if (parts.base)
    [losses.baseMva] = numbersOf(
      { ...parts.base, cells: parts.base.cells.filter((cell) => key(cell) !== 'mva') },
      1,
      'the base',
      mark,
    );
  const scale = /per[ -]unit|por unidade|\bp\.?u\b/i.test(titles)
    ? 'per-unit'
    : /per MW|por MW|1\/MW/i.test(titles)
      ? 'per-mw'
      : undefined;
  return { losses, notes, ...(scale && { scale }) };
}
