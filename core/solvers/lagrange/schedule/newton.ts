// The reduced Newton system of an interior-point step, in the steps of the outputs and of the rows' multipliers:
//
//   (H + N)·ΔP − Aᵀ·Δy = rhs       H: the Hessian within each unit, which its ramps make tridiagonal
//   A·ΔP + E·Δy        = rowRhs    N: the Hessian of the losses between units, in each period
//                                  A: the rows' Jacobian; E: a diagonal from the elastic variables
//
// Without N, eliminating ΔP leaves the Schur complement A·H⁻¹·Aᵀ + E, whose entries decay with the distance between two
// periods. Its Cholesky factor solves a lossless system, and preconditions conjugate gradients on one with losses.
import { checkDeadline } from '../../deadline';
import type { Program } from './program';
import { Skyline } from './skyline';
import type { Work } from './work';

/** An entry of H⁻¹ is dropped once it has decayed to this share of the diagonal. */
const DROP_TOLERANCE = 1e-13;
const REFINEMENT_TOLERANCE_MW = 1e-10;
const MAX_REFINEMENTS = 3;
/** Conjugate gradients stop once the squared preconditioned residual has fallen by `reduction`. */
const CG = { maxIterations: 25, reduction: 1e-6 };
/**
 * Multiplications between two yields and in one unit of effort, and the effort of the vector updates for one output.
 */
const EFFORT = { pause: 2e6, step: 100, vectors: 0.25 };

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let c = 0; c < a.length; c++) total += a[c] * b[c];
  return total;
}

export class NewtonSystem {
  /** H: each output's own second derivative, and that of the ramp into it. */
  readonly diagonal: Float64Array;
  readonly rampHessian: Float64Array;
  /** A: each output's entry in its period's balance, in its period's reserve and in the cap. */
  readonly balanceJacobian: Float64Array;
  readonly reserveJacobian: Float64Array;
  readonly capJacobian: Float64Array;
  /** E. */
  readonly dualDiagonal: Float64Array;
  /** N is B, without its diagonal, times this for each period. */
  readonly lossWeight: Float64Array;
  readonly rhs: Float64Array;
  readonly rowRhs: Float64Array;
  readonly outputStep: Float64Array;
  readonly multiplierStep: Float64Array;

  /** H = L·D·Lᵀ: 1 / D, and the negated subdiagonal of L. */
  private readonly inversePivot: Float64Array;
  private readonly elimination: Float64Array;
  private readonly schur: Skyline;
  private readonly scratch: Float64Array[];
  private readonly zeroRowRhs: Float64Array;
  private readonly rowError: Float64Array;
  private readonly savedOutputStep: Float64Array;
  private readonly savedMultiplierStep: Float64Array;

  constructor(private readonly program: Program) {
    const { unitPeriods, demand, network } = program.horizon;
    const [perUnitPeriod, perRow] = [unitPeriods.length, program.rows].map((length) => () => new Float64Array(length));
    [this.diagonal, this.rampHessian, this.balanceJacobian, this.reserveJacobian, this.capJacobian] = Array.from(
      { length: 5 },
      perUnitPeriod,
    );
    [this.rhs, this.outputStep, this.inversePivot, this.elimination] = Array.from({ length: 4 }, perUnitPeriod);
    [this.dualDiagonal, this.rowRhs, this.multiplierStep, this.zeroRowRhs] = Array.from({ length: 4 }, perRow);
    [this.rowError, this.savedMultiplierStep, this.savedOutputStep] = [perRow(), perRow(), perUnitPeriod()];
    this.scratch = Array.from({ length: network.B.length > 0 ? 4 : 1 }, perUnitPeriod);
    this.lossWeight = new Float64Array(demand.length);
    this.schur = new Skyline(program.rows);
  }

  *factor(): Work {
    const { program, schur, dualDiagonal } = this;
    const inverse = this.factorTridiagonal();
    schur.clear();
    let effort = 0;
    for (let row = 0; row < program.rows; row++) {
      if (program.isBalance(row)) effort += this.addPeriod(row / program.rowsPerPeriod, inverse);
      else if (program.hasCap && row === program.rows - 1) this.addCap();
      schur.rows[row][row] += dualDiagonal[row];
      effort += schur.factorRow(row);
      if (effort < EFFORT.pause) continue;
      checkDeadline(effort);
      yield effort / EFFORT.step;
      effort = 0;
    }
  }

  /** Factors H and returns the diagonal of H⁻¹. The recurrence has no subtraction, which avoids cancellation. */
  private factorTridiagonal(): Float64Array {
    const { diagonal, rampHessian, inversePivot, elimination } = this;
    const { size } = this.program.horizon;
    const [partialPivot] = this.scratch;
    for (let c = 0; c < diagonal.length; c++) {
      partialPivot[c] = diagonal[c] + (c < size ? 0 : partialPivot[c - size] * elimination[c - size]);
      const next = c + size < diagonal.length ? rampHessian[c + size] : 0;
      inversePivot[c] = 1 / (partialPivot[c] + next);
      elimination[c] = next * inversePivot[c];
    }
    const inverse = partialPivot;
    for (let c = diagonal.length - 1; c >= 0; c--)
      inverse[c] = inversePivot[c] + (elimination[c] > 0 ? elimination[c] * elimination[c] * inverse[c + size] : 0);
    return inverse;
  }

  /** Fills a period's rows of A·H⁻¹·Aᵀ, and returns the multiplications. */
  private addPeriod(period: number, inverse: Float64Array): number {
    const { elimination, balanceJacobian, reserveJacobian, schur } = this;
    const { rowsPerPeriod, horizon } = this.program;
    const { size } = horizon;
    const row = period * rowsPerPeriod;
    const balance = schur.rows[row];
    const reserve = schur.rows[row + rowsPerPeriod - 1];
    let first = row;
    for (let c = period * size; c < (period + 1) * size; c++) {
      const ofBalance = balanceJacobian[c] * inverse[c];
      const ofReserve = reserveJacobian[c] * inverse[c];
      for (let other = c, column = row, share = 1; share > DROP_TOLERANCE; column -= rowsPerPeriod) {
        balance[column] += share * ofBalance * balanceJacobian[other];
        if (rowsPerPeriod === 2) {
          if (column < row) balance[column + 1] += share * ofBalance * reserveJacobian[other];
          reserve[column] += share * ofReserve * balanceJacobian[other];
          reserve[column + 1] += share * ofReserve * reserveJacobian[other];
        }
        if (column < first) first = column;
        other -= size;
        share = other < 0 ? 0 : share * elimination[other];
      }
    }
    schur.first.fill(first, row, row + rowsPerPeriod);
    return size * (1 + row - first);
  }

  private addCap(): void {
    const row = this.program.rows - 1;
    this.outputStep.set(this.capJacobian);
    this.solveTridiagonal(this.outputStep);
    this.addRows(this.outputStep, 1, this.schur.rows[row]);
    this.schur.first[row] = 0;
  }

  /** values ← H⁻¹·values. */
  private solveTridiagonal(values: Float64Array): void {
    const { elimination, inversePivot } = this;
    const { size } = this.program.horizon;
    for (let c = size; c < values.length; c++) values[c] += elimination[c - size] * values[c - size];
    for (let c = values.length - 1; c >= 0; c--)
      values[c] = values[c] * inversePivot[c] + (elimination[c] > 0 ? elimination[c] * values[c + size] : 0);
  }

  /** rows ← rows + sign·A·values. */
  private addRows(values: Float64Array, sign: number, rows: Float64Array): void {
    const { balanceJacobian, reserveJacobian } = this;
    const { rowsPerPeriod, hasCap, horizon } = this.program;
    for (let c = 0, row = 0; c < values.length; row += rowsPerPeriod) {
      let balance = 0;
      let reserve = 0;
      for (const end = c + horizon.size; c < end; c++) {
        balance += balanceJacobian[c] * values[c];
        reserve += reserveJacobian[c] * values[c];
      }
      rows[row] += sign * balance;
      if (rowsPerPeriod === 2) rows[row + 1] += sign * reserve;
    }
    if (hasCap) rows[this.program.rows - 1] += sign * dot(this.capJacobian, values);
  }

  /** Solves with N left out. */
  private solveSeparable(rhs: Float64Array, rowRhs: Float64Array): void {
    const { outputStep, multiplierStep, balanceJacobian, reserveJacobian, capJacobian } = this;
    const { rowsPerPeriod, rows, horizon } = this.program;
    checkDeadline(rhs.length + rows * rows);
    outputStep.set(rhs);
    this.solveTridiagonal(outputStep);
    multiplierStep.set(rowRhs);
    this.addRows(outputStep, -1, multiplierStep);
    this.schur.solve(multiplierStep);
    // Where there is no reserve or no cap, A's entries for it are zero.
    const cap = multiplierStep[rows - 1];
    for (let c = 0, row = 0; c < rhs.length; row += rowsPerPeriod) {
      const balance = multiplierStep[row];
      const reserve = multiplierStep[row + rowsPerPeriod - 1];
      for (const end = c + horizon.size; c < end; c++)
        outputStep[c] = rhs[c] + balanceJacobian[c] * balance + reserveJacobian[c] * reserve + capJacobian[c] * cap;
    }
    this.solveTridiagonal(outputStep);
  }

  /** product ← product + sign·N·values. */
  private addLosses(values: Float64Array, sign: number, product: Float64Array): void {
    const { size, network } = this.program.horizon;
    for (let period = 0; period < this.lossWeight.length; period++) {
      checkDeadline(size * size);
      const first = period * size;
      const weight = sign * this.lossWeight[period];
      for (let i = 1; i < size; i++) {
        const row = network.B[i];
        const weighted = weight * values[first + i];
        let total = 0;
        for (let j = 0; j < i; j++) {
          total += row[j] * values[first + j];
          product[first + j] += row[j] * weighted;
        }
        product[first + i] += weight * total;
      }
    }
  }

  /** Fills `outputStep` and `multiplierStep`, and overwrites `rhs`. */
  *solve(shouldRefine: boolean): Work {
    this.solveSeparable(this.rhs, this.rowRhs);
    if (this.program.horizon.network.B.length > 0) yield* this.solveWithLosses();
    for (let iteration = 0; shouldRefine && iteration < MAX_REFINEMENTS && this.refineRows(); iteration++);
  }

  /**
   * One round of iterative refinement on the rows. Where linear costs tie, H is nearly singular and magnifies rounding
   * error in `rhs`; a solve for the residual alone has much less. Returns whether it was needed.
   */
  private refineRows(): boolean {
    const { rhs, outputStep, multiplierStep, dualDiagonal, rowError, savedOutputStep, savedMultiplierStep } = this;
    for (let row = 0; row < rowError.length; row++)
      rowError[row] = this.rowRhs[row] - dualDiagonal[row] * multiplierStep[row];
    this.addRows(outputStep, -1, rowError);
    if (!rowError.some((mw) => Math.abs(mw) > REFINEMENT_TOLERANCE_MW)) return false;
    savedOutputStep.set(outputStep);
    savedMultiplierStep.set(multiplierStep);
    this.solveSeparable(rhs.fill(0), rowError);
    for (let c = 0; c < outputStep.length; c++) outputStep[c] += savedOutputStep[c];
    for (let row = 0; row < rowError.length; row++) multiplierStep[row] += savedMultiplierStep[row];
    return true;
  }

  private *solveWithLosses(): Work {
    const { rhs, rowRhs, outputStep, program } = this;

    // Preconditioned conjugate gradients. H·direction is updated by recurrence, so H is never multiplied.
    const [residual, direction, hDirection, product] = this.scratch.map((values) => values.fill(0));
    this.addLosses(outputStep, -1, residual);
    for (let iteration = 0, rho = Infinity, threshold = 0; iteration < CG.maxIterations; iteration++) {
      this.solveSeparable(residual, this.zeroRowRhs);
      const nextRho = dot(residual, outputStep);
      threshold ||= CG.reduction * nextRho;
      if (!(nextRho > Math.abs(threshold))) break;
      for (let c = 0, beta = nextRho / rho; c < rhs.length; c++) {
        direction[c] = outputStep[c] + beta * direction[c];
        product[c] = hDirection[c] = residual[c] + beta * hDirection[c];
      }
      rho = nextRho;
      this.addLosses(direction, 1, product);
      const curvature = dot(direction, product);
      if (!(curvature > 0)) break;
      for (let c = 0, alpha = rho / curvature; c < rhs.length; c++) {
        rhs[c] += alpha * hDirection[c];
        residual[c] -= alpha * product[c];
      }
      yield rhs.length * (EFFORT.vectors + program.horizon.size / EFFORT.step);
    }
    // What is left of the residual lies mostly along the rows, and belongs to their multipliers.
    for (let c = 0; c < rhs.length; c++) rhs[c] += residual[c];
    this.solveSeparable(rhs, rowRhs);
  }
}
