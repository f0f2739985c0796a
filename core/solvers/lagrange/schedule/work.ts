/** A computation that can pause. Each pause yields the effort since the last, in steps of roughly equal cost. */
export type Work<T = void> = Generator<number, T, undefined>;

/** Advances whichever work has had the least effort, until all are over. Counting effort, not time, makes it repeatable. */
export function* sideBySide(...works: Work[]): Work {
  let open = works.map((work) => ({ work, effort: 0 }));
  while (open.length > 0) {
    const next = open.reduce((least, other) => (other.effort < least.effort ? other : least));
    const step = next.work.next();
    if (step.done) open = open.filter((other) => other !== next);
    else next.effort += step.value;
    yield step.value ?? 0;
  }
}
