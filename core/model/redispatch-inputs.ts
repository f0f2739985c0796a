// What an operator gives for a re-dispatch: its time, the length of its periods, and the units' limits and outputs.
import { InputError } from '../errors';
import { numberError, parseNumber } from '../numbers';
import { mw } from '../text';
import { DAY_MS, isoIn, MINUTE_MS, minutesOf, periodStart, zoneOf } from './clock';
import { LIMITS } from './limits';
import { periodAtTime, type Redispatch } from './redispatch';
import { periodCount, type Scenario, type Unit } from './scenario';
import { timeOf } from './timeline';

/** A period, and how many minutes into it. */
export type Moment = ReturnType<typeof periodAtTime>;

const SHORTER_PERIODS = [30, 15, 10, 5];
/** A meter may read this much beyond a unit's limits. More is taken for a slip, such as kW for MW. */
const OVERLOAD = 1.1;

/** The period and the clock time of an instant, if the horizon has it. */
export function timeWithin(scenario: Scenario, instant: number): { period: number; time: string } | undefined {
  const period = Math.floor((instant - timeOf(scenario, 0).instant) / MINUTE_MS / minutesOf(scenario));
  if (!periodStart(scenario, 0) || period < 0 || period >= periodCount(scenario)) return undefined;
  return { period, time: isoIn(zoneOf(scenario), instant).slice(11, 16) };
}

/** Each time that the clocks show a time such as 14:20: more than once over several days, or as they go back. */
export function momentsAt(scenario: Scenario, text: string): Moment[] {
  const first = periodAtTime(scenario, text.replace(/^\s*(\d\d?)\.?(\d\d)\s*$/, '$1:$2'));
  const wall = timeOf(scenario, first.period).wall + first.minutes * MINUTE_MS;
  return Array.from({ length: periodCount(scenario) }, (_, period) => {
    const after = (wall - timeOf(scenario, period).wall) % DAY_MS;
    return { period, minutes: ((after + DAY_MS) % DAY_MS) / MINUTE_MS };
  }).filter(({ minutes }) => minutes < minutesOf(scenario));
}

export interface Start extends Pick<Redispatch, 'from' | 'split'> {
  /** The length of the periods. */
  minutes: number;
  /** The clock time of the first. */
  time: string | undefined;
}

/** With the periods as they are, and then, for a moment inside one, with each shorter length that it divides into. */
export function startsAt(scenario: Scenario, { period, minutes: into }: Moment): Start[] {
  const whole = minutesOf(scenario);
  const fits = (parts: number) =>
    Number.isInteger(parts) && parts > 1 && parts * (periodCount(scenario) - period) <= LIMITS.periods;
  const shorter = into > 0 ? SHORTER_PERIODS.filter((minutes) => fits(whole / minutes)) : [];
  return [whole, ...shorter].map((minutes) => {
    const skipped = Math.floor(into / minutes);
    const start = periodStart({ ...scenario, periodMinutes: minutes }, (period * whole) / minutes + skipped);
    const split = minutes === whole ? undefined : { minutes, skipped };
    return { from: period, split, minutes, time: start?.slice(11, 16) };
  });
}

export function readDerating({ name, pMin, pMax }: Unit, text: string): number {
  const limit = parseNumber(text.replace(/\s*MW\s*$/i, ''));
  if (limit === undefined) throw new InputError(`${name}: ${numberError(text)}`);
  if (limit < pMin)
    throw new InputError(`${name} cannot run below ${mw(pMin)}. Give at least that, or have it tripped.`);
  if (limit > pMax) throw new InputError(`${name} has a maximum of ${mw(pMax)}. Give the MW that it can still reach.`);
  return limit;
}

export function requirePresentOutput({ name, pMin, pMax }: Unit, output: number): void {
  if (output > OVERLOAD * Math.max(0, pMax) || output < OVERLOAD * Math.min(0, pMin))
    throw new InputError(`${name} cannot be at ${mw(output)}: its range is ${mw(pMin)} to ${mw(pMax)}.`);
}
