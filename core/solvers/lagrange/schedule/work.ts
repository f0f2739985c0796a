/** A coroutine. Each yield gives the effort since the last, in deterministic units of roughly equal running time. */
export type Work<T = void> = Generator<number, T, undefined>;

/** Advances the coroutine with the least effort so far, until all end. Counting effort, not time, is deterministic. */
export function* interleave(...works: Work[]): Work {
  let open = works.map((work) => ({ work, effort: 0 }));
  while (open.length > 0) {
    const next = open.reduce((min, other) => (other.effort < min.effort ? other : min));
    const step = next.work.next();
    if (step.done) open = open.filter((other) => other !== next);
    else next.effort += step.value;
    yield step.value ?? 0;
  }
}
