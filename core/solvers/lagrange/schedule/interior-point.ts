// Solves a program's KKT conditions by a primal-dual interior-point method. Nothing here is trusted: outputs are
// checked against the rules, and multipliers count only through the bound that they give.
import { clamp } from '../../../math';
import { emissionAt, emissionBend, emissionSlope } from '../../../model/emission';
import { TOLERANCE } from '../../../model/tolerances';
import { Balance } from '../../balance';
import { headroomUsed, inPeriod } from '../../horizon';
import { Barrier } from './barrier';
import { NewtonSystem } from './newton';
import type { Program } from './program';
import type { Work } from './work';

/** Outputs, and the multipliers of the rules that tie them together, in currency per MWh or per unit of emission. */
export interface Point {
  outputs: Float64Array;
  price: Float64Array;
  reservePrice: Float64Array;
  capPrice: number;
  /** For the ramp into each cell: above zero where it holds a rise, below where it holds a fall. */
  rampPrice: Float64Array;
}

/** At the end, rounding may keep the gradients from settling. */
const MAX_STEPS = { all: 120, atTheEnd: 6 };
/** The method ends at these residuals: in MW, as a share of the price, and as that share times 1 MW. */
const SETTLED = { rows: 1e-9, gradient: 1e-9, product: 1e-11 };
/** A little stiffness, as a share of price per range, keeps the system well posed where straight costs tie. */
const DAMPING = 1e-9;
/** A cell with no segments is this soft. */
const RIGID = 1e-30;

export class InteriorPoint {
  private worstRow = Infinity;
  private readonly barrier: Barrier;
  private readonly newton: NewtonSystem;
  private readonly balance: Balance;
  private readonly outputs: Float64Array;
  private readonly rampPrice: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly rowResidual: Float64Array;
  /** For each variable: the Lagrangian's gradient, 1 / its second derivative, and the force on it. */
  private readonly gradient: Float64Array;
  private readonly softness: Float64Array;
  private readonly pull: Float64Array;
  /** For each cell: the sum of its segments' softness, and their mean force by that weight. */
  private readonly cellSoftness: Float64Array;
  private readonly cellPull: Float64Array;

  constructor(private readonly program: Program) {
    const { horizon, width, rows } = program;
    const vectors = (count: number, length: number) => Array.from({ length: count }, () => new Float64Array(length));
    [this.outputs, this.rampPrice, this.cellSoftness, this.cellPull] = vectors(4, horizon.unitPeriods.length);
    [this.multipliers, this.rowResidual] = vectors(2, rows);
    [this.gradient, this.softness, this.pull] = vectors(3, width.length);
    this.barrier = new Barrier(width.length);
    this.newton = new NewtonSystem(program);
    this.balance = new Balance({ ...horizon, demand: 0 });
  }

  *solve(): Work<Point> {
    const { barrier, newton, program } = this;
    const leastProduct = SETTLED.product * program.priceScale;
    this.start();
    yield program.width.length;
    for (let steps = 0, lastSteps = 0, length = 1; steps < MAX_STEPS.all; steps++) {
      const isSettled = this.evaluate();
      const product = barrier.meanProduct();
      if (
        product < 2 * leastProduct &&
        (isSettled || (++lastSteps > MAX_STEPS.atTheEnd && this.worstRow < TOLERANCE.balanceMw))
      )
        break;
      this.linearise();
      yield* newton.factor();

      barrier.aim(0, 0);
      yield* this.findStep(false);
      const reach = barrier.safeLength();
      // After a short step, the prediction is not to be trusted and the point needs centring.
      const centring = Math.max((barrier.meanProduct(reach) / product) ** 3, length < 0.2 ? 0.3 : 0);
      barrier.aim(Math.max(leastProduct, Math.min(1, centring) * product), reach < 0.5 ? reach : 1);
      yield* this.findStep(true);
      length = barrier.safeLength();
      if (!(length > 0)) break;
      barrier.advance(length);
      newton.multiplierStep.forEach((step, row) => (this.multipliers[row] += length * step));
      yield program.width.length + program.horizon.unitPeriods.length;
    }
    this.evaluate();
    return this.point();
  }

  /** Segments and ramps start in their middles, and each row's `spare` takes up what it can. */
  private start(): void {
    const { barrier, program, multipliers } = this;
    const { width, slope, firstElastic, priceScale, widthScale } = program;
    const product = (priceScale * widthScale) / 4;
    for (let j = 0; j < firstElastic; j++) barrier.place(j, width[j] / 2, width[j], product);
    this.evaluate();
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      const isBalance = program.isBalance(row);
      const spare = isBalance ? product / slope[j + 1] : Math.max(widthScale, this.rowResidual[row]);
      barrier.place(j, product / slope[j], width[j], product);
      barrier.place(j + 1, spare, width[j + 1], product);
      multipliers[row] = isBalance ? priceScale / 2 : product / spare;
    }
  }

  private get capPrice(): number {
    const { hasCap, capScale, rows } = this.program;
    return hasCap ? Math.max(0, this.multipliers[rows - 1]) / capScale : 0;
  }

  /** Brings the outputs, gradients and residuals up to date. Returns whether the residuals are small enough. */
  private evaluate(): boolean {
    const { program, barrier, outputs, gradient, multipliers, rowResidual, rampPrice } = this;
    const { horizon, low, firstSegment, firstRamp, firstElastic, rampCell, slope, width } = program;
    const { value, lowPrice, highPrice } = barrier;
    for (let c = 0; c < outputs.length; c++) {
      let output = low[c];
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) output += value[k];
      outputs[c] = output;
    }
    let worstRow = 0;
    for (let r = 0, j = firstRamp; r < rampCell.length; r++, j++) {
      gradient[j] = -(rampPrice[rampCell[r]] = highPrice[j] - lowPrice[j]);
      worstRow = Math.max(worstRow, Math.abs(this.rampResidual(r)));
    }

    let emitted = 0;
    for (let period = 0; period < horizon.demand.length; period++) emitted += this.evaluatePeriod(period);
    if (program.hasCap) rowResidual[program.rows - 1] = (horizon.emissionCap - emitted) / program.capScale;

    let highest = program.priceScale;
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      rowResidual[row] += value[j] - value[j + 1];
      gradient[j] = slope[j] - multipliers[row];
      gradient[j + 1] = slope[j + 1] + multipliers[row];
      worstRow = Math.max(worstRow, Math.abs(rowResidual[row]) / (1 + 1e-3 * value[j + 1]));
      highest = Math.max(highest, Math.abs(multipliers[row]));
    }
    let worstGradient = 0;
    for (let k = 0; k < firstRamp; k++)
      worstGradient = Math.max(
        worstGradient,
        Math.abs(gradient[k] - lowPrice[k] + highPrice[k]) * Math.min(1, width[k]),
      );
    this.worstRow = worstRow;
    return worstRow < SETTLED.rows && worstGradient < SETTLED.gradient * highest;
  }

  private rampResidual(r: number): number {
    const { rampCell, rampOrigin, firstRamp, horizon } = this.program;
    const c = rampCell[r];
    return this.outputs[c] - this.outputs[c - horizon.size] - rampOrigin[r] - this.barrier.value[firstRamp + r];
  }

  /** Returns the period's emission. */
  private evaluatePeriod(period: number): number {
    const { program, newton, balance, outputs, gradient, rampPrice, rowResidual } = this;
    const { horizon, firstSegment, slope, bend, isAboveThreshold, rowsPerPeriod, low } = program;
    const { size, unitPeriods } = horizon;
    const { value } = this.barrier;
    const row = period * rowsPerPeriod;
    const price = this.multipliers[row];
    const reservePrice = this.multipliers[row + rowsPerPeriod - 1];
    const emissionPrice = horizon.emissionPrice + this.capPrice;
    balance.reset(inPeriod(horizon, outputs, period));
    // A concave term is left out of the second derivatives. That slows the last steps but keeps each one downhill.
    const lossWeight = (newton.lossWeight[period] = 2 * Math.max(0, price));
    let emitted = 0;
    let used = headroomUsed(horizon, low, period);
    for (let unit = 0, c = period * size; unit < size; unit++, c++) {
      const { emission } = unitPeriods[c];
      newton.inBalance[c] = balance.deliveryFactor(unit);
      let shared =
        rampPrice[c] - (c + size < unitPeriods.length ? rampPrice[c + size] : 0) - price * newton.inBalance[c];
      let curvature = lossWeight * Math.max(0, balance.coefficient(unit, unit));
      if (emission) {
        const rate = emissionSlope(emission, outputs[c]);
        emitted += emissionAt(emission, outputs[c]);
        shared += emissionPrice * rate;
        curvature += 2 * emissionPrice * Math.max(0, emissionBend(emission, outputs[c]));
        if (program.hasCap) newton.inCap[c] = -rate / program.capScale;
      }
      newton.own[c] = curvature;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        gradient[k] = slope[k] + bend[k] * value[k] + shared + (isAboveThreshold[k] ? reservePrice : 0);
        if (isAboveThreshold[k]) used += value[k];
      }
    }
    rowResidual[row] = balance.surplus - horizon.demand[period];
    if (rowsPerPeriod === 2)
      rowResidual[row + 1] = horizon.headroom[period] < Infinity ? horizon.headroom[period] - used : program.widthScale;
    return emitted;
  }

  /** Folds each cell's segments into one spring, and each row's two variables into its give. */
  private linearise(): void {
    const { program, barrier, newton, softness, cellSoftness } = this;
    const { firstSegment, firstRamp, firstElastic, rampCell, bend, isAboveThreshold, rowsPerPeriod, horizon } = program;
    const damping = (DAMPING * program.priceScale) / program.widthScale;
    for (let j = 0; j < softness.length; j++)
      softness[j] = 1 / (bend[j] + barrier.stiffness(j) + (j < firstRamp ? damping : 0));
    for (let r = 0; r < rampCell.length; r++) newton.link[rampCell[r]] = 1 / softness[firstRamp + r];
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2)
      newton.give[row] = softness[j] + softness[j + 1];
    for (let c = 0; c < cellSoftness.length; c++) {
      let below = RIGID;
      let above = 0;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        if (isAboveThreshold[k]) above += softness[k];
        else below += softness[k];
      }
      cellSoftness[c] = below + above;
      newton.own[c] += 1 / cellSoftness[c];
      if (above === 0) continue;
      newton.inReserve[c] = -above / cellSoftness[c];
      newton.give[Math.floor(c / horizon.size) * rowsPerPeriod + 1] += (below * above) / cellSoftness[c];
    }
  }

  private *findStep(isFinal: boolean): Work {
    this.gatherForces();
    yield* this.newton.solve(isFinal);
    this.spreadStep();
  }

  private gatherForces(): void {
    const { program, barrier, newton, softness, gradient, pull, cellPull } = this;
    const { firstSegment, firstRamp, firstElastic, rampCell, isAboveThreshold, rowsPerPeriod, horizon } = program;
    const { force, shortfall, inReserve, link } = newton;
    const { lowTarget, highTarget } = barrier;
    for (let j = 0; j < pull.length; j++) pull[j] = lowTarget[j] - highTarget[j] - gradient[j];
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2)
      shortfall[row] = softness[j + 1] * pull[j + 1] - softness[j] * pull[j] - this.rowResidual[row];
    for (let c = 0; c < force.length; c++) {
      let below = 0;
      let above = 0;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        if (isAboveThreshold[k]) above += softness[k] * pull[k];
        else below += softness[k] * pull[k];
      }
      force[c] = cellPull[c] = (below + above) / this.cellSoftness[c];
      if (inReserve[c] < 0)
        shortfall[Math.floor(c / horizon.size) * rowsPerPeriod + 1] +=
          (1 + inReserve[c]) * above + inReserve[c] * below;
    }
    for (let r = 0; r < rampCell.length; r++) {
      const c = rampCell[r];
      const apart = pull[firstRamp + r] - link[c] * this.rampResidual(r);
      force[c] += apart;
      force[c - horizon.size] -= apart;
    }
  }

  private spreadStep(): void {
    const { program, softness, pull } = this;
    const { firstSegment, firstRamp, firstElastic, rampCell, isAboveThreshold, rowsPerPeriod, horizon } = program;
    const { outputStep, multiplierStep, inReserve } = this.newton;
    const { step } = this.barrier;
    for (let c = 0; c < outputStep.length; c++) {
      const reserveStep = inReserve[c] < 0 ? multiplierStep[Math.floor(c / horizon.size) * rowsPerPeriod + 1] : 0;
      const shared = outputStep[c] / this.cellSoftness[c];
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        const ofReserve = (inReserve[c] + (isAboveThreshold[k] ? 1 : 0)) * reserveStep;
        step[k] = softness[k] * (shared + (pull[k] - this.cellPull[c]) - ofReserve);
      }
    }
    for (let r = 0; r < rampCell.length; r++)
      step[firstRamp + r] = outputStep[rampCell[r]] - outputStep[rampCell[r] - horizon.size] + this.rampResidual(r);
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      step[j] = softness[j] * (pull[j] + multiplierStep[row]);
      step[j + 1] = softness[j + 1] * (pull[j + 1] - multiplierStep[row]);
    }
  }

  private point(): Point {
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
      rampPrice: this.rampPrice.map((price, c) => (price !== 0 && this.program.holds(c, price > 0) ? price : 0)),
    };
  }
}
