// What each unit can reach, once the ramps into and out of every period are counted.
import type { Interval } from '../math';
import { RAMP_SLACK, reachableFrom } from '../model/ramp';
import { nearestBetween, type Cell, type Horizon } from './horizon';

/** A way of holding the outputs that are left to a cell. */
export interface Outputs<T> {
  ends(outputs: T): Interval;
  /** Undefined when none lies in the range. */
  within(outputs: T, low: number, high: number): T | undefined;
}

/**
 * Narrows one unit's outputs in place, until its lowest and its highest each make a path that keeps to its ramps.
 * Returns false when a period is left with none.
 */
export function narrowByRamps<T>({ size, cells }: Horizon, unit: number, all: T[], kind: Outputs<T>): boolean {
  let hasChanged = true;
  function reachFrom(from: number, to: number, up: number, down: number): boolean {
    const before = kind.ends(all[from]);
    const [low, high] = kind.ends(all[to]);
    // Twice the slack, or a range that has just been narrowed would be narrowed again.
    if (before[0] - down - 2 * RAMP_SLACK <= low && high <= before[1] + up + 2 * RAMP_SLACK) return true;
    const left = kind.within(all[to], ...reachableFrom(up, down, before));
    if (left) all[to] = left;
    hasChanged = true;
    return left !== undefined;
  }
  while (hasChanged) {
    hasChanged = false;
    for (let c = unit + size; c < cells.length; c += size)
      if (!reachFrom(c - size, c, cells[c].rise, cells[c].fall)) return false;
    for (let c = cells.length - size + unit; c >= size; c -= size)
      if (!reachFrom(c, c - size, cells[c].fall, cells[c].rise)) return false;
  }
  return true;
}

export const endsOf = (allowed: Interval[]): Interval => [allowed[0][0], allowed[allowed.length - 1][1]];

export function allowedWithin(allowed: Interval[], low: number, high: number): Interval[] {
  return allowed
    .map(([from, to]): Interval => [Math.max(from, low), Math.min(to, high)])
    .filter(([from, to]) => from <= to);
}

const INTERVALS: Outputs<Interval[]> = {
  ends: endsOf,
  within(allowed, low, high) {
    const left = allowedWithin(allowed, low, high);
    return left.length > 0 ? left : undefined;
  },
};

/** The same problem, with each cell left only what the ramps let it reach. Undefined when a unit has no path. */
export function withinReach(horizon: Horizon): Horizon | undefined {
  const allowed = horizon.cells.map((cell) => cell.allowed);
  if (allowed.some((intervals) => intervals.length === 0)) return undefined;
  for (let unit = 0; unit < horizon.size; unit++)
    if (!narrowByRamps(horizon, unit, allowed, INTERVALS)) return undefined;
  return { ...horizon, cells: horizon.cells.map((cell, c): Cell => ({ ...cell, allowed: allowed[c] })) };
}

/** Outputs that follow a target as closely as limits, zones and ramps allow. The horizon must be within reach. */
export function followed({ size, cells }: Horizon, target: Float64Array): Float64Array {
  const outputs = new Float64Array(cells.length);
  for (const [c, { allowed, rise, fall }] of cells.entries()) {
    const before = c < size ? 0 : outputs[c - size];
    outputs[c] = nearestBetween(allowed, target[c], before - fall, before + rise);
  }
  return outputs;
}
