// The repair operator for a schedule: restores every constraint but the emission cap, one period at a time, within the
// ramp limits to the neighbouring periods.
import type { Interval } from '../../math';
import { inPeriod, isPeriodFeasible, unitPeriodsIn, type Horizon } from '../horizon';
import type { Random } from '../random';
import type { Corners } from './corners';
import { RampPropagation } from './ramp-propagation';
import { PASSES, Repair } from './repair';

export class ScheduleRepair {
  private readonly repairs: Repair[] = [];
  private readonly corners = new Map<Interval[], Corners>();

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    private readonly horizon: Horizon,
    private readonly random: Random,
  ) {}

  /**
   * One sweep over a schedule that meets its ramp limits. A period that cannot be repaired between its neighbours is
   * repaired without them, and they are then moved to within its ramp limits, which may leave them for the next sweep.
   * Returns how many periods were infeasible.
   */
  sweep(outputs: Float64Array): number {
    const periods = this.horizon.demand.length;
    const isForward = this.random.next() < 0.5;
    const ramps = new RampPropagation(this.horizon, outputs);
    let unmet = 0;
    for (let k = 0; k < periods; k++) {
      const period = isForward ? k : periods - 1 - k;
      if (isPeriodFeasible(this.horizon, outputs, period)) continue;
      unmet++;
      ramps.markChanged(period);
      if (this.repairBetween(outputs, period, period - 1, period + 1)) continue;
      this.repairBetween(outputs, period, -1, periods, PASSES.max);
      ramps.propagateFrom(period);
    }
    return unmet;
  }

  /** Repairs the periods from `first` up to `end`, and keeps the others fixed. Returns whether that succeeded. */
  repairSpan(outputs: Float64Array, first: number, end: number): boolean {
    const isForward = this.random.next() < 0.5;
    for (let k = 0; k < end - first; k++) {
      const period = isForward ? first + k : end - 1 - k;
      const [before, after] = isForward ? [period - 1, end] : [first - 1, period + 1];
      if (!this.repairBetween(outputs, period, before, after)) return false;
    }
    return true;
  }

  /** Local search within one period of a feasible schedule. */
  improve(outputs: Float64Array, period: number, emissionPrice: number): void {
    const repair = this.repairOf(period);
    const own = inPeriod(this.horizon, outputs, period);
    if (!this.restrict(outputs, period, period - 1, period + 1)) return;
    repair.fleet.emissionPrice = emissionPrice;
    repair.dispatch.reset(own);
    repair.improve();
    own.set(repair.dispatch.outputs);
  }

  private repairOf(period: number): Repair {
    if (period in this.repairs) return this.repairs[period];
    const { size, network, demand, headroom } = this.horizon;
    const unitPeriods = unitPeriodsIn(this.horizon, period);
    const [curves, allowed] = [
      unitPeriods.map(({ curve }) => curve),
      unitPeriods.map((unitPeriod) => unitPeriod.allowed),
    ];
    const system = { size, network, demand: demand[period], curves, allowed, unitPeriods, headroom: headroom[period] };
    return (this.repairs[period] = new Repair(system, this.random, this.corners));
  }

  private repairBetween(
    outputs: Float64Array,
    period: number,
    before: number,
    after: number,
    passes = PASSES.greedy,
  ): boolean {
    const repair = this.repairOf(period);
    const { fleet, corners, dispatch } = repair;
    const own = inPeriod(this.horizon, outputs, period);
    if (!this.restrict(outputs, period, before, after)) return false;
    for (let i = 0; i < own.length; i++) own[i] = fleet.nearest(i, corners[i].snap(fleet.nearest(i, own[i])));
    const isMet = repair.makeFeasible(own, passes);
    own.set(dispatch.outputs);
    return isMet;
  }

  /**
   * Restricts each unit to what it can reach from two fixed periods, if they exist. Returns false if one has nothing.
   */
  private restrict(outputs: Float64Array, period: number, before: number, after: number): boolean {
    const { size, unitPeriods, demand } = this.horizon;
    const { fleet } = this.repairOf(period);
    for (let i = 0; i < size; i++) {
      let low = before < 0 ? -Infinity : outputs[before * size + i];
      let high = before < 0 ? Infinity : low;
      for (let t = before + 1; before >= 0 && t <= period; t++) {
        low -= unitPeriods[t * size + i].fall;
        high += unitPeriods[t * size + i].rise;
      }
      if (after < demand.length) {
        let min = outputs[after * size + i];
        let max = min;
        for (let t = after; t > period; t--) {
          min -= unitPeriods[t * size + i].rise;
          max += unitPeriods[t * size + i].fall;
        }
        low = Math.max(low, min);
        high = Math.min(high, max);
      }
      if (!fleet.restrict(i, low, high)) return false;
    }
    return true;
  }
}
