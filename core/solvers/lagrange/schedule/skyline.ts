/** A pivot below this share of its diagonal entry is rounding error. Its unknown is set to zero. */
const PIVOT_TOLERANCE = 1e-15;

/** A positive definite matrix in skyline storage: each row from its first non-zero entry up to the diagonal. */
export class Skyline {
  readonly rows: Float64Array[];
  readonly first: Int32Array;

  constructor(size: number) {
    const entries = new Float64Array((size * (size + 1)) / 2);
    this.rows = Array.from({ length: size }, (_, r) => entries.subarray((r * (r + 1)) / 2, ((r + 1) * (r + 2)) / 2));
    this.first = Int32Array.from(this.rows.keys());
  }

  clear(): void {
    for (let r = 0; r < this.rows.length; r++) {
      this.rows[r].fill(0, this.first[r]);
      this.first[r] = r;
    }
  }

  /** Cholesky's factorisation of one row, in place, once those above it are done. Returns the multiplications. */
  factorRow(r: number): number {
    const { rows, first } = this;
    const row = rows[r];
    for (let j = first[r]; j <= r; j++) {
      const earlier = rows[j];
      let rest = row[j];
      for (let k = Math.max(first[r], first[j]); k < j; k++) rest -= row[k] * earlier[k];
      row[j] = j < r ? rest / earlier[j] : rest > PIVOT_TOLERANCE * row[r] ? Math.sqrt(rest) : Infinity;
    }
    return (r - first[r]) ** 2 / 2;
  }

  /** In place, with the factored matrix. */
  solve(values: Float64Array): void {
    const { rows, first } = this;
    for (let r = 0; r < rows.length; r++) {
      const row = rows[r];
      let rest = values[r];
      for (let k = first[r]; k < r; k++) rest -= row[k] * values[k];
      values[r] = rest / row[r];
    }
    for (let r = rows.length - 1; r >= 0; r--) {
      const row = rows[r];
      const value = (values[r] /= row[r]);
      for (let k = first[r]; k < r; k++) values[k] -= row[k] * value;
    }
  }
}
