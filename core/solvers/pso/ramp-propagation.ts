// Moves the periods on either side of one as little as brings them within its ramp limits.
import { checkDeadline } from '../deadline';
import { nearestBetween, type Horizon } from '../horizon';

export class RampPropagation {
  /** Whether a period is known to need no move to follow the one before it, and to lead to the one after it. */
  private readonly followsBefore: Uint8Array;
  private readonly leadsToAfter: Uint8Array;

  constructor(
    private readonly horizon: Horizon,
    private readonly outputs: Float64Array,
  ) {
    this.followsBefore = new Uint8Array(horizon.demand.length);
    this.leadsToAfter = new Uint8Array(horizon.demand.length);
  }

  /** To be called for any period whose outputs change. */
  markChanged(period: number): void {
    this.followsBefore.fill(0, period, period + 2);
    this.leadsToAfter.fill(0, Math.max(0, period - 1), period + 1);
  }

  propagateFrom(period: number): void {
    const { followsBefore, leadsToAfter } = this;
    for (let t = period + 1; t < followsBefore.length; t++) followsBefore[t] ||= Number(!this.move(t, true));
    for (let t = period - 1; t >= 0; t--) leadsToAfter[t] ||= Number(!this.move(t, false));
  }

  /** Moves a period to within the ramps from the one before it, or to the one after it. Returns whether it changed. */
  private move(period: number, isForward: boolean): boolean {
    const { outputs } = this;
    const { size, unitPeriods } = this.horizon;
    checkDeadline(size);
    let hasChanged = false;
    for (let c = period * size; c < (period + 1) * size; c++) {
      const { rise, fall } = unitPeriods[isForward ? c : c + size];
      const output = isForward
        ? nearestBetween(unitPeriods[c].allowed, outputs[c], outputs[c - size] - fall, outputs[c - size] + rise)
        : nearestBetween(unitPeriods[c].allowed, outputs[c], outputs[c + size] - rise, outputs[c + size] + fall);
      hasChanged ||= output !== outputs[c];
      outputs[c] = output;
    }
    if (hasChanged) this.markChanged(period);
    return hasChanged;
  }
}
