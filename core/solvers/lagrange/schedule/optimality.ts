// The KKT conditions at the solution of a local model: which constraints bind, and the reduced cost of each step.
// The multipliers are numbered: each period's price, each period's price of reserve, and then the cap's.
import { emissionSlope } from '../../../model/emission';
import { Balance } from '../../balance';
import { headroomUsed, inPeriod, totalEmission, type Horizon } from '../../horizon';
import type { Parabola } from '../pieces';
import { piecesAround, type LocalSolution } from './local';
import { dot, type Chain, type Step, type Term } from './moves';
import type { Work } from './work';

type Side = 1 | -1;

/** Relative to the prices: by how much a step may gain at multipliers that count as optimal. */
const STATIONARITY_TOLERANCE = 1e-4;
/** Two emission rates within this relative difference are the same. */
const SAME_RATE = 1e-4;

/** The slope just above an output (side 1) or just below it. Undefined where the pieces end. */
function slopeAt(pieces: Parabola[], output: number, side: Side, edgeMw: number): number | undefined {
  const beside = output + side * edgeMw;
  const piece = pieces.find(({ low, high }) => low <= beside && beside <= high);
  return piece && piece.slope + piece.curvature * (2 * output - piece.low - piece.high);
}

export class Optimality {
  /** Zero for a constraint that does not bind. */
  readonly multipliers: Float64Array;
  /** Whether a multiplier is plainly the only optimal one: its constraint is slack, or a marginal unit sets it. */
  readonly isUnique: boolean[];
  readonly capIndex: number;
  private readonly periods: number;
  /** For each unit-period: its delivery factor, and the reduced costs of a step up and down, infinite if barred. */
  private readonly delivery: Float64Array;
  private readonly upCost: Float64Array;
  private readonly downCost: Float64Array;

  /** An output or a constraint within `edgeMw` of its limit is on it. */
  constructor(
    private readonly horizon: Horizon,
    private readonly solution: LocalSolution,
    private readonly edgeMw: number,
  ) {
    const { outputs, price, reservePrice, capPrice } = solution;
    this.periods = price.length;
    this.capIndex = 2 * this.periods;
    this.isUnique = [
      ...horizon.demand.map(() => false),
      ...horizon.headroom.map((headroom, period) => headroom - headroomUsed(horizon, outputs, period) > edgeMw),
      !this.isCapBinding(),
    ];
    this.multipliers = Float64Array.from([...price, ...reservePrice, capPrice], (value, k) =>
      this.isUnique[k] ? 0 : value,
    );
    this.delivery = new Float64Array(outputs.length);
    this.upCost = new Float64Array(outputs.length);
    this.downCost = new Float64Array(outputs.length);
  }

  /** Works out the reduced costs and the unique multipliers. Returns whether the conditions hold. */
  *evaluate(): Work<boolean> {
    const { horizon, solution, periods } = this;
    const { size } = horizon;
    const balance = new Balance({ ...horizon, demand: 0 });
    for (let period = 0; period < periods; period++) {
      balance.reset(inPeriod(horizon, solution.outputs, period));
      for (let unit = 0, c = period * size; unit < size; unit++, c++) {
        this.delivery[c] = balance.deliveryFactor(unit);
        if (!this.evaluateSteps(c)) return false;
      }
      if (!this.isUnique[this.capIndex]) this.isUnique[this.capIndex] = this.setsCapPrice(period);
      yield size;
    }
    for (let period = 0; period < periods; period++) {
      this.markUnique(period);
      yield size;
    }
    return true;
  }

  /** A unit's chains in one direction, with only the terms of multipliers that may not be unique. */
  chainsOf(unit: number, side: Side): Chain[] {
    const { size, unitPeriods } = this.horizon;
    const costs = side === 1 ? this.upCost : this.downCost;
    const chains: Chain[] = [];
    let chain: Step[] = [];
    for (let c = unit; c < unitPeriods.length; c += size) {
      if (costs[c] < Infinity) {
        chain.push({
          cost: costs[c],
          startCost: this.rampCost(c, side),
          endCost: this.rampCost(c + size, side === 1 ? -1 : 1),
          terms: this.termsOf(c, side).filter(([multiplier]) => !this.isUnique[multiplier]),
        });
        if (this.isLinked(c + size)) continue;
      }
      if (chain.some(({ terms }) => terms.length > 0)) chains.push(chain);
      chain = [];
    }
    return chains;
  }

  private emissionRate(c: number): number {
    const { emission } = this.horizon.unitPeriods[c];
    return emission ? emissionSlope(emission, this.solution.outputs[c]) : 0;
  }

  private isCapBinding(): boolean {
    const { horizon } = this;
    const { outputs } = this.solution;
    if (horizon.emissionCap === Infinity) return false;
    const maxRate = outputs.reduce((max, _, c) => Math.max(max, Math.abs(this.emissionRate(c))), 0);
    return horizon.emissionCap - totalEmission(horizon, outputs) <= this.edgeMw * maxRate;
  }

  /** Whether the ramp into a unit-period is used up, upwards (side 1) or downwards. */
  private binds(c: number, side: Side): boolean {
    const { size, unitPeriods } = this.horizon;
    const { outputs } = this.solution;
    if (c < size || c >= outputs.length) return false;
    return (
      side * (outputs[c] - outputs[c - size]) > (side === 1 ? unitPeriods[c].rise : unitPeriods[c].fall) - this.edgeMw
    );
  }

  private isLinked(c: number): boolean {
    return this.binds(c, 1) || this.binds(c, -1);
  }

  private rampPrice(c: number): number {
    const price = this.solution.rampPrice.at(c) ?? 0;
    return this.binds(c, price > 0 ? 1 : -1) ? price : 0;
  }

  /** The reduced cost of making the change in output into a unit-period 1 MW greater (side 1) or less. */
  private rampCost(c: number, side: Side): number {
    return this.binds(c, side) ? Infinity : Math.abs(this.rampPrice(c));
  }

  private usesReserve(c: number, side: Side): boolean {
    return this.solution.outputs[c] + side * this.edgeMw > this.horizon.unitPeriods[c].reserveThreshold;
  }

  private termsOf(c: number, side: Side): Term[] {
    const period = Math.floor(c / this.horizon.size);
    const terms: Term[] = [[period, side * this.delivery[c]]];
    if (this.usesReserve(c, side)) terms.push([this.periods + period, -side]);
    if (this.emissionRate(c) !== 0) terms.push([this.capIndex, -side * this.emissionRate(c)]);
    return terms;
  }

  /** Returns false if a step gains. */
  private evaluateSteps(c: number): boolean {
    const { horizon, solution, multipliers, edgeMw } = this;
    const output = solution.outputs[c];
    const model = solution.ranges[c].pieces;
    // The model ends at the next kink, but the unit may be able to pass it.
    const end = [model[0].low, model[model.length - 1].high].find((end) => Math.abs(output - end) <= edgeMw);
    const pieces = end === undefined ? model : piecesAround(horizon.unitPeriods[c], end);
    const shared = horizon.emissionPrice * this.emissionRate(c) + this.rampPrice(c) - this.rampPrice(c + horizon.size);
    const [below, above] = [slopeAt(pieces, output, -1, edgeMw), slopeAt(pieces, output, 1, edgeMw)];
    const up = above === undefined ? Infinity : above + shared - dot(this.termsOf(c, 1), multipliers);
    const down = below === undefined ? Infinity : -below - shared - dot(this.termsOf(c, -1), multipliers);
    const isSmooth = above !== undefined && above === below && this.usesReserve(c, 1) === this.usesReserve(c, -1);
    this.upCost[c] = isSmooth ? 0 : Math.max(0, up);
    this.downCost[c] = isSmooth ? 0 : Math.max(0, down);
    return Math.min(up, down) >= -STATIONARITY_TOLERANCE * (solution.priceScale + Math.abs(above ?? below ?? 0));
  }

  /** The unit-periods that can move both ways on their own, at no reduced cost. */
  private marginalIn(period: number): number[] {
    const { size } = this.horizon;
    const marginal: number[] = [];
    for (let c = period * size; c < (period + 1) * size; c++) {
      const isFree = this.upCost[c] === 0 && this.downCost[c] === 0 && !this.isLinked(c) && !this.isLinked(c + size);
      if (isFree && this.delivery[c] !== 0 && this.usesReserve(c, 1) === this.usesReserve(c, -1)) marginal.push(c);
    }
    return marginal;
  }

  /** Two marginal units that emit differently leave only one price for the cap. */
  private setsCapPrice(period: number): boolean {
    const rates = this.marginalIn(period)
      .filter((c) => this.isUnique[this.periods + period] || !this.usesReserve(c, 1))
      .map((c) => this.emissionRate(c) / this.delivery[c]);
    return rates.some((rate) => Math.abs(rate - rates[0]) > SAME_RATE * (Math.abs(rate) + Math.abs(rates[0])));
  }

  /** A marginal unit's equation sets a multiplier once its others are set. The price may in turn set the reserve's. */
  private markUnique(period: number): void {
    const equations = this.marginalIn(period).map((c) => this.termsOf(c, 1));
    for (const terms of [...equations, ...equations]) {
      const unknown = terms.filter(([multiplier]) => !this.isUnique[multiplier]);
      if (unknown.length === 1) this.isUnique[unknown[0][0]] = true;
    }
  }
}
