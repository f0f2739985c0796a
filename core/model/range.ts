// Where a unit may run in one period: its limits, narrowed by its ramp, less its zones.
import type { Interval } from '../math';
import { initialOutput } from './commitment';
import { rampLimits, rampWindow } from './ramp';
import { isAvailable, isRenewable, isStorageOrTie, valueIn, type Unit } from './scenario';

export function upperLimit({ pMax, capacity, derating }: Unit, period: number): number {
  return Math.min(pMax, valueIn(capacity ?? pMax, period), valueIn(derating ?? null, period) ?? pMax);
}

export const lowerLimit = ({ pMin, minimum }: Unit, period: number): number =>
  minimum === undefined ? pMin : Math.max(pMin, valueIn(minimum, period));

/** False during an outage. For a unit with commitment, an upper limit below its minimum is one too. */
export const canRun = (unit: Unit, period: number): boolean =>
  isAvailable(unit, period) && !(unit.commitment && upperLimit(unit, period) < lowerLimit(unit, period));

/** Whether its start limit lets a unit reach its minimum in the first period of a run. */
export const canStart = (unit: Unit, period: number): boolean =>
  (unit.commitment?.startLimit ?? Infinity) >= lowerLimit(unit, period);

export const reserveLimit = (unit: Unit): number =>
  unit.reserveMax ?? (isRenewable(unit) || isStorageOrTie(unit) ? 0 : Infinity);

/** Each MW above this output is one less of reserve. */
export const reserveThreshold = (unit: Unit, period: number): number =>
  Math.max(lowerLimit(unit, period), upperLimit(unit, period) - reserveLimit(unit));

/** The spinning reserve of a unit that runs at an output. */
export const reserveAt = (unit: Unit, period: number, output: number): number =>
  Math.max(0, Math.min(reserveLimit(unit), upperLimit(unit, period) - output));

/** What is left of a range outside the zones. A zone's edges are allowed, so an interval may be a single point. */
export function outsideZones([low, high]: Interval, zones: readonly Interval[] = []): Interval[] {
  const allowed: Interval[] = [];
  let from = low;
  for (const [zoneLow, zoneHigh] of [...zones].sort((a, b) => a[0] - b[0])) {
    if (zoneLow >= zoneHigh || zoneHigh <= from || zoneLow >= high) continue;
    if (zoneLow >= from) allowed.push([from, zoneLow]);
    from = zoneHigh;
  }
  if (from <= high) allowed.push([from, high]);
  return allowed;
}

/** A period's limits; those of the first are narrowed by the ramp from the initial output. Low may be above high. */
function reachableRange(unit: Unit, hours: number, period = 0): Interval {
  const [rampLow, rampHigh] = rampWindow(rampLimits(unit, hours), period === 0 ? initialOutput(unit) : undefined);
  return [Math.max(lowerLimit(unit, period), rampLow), Math.min(upperLimit(unit, period), rampHigh)];
}

/** The outputs allowed to a unit that runs in a period, whatever those of the other periods, in rising order. */
export function allowedOutputs(unit: Unit, hours: number, period = 0): Interval[] {
  return canRun(unit, period) ? outsideZones(reachableRange(unit, hours, period), unit.zones) : [[0, 0]];
}

/** The part of some intervals within a range. One that lies wholly inside it is shared, not copied. */
export function allowedWithin(allowed: Interval[], low: number, high: number): Interval[] {
  const left: Interval[] = [];
  for (const interval of allowed) {
    const from = Math.max(interval[0], low);
    const to = Math.min(interval[1], high);
    if (from <= to) left.push(from === interval[0] && to === interval[1] ? interval : [from, to]);
  }
  return left;
}

export function nearestAllowed(allowed: readonly Interval[], output: number): number {
  for (let k = 0; k < allowed.length; k++) {
    const low = allowed[k][0];
    if (output < low) return k > 0 && output - allowed[k - 1][1] < low - output ? allowed[k - 1][1] : low;
    if (output <= allowed[k][1]) return output;
  }
  return allowed[allowed.length - 1][1];
}
