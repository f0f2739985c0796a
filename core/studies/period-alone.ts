// One period of a horizon as a scenario of its own, for a sweep of its demand.
import { lowerLimit } from '../model/range';
import { periodCount, periodHours, type Scenario, type Unit } from '../model/scenario';
import { atPeriod } from '../model/series';

/** An equal share of the most energy, or what the unit's minimum takes if that is more. The least can wait. */
function budgetShare(unit: Unit, whole: Scenario): Unit['energy'] {
  const max = unit.energy?.max;
  if (max === undefined) return undefined;
  return { max: Math.max(max / periodCount(whole), lowerLimit(unit, 0) * periodHours(whole)) };
}

/**
 * Only the first period has the initial state, so a later one has no ramps, minimum times or start costs. Storage keeps
 * its energy for other periods, and a cap on all of them together has no meaning for one. No shortfall is allowed.
 */
export function periodAlone(whole: Scenario, period: number): Scenario {
  const alone = atPeriod(whole, period);
  const isPart = periodCount(whole) > 1;
  for (const unit of alone.units) {
    if (period > 0 || unit.ramp?.initial === undefined) delete unit.ramp;
    if (period > 0 && unit.commitment) unit.commitment = { mustRun: unit.commitment.mustRun };
    if (isPart && unit.energy) unit.energy = budgetShare(unit, whole);
    if (isPart) delete unit.storage?.final;
  }
  if (isPart) delete alone.emissionCap;
  return { ...alone, shortfallPrice: undefined, reserveShortfallPrice: undefined };
}
