// Bound tightening: propagates the ramp limits forwards and backwards through each unit's allowed outputs.
import type { Interval } from '../math';
import { RAMP_SLACK, reachableFrom } from '../model/ramp';
import { allowedWithin } from '../model/range';
import { checkDeadline, OBJECT_OPERATIONS } from './deadline';
import { nearestBetween, type Horizon, type UnitPeriod } from './horizon';

/** Operations on one representation of a unit-period's allowed outputs. */
export interface Domain<T> {
  ends(outputs: T): Interval;
  /** Undefined when none lies in the range. */
  within(outputs: T, low: number, high: number): T | undefined;
}

/**
 * Tightens one unit's allowed outputs in place, until both its lowest and its highest trajectory meet its ramp limits.
 * Returns false when a period is left with no output.
 */
export function propagateRamps<T>(
  { size, unitPeriods }: Horizon,
  unit: number,
  outputs: T[],
  domain: Domain<T>,
): boolean {
  // A unit's periods lie far apart in memory, so their figures are read once, not in every pass.
  const periods = unitPeriods.length / size;
  const [lows, highs, rises, falls]: number[][] = [[], [], [], []];
  for (let c = unit; c < unitPeriods.length; c += size) {
    const ends = domain.ends(outputs[c]);
    lows.push(ends[0]);
    highs.push(ends[1]);
    rises.push(unitPeriods[c].rise);
    falls.push(unitPeriods[c].fall);
  }
  let hasChanged = true;
  function propagate(from: number, to: number, up: number, down: number): boolean {
    // Twice the slack, or a range that has just been narrowed would be narrowed again.
    if (lows[from] - down - 2 * RAMP_SLACK <= lows[to] && highs[to] <= highs[from] + up + 2 * RAMP_SLACK) return true;
    const left = domain.within(outputs[to * size + unit], ...reachableFrom(up, down, [lows[from], highs[from]]));
    if (!left) return false;
    outputs[to * size + unit] = left;
    [lows[to], highs[to]] = domain.ends(left);
    hasChanged = true;
    return true;
  }
  while (hasChanged) {
    hasChanged = false;
    for (let t = 1; t < periods; t++) if (!propagate(t - 1, t, rises[t], falls[t])) return false;
    for (let t = periods - 1; t > 0; t--) if (!propagate(t, t - 1, falls[t], rises[t])) return false;
  }
  return true;
}

export const endsOf = (allowed: Interval[]): Interval => [allowed[0][0], allowed[allowed.length - 1][1]];

const INTERVALS: Domain<Interval[]> = {
  ends: endsOf,
  within(allowed, low, high) {
    const left = allowedWithin(allowed, low, high);
    return left.length > 0 ? left : undefined;
  },
};

/** The same problem without the outputs that ramp limits exclude. Undefined if a unit has no feasible trajectory. */
export function tightenBounds(horizon: Horizon): Horizon | undefined {
  const allowed = horizon.unitPeriods.map((unitPeriod) => unitPeriod.allowed);
  if (allowed.some((intervals) => intervals.length === 0)) return undefined;
  for (let unit = 0; unit < horizon.size; unit++) {
    checkDeadline(OBJECT_OPERATIONS * horizon.demand.length);
    if (!propagateRamps(horizon, unit, allowed, INTERVALS)) return undefined;
  }
  return {
    ...horizon,
    unitPeriods: horizon.unitPeriods.map((unitPeriod, c): UnitPeriod =>
      allowed[c] === unitPeriod.allowed ? unitPeriod : { ...unitPeriod, allowed: allowed[c] },
    ),
  };
}

/** Outputs that follow a target as closely as limits, zones and ramps allow. `horizon` must come from `tightenBounds`. */
export function trackTarget({ size, unitPeriods }: Horizon, target: Float64Array): Float64Array {
  const outputs = new Float64Array(unitPeriods.length);
  for (const [c, { allowed, rise, fall }] of unitPeriods.entries()) {
    const before = c < size ? 0 : outputs[c - size];
    outputs[c] = nearestBetween(allowed, target[c], before - fall, before + rise);
  }
  return outputs;
}
