// A unit's energy over the horizon, against its budget.
import { sum } from '../math';
import { lowerLimit } from './range';
import { periodHours, type Scenario } from './scenario';
import type { Solution } from './solution';
import { TOLERANCE } from './tolerances';

/** In MWh. */
export const energyOf = (scenario: Scenario, solution: Solution, unit: number): number =>
  sum(solution.map(({ outputs }) => outputs[unit])) * periodHours(scenario);

/** Whether what the schedule leaves of a unit's budget is too little to run it in one more period. */
export function lacksBudget(scenario: Scenario, solution: Solution, period: number, unit: number): boolean {
  const { max } = scenario.units[unit].energy ?? {};
  const needed = Math.max(lowerLimit(scenario.units[unit], period) * periodHours(scenario), 2 * TOLERANCE.checkMw);
  return max !== undefined && max - energyOf(scenario, solution, unit) < needed - TOLERANCE.checkMw;
}
