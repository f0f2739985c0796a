// "Why is this unit not running?": the scenario solved again with the unit forced on, or off.
import { z } from 'zod';
import { InputError } from '../errors';
import { initialHours, mustRun, periodsFor } from '../model/commitment';
import { canRun } from '../model/range';
import { periodCount, periodHours, type Scenario } from '../model/scenario';
import type { Settings } from '../model/settings';
import { Solve } from '../solvers/solve';
import type { Forced } from '../solvers/solver';

/** The unit and its periods are counted from 0. */
export const forcedSchema = z.strictObject({
  unit: z.int().min(0),
  periods: z.array(z.int().min(0)).min(1),
  on: z.boolean(),
});

/** The periods in which no outage, must-run or minimum time from before the horizon rules a state out. */
export function openPeriods(scenario: Scenario, index: number, on: boolean): number[] {
  const unit = scenario.units[index];
  const { minUp = 0, minDown = 0 } = unit.commitment ?? {};
  const hours = initialHours(unit);
  const first = hours > 0 === on ? 0 : periodsFor((on ? minDown : minUp) - Math.abs(hours), periodHours(scenario));
  return Array.from({ length: periodCount(scenario) }, (_, period) => period).filter(
    (period) => period >= first && canRun(unit, period) && (on || !mustRun(unit, period)),
  );
}

export function forcedSolve(scenario: Scenario, { timeLimit, gap }: Settings, forced: Forced): Solve {
  if (!scenario.units.at(forced.unit)?.commitment)
    throw new InputError('Only a unit with commitment can be forced on or off.');
  if (forced.periods.some((period) => period >= periodCount(scenario)))
    throw new InputError('The scenario has no such period.');
  return new Solve(scenario, 'lagrange', { timeLimit, gap, forced, skipsLineCosts: true });
}
