// A schedule by clock time and unit name, so that two can be set side by side whatever their periods and units.
import { MINUTE_MS, minutesOf } from './clock';
import type { Scenario } from './scenario';
import { isRunning, type Solution } from './solution';
import { timeOf } from './timeline';
import { unitFinder } from './unit-names';

/** In MW, or null for a unit that is off. */
export type SetPoint = number | null;

export class TimedSchedule {
  /** When each period starts, and then when the last one ends. Periods that are only numbered start at 0. */
  readonly instants: number[];
  private readonly find: (name: string) => number | undefined;

  constructor(
    readonly scenario: Scenario,
    readonly solution: Solution,
  ) {
    const [first, step] = [timeOf(scenario, 0).instant, minutesOf(scenario) * MINUTE_MS];
    this.instants = Array.from({ length: solution.length + 1 }, (_, period) => first + period * step);
    this.find = unitFinder(scenario.units);
  }

  /** Undefined outside the horizon. */
  periodAt(instant: number): number | undefined {
    const period = Math.floor((instant - this.instants[0]) / (minutesOf(this.scenario) * MINUTE_MS));
    return period >= 0 && period < this.solution.length ? period : undefined;
  }

  /** Undefined outside the horizon, and for a unit that the scenario lacks. */
  setPointAt(name: string, instant: number): SetPoint | undefined {
    const [unit, period] = [this.find(name), this.periodAt(instant)];
    if (unit === undefined || period === undefined) return undefined;
    return isRunning(this.scenario, this.solution, period, unit) ? this.solution[period].outputs[unit] : null;
  }
}

/** The schedule in force at an instant: the last of some, in the order of their issue, that covers it. */
export const inForceAt = (schedules: TimedSchedule[], instant: number): TimedSchedule | undefined =>
  schedules.filter((schedule) => schedule.periodAt(instant) !== undefined).at(-1);
