// What outputs alone mean, in a dispatch from elsewhere.
import { clamp, sum } from '../math';
import { mustRun } from './commitment';
import { unitFigures } from './figures';
import { lossAt } from './losses';
import { canRun, lowerLimit } from './range';
import { valueIn, type Scenario, type Unit } from './scenario';
import type { Schedule, Solution } from './solution';
import { TOLERANCE } from './tolerances';

/** A unit with commitment is off at 0 MW, unless it must run and can do so there. */
export function runsAt(unit: Unit, period: number, output: number): boolean {
  if (!canRun(unit, period)) return false;
  if (!unit.commitment || Math.abs(output) > TOLERANCE.checkMw) return true;
  return mustRun(unit, period) && lowerLimit(unit, period) <= 0;
}

/** Where the scenario prices a shortfall, what the outputs lack of the demand or the reserve is one. */
export function givenSolution(scenario: Scenario, schedule: Schedule): Solution {
  const { units, demand, reserve = 0, losses, shortfallPrice, reserveShortfallPrice } = scenario;
  const solution = schedule.map((outputs, period) => ({
    outputs,
    on: units.map((unit, i) => runsAt(unit, period, outputs[i])),
  }));
  const lacking = (required: number, given: number) =>
    required - given > TOLERANCE.checkMw ? clamp(required - given, 0, required) : 0;
  const figures = reserveShortfallPrice === undefined ? undefined : unitFigures(scenario, solution);
  return solution.map(({ outputs, on }, period) => ({
    outputs,
    on,
    ...(shortfallPrice !== undefined && {
      shortfall: lacking(valueIn(demand, period), sum(outputs) - lossAt(losses, outputs)),
    }),
    ...(figures && { reserveShortfall: lacking(valueIn(reserve, period), sum(figures[period].reserves)) }),
  }));
}
