// What a unit's commitment means: its state before the first period, its minimum times and its start costs.
import { valueIn, type Commitment, type Unit } from './scenario';

/** Hours add up with rounding, as with periods of 20 minutes, so a time counts as passed this much early. */
const HOURS_SLACK = 1e-5;

export const hasPassed = (hours: number, required = 0): boolean => hours >= required - HOURS_SLACK;

/** How many periods it takes for some hours to pass. */
export const periodsFor = (required: number, periodHours: number): number =>
  Math.max(0, Math.ceil((required - HOURS_SLACK) / periodHours));

/** How long a unit has been on (positive) or off (negative) before the first period. */
export const initialHours = ({ commitment, ramp }: Unit): number =>
  commitment?.initialHours ?? (commitment && ramp?.initial === 0 ? -Infinity : Infinity);

/** The output that the first ramp starts from. A unit that was off has none. */
export const initialOutput = (unit: Unit): number | undefined =>
  initialHours(unit) > 0 ? unit.ramp?.initial : undefined;

/** Like `initialHours`, before each period and after the last. */
export function hoursInState(unit: Unit, running: boolean[], periodHours: number): number[] {
  const hours = [initialHours(unit)];
  for (const [period, isOn] of running.entries()) {
    const before = hours[period];
    hours.push(isOn ? Math.max(0, before) + periodHours : Math.min(0, before) - periodHours);
  }
  return hours;
}

export function startCostAfter({ startCosts = [] }: Commitment, hoursOff: number): number {
  const passed = startCosts.filter(([hours]) => hasPassed(hoursOff, hours));
  return (passed.at(-1) ?? startCosts.at(0))?.[1] ?? 0;
}

/** Whether a unit has to be on in a period, if it can run at all. One without commitment always has to. */
export const mustRun = ({ commitment }: Unit, period: number): boolean =>
  !commitment || valueIn(commitment.mustRun ?? false, period);
