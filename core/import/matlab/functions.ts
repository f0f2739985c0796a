// The few of MATLAB's functions that data files use.
import { InputError } from '../../errors';
import { sum, tidy } from '../../math';
import { filled, isVector, transposed, widthOf, type Matrix } from './matrix';

const first = (matrix: Matrix) => matrix.flat()[0];

function diagonal(vector: Matrix): Matrix {
  if (!isVector(vector)) throw new InputError('it does matrix algebra');
  const cells = vector.flat();
  return filled(cells.length, cells.length, (row, column) => (row === column ? cells[row] : 0));
}

/** Its size is two numbers, a pair, or one number for a square. */
const made = (cellAt: (row: number, column: number) => number) => (rows: Matrix, columns?: Matrix) =>
  filled(first(rows), columns ? first(columns) : (rows.flat().at(1) ?? first(rows)), cellAt);

function total(matrix: Matrix, dimension?: Matrix): Matrix {
  const isAlongRows = dimension ? first(dimension) === 2 : matrix.length === 1;
  const sums = [(isAlongRows ? matrix : transposed(matrix)).map((cells) => tidy(sum(cells)))];
  return isAlongRows ? transposed(sums) : sums;
}

function size(matrix: Matrix, dimension?: Matrix): Matrix {
  const both = [matrix.length, widthOf(matrix)];
  return dimension ? [[both.at(first(dimension) - 1) ?? 1]] : [both];
}

type Apply = (first: Matrix, second?: Matrix) => Matrix;

const ofOne =
  (apply: (matrix: Matrix) => Matrix): Apply =>
  (matrix, second) => {
    if (second) throw new InputError('it gives a function a second argument');
    return apply(matrix);
  };

export const FUNCTIONS = new Map<string, Apply>([
  ...(['sqrt', 'abs', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'exp'] as const).map(
    (name) => [name, ofOne((matrix) => matrix.map((row) => row.map((cell) => Math[name](cell))))] as const,
  ),
  ['zeros', made(() => 0)],
  ['ones', made(() => 1)],
  ['eye', made((row, column) => Number(row === column))],
  ['diag', ofOne(diagonal)],
  ['transpose', ofOne(transposed)],
  ['sum', total],
  ['size', size],
  ['length', ofOne((matrix) => [[Math.max(matrix.length, widthOf(matrix))]])],
  ['numel', ofOne((matrix) => [[matrix.length * widthOf(matrix)]])],
]);
