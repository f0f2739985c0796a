// The search space of a swarm: one period, or a horizon with a dimension for each unit and period.
import { sum } from '../../math';
import { emissionSlope } from '../../model/emission';
import type { PsoSettings } from '../../model/settings';
import type { Solution } from '../../model/solution';
import { delivered } from '../balance';
import { headroomUsed, rampExcess, surplusIn, totalEmission, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf } from '../bound-tightening';
import type { System } from '../system';
import type { ReserveAndEmission } from './fleet';
import { RepairUpdate } from './repair-update';
import { ScheduleRepairUpdate } from './schedule-repair-update';
import type { UpdateRule } from './swarm';

export interface SearchSpace extends Pick<System, 'size' | 'hours' | 'curves' | 'allowed'>, ReserveAndEmission {
  /** The total violation of the balance, reserve, ramp and cap constraints, in MW. */
  violation(position: Float64Array): number;
  repairUpdate(settings: PsoSettings, random: Random): UpdateRule;
  /** Where a position is not a schedule itself, but is decoded into one. */
  decoding?: {
    /** Per hour, with the penalty. */
    valueAt(position: Float64Array): number;
    /** What the best position was decoded into. */
    best: { readonly solution: Solution; readonly violation: number };
  };
}

export const dispatchSpace = (system: System): SearchSpace => ({
  ...system,
  violation: (position) => Math.abs(delivered(system.network, position) - system.demand),
  repairUpdate: (settings, random) => new RepairUpdate(system, settings, random),
});

/** `horizon` must come from `tightenBounds`. */
export function scheduleSpace(horizon: Horizon, hours: number): SearchSpace {
  const { size, unitPeriods, demand, headroom, emissionPrice, emissionCap } = horizon;
  const slopes = unitPeriods.flatMap(({ emission, allowed }) =>
    emission ? endsOf(allowed).map((output) => Math.abs(emissionSlope(emission, output))) : [],
  );
  const emissionPerMw = sum(slopes) / slopes.length || 1;

  function violation(position: Float64Array): number {
    let total =
      emissionCap < Infinity ? Math.max(0, totalEmission(horizon, position) - emissionCap) / emissionPerMw : 0;
    for (let t = 0; t < demand.length; t++)
      total +=
        Math.abs(surplusIn(horizon, position, t)) + Math.max(0, headroomUsed(horizon, position, t) - headroom[t]);
    for (let c = size; c < unitPeriods.length; c++) total += Math.max(0, rampExcess(horizon, position, c));
    return total;
  }
  return {
    size,
    hours,
    unitPeriods,
    emissionPrice,
    curves: unitPeriods.map(({ curve }) => curve),
    allowed: unitPeriods.map(({ allowed }) => allowed),
    violation,
    repairUpdate: (settings, random) => new ScheduleRepairUpdate(horizon, settings, random),
  };
}
