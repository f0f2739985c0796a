// A convex program over a horizon, in bound-constrained form: every variable lies between zero and its width.
//
// A unit-period's output is its lowest plus the segments of its supply curve, which fill in order because their prices
// rise. Each ramp has a variable for its step. Each coupling constraint is a row with two elastic variables, g(outputs)
// + deficit − surplus = 0, in MW:
//
//   balance   g = delivery − demand           both are penalised
//   reserve   g = headroom − headroom used    only the deficit is penalised
//   cap       g = (cap − emission) / scale    only the deficit is penalised
//
// So the program is always feasible, and a solution that pays no penalty meets the constraints.
import { sum } from '../../../math';
import { emissionAt, emissionSlope } from '../../../model/emission';
import { RAMP_SLACK } from '../../../model/ramp';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import type { Horizon } from '../../horizon';
import type { SupplyCurve } from '../supply-curve';

/** A segment narrower than this many MW is left out. */
const MIN_WIDTH_MW = 1e-10;
/** The width of an elastic variable. */
const UNBOUNDED_MW = 1e12;
/** Keeps the scale positive when nearly every output is fixed. */
const MIN_WIDTH_SCALE_MW = 1e-3;

/** The typical emission of one more MW. Dividing by it makes the cap's row the size of the others. */
function emissionScale({ unitPeriods }: Horizon, low: Float64Array, high: Float64Array): number {
  const slopes = unitPeriods.flatMap(({ emission }, c) =>
    emission ? [low[c], high[c]].map((output) => Math.abs(emissionSlope(emission, output))) : [],
  );
  return sum(slopes) / slopes.length || 1;
}

export class Program {
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Unit-period c owns the segments from firstSegment[c] up to firstSegment[c + 1]. They are the first variables. */
  readonly firstSegment: Int32Array;
  /** For each variable: its width, its marginal cost at zero, and its second derivative. */
  readonly width: number[] = [];
  readonly slope: number[] = [];
  readonly hessian: number[] = [];
  readonly isAboveThreshold: boolean[] = [];
  /**
   * The unit-period into which each ramp leads, and the step at which its variable is zero. These variables come next.
   */
  readonly rampInto: number[] = [];
  readonly rampOrigin: number[] = [];
  readonly firstRamp: number;
  /** Then come the deficit and the surplus of each row in turn. A period's rows are together, and the cap's is last. */
  readonly firstElastic: number;
  readonly rowsPerPeriod: 1 | 2;
  readonly rows: number;
  readonly hasCap: boolean;
  readonly capScale: number;
  /** The sizes of a typical marginal cost and of a typical range. */
  readonly priceScale: number;
  readonly widthScale: number;
  readonly penalty: number;

  /** The penalty is `penaltyRatio` times the max marginal cost. */
  constructor(
    readonly horizon: Horizon,
    supplies: SupplyCurve[],
    penaltyRatio: number,
  ) {
    const { unitPeriods, demand, headroom, emissionCap } = horizon;
    this.low = new Float64Array(unitPeriods.length);
    this.high = new Float64Array(unitPeriods.length);
    this.firstSegment = new Int32Array(unitPeriods.length + 1);
    supplies.forEach((supply, c) => this.addSegments(c, supply));
    const { typical, maxMarginalCost } = this.marginalCosts();
    this.priceScale = typical;
    this.penalty = penaltyRatio * maxMarginalCost;
    this.widthScale = Math.max(MIN_WIDTH_SCALE_MW, sum(this.width) / unitPeriods.length);

    this.firstRamp = this.width.length;
    for (let c = horizon.size; c < unitPeriods.length; c++) this.addRamp(c);

    this.firstElastic = this.width.length;
    this.rowsPerPeriod = headroom.some(Number.isFinite) ? 2 : 1;
    this.hasCap = emissionCap < Infinity;
    this.capScale = this.hasCap ? emissionScale(horizon, this.low, this.high) : 1;
    this.rows = demand.length * this.rowsPerPeriod + Number(this.hasCap);
    for (let row = 0; row < this.rows; row++) {
      this.add(UNBOUNDED_MW, this.penalty, 0);
      this.add(UNBOUNDED_MW, this.isBalance(row) ? this.penalty : 0, 0);
    }
  }

  isBalance(row: number): boolean {
    return row % this.rowsPerPeriod === 0 && !(this.hasCap && row === this.rows - 1);
  }

  private add(width: number, slope: number, hessian: number): void {
    this.width.push(width);
    this.slope.push(slope);
    this.hessian.push(hessian);
  }

  private addSegments(c: number, { outputs, prices }: SupplyCurve): void {
    const { unitPeriods, headroom, size } = this.horizon;
    const reserveThreshold = headroom[Math.floor(c / size)] < Infinity ? unitPeriods[c].reserveThreshold : Infinity;
    checkDeadline(OBJECT_OPERATIONS * outputs.length);
    const addPart = (from: number, to: number, slope: number, hessian: number) => {
      if (to - from < MIN_WIDTH_MW) return;
      this.add(to - from, slope, hessian);
      this.isAboveThreshold.push(from >= reserveThreshold);
    };
    for (let k = 1; k < outputs.length; k++) {
      const from = outputs[k - 1];
      const hessian = (prices[k] - prices[k - 1]) / (outputs[k] - from);
      const cut = Math.min(Math.max(reserveThreshold, from), outputs[k]);
      addPart(from, cut, prices[k - 1], hessian);
      addPart(cut, outputs[k], prices[k - 1] + hessian * (cut - from), hessian);
    }
    this.low[c] = outputs[0];
    this.high[c] = outputs[outputs.length - 1];
    this.firstSegment[c + 1] = this.width.length;
  }

  /** Weighted by width, so that a narrow segment across a jump in cost does not set the scale. */
  private marginalCosts(): { typical: number; maxMarginalCost: number } {
    const { width, slope, hessian, firstSegment, low, high, horizon } = this;
    let [rise, maxMarginalCost] = [0, 0];
    for (const [c, { emission }] of horizon.unitPeriods.entries()) {
      let own = emission
        ? horizon.emissionPrice * Math.abs(emissionAt(emission, high[c]) - emissionAt(emission, low[c]))
        : 0;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++)
        own += width[k] * (Math.abs(slope[k]) + hessian[k] * width[k]);
      rise += own;
      maxMarginalCost = Math.max(maxMarginalCost, own / Math.max(1, high[c] - low[c]));
    }
    const typical = rise / sum(width) || 1;
    return { typical, maxMarginalCost: Math.max(maxMarginalCost, typical) };
  }

  /** The max rise, or fall, into a unit-period that the ranges allow. */
  private maxStep(c: number, isRise: boolean): number {
    const before = c - this.horizon.size;
    return isRise ? this.high[c] - this.low[before] : this.high[before] - this.low[c];
  }

  /** Whether the ramp into a unit-period limits its rise, or its fall, more than the ranges do. */
  canBind(c: number, isRise: boolean): boolean {
    const { rise, fall } = this.horizon.unitPeriods[c];
    return this.maxStep(c, isRise) > (isRise ? rise : fall) + 3 * RAMP_SLACK;
  }

  /** A side that cannot bind is put well beyond the ranges, so that it takes no multiplier. */
  private addRamp(c: number): void {
    checkDeadline(OBJECT_OPERATIONS);
    if (!this.canBind(c, true) && !this.canBind(c, false)) return;
    const { rise, fall } = this.horizon.unitPeriods[c];
    const up = this.canBind(c, true) ? rise + 2 * RAMP_SLACK : this.maxStep(c, true) + this.widthScale;
    const down = this.canBind(c, false) ? fall + 2 * RAMP_SLACK : this.maxStep(c, false) + this.widthScale;
    this.add(up + down, 0, 0);
    this.rampInto.push(c);
    this.rampOrigin.push(-down);
  }
}
