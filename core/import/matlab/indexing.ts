// Reading and setting some cells of a matrix.
import { InputError } from '../../errors';
import { filled, isScalar, isVector, transposed, widthOf, type Matrix } from './matrix';

/** A bare colon is undefined, and picks all. */
export type Index = Matrix | undefined;

const outside = () => new InputError('an index is outside its matrix');

/** The places, counted from 0, that an index picks. */
function placesOf(index: Index, size: number, most = size): number[] {
  const places = index ? index.flat().map((place) => place - 1) : Array.from({ length: size }, (_, place) => place);
  if (!places.every((place) => Number.isInteger(place) && place >= 0 && place < most)) throw outside();
  return places;
}

/** One index counts down each column in turn. */
export function cellsAt(matrix: Matrix, indices: Index[]): Matrix {
  const [height, width] = [matrix.length, widthOf(matrix)];
  if (indices.length === 2) {
    const [rows, columns] = [placesOf(indices[0], height), placesOf(indices[1], width)];
    return filled(rows.length, columns.length, (row, column) => matrix[rows[row]][columns[column]]);
  }
  const [index] = indices;
  if (index && !isVector(index)) throw new InputError('its index is a matrix');
  const cells = [placesOf(index, height * width).map((place) => matrix[place % height][Math.floor(place / height)])];
  const isRow = index && (isVector(matrix) && !isScalar(matrix) ? height : index.length) === 1;
  return isRow ? cells : transposed(cells);
}

type Cell = [row: number, column: number];

function cellsByOne(matrix: Matrix, index: Index): Cell[] {
  const [height, size] = [Math.max(1, matrix.length), matrix.length * widthOf(matrix)];
  const places = placesOf(index, size, matrix.length === 0 || isVector(matrix) ? Infinity : size);
  const isColumn = height > 1 && widthOf(matrix) === 1;
  return places.map((place) => (isColumn ? [place, 0] : [place % height, Math.floor(place / height)]));
}

function cellsByTwo(matrix: Matrix, indices: Index[], values: Matrix): Cell[] {
  const shape = matrix.length > 0 ? matrix : values;
  const [rows, columns] = [
    placesOf(indices[0], shape.length, Infinity),
    placesOf(indices[1], widthOf(shape), Infinity),
  ];
  const isLine = isVector(values) && (rows.length === 1 || columns.length === 1);
  if (!isScalar(values) && !isLine && values.length !== rows.length)
    throw new InputError('its two sides differ in size');
  return filled(columns.length, rows.length, (_, row) => rows[row]).flatMap((all, k) =>
    all.map((row): Cell => [row, columns[k]]),
  );
}

/** A copy with some cells set, which shares the rows that do not change. A cell beyond its edge makes it grow, with zeros. */
export function withCells(matrix: Matrix, indices: Index[], values: Matrix): Matrix {
  if (values.length === 0) throw new InputError('it deletes a part of a matrix');
  if (indices.length > 2) throw new InputError('it has more than two indices');
  const cells = indices.length === 1 ? cellsByOne(matrix, indices[0]) : cellsByTwo(matrix, indices, values);
  const numbers = transposed(values).flat();
  if (numbers.length !== 1 && numbers.length !== cells.length) throw new InputError('its two sides differ in size');
  const [height, width] = [matrix.length, widthOf(matrix)].map((size, side) =>
    cells.reduce((most, cell) => Math.max(most, cell[side] + 1), size),
  );
  // The rest of it may come from another file.
  if (matrix.length === 0 && height * width > cells.length) throw outside();
  const hasGrown = height > matrix.length || width > widthOf(matrix);
  const result = hasGrown ? filled(height, width, (row, column) => matrix.at(row)?.at(column) ?? 0) : [...matrix];
  for (const [k, [row, column]] of cells.entries()) {
    if (result[row] === matrix[row]) result[row] = [...matrix[row]];
    result[row][column] = numbers[numbers.length === 1 ? 0 : k];
  }
  return result;
}
