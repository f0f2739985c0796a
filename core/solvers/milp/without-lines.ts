// A scenario that only its line limits keep from Lagrange's own solvers, solved by them without the limits. They are many
// times quicker, their bound holds with the limits too, and their schedule is the answer if it overloads nothing.
import { isCoupled, needsPlanning } from '../../model/features';
import { scheduleOf } from '../../model/result';
import type { Scenario } from '../../model/scenario';
import { solutionOf, type Solution } from '../../model/solution';
import { screenDispatch } from '../infeasibility';
import { LagrangeSearch } from '../lagrange';
import { ScheduleSearch } from '../lagrange/schedule';
import type { Search } from '../solver';
import { systemOf } from '../system';

export const withoutLines = (scenario: Scenario): Scenario => ({
  ...scenario,
  network: undefined,
  lineLimits: undefined,
});

export const hasOnlyLinesToPlan = (scenario: Scenario): boolean => !needsPlanning(withoutLines(scenario));

function searchOf(scenario: Scenario): Search | undefined {
  if (isCoupled(scenario)) return new ScheduleSearch(scenario);
  const system = systemOf(scenario);
  return screenDispatch(scenario, system) ? undefined : new LagrangeSearch(scenario, system);
}

/** What is found by the deadline. Undefined if that is no schedule. */
export function* solvedWithoutLines(
  scenario: Scenario,
  deadline: number,
): Generator<void, { solution: Solution; bound: number } | undefined, undefined> {
  const search = searchOf(withoutLines(scenario));
  if (!search) return undefined;
  while (!search.isDone && performance.now() < deadline) {
    void search.step({ onImproved: () => undefined });
    yield;
  }
  const claim = search.claim(search.isDone ? undefined : 'cancelled');
  if (claim.periods.length === 0) return undefined;
  return { solution: solutionOf(scheduleOf(claim)), bound: claim.lowerBound ?? -Infinity };
}
