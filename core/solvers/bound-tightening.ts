// Bound tightening: propagates the ramp limits forwards and backwards through each unit's allowed outputs.
import type { Interval } from '../math';
import { RAMP_SLACK, reachableFrom } from '../model/ramp';
import { nearestBetween, type UnitPeriod, type Horizon } from './horizon';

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
  let hasChanged = true;
  function propagate(from: number, to: number, up: number, down: number): boolean {
    const before = domain.ends(outputs[from]);
    const [low, high] = domain.ends(outputs[to]);
    // Twice the slack, or a range that has just been narrowed would be narrowed again.
    if (before[0] - down - 2 * RAMP_SLACK <= low && high <= before[1] + up + 2 * RAMP_SLACK) return true;
    const left = domain.within(outputs[to], ...reachableFrom(up, down, before));
    if (left) outputs[to] = left;
    hasChanged = true;
    return left !== undefined;
  }
  while (hasChanged) {
    hasChanged = false;
    for (let c = unit + size; c < unitPeriods.length; c += size)
      if (!propagate(c - size, c, unitPeriods[c].rise, unitPeriods[c].fall)) return false;
    for (let c = unitPeriods.length - size + unit; c >= size; c -= size)
      if (!propagate(c, c - size, unitPeriods[c].fall, unitPeriods[c].rise)) return false;
  }
  return true;
}

export const endsOf = (allowed: Interval[]): Interval => [allowed[0][0], allowed[allowed.length - 1][1]];

export function allowedWithin(allowed: Interval[], low: number, high: number): Interval[] {
  return allowed
    .map(([from, to]): Interval => [Math.max(from, low), Math.min(to, high)])
    .filter(([from, to]) => from <= to);
}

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
  for (let unit = 0; unit < horizon.size; unit++)
    if (!propagateRamps(horizon, unit, allowed, INTERVALS)) return undefined;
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
