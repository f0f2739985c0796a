// What a solver decides. Everything else about a result follows from this and the scenario.
import type { Interval } from '../math';
import { rampLimits, rampWindow } from './ramp';
import { isAvailable, periodHours, type Scenario } from './scenario';
import { TOLERANCE } from './tolerances';

export interface PeriodSolution {
  /** MW of each unit. */
  outputs: number[];
  /** Whether each unit runs. Without it, every unit runs that is available. */
  on?: boolean[];
  /** MW of demand that is not served, and of reserve that is not held. */
  shortfall?: number;
  reserveShortfall?: number;
}

export type Solution = PeriodSolution[];

/** Outputs in MW, by period and then by unit. */
export type Schedule = number[][];

export const solutionOf = (schedule: Schedule): Solution => schedule.map((outputs) => ({ outputs }));

/** A result: whether a unit runs. Whether it may is an input, `isAvailable`. */
export const isRunning = ({ units }: Scenario, solution: Solution, period: number, unit: number): boolean =>
  solution[period].on?.[unit] ?? isAvailable(units[unit], period);

/** What a unit's ramp lets it reach in a period. No ramp applies out of a period in which it was off. */
export function rampWindowIn(scenario: Scenario, solution: Solution, period: number, unit: number): Interval {
  const before =
    period === 0
      ? scenario.units[unit].ramp?.initial
      : isRunning(scenario, solution, period - 1, unit)
        ? solution[period - 1].outputs[unit]
        : undefined;
  return rampWindow(rampLimits(scenario.units[unit], periodHours(scenario)), before);
}

export const isAt = (output: number, edge: number): boolean => Math.abs(output - edge) <= TOLERANCE.onEdgeMw;

/** The ramp, if any, that a unit's step into a period uses in full. */
export function bindingRamp(
  scenario: Scenario,
  solution: Solution,
  period: number,
  unit: number,
): 'up' | 'down' | undefined {
  if (period >= solution.length || !isRunning(scenario, solution, period, unit)) return undefined;
  const [low, high] = rampWindowIn(scenario, solution, period, unit);
  const output = solution[period].outputs[unit];
  return isAt(output, high) ? 'up' : isAt(output, low) ? 'down' : undefined;
}
