import type { Claim } from '../model/result';
import type { Progress, Search, TracePoint } from './search';

/** A search under a time limit, advanced in slices so that its caller can report on it and stop it. */
export class Timed<S extends Search = Search> {
  private readonly started = performance.now();
  private readonly deadline: number;
  readonly search: S;

  /** Setting the search up counts as its time too. */
  constructor(setUp: () => S, seconds: number) {
    this.deadline = this.started + 1000 * seconds;
    this.search = setUp();
  }

  /** Works for about `ms` milliseconds, and at least one step. Returns whether there is more to do. */
  advance(ms: number): boolean {
    const until = Math.min(performance.now() + ms, this.deadline);
    while (!this.search.isDone) {
      this.search.step();
      if (until < Infinity && performance.now() >= until) break;
    }
    return !this.search.isDone && performance.now() < this.deadline;
  }

  progress(): Progress {
    return this.search.progress();
  }

  trace(): TracePoint[] {
    return this.search.trace?.() ?? [];
  }

  /** What the search has found so far. It is not checked. */
  claim(): Omit<Claim, 'method'> {
    const cutShort = performance.now() < this.deadline ? 'cancelled' : 'time-limit';
    return {
      ...this.search.claim(this.search.isDone ? undefined : cutShort),
      elapsedMs: performance.now() - this.started,
    };
  }
}
