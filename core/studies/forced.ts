// "Why is this unit not running?": the scenario solved again with the unit forced on, or off.
import { z } from 'zod';
import { InputError } from '../errors';
import { canRun } from '../model/range';
import { periodCount, type Scenario } from '../model/scenario';
import type { Settings } from '../model/settings';
import { Solve } from '../solvers/solve';
import type { Forced } from '../solvers/solver';

/** The unit and its periods are counted from 0. */
export const forcedSchema = z.strictObject({
  unit: z.int().min(0),
  periods: z.array(z.int().min(0)).min(1),
  on: z.boolean(),
});

/** The periods in which a unit can be forced either way: all but its outages. */
export const availablePeriods = (scenario: Scenario, unit: number): number[] =>
  Array.from({ length: periodCount(scenario) }, (_, period) => period).filter((period) =>
    canRun(scenario.units[unit], period),
  );

export function forcedSolve(scenario: Scenario, { timeLimit, gap }: Settings, forced: Forced): Solve {
  if (!scenario.units.at(forced.unit)?.commitment)
    throw new InputError('Only a unit with commitment can be forced on or off.');
  if (forced.periods.some((period) => period >= periodCount(scenario)))
    throw new InputError('The scenario has no such period.');
  return new Solve(scenario, 'lagrange', { timeLimit, gap, forced });
}
