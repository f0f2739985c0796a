// The LDLᵀ factors of a sparse symmetric matrix, such as a network's susceptances, which need not be definite.
import Queue from 'tinyqueue';

/** A pivot below this share of the largest entry in its row waits until a neighbour's elimination has changed it. */
const PIVOT_SHARE = 1e-3;
/** One below this share of its row's first size is zero, but for rounding. */
const SINGULAR_SHARE = 1e-13;

export class SymmetricMatrix {
  readonly diagonal: Float64Array;
  /** Each row without its diagonal. */
  readonly rows: Map<number, number>[];

  constructor(size: number) {
    this.diagonal = new Float64Array(size);
    this.rows = Array.from(this.diagonal, () => new Map<number, number>());
  }

  /** Adds to an entry and to its mirror image. */
  add(i: number, j: number, value: number): void {
    if (i === j) return void (this.diagonal[i] += value);
    const total = (this.rows[i].get(j) ?? 0) + value;
    this.rows[i].set(j, total);
    this.rows[j].set(i, total);
  }

  largestBeside(row: number): number {
    let largest = 0;
    for (const value of this.rows[row].values()) largest = Math.max(largest, Math.abs(value));
    return largest;
  }
}

/** Each row once, the shortest at that moment first, which keeps them all short. The caller eliminates it. */
function* minimumDegreeOrder(matrix: SymmetricMatrix): Iterable<number> {
  const { rows, diagonal } = matrix;
  const size = rows.length;
  const isWeak = (row: number) => Math.abs(diagonal[row]) < PIVOT_SHARE * matrix.largestBeside(row);
  const rankOf = (row: number) => size * (rows[row].size + (isWeak(row) ? size : 0)) + row;
  const ranks = rows.map((_, row) => rankOf(row));
  const waiting = new Queue([...ranks]);
  for (let rank = waiting.pop(); rank !== undefined; rank = waiting.pop()) {
    const row = rank % size;
    if (ranks[row] !== rank) continue;
    ranks[row] = -1;
    yield row;
    for (const neighbour of rows[row].keys()) waiting.push((ranks[neighbour] = rankOf(neighbour)));
  }
}

export class SymmetricFactors {
  /** Whether a pivot was zero, so that `solve` means nothing. */
  readonly isSingular: boolean;
  private readonly order: Int32Array;
  private readonly pivots: Float64Array;
  /** L by columns, in the order of elimination. */
  private readonly starts: Int32Array;
  private readonly indices: Int32Array;
  private readonly multiples: Float64Array;

  /** Takes the matrix over. */
  constructor(matrix: SymmetricMatrix) {
    const { rows, diagonal } = matrix;
    const sizes = diagonal.map((value, row) => Math.max(Math.abs(value), matrix.largestBeside(row)));
    const [order, starts, indices, multiples]: number[][] = [[], [0], [], []];
    for (const pivot of minimumDegreeOrder(matrix)) {
      const first = indices.length;
      for (const [row, value] of rows[pivot]) {
        rows[row].delete(pivot);
        indices.push(row);
        multiples.push(value / diagonal[pivot]);
        for (let k = first; k < indices.length; k++) matrix.add(row, indices[k], -value * multiples[k]);
      }
      order.push(pivot);
      starts.push(indices.length);
    }
    this.isSingular = diagonal.some((pivot, row) => !(Math.abs(pivot) > SINGULAR_SHARE * sizes[row]));
    this.pivots = diagonal;
    this.order = Int32Array.from(order);
    this.starts = Int32Array.from(starts);
    this.indices = Int32Array.from(indices);
    this.multiples = Float64Array.from(multiples);
  }

  /** Turns a right-hand side into the solution, in place. */
  solve(values: Float64Array): Float64Array {
    const { order, pivots, starts, indices, multiples } = this;
    for (let step = 0; step < order.length; step++) {
      const value = values[order[step]];
      if (value !== 0) for (let k = starts[step]; k < starts[step + 1]; k++) values[indices[k]] -= multiples[k] * value;
    }
    for (let step = order.length - 1; step >= 0; step--) {
      let value = values[order[step]] / pivots[order[step]];
      for (let k = starts[step]; k < starts[step + 1]; k++) value -= multiples[k] * values[indices[k]];
      values[order[step]] = value;
    }
    return values;
  }
}
