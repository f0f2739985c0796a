// Moves a schedule onto every rule but the emission cap, one period at a time, within the ramps to its neighbours.
import { inPeriod, isPeriodFeasible, nearestBetween, type Horizon } from '../horizon';
import type { Random } from '../random';
import { Mender, ROUNDS } from './mender';

export class ScheduleMender {
  private readonly menders: Mender[] = [];

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    private readonly horizon: Horizon,
    private readonly random: Random,
  ) {}

  /**
   * One sweep over a schedule that keeps to its ramps. A period that cannot be met between its neighbours is met
   * regardless and drags them along, which may leave them for the next sweep. Returns how many periods were unmet.
   */
  sweep(outputs: Float64Array): number {
    const periods = this.horizon.demand.length;
    const isForward = this.random.next() < 0.5;
    let unmet = 0;
    for (let k = 0; k < periods; k++) {
      const period = isForward ? k : periods - 1 - k;
      if (isPeriodFeasible(this.horizon, outputs, period)) continue;
      unmet++;
      if (this.mendBetween(outputs, period, period - 1, period + 1)) continue;
      this.mendBetween(outputs, period, -1, periods, ROUNDS.most);
      this.drag(outputs, period);
    }
    return unmet;
  }

  /** Mends any outputs from `first` up to `end`, and holds the other periods. Returns whether that succeeded. */
  mendSpan(outputs: Float64Array, first: number, end: number): boolean {
    const isForward = this.random.next() < 0.5;
    for (let k = 0; k < end - first; k++) {
      const period = isForward ? first + k : end - 1 - k;
      const [before, after] = isForward ? [period - 1, end] : [first - 1, period + 1];
      if (!this.mendBetween(outputs, period, before, after)) return false;
    }
    return true;
  }

  /** Trades within a period of a schedule that meets the rules. */
  improve(outputs: Float64Array, period: number, emissionPrice: number): void {
    const mender = this.menderOf(period);
    const own = inPeriod(this.horizon, outputs, period);
    if (!this.confine(outputs, period, period - 1, period + 1)) return;
    mender.fleet.emissionPrice = emissionPrice;
    mender.dispatch.reset(own);
    mender.improve();
    own.set(mender.dispatch.outputs);
  }

  private menderOf(period: number): Mender {
    if (period in this.menders) return this.menders[period];
    const { size, network, demand, headroom } = this.horizon;
    const unitPeriods = this.horizon.unitPeriods.slice(period * size, (period + 1) * size);
    const [curves, allowed] = [
      unitPeriods.map(({ curve }) => curve),
      unitPeriods.map((unitPeriod) => unitPeriod.allowed),
    ];
    const system = { size, network, demand: demand[period], curves, allowed, unitPeriods, headroom: headroom[period] };
    return (this.menders[period] = new Mender(system, this.random));
  }

  private mendBetween(
    outputs: Float64Array,
    period: number,
    before: number,
    after: number,
    rounds = ROUNDS.plain,
  ): boolean {
    const mender = this.menderOf(period);
    const { fleet, corners, dispatch } = mender;
    const own = inPeriod(this.horizon, outputs, period);
    if (!this.confine(outputs, period, before, after)) return false;
    for (let i = 0; i < own.length; i++) own[i] = fleet.nearest(i, corners[i].settled(fleet.nearest(i, own[i])));
    const isMet = mender.mend(own, rounds);
    own.set(dispatch.outputs);
    return isMet;
  }

  /** Leaves each unit what it can reach from two held periods, where they exist. Returns false if one has nothing. */
  private confine(outputs: Float64Array, period: number, before: number, after: number): boolean {
    const { size, unitPeriods, demand } = this.horizon;
    const { fleet } = this.menderOf(period);
    for (let i = 0; i < size; i++) {
      let low = before < 0 ? -Infinity : outputs[before * size + i];
      let high = before < 0 ? Infinity : low;
      for (let t = before + 1; before >= 0 && t <= period; t++) {
        low -= unitPeriods[t * size + i].fall;
        high += unitPeriods[t * size + i].rise;
      }
      if (after < demand.length) {
        let least = outputs[after * size + i];
        let most = least;
        for (let t = after; t > period; t--) {
          least -= unitPeriods[t * size + i].rise;
          most += unitPeriods[t * size + i].fall;
        }
        low = Math.max(low, least);
        high = Math.min(high, most);
      }
      if (!fleet.restrict(i, low, high)) return false;
    }
    return true;
  }

  /** Moves the other periods as little as brings them within the ramps of this one. */
  private drag(outputs: Float64Array, period: number): void {
    const { size, unitPeriods } = this.horizon;
    for (let c = (period + 1) * size; c < unitPeriods.length; c++) {
      const { allowed, rise, fall } = unitPeriods[c];
      outputs[c] = nearestBetween(allowed, outputs[c], outputs[c - size] - fall, outputs[c - size] + rise);
    }
    for (let c = period * size - 1; c >= 0; c--) {
      const { rise, fall } = unitPeriods[c + size];
      outputs[c] = nearestBetween(
        unitPeriods[c].allowed,
        outputs[c],
        outputs[c + size] - rise,
        outputs[c + size] + fall,
      );
    }
  }
}
