// What a swarm flies over: one period, or a horizon with a dimension for each unit and period.
import { sum } from '../../math';
import { emissionSlope } from '../../model/emission';
import type { PsoSettings } from '../../model/settings';
import { delivered } from '../balance';
import { headroomUsed, rampExcess, surplusIn, totalEmission, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf } from '../bound-tightening';
import type { System } from '../system';
import type { Duties } from './fleet';
import { RepairFlight } from './repair';
import { ScheduleRepairFlight } from './schedule-repair';
import type { Flight } from './swarm';

export interface Terrain extends Pick<System, 'size' | 'hours' | 'curves' | 'allowed'>, Duties {
  /** By how many MW in all a position misses the rules that tie its outputs together. */
  misfit(position: Float64Array): number;
  repairFlight(settings: PsoSettings, random: Random): Flight;
}

export const dispatchTerrain = (system: System): Terrain => ({
  ...system,
  misfit: (position) => Math.abs(delivered(system.network, position) - system.demand),
  repairFlight: (settings, random) => new RepairFlight(system, settings, random),
});

/** `horizon` must come from `tightenBounds`. */
export function scheduleTerrain(horizon: Horizon, hours: number): Terrain {
  const { size, unitPeriods, demand, headroom, emissionPrice, emissionCap } = horizon;
  const slopes = unitPeriods.flatMap(({ emission, allowed }) =>
    emission ? endsOf(allowed).map((output) => Math.abs(emissionSlope(emission, output))) : [],
  );
  const emissionPerMw = sum(slopes) / slopes.length || 1;

  function misfit(position: Float64Array): number {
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
    misfit,
    repairFlight: (settings, random) => new ScheduleRepairFlight(horizon, settings, random),
  };
}
