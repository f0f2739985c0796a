// What line limits cost: the scenario solved again without N-1, and then without any. Each solve starts from the
// schedule before it, which meets its rules, so no cost comes out negative and units that tie stay where they are.
import { rounded } from '../../math';
import type { LineCosts } from '../../model/result-schema';
import type { Solution } from '../../model/solution';
import { Bounds } from './bounds';
import { Deadlines } from './deadlines';
import { dispatches, type Checked } from './dispatch';
import { Optimiser } from './optimiser';
import type { Plan } from './plan';
import { hasOnlyLinesToPlan } from './without-lines';

/** Per MWh moved: enough to settle a tie, and too little to show in a cost. */
const MOVE_CHARGE = 1e-6;
/** Other units on and off are taken only if they save this share of the objective. */
const WORTH_A_CHANGE = 1e-8;

export interface LineComparison {
  lineCosts: LineCosts;
  /** The schedule without line limits. */
  unlimited: Solution;
}

interface Found extends Checked {
  /** The most that it, or any before it, may be above its optimum. Infinite unless all are within the gap that was asked for. */
  within: number;
}

export const provenWithin = (bounds: Bounds): number => (bounds.isCloseEnough ? bounds.upper - bounds.lower : Infinity);

/** Undefined if the deadline comes first. */
function* solvedFrom(plan: Plan, start: Found, gap: number, deadline: number): Generator<void, Found | undefined> {
  let nearest: Checked | undefined;
  for (const found of dispatches(plan, start.solution, deadline, MOVE_CHARGE)) {
    if (found && found.objective < (nearest?.objective ?? Infinity)) nearest = found;
    yield;
  }
  if (!nearest) return undefined;
  if (start.objective < nearest.objective) nearest = start;
  if (plan.isLinear) return { ...nearest, within: start.within };
  // What was too slow to prove with the limits is not tried again without, unless a quicker solver then takes it.
  if (start.within === Infinity && (plan.lines || !hasOnlyLinesToPlan(plan.scenario)))
    return { ...nearest, within: Infinity };

  const bounds = new Bounds(gap, () => undefined);
  bounds.offer(nearest);
  yield* new Optimiser(plan, bounds, new Deadlines(deadline - performance.now(), 0)).run();
  const isBetter = bounds.upper < nearest.objective - WORTH_A_CHANGE * Math.abs(nearest.objective);
  return { ...(isBetter && bounds.best ? bounds.best : nearest), within: Math.max(start.within, provenWithin(bounds)) };
}

/** A kind of limit that the search never had to add costs nothing, since its bound holds without it. */
export function* lineCostsOf(
  plan: Plan,
  best: Found,
  gap: number,
  deadline: number,
): Generator<void, LineComparison | undefined> {
  const monitored = plan.lines?.limits.flat() ?? [];
  const isSecured = monitored.some(({ outage }) => outage !== undefined);
  const halfway = (performance.now() + deadline) / 2;
  const normal = isSecured ? yield* solvedFrom(plan.withLineLimits('normal'), best, gap, halfway) : best;
  if (!normal) return undefined;
  const free = monitored.length > 0 ? yield* solvedFrom(plan.withLineLimits('none'), normal, gap, deadline) : best;
  if (!free) return undefined;
  const lineCosts = {
    congestion: rounded(normal.objective - free.objective, 6),
    ...(plan.scenario.lineLimits === 'n-1' && { security: rounded(best.objective - normal.objective, 6) }),
    within: free.within < Infinity ? rounded(free.within, 6) : null,
  };
  return { lineCosts, unlimited: free.solution };
}
