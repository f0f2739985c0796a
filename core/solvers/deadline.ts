// Ends a step that would run far past its time limit. Loops that grow with the scenario call `checkDeadline`, which
// throws once the time is up. So wherever it is called, a search's best solution and lower bound must be valid.

/** Operations between two looks at the clock: a few milliseconds' worth, so that a small step is never ended. */
const OPERATIONS_PER_LOOK = 2_000_000;

/** Building an object for one unit-period or one piece of a curve counts as this many operations. */
export const OBJECT_OPERATIONS = 200;

class TimeIsUp extends Error {}

const current = { deadline: Infinity, operationsLeft: OPERATIONS_PER_LOOK, operationsBefore: 0 };

function startLook(): void {
  current.operationsBefore = operationsDone();
  current.operationsLeft = OPERATIONS_PER_LOOK;
}

/** All that have been given to `checkDeadline`: a measure of work that does not depend on the clock. */
export const operationsDone = (): number => current.operationsBefore + OPERATIONS_PER_LOOK - current.operationsLeft;

/** `operations` is about how many multiplications the caller does before its next call. */
export function checkDeadline(operations: number): void {
  if ((current.operationsLeft -= operations) > 0) return;
  startLook();
  if (current.deadline < Infinity && performance.now() >= current.deadline) throw new TimeIsUp();
}

/** Does synchronous work under a deadline on the clock of `performance.now`. */
export function withDeadline<T>(deadline: number, work: () => T): T {
  const outer = current.deadline;
  current.deadline = deadline;
  startLook();
  try {
    return work();
  } finally {
    current.deadline = outer;
  }
}

/** What the work returns, or undefined if the deadline in force ends it. */
export function unlessTimeIsUp<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TimeIsUp) return undefined;
    throw error;
  }
}
