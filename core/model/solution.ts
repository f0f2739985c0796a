// What a solver decides. Everything else about a result follows from this and the scenario.
import type { Interval } from '../math';
import { initialHours, initialOutput } from './commitment';
import { rampLimits, rampWindow } from './ramp';
import { canRun } from './range';
import { periodHours, type Scenario } from './scenario';
import { TOLERANCE } from './tolerances';

export interface PeriodSolution {
  /** MW of each unit. */
  outputs: number[];
  /** Whether each unit runs. Without it, every available unit runs, but one with commitment only while it has an output. */
  on?: boolean[];
  /** MW of demand that is not served, and of reserve that is not held. */
  shortfall?: number;
  reserveShortfall?: number;
}

export type Solution = PeriodSolution[];

/** Outputs in MW, by period and then by unit. */
export type Schedule = number[][];

export const solutionOf = (schedule: Schedule): Solution => schedule.map((outputs) => ({ outputs }));

/** A result: whether a unit runs. Whether it may is an input, `canRun`. */
export function isRunning({ units }: Scenario, solution: Solution, period: number, unit: number): boolean {
  const { on, outputs } = solution[period];
  return on?.[unit] ?? (canRun(units[unit], period) && !(units[unit].commitment && outputs[unit] === 0));
}

const ranBefore = (scenario: Scenario, solution: Solution, period: number, unit: number): boolean =>
  period === 0 ? initialHours(scenario.units[unit]) > 0 : isRunning(scenario, solution, period - 1, unit);

/** Whether a period is the first of a run of a unit with commitment. */
export const startsIn = (scenario: Scenario, solution: Solution, period: number, unit: number): boolean =>
  scenario.units[unit].commitment !== undefined &&
  isRunning(scenario, solution, period, unit) &&
  !ranBefore(scenario, solution, period, unit);

/** Whether a period is the first in which such a unit is off by choice, and not for an outage. */
export const stopsIn = (scenario: Scenario, solution: Solution, period: number, unit: number): boolean =>
  scenario.units[unit].commitment !== undefined &&
  period < solution.length &&
  canRun(scenario.units[unit], period) &&
  !isRunning(scenario, solution, period, unit) &&
  ranBefore(scenario, solution, period, unit);

/** The most output that a start in a period, and a chosen stop after it, allow. */
export function switchLimits(
  scenario: Scenario,
  solution: Solution,
  period: number,
  unit: number,
): { start: number; stop: number } {
  const { startLimit = Infinity, stopLimit = Infinity } = scenario.units[unit].commitment ?? {};
  return {
    start: startsIn(scenario, solution, period, unit) ? startLimit : Infinity,
    stop: stopsIn(scenario, solution, period + 1, unit) ? stopLimit : Infinity,
  };
}

/** What a unit's ramp lets it reach in a period. No ramp applies out of a period in which it was off. */
export function rampWindowIn(scenario: Scenario, solution: Solution, period: number, unit: number): Interval {
  const before =
    period === 0
      ? initialOutput(scenario.units[unit])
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
