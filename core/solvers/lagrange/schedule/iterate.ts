// The primal-dual iterate of the interior-point method, with the residuals and derivatives of the KKT conditions at it.
import { clamp } from '../../../math';
import { emissionAt, emissionCurvature, emissionSlope } from '../../../model/emission';
import { Balance } from '../../balance';
import { headroomUsed, inPeriod } from '../../horizon';
import { Barrier } from './barrier';
import type { NewtonSystem } from './newton';
import type { Program } from './program';

/** Outputs, and the multipliers of the constraints that couple them, in currency per MWh or per unit of emission. */
export interface Point {
  outputs: Float64Array;
  price: Float64Array;
  reservePrice: Float64Array;
  capPrice: number;
  /**
   * For the ramp into each unit-period: positive where the ramp-up limit binds, negative where the ramp-down limit
   * does.
   */
  rampPrice: Float64Array;
}

/** Infinity norms of the KKT residuals. */
export interface Residuals {
  /** Of the rows and ramps, in MW. */
  primal: number;
  /** Of stationarity, and the size of the prices that it is measured against. */
  dual: number;
  dualScale: number;
}

/** The starting μ as a share of typical price × typical range, and the starting price as a share of the typical one. */
const START = { mu: 1 / 4, price: 1 / 2 };
/** A row with a large surplus has more rounding error, so its residual is divided by 1 + this × the surplus. */
const SURPLUS_SCALING = 1e-3;

export class Iterate {
  /** The variables, and the multipliers of their bounds. */
  readonly barrier: Barrier;
  /** For each variable: the Lagrangian's gradient, without the terms of its bounds. */
  readonly gradient: Float64Array;
  readonly rowResidual: Float64Array;
  /** The multipliers of the rows. */
  private readonly multipliers: Float64Array;
  private readonly outputs: Float64Array;
  private readonly rampPrice: Float64Array;
  private readonly balance: Balance;

  constructor(
    private readonly program: Program,
    private readonly newton: NewtonSystem,
  ) {
    const { horizon, width, rows } = program;
    this.barrier = new Barrier(width.length);
    this.gradient = new Float64Array(width.length);
    this.rowResidual = new Float64Array(rows);
    this.multipliers = new Float64Array(rows);
    this.outputs = new Float64Array(horizon.unitPeriods.length);
    this.rampPrice = new Float64Array(horizon.unitPeriods.length);
    this.balance = new Balance({ ...horizon, demand: 0 });
  }

  /** The starting point: segments and ramps at their midpoints, and each inequality's surplus equal to its slack. */
  start(): void {
    const { barrier, program, multipliers } = this;
    const { width, slope, firstElastic, priceScale, widthScale } = program;
    const mu = priceScale * widthScale * START.mu;
    for (let j = 0; j < firstElastic; j++) barrier.initialise(j, width[j] / 2, width[j], mu);
    this.evaluate();
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      const isBalance = program.isBalance(row);
      const surplus = isBalance ? mu / slope[j + 1] : Math.max(widthScale, this.rowResidual[row]);
      barrier.initialise(j, mu / slope[j], width[j], mu);
      barrier.initialise(j + 1, surplus, width[j + 1], mu);
      multipliers[row] = isBalance ? priceScale * START.price : mu / surplus;
    }
  }

  /** Takes the Newton step with length α. */
  advance(alpha: number): void {
    this.barrier.advance(alpha);
    this.newton.multiplierStep.forEach((step, row) => (this.multipliers[row] += alpha * step));
  }

  private get capPrice(): number {
    const { hasCap, capScale, rows } = this.program;
    return hasCap ? Math.max(0, this.multipliers[rows - 1]) / capScale : 0;
  }

  /** Updates the outputs, gradients and residuals, and writes the Jacobian and Hessian into the Newton system. */
  evaluate(): Residuals {
    const { program, barrier, outputs, gradient, multipliers, rowResidual, rampPrice } = this;
    const { horizon, low, firstSegment, firstRamp, firstElastic, rampInto, slope, width } = program;
    const { value, lowerDual, upperDual } = barrier;
    for (let c = 0; c < outputs.length; c++) {
      let output = low[c];
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) output += value[k];
      outputs[c] = output;
    }
    let primal = 0;
    for (let r = 0, j = firstRamp; r < rampInto.length; r++, j++) {
      gradient[j] = -(rampPrice[rampInto[r]] = upperDual[j] - lowerDual[j]);
      primal = Math.max(primal, Math.abs(this.rampResidual(r)));
    }

    let emitted = 0;
    for (let period = 0; period < horizon.demand.length; period++) emitted += this.evaluatePeriod(period);
    if (program.hasCap) rowResidual[program.rows - 1] = (horizon.emissionCap - emitted) / program.capScale;

    let dualScale = program.priceScale;
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      rowResidual[row] += value[j] - value[j + 1];
      gradient[j] = slope[j] - multipliers[row];
      gradient[j + 1] = slope[j + 1] + multipliers[row];
      primal = Math.max(primal, Math.abs(rowResidual[row]) / (1 + SURPLUS_SCALING * value[j + 1]));
      dualScale = Math.max(dualScale, Math.abs(multipliers[row]));
    }
    // A segment narrower than 1 MW counts in proportion to its width.
    let dual = 0;
    for (let k = 0; k < firstRamp; k++)
      dual = Math.max(dual, Math.abs(gradient[k] - lowerDual[k] + upperDual[k]) * Math.min(1, width[k]));
    return { primal, dual, dualScale };
  }

  rampResidual(r: number): number {
    const { rampInto, rampOrigin, firstRamp, horizon } = this.program;
    const c = rampInto[r];
    return this.outputs[c] - this.outputs[c - horizon.size] - rampOrigin[r] - this.barrier.value[firstRamp + r];
  }

  /** Returns the period's emission. */
  private evaluatePeriod(period: number): number {
    const { program, newton, balance, outputs, gradient, rampPrice, rowResidual } = this;
    const { horizon, firstSegment, slope, hessian, isAboveThreshold, rowsPerPeriod, low } = program;
    const { size, unitPeriods } = horizon;
    const { value } = this.barrier;
    const row = period * rowsPerPeriod;
    const price = this.multipliers[row];
    const reservePrice = this.multipliers[row + rowsPerPeriod - 1];
    const emissionPrice = horizon.emissionPrice + this.capPrice;
    balance.reset(inPeriod(horizon, outputs, period));
    // Concave terms are left out of the Hessian. That slows the last iterations, but keeps each step a descent
    // direction.
    const lossWeight = (newton.lossWeight[period] = 2 * Math.max(0, price));
    let emitted = 0;
    let used = headroomUsed(horizon, low, period);
    for (let unit = 0, c = period * size; unit < size; unit++, c++) {
      const { emission } = unitPeriods[c];
      newton.balanceJacobian[c] = balance.deliveryFactor(unit);
      let shared =
        rampPrice[c] - (c + size < unitPeriods.length ? rampPrice[c + size] : 0) - price * newton.balanceJacobian[c];
      let curvature = lossWeight * Math.max(0, balance.coefficient(unit, unit));
      if (emission) {
        const rate = emissionSlope(emission, outputs[c]);
        emitted += emissionAt(emission, outputs[c]);
        shared += emissionPrice * rate;
        curvature += 2 * emissionPrice * Math.max(0, emissionCurvature(emission, outputs[c]));
        if (program.hasCap) newton.capJacobian[c] = -rate / program.capScale;
      }
      newton.diagonal[c] = curvature;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        gradient[k] = slope[k] + hessian[k] * value[k] + shared + (isAboveThreshold[k] ? reservePrice : 0);
        if (isAboveThreshold[k]) used += value[k];
      }
    }
    rowResidual[row] = balance.surplus - horizon.demand[period];
    if (rowsPerPeriod === 2)
      rowResidual[row + 1] = horizon.headroom[period] < Infinity ? horizon.headroom[period] - used : program.widthScale;
    return emitted;
  }

  point(): Point {
    const { horizon, low, high, rowsPerPeriod } = this.program;
    const ofPeriods = (read: (row: number, period: number) => number) =>
      new Float64Array(horizon.demand.length).map((_, period) => read(period * rowsPerPeriod, period));
    return {
      outputs: this.outputs.map((output, c) => clamp(output, low[c], high[c])),
      price: ofPeriods((row) => this.multipliers[row]),
      reservePrice: ofPeriods((row, t) =>
        horizon.headroom[t] < Infinity ? Math.max(0, this.multipliers[row + 1]) : 0,
      ),
      capPrice: this.capPrice,
      rampPrice: this.rampPrice.map((price, c) => (price !== 0 && this.program.canBind(c, price > 0) ? price : 0)),
    };
  }
}
