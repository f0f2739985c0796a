// A feasible schedule with no search, for a solver that runs out of time before it has one. Each period is dispatched
// at equal incremental cost, within the ramps from the period before. It does not look ahead, so it can fail.
import { clamp, smallerRoot, sum } from '../math';
import { emissionAt } from '../model/emission';
import { TOLERANCE } from '../model/tolerances';
import { delivered } from './balance';
import { endsOf, tightenBounds } from './bound-tightening';
import { checkDeadline, OBJECT_OPERATIONS } from './deadline';
import {
  headroomUsed,
  inPeriod,
  nearestBetween,
  totalEmission,
  unitPeriodCost,
  type Horizon,
  type UnitPeriod,
} from './horizon';
import type { Network } from './system';

/** What to keep low, per hour, at one output of a unit. */
type Objective = (unitPeriod: UnitPeriod, output: number) => number;

/** The search for a period's price ends this many MW from the demand, or after this many bisections. */
const BISECTION = { mw: 0.01, steps: 40 };
/** Passes over the units that take up what is left of the imbalance. */
const BALANCING_PASSES = 3;
/** A linear cost is given this much rise in incremental cost over its range, so that its output follows the price. */
const MIN_PRICE_SPAN = 1e-3;

const emitted: Objective = ({ emission }, output) => (emission ? emissionAt(emission, output) : 0);

/** Least with every unit at the same share of its range, which leaves the most room to ramp either way. */
const unevenness: Objective = ({ allowed }, output) => {
  const [low, high] = endsOf(allowed);
  return (output - low) ** 2 / (high - low || 1);
};

/** 1 − ∂loss/∂P. Few units need it, so it is not kept for all as `Balance` does. */
function deliveryFactor({ B, B0 }: Network, outputs: Float64Array, unit: number): number {
  let coupling = 0;
  for (let j = 0; j < B.length; j++) coupling += B[unit][j] * outputs[j];
  return 1 - B0[unit] - 2 * coupling;
}

class Construction {
  private readonly outputs: Float64Array;
  /** In the period at hand, a unit's output at a price is offset + gain·price, between low and high. */
  private readonly offset: Float64Array;
  private readonly gain: Float64Array;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  /** The most that a unit gives while it holds all the reserve that it can. */
  private readonly threshold: Float64Array;
  /** Those of the period before, as an estimate. */
  private losses = 0;

  constructor(
    private readonly horizon: Horizon,
    private readonly objective: Objective,
  ) {
    const perUnit = Array.from({ length: 5 }, () => new Float64Array(horizon.size));
    [this.offset, this.gain, this.low, this.high, this.threshold] = perUnit;
    this.outputs = new Float64Array(horizon.unitPeriods.length);
  }

  build(): Float64Array | undefined {
    const { horizon, outputs, low, threshold, high } = this;
    for (let period = 0; period < horizon.demand.length; period++) {
      checkDeadline(OBJECT_OPERATIONS * horizon.size + horizon.network.B.length ** 2);
      this.prepare(period);
      const isMet =
        this.dispatch(period, low, high) ||
        (horizon.headroom[period] < Infinity &&
          (this.dispatch(period, low, threshold) || this.dispatch(period, threshold, high)));
      if (!isMet) return undefined;
    }
    return totalEmission(horizon, outputs) <= horizon.emissionCap ? outputs : undefined;
  }

  private prepare(period: number): void {
    const { outputs, low, high } = this;
    const { size, unitPeriods } = this.horizon;
    for (let i = 0, c = period * size; i < size; i++, c++) {
      const { allowed, rise, fall, reserveThreshold } = unitPeriods[c];
      const before = period > 0 ? outputs[c - size] : 0;
      low[i] = nearestBetween(allowed, allowed[0][0], before - fall, before + rise);
      high[i] = nearestBetween(allowed, allowed[allowed.length - 1][1], before - fall, before + rise);
      this.threshold[i] = nearestBetween(allowed, high[i], low[i], clamp(reserveThreshold, low[i], high[i]));
      if (period === 0 || unitPeriods[c] !== unitPeriods[c - size]) this.fitSupply(i, unitPeriods[c]);
    }
  }

  /** From the parabola through the objective at the ends and the middle of the unit's range. */
  private fitSupply(unit: number, unitPeriod: UnitPeriod): void {
    const [low, high] = endsOf(unitPeriod.allowed);
    const middle = (low + high) / 2;
    const atLow = this.objective(unitPeriod, low);
    const atMiddle = this.objective(unitPeriod, middle);
    const atHigh = this.objective(unitPeriod, high);
    const width = high - low || 1;
    this.gain[unit] = width / Math.max(MIN_PRICE_SPAN, (4 * (atLow - 2 * atMiddle + atHigh)) / width);
    this.offset[unit] = middle - (this.gain[unit] * (atHigh - atLow)) / width;
  }

  /** Returns whether the period meets its balance and its reserve with outputs between these bounds. */
  private dispatch(period: number, from: Float64Array, to: Float64Array): boolean {
    const { horizon, outputs } = this;
    const { network, unitPeriods, size } = horizon;
    const [own, demand] = [inPeriod(horizon, outputs, period), horizon.demand[period]];
    const nearest = (i: number, output: number) =>
      nearestBetween(unitPeriods[period * size + i].allowed, output, from[i], to[i]);
    const holdsReserve = () =>
      headroomUsed(horizon, outputs, period) <= horizon.headroom[period] + TOLERANCE.scheduleMw;

    this.share(demand + this.losses, from, to, own);
    for (let i = 0; i < size; i++) own[i] = nearest(i, own[i]);
    if (!holdsReserve()) return false;
    let surplus = delivered(network, own) - demand;
    for (let k = 0; k < BALANCING_PASSES * size && Math.abs(surplus) > TOLERANCE.balanceMw; k++) {
      const i = k % size;
      if (own[i] === (surplus > 0 ? from[i] : to[i])) continue;
      const [factor, coefficient] = [deliveryFactor(network, own, i), network.B.at(i)?.[i] ?? 0];
      const output = nearest(i, own[i] + smallerRoot(-coefficient, factor, surplus));
      if (Number.isNaN(output)) continue;
      surplus += (output - own[i]) * (factor - coefficient * (output - own[i]));
      own[i] = output;
    }
    if (!(Math.abs(surplus) <= TOLERANCE.balanceMw)) return false;
    this.losses = sum(own) - demand;
    return holdsReserve();
  }

  /** Fills `target` with the outputs at the price at which they add up to the total. */
  private share(total: number, from: Float64Array, to: Float64Array, target: Float64Array): void {
    const { offset, gain } = this;
    let [below, above] = [Infinity, -Infinity];
    for (let i = 0; i < target.length; i++) {
      below = Math.min(below, (from[i] - offset[i]) / gain[i]);
      above = Math.max(above, (to[i] - offset[i]) / gain[i]);
    }
    for (let step = 0, surplus = Infinity; step < BISECTION.steps && Math.abs(surplus) > BISECTION.mw; step++) {
      const price = (below + above) / 2;
      surplus = -total;
      for (let i = 0; i < target.length; i++) surplus += target[i] = clamp(offset[i] + gain[i] * price, from[i], to[i]);
      if (surplus < 0) below = price;
      else above = price;
    }
  }
}

/** Aims at the least cost, or under a cap at the least emission. If that fails, it loads the units evenly. */
export function quickSchedule(whole: Horizon): Float64Array | undefined {
  const horizon = tightenBounds(whole);
  if (!horizon) return undefined;
  const cost: Objective = (unitPeriod, output) => unitPeriodCost(unitPeriod, output, horizon.emissionPrice);
  return (
    new Construction(horizon, horizon.emissionCap < Infinity ? emitted : cost).build() ??
    new Construction(horizon, unevenness).build()
  );
}
