// The values of MATLAB text, and the little arithmetic that data files do with them.
import { InputError } from '../../errors';

/** By rows. A number is one row of one. */
export type Matrix = number[][];
/** A string, or a cell array, by rows. */
export interface Texts {
  texts: string[][];
}
export type Value = Matrix | Texts;

/** More cells than any case holds, so that a range or a product cannot use up the memory. */
const MAX_CELLS = 5e6;

export const widthOf = (matrix: Matrix): number => matrix.at(0)?.length ?? 0;
export const isScalar = (matrix: Matrix): boolean => matrix.length === 1 && widthOf(matrix) === 1;
export const isVector = (matrix: Matrix): boolean => matrix.length === 1 || widthOf(matrix) === 1;

export function numeric(value: Value): Matrix {
  if ('texts' in value) throw new InputError('it has text where a number is due');
  return value;
}

export function filled(rows: number, columns: number, cellAt: (row: number, column: number) => number): Matrix {
  if (!(Math.max(1, rows) * Math.max(1, columns) <= MAX_CELLS && rows <= MAX_CELLS / 20))
    throw new InputError('its matrix is too large');
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cellAt(row, column)));
}

export const transposed = (matrix: Matrix): Matrix =>
  filled(widthOf(matrix), matrix.length, (row, column) => matrix[column][row]);

/** 9 × 0.001 is 0.009, as it would have been typed. */
const typed = (value: number) => Number(value.toPrecision(15));

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => typed(a * b),
  '/': (a, b) => typed(a / b),
  '^': (a, b) => a ** b,
};

/** Cell by cell, or with a number. Products and powers of whole matrices are no part of a data file. */
export function combined(sign: string, left: Matrix, right: Matrix): Matrix {
  const [isOne, isOther] = [isScalar(left), isScalar(right)];
  const isMatrixAlgebra = { '*': !isOne && !isOther, '/': !isOther, '^': !isOne || !isOther }[sign];
  if (isMatrixAlgebra) throw new InputError('it does matrix algebra');
  if (!isOne && !isOther && (left.length !== right.length || widthOf(left) !== widthOf(right)))
    throw new InputError('its matrices differ in size');
  const [shape, operation] = [isOne ? right : left, OPERATIONS[sign.replace('.', '')]];
  return filled(shape.length, widthOf(shape), (row, column) =>
    operation(isOne ? left[0][0] : left[row][column], isOther ? right[0][0] : right[row][column]),
  );
}

/** The parts of each row side by side, and the rows one under another. */
export function joined(rows: Matrix[][]): Matrix {
  const matrix = rows.flatMap((parts) => {
    const full = parts.filter((part) => part.length > 0);
    if (full.some((part) => part.length !== full[0].length)) throw new InputError('its parts differ in height');
    return (full.at(0) ?? []).map((_, row) => full.flatMap((part) => part[row]));
  });
  const odd = matrix.findIndex((row) => row.length !== widthOf(matrix));
  if (odd >= 0)
    throw new InputError(
      `row ${odd + 1} of its matrix has ${matrix[odd].length} numbers, and row 1 has ${widthOf(matrix)}`,
    );
  return matrix;
}
