// Ramp limits, for the check, the solvers and the explanations alike.
import type { Interval } from '../math';
import type { Unit } from './scenario';

/** Ramp arithmetic is exact to this many MW, so that rounding never shuts out an output that a ramp just reaches. */
export const RAMP_SLACK = 1e-9;

/** The slack on a step between two outputs, each of which may already lie a few `RAMP_SLACK`s outside its window. */
export const STEP_SLACK = 10 * RAMP_SLACK;

/** The most MW by which an output may be above and below that of the period before. */
export interface RampLimits {
  rise: number;
  fall: number;
}

/** For a step into or out of a period in which the unit is off. */
export const NO_RAMP: RampLimits = { rise: Infinity, fall: Infinity };

export const rampLimits = ({ ramp }: Pick<Unit, 'ramp'>, hours: number): RampLimits => ({
  rise: (ramp?.up ?? Infinity) * hours,
  fall: (ramp?.down ?? Infinity) * hours,
});

const SLACKS_PER_MW = Math.round(1 / RAMP_SLACK);
/** Above this many MW, a number has too few digits left to be rounded to the slack. */
const MAX_ROUNDED = 1e6;

const toSlack = (mw: number) => (Math.abs(mw) < MAX_ROUNDED ? Math.round(mw * SLACKS_PER_MW) / SLACKS_PER_MW : mw);

/** What a unit can reach from a known output; everything, when there is none. Its edges are rounded to the slack. */
export function rampWindow({ rise, fall }: RampLimits, previous: number | undefined): Interval {
  return previous === undefined ? [-Infinity, Infinity] : [toSlack(previous - fall), toSlack(previous + rise)];
}

/** What a unit can reach from anywhere in a range, widened by the slack so that no schedule is ruled out. */
export function reachableFrom(rise: number, fall: number, [low, high]: Interval): Interval {
  return [low - fall - RAMP_SLACK, high + rise + RAMP_SLACK];
}
