// The linear system of an interior-point step, in the changes of the outputs and of the rows' multipliers:
//
//   (H + N)·ΔP − Aᵀ·Δy = force        H: a tridiagonal chain of ramps for each unit
//   A·ΔP + E·Δy        = shortfall    N: the losses' curvature between units, in each period
//
// Without N, eliminating ΔP leaves A·H⁻¹·Aᵀ + E, whose entries fade with the distance between two periods.
// That solves a lossless system, and preconditions conjugate gradients on one with losses.
import type { Program } from './program';
import { Skyline } from './skyline';
import type { Work } from './work';

/** A coupling through a chain of ramps is dropped once it has faded to this share. */
const FADED = 1e-13;
const EXACT_MW = 1e-10;
const MAX_REFINEMENTS = 3;
const GRADIENTS = { most: 25, reduction: 1e-6 };
/** Multiplications between two pauses, and in one step of effort. */
const EFFORT = { pause: 2e6, step: 100 };

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let c = 0; c < a.length; c++) total += a[c] * b[c];
  return total;
}

export class NewtonSystem {
  /** H: each cell's own stiffness, and that of the ramp into it. */
  readonly own: Float64Array;
  readonly link: Float64Array;
  /** A: each cell's entry in its period's balance, in its period's reserve and in the cap. */
  readonly inBalance: Float64Array;
  readonly inReserve: Float64Array;
  readonly inCap: Float64Array;
  /** E. */
  readonly give: Float64Array;
  /** N is B, without its diagonal, times this for each period. */
  readonly lossWeight: Float64Array;
  readonly force: Float64Array;
  readonly shortfall: Float64Array;
  readonly outputStep: Float64Array;
  readonly multiplierStep: Float64Array;

  /** H = L·D·Lᵀ: 1 / D, and the share of a cell's force that passes on to the next period. */
  private readonly yielding: Float64Array;
  private readonly passed: Float64Array;
  private readonly schur: Skyline;
  private readonly scratch: Float64Array[];
  private readonly noShortfall: Float64Array;
  private readonly lacking: Float64Array;
  private readonly keptOutputs: Float64Array;
  private readonly keptMultipliers: Float64Array;

  constructor(private readonly program: Program) {
    const { unitPeriods, demand, network } = program.horizon;
    const [perCell, perRow] = [unitPeriods.length, program.rows].map((length) => () => new Float64Array(length));
    [this.own, this.link, this.inBalance, this.inReserve, this.inCap] = Array.from({ length: 5 }, perCell);
    [this.force, this.outputStep, this.yielding, this.passed] = Array.from({ length: 4 }, perCell);
    [this.give, this.shortfall, this.multiplierStep, this.noShortfall] = Array.from({ length: 4 }, perRow);
    [this.lacking, this.keptMultipliers, this.keptOutputs] = [perRow(), perRow(), perCell()];
    this.scratch = Array.from({ length: network.B.length > 0 ? 4 : 1 }, perCell);
    this.lossWeight = new Float64Array(demand.length);
    this.schur = new Skyline(program.rows);
  }

  *factor(): Work {
    const { program, schur, give } = this;
    const inverse = this.factorChains();
    schur.clear();
    let effort = 0;
    for (let row = 0; row < program.rows; row++) {
      if (program.isBalance(row)) effort += this.addPeriod(row / program.rowsPerPeriod, inverse);
      else if (program.hasCap && row === program.rows - 1) this.addCap();
      schur.rows[row][row] += give[row];
      effort += schur.factorRow(row);
      if (effort < EFFORT.pause) continue;
      yield effort / EFFORT.step;
      effort = 0;
    }
  }

  /** Returns the diagonal of H⁻¹. Written as springs in series, so that nothing is subtracted. */
  private factorChains(): Float64Array {
    const { own, link, yielding, passed } = this;
    const { size } = this.program.horizon;
    const [held] = this.scratch;
    for (let c = 0; c < own.length; c++) {
      held[c] = own[c] + (c < size ? 0 : held[c - size] * passed[c - size]);
      const next = c + size < own.length ? link[c + size] : 0;
      yielding[c] = 1 / (held[c] + next);
      passed[c] = next * yielding[c];
    }
    const inverse = held;
    for (let c = own.length - 1; c >= 0; c--)
      inverse[c] = yielding[c] + (passed[c] > 0 ? passed[c] * passed[c] * inverse[c + size] : 0);
    return inverse;
  }

  /** Fills a period's rows of A·H⁻¹·Aᵀ, and returns the multiplications. */
  private addPeriod(period: number, inverse: Float64Array): number {
    const { passed, inBalance, inReserve, schur } = this;
    const { rowsPerPeriod, horizon } = this.program;
    const { size } = horizon;
    const row = period * rowsPerPeriod;
    const balance = schur.rows[row];
    const reserve = schur.rows[row + rowsPerPeriod - 1];
    let first = row;
    for (let c = period * size; c < (period + 1) * size; c++) {
      const ofBalance = inBalance[c] * inverse[c];
      const ofReserve = inReserve[c] * inverse[c];
      for (let other = c, column = row, share = 1; share > FADED; column -= rowsPerPeriod) {
        balance[column] += share * ofBalance * inBalance[other];
        if (rowsPerPeriod === 2) {
          if (column < row) balance[column + 1] += share * ofBalance * inReserve[other];
          reserve[column] += share * ofReserve * inBalance[other];
          reserve[column + 1] += share * ofReserve * inReserve[other];
        }
        if (column < first) first = column;
        other -= size;
        share = other < 0 ? 0 : share * passed[other];
      }
    }
    schur.first.fill(first, row, row + rowsPerPeriod);
    return size * (1 + row - first);
  }

  private addCap(): void {
    const row = this.program.rows - 1;
    this.outputStep.set(this.inCap);
    this.solveChains(this.outputStep);
    this.addRows(this.outputStep, 1, this.schur.rows[row]);
    this.schur.first[row] = 0;
  }

  /** values ← H⁻¹·values. */
  private solveChains(values: Float64Array): void {
    const { passed, yielding } = this;
    const { size } = this.program.horizon;
    for (let c = size; c < values.length; c++) values[c] += passed[c - size] * values[c - size];
    for (let c = values.length - 1; c >= 0; c--)
      values[c] = values[c] * yielding[c] + (passed[c] > 0 ? passed[c] * values[c + size] : 0);
  }

  /** rows ← rows + sign·A·values. */
  private addRows(values: Float64Array, sign: number, rows: Float64Array): void {
    const { inBalance, inReserve } = this;
    const { rowsPerPeriod, hasCap, horizon } = this.program;
    for (let c = 0, row = 0; c < values.length; row += rowsPerPeriod) {
      let balance = 0;
      let reserve = 0;
      for (const end = c + horizon.size; c < end; c++) {
        balance += inBalance[c] * values[c];
        reserve += inReserve[c] * values[c];
      }
      rows[row] += sign * balance;
      if (rowsPerPeriod === 2) rows[row + 1] += sign * reserve;
    }
    if (hasCap) rows[this.program.rows - 1] += sign * dot(this.inCap, values);
  }

  /** Solves with N left out. */
  private solveSeparable(force: Float64Array, shortfall: Float64Array): void {
    const { outputStep, multiplierStep, inBalance, inReserve, inCap } = this;
    const { rowsPerPeriod, rows, horizon } = this.program;
    outputStep.set(force);
    this.solveChains(outputStep);
    multiplierStep.set(shortfall);
    this.addRows(outputStep, -1, multiplierStep);
    this.schur.solve(multiplierStep);
    // Where there is no reserve or no cap, A's entries for it are zero.
    const cap = multiplierStep[rows - 1];
    for (let c = 0, row = 0; c < force.length; row += rowsPerPeriod) {
      const balance = multiplierStep[row];
      const reserve = multiplierStep[row + rowsPerPeriod - 1];
      for (const end = c + horizon.size; c < end; c++)
        outputStep[c] = force[c] + inBalance[c] * balance + inReserve[c] * reserve + inCap[c] * cap;
    }
    this.solveChains(outputStep);
  }

  /** product ← product + sign·N·values. */
  private addLosses(values: Float64Array, sign: number, product: Float64Array): void {
    const { size, network } = this.program.horizon;
    for (let period = 0; period < this.lossWeight.length; period++) {
      const first = period * size;
      const weight = sign * this.lossWeight[period];
      for (let i = 1; i < size; i++) {
        const row = network.B[i];
        const own = weight * values[first + i];
        let total = 0;
        for (let j = 0; j < i; j++) {
          total += row[j] * values[first + j];
          product[first + j] += row[j] * own;
        }
        product[first + i] += weight * total;
      }
    }
  }

  /** Fills the two steps, and spoils `force`. Only a final step is taken, so only that is refined. */
  *solve(isFinal: boolean): Work {
    this.solveSeparable(this.force, this.shortfall);
    if (this.program.horizon.network.B.length > 0) yield* this.takeInLosses();
    for (let round = 0; isFinal && round < MAX_REFINEMENTS && this.refineRows(); round++);
  }

  /**
   * Where straight costs tie, a cell is so soft that rounding in its force shows in the rows. A second solve, for what
   * the rows still lack, has small forces and so little rounding. Returns whether it was needed.
   */
  private refineRows(): boolean {
    const { force, outputStep, multiplierStep, give, lacking, keptOutputs, keptMultipliers } = this;
    for (let row = 0; row < lacking.length; row++) lacking[row] = this.shortfall[row] - give[row] * multiplierStep[row];
    this.addRows(outputStep, -1, lacking);
    if (!lacking.some((mw) => Math.abs(mw) > EXACT_MW)) return false;
    keptOutputs.set(outputStep);
    keptMultipliers.set(multiplierStep);
    this.solveSeparable(force.fill(0), lacking);
    for (let c = 0; c < outputStep.length; c++) outputStep[c] += keptOutputs[c];
    for (let row = 0; row < lacking.length; row++) multiplierStep[row] += keptMultipliers[row];
    return true;
  }

  private *takeInLosses(): Work {
    const { force, shortfall, outputStep, program } = this;

    // Conjugate gradients, keeping beside each direction the force that gives it, so that H is never multiplied.
    const [residual, direction, push, response] = this.scratch.map((values) => values.fill(0));
    this.addLosses(outputStep, -1, residual);
    for (let round = 0, size = Infinity, enough = 0; round < GRADIENTS.most; round++) {
      this.solveSeparable(residual, this.noShortfall);
      const next = dot(residual, outputStep);
      enough ||= GRADIENTS.reduction * next;
      if (!(next > Math.abs(enough))) break;
      for (let c = 0, kept = next / size; c < force.length; c++) {
        direction[c] = outputStep[c] + kept * direction[c];
        response[c] = push[c] = residual[c] + kept * push[c];
      }
      size = next;
      this.addLosses(direction, 1, response);
      const curvature = dot(direction, response);
      if (!(curvature > 0)) break;
      for (let c = 0, length = size / curvature; c < force.length; c++) {
        force[c] += length * push[c];
        residual[c] -= length * response[c];
      }
      yield force.length * (0.25 + program.horizon.size / EFFORT.step);
    }
    // What is left of the residual lies mostly along the rows, and belongs to their multipliers.
    for (let c = 0; c < force.length; c++) force[c] += residual[c];
    this.solveSeparable(force, shortfall);
  }
}
