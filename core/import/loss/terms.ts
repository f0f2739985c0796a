// B, B0 and B00 from the sorted rows of a table, in the units' order.
import { InputError } from '../../errors';
import { numberError, parseNumber, type DecimalMark } from '../../formats/number';
import type { Losses } from '../../model/scenario';
import { count, listed } from '../../text';
import type { LossTable } from '../loss-table';
import { BORDER_HINT, isBorderLabel, unbordered } from './border';
import { isB0, key, mirrored, withoutRowNumbers, type Parts, type Row } from './rows';

const TERM_LABEL = /^(b_?\w{0,3}\b|lin|const)/i;

export function numbersOf({ line, cells, columns }: Row, expected: number, what: string, mark?: DecimalMark): number[] {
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

/** For each unit, its row and its column. */
function ordersOf(labels: string[], header: string[], names: string[], notes: string[]): number[][] {
  const [byRow, byColumn] = [orderOf(labels, names), orderOf(header, names)];
  const rowOrder = byRow ?? byColumn ?? [...names.keys()];
  if (!byRow && !byColumn && labels.some(Boolean))
    notes.push("The labels are not the units' names, so the rows were taken in the units' order.");
  if (rowOrder.some((place, unit) => place !== unit)) notes.push("The rows were put in the units' order, by name.");
  return [rowOrder, byColumn ?? rowOrder];
}

/** The rows of a matrix that is one larger than the fleet, if it is that. */
export function borderedRows({ body, B0, B00 }: Parts, names: string[], notes: string[]): Row[] | undefined {
  const rows = [...body, B0 ?? [], B00 ?? []].flat().sort((a, b) => a.line - b.line);
  if (rows.length !== names.length + 1) return undefined;
  const whole = withoutRowNumbers(rows, [...names, '0']).map((row) =>
    row.cells.length > rows.length && row.cells[0] === '0' ? withoutRowNumbers([row], ['0'])[0] : row,
  );
  // Of one unit, a triangle is also a row with B0 at its end, and B00.
  const square = names.length === 1 ? whole : mirrored(whole, notes);
  return square.every(({ cells }) => cells.length === rows.length) ? square : undefined;
}

export function readBordered(
  rows: Row[],
  parts: Parts,
  names: string[],
  titles: string,
  notes: string[],
  mark?: DecimalMark,
): LossTable {
  const matrix = rows.map((row) => numbersOf(row, rows.length, 'a row of B', mark));
  const labels = rows.map(({ label }) => label);
  const isLabelled = (at: number) => isBorderLabel(labels.at(at) ?? '') || isBorderLabel(parts.header.at(at) ?? '');
  const isFirst = isLabelled(-1) ? false : isLabelled(0) || undefined;
  const table = unbordered(matrix, { isFirst, isStated: isFirst !== undefined || BORDER_HINT.test(titles) });
  const { B, B0 = [], B00 } = table.losses;
  const [rowOrder, columnOrder] = ordersOf(
    table.border?.isFirst ? labels.slice(1) : labels.slice(0, -1),
    parts.header.filter((label) => names.map(key).includes(key(label))),
    names,
    notes,
  );
  if (String(rowOrder) !== String(columnOrder))
    throw new InputError(
      'The rows and columns of a bordered matrix are in different orders. Put them in the same one.',
    );
  const losses = { B: rowOrder.map((i) => rowOrder.map((j) => B[i][j])), B0: rowOrder.map((i) => B0[i]), B00 };
  return { ...table, losses, notes };
}

/** Names the rows under the matrix by their lengths. */
function placeOtherRows(parts: Parts, size: number, hasB0Column: boolean, notes: string[]): void {
  for (const row of parts.body.splice(size)) {
    const part = row.cells.length === size && !parts.B0 && !hasB0Column ? 'B0' : 'B00';
    if ((row.label && !TERM_LABEL.test(row.label)) || parts[part])
      throw new InputError(
        `Line ${row.line} is one row too many for ${count(size, 'unit')}. Remove it, or label it B0 or B00.`,
      );
    parts[part] = row;
    notes.push(`Line ${row.line} ${row.label ? `is labelled ${row.label}` : 'has no label'} and was read as ${part}.`);
  }
  if (hasB0Column && parts.B0) throw new InputError(`Line ${parts.B0.line} gives B0 a second time. Remove one.`);
}

export function readPlain(parts: Parts, names: string[], notes: string[], mark?: DecimalMark): LossTable {
  const size = names.length;
  const linearLabel = parts.header.at(-1) ?? '';
  const hasB0Column = isB0(linearLabel);
  const header = parts.header.slice(0, hasB0Column ? -1 : undefined).slice(-size);
  const square = mirrored(withoutRowNumbers(parts.body.slice(0, size), names), notes);
  const matrix = square.map((row) =>
    numbersOf(row, size + Number(hasB0Column), `a row of B for ${count(size, 'unit')}`, mark),
  );
  if (matrix.length < size)
    throw new InputError(
      `B has ${count(matrix.length, 'row')}, but the scenario has ${count(size, 'unit')}. Give one row for each.`,
    );

  placeOtherRows(parts, size, hasB0Column, notes);

  const [rowOrder, columnOrder] = ordersOf(
    square.map((row) => row.label),
    header,
    names,
    notes,
  );
  const losses: Losses = { B: rowOrder.map((i) => columnOrder.map((j) => matrix[i][j])) };
  const linear = parts.B0 && numbersOf(parts.B0, size, 'B0', mark);
  if (linear) losses.B0 = columnOrder.map((j) => linear[j]);
  if (hasB0Column) losses.B0 = rowOrder.map((i) => matrix[i][size]);
  if (parts.B00) [losses.B00] = numbersOf(parts.B00, 1, 'B00', mark);
  if (/\/ ?2\b/.test(parts.B0?.label ?? linearLabel)) {
    losses.B0 &&= losses.B0.map((half) => 2 * half);
    notes.push('The table gives B0/2, which was doubled.');
  }
  return { losses, notes };
}
