// Gaussian elimination of a sparse matrix of 2 × 2 blocks with a block for each bus and branch. Both the Jacobian and,
// with complex numbers written as blocks, the admittance matrix are such.
import Queue from 'tinyqueue';
import type { Complex } from './complex';

/** By rows: top left, top right, bottom left, bottom right. */
export type Block = readonly [number, number, number, number];
type Pair = readonly [number, number];

export const blockOf = ([re, im]: Complex): Block => [re, -im, im, re];

const product = ([a, b, c, d]: Block, [e, f, g, h]: Block): Block => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];

function inverse([a, b, c, d]: Block): Block {
  const determinant = a * d - b * c;
  return [d / determinant, -b / determinant, -c / determinant, a / determinant];
}

const lessProduct = ([x, y]: Pair, [a, b, c, d]: Block, [u, v]: Pair): Pair => [x - a * u - b * v, y - c * u - d * v];

interface Step {
  pivot: number;
  inverse: Block;
  /** The multiples of the pivot's row that were taken from other rows, and what was left of that row. */
  lower: [row: number, Block][];
  upper: [column: number, Block][];
}

export class BlockLu {
  private readonly steps: Step[] = [];

  /** Takes the rows over. Their pattern must be symmetric. The shortest row goes first, which keeps them all short. */
  constructor(rows: Map<number, Block>[]) {
    const waiting = new Queue(
      rows.map((row, index) => ({ index, length: row.size })),
      (a, b) => a.length - b.length,
    );
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const row = rows[next.index];
      if (row.size === 0 || row.size !== next.length) continue;
      this.eliminate(rows, next.index);
      for (const [index] of this.steps[this.steps.length - 1].upper) waiting.push({ index, length: rows[index].size });
    }
  }

  private eliminate(rows: Map<number, Block>[], pivot: number): void {
    const upper = [...rows[pivot]].filter(([column]) => column !== pivot);
    const step: Step = { pivot, inverse: inverse(rows[pivot].get(pivot) ?? [0, 0, 0, 0]), lower: [], upper };
    for (const [index] of upper) {
      const row = rows[index];
      const multiple = product(row.get(pivot) ?? [0, 0, 0, 0], step.inverse);
      step.lower.push([index, multiple]);
      row.delete(pivot);
      for (const [column, block] of upper) {
        const [old, change] = [row.get(column) ?? [0, 0, 0, 0], product(multiple, block)];
        row.set(column, [old[0] - change[0], old[1] - change[1], old[2] - change[2], old[3] - change[3]]);
      }
    }
    rows[pivot].clear();
    this.steps.push(step);
  }

  /** A singular matrix gives values that are not finite. */
  solve(right: Pair[]): Pair[] {
    const values = [...right];
    for (const { pivot, lower } of this.steps)
      for (const [row, multiple] of lower) values[row] = lessProduct(values[row], multiple, values[pivot]);
    for (let k = this.steps.length - 1; k >= 0; k--) {
      const {
        pivot,
        upper,
        inverse: [a, b, c, d],
      } = this.steps[k];
      const [x, y] = upper.reduce((rest, [column, block]) => lessProduct(rest, block, values[column]), values[pivot]);
      values[pivot] = [a * x + b * y, c * x + d * y];
    }
    return values;
  }
}
