// A B matrix with one row and column more than there are units: [B B0/2; B0/2 B00], as Kron's formula gives it.
import { tidy } from '../../math';
import type { LossTable } from '../loss-table';

export const BORDER_HINT = /B_?(0|o\b|oo)|border|augment|aumentada|kron/i;

/** A constant loss per MW is this many times any quadratic term, at the least. */
const CONSTANT_RATIO = 100;
/** A corner that is this near the rest of the diagonal may as well be one more unit's. */
const UNIT_RATIO = 1.5;
/** Below this, the diagonal is per MW, where a constant loss would be far larger. */
const PER_MW = 1e-3;

export const isBorderLabel = (label: string): boolean =>
  /^(0|b_?(0|o|00|oo|0i|i0|0j)\b.*|(1\/2|0[.,]5|½) ?\*? ?b.*|const.*|lin.*)$/i.test(label);

const diagonalOf = (matrix: number[][]) => matrix.map((row, k) => Math.abs(row[k]));

/** Some books count the border as row and column 0. */
function isBorderFirst(matrix: number[][]): boolean {
  const [first, ...rest] = diagonalOf(matrix);
  return rest.length > 1 && rest.every((cell) => cell > 0 && first > CONSTANT_RATIO * cell);
}

export function unbordered(
  matrix: number[][],
  { isStated, isFirst = isBorderFirst(matrix) }: { isStated: boolean; isFirst?: boolean },
): LossTable {
  const edge = isFirst ? 0 : matrix.length - 1;
  const units = [...matrix.keys()].filter((k) => k !== edge);
  const B = units.map((i) => units.map((j) => matrix[i][j]));
  const B0 = units.map((i) => tidy(matrix[i][edge] + matrix[edge][i]));
  const B00 = matrix[edge][edge];
  const [least, most] = [Math.min(...diagonalOf(B)), Math.max(...diagonalOf(B))];
  const ratio = most < PER_MW ? CONSTANT_RATIO / 10 : UNIT_RATIO;
  const isLikeUnit = B00 >= least / ratio && B00 <= most * ratio && B00 > 0;
  return { losses: { B, B0, B00 }, notes: [], border: { isFirst, isClear: isStated || !isLikeUnit } };
}
