export const TOLERANCE = {
  /** The check lets balance, limits, zones, ramps and reserve be off by this many MW. */
  checkMw: 1e-3,
  /** The check lets emission pass its cap by this share of the cap. */
  checkCap: 1e-6,
  /** The solvers balance far closer than the check asks, so that no saving comes from its slack. */
  balanceMw: 1e-8,
  /** A schedule gathers the rounding of many periods, so its solvers allow this many MW, and this share of the cap. */
  scheduleMw: 1e-7,
  scheduleCap: 1e-9,
  /** An output this close to a limit, zone edge or breakpoint is on it. */
  onEdgeMw: 1e-6,
  /** A result is optimal when its lower bound is within this share of its objective. */
  provenGap: 1e-6,
  /** An objective of zero has no relative gap, so this much absolute gap is always allowed. */
  provenGapFloor: 1e-7,
} as const;

export function isProven(objective: number, lowerBound: number): boolean {
  return (
    Math.abs(objective - lowerBound) <= Math.max(TOLERANCE.provenGap * Math.abs(objective), TOLERANCE.provenGapFloor)
  );
}
