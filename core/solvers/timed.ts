import type { Claim, Interruption } from '../model/result';
import { unlessTimeIsUp, withDeadline } from './deadline';
import type { Caller, Progress, Search, TracePoint } from './solver';

export interface Supervisor extends Pick<Caller, 'signal'> {
  /** Awaited between slices of work, so that a process can read its messages. */
  pause?(): Promise<unknown>;
}

/** A cancel waits no longer than a slice. */
const SLICE_MS = 20;

/** How far past the time limit a step, or the pricing of what it found, may go on: the greater of these. */
const GRACE = { ms: 300, share: 0.03 };

/** A search under a time limit, advanced in slices so that its caller can report on it and stop it. */
export class Timed<S extends Search = Search> {
  protected readonly deadline: number;
  /** When work that is under way is abandoned. */
  private readonly cutoff: number;
  /** A search cannot go on from the middle of a step. */
  private isAbandoned = false;
  readonly search: S;

  /** Setting the search up counts as its time too. */
  constructor(
    setUp: () => S,
    seconds: number,
    protected readonly started = performance.now(),
  ) {
    this.deadline = this.started + 1000 * seconds;
    this.cutoff = this.deadline + Math.max(GRACE.ms, GRACE.share * 1000 * seconds);
    this.search = withDeadline(this.cutoff, setUp);
  }

  private get hasMore(): boolean {
    return !this.search.isDone && performance.now() < this.deadline;
  }

  /** Takes steps for about `ms` milliseconds, and at least one. An asynchronous step ends the slice, and is returned. */
  private slice(ms: number, caller: Caller): Promise<void> | undefined {
    const until = Math.min(performance.now() + ms, this.deadline);
    const steps = () => {
      while (!this.search.isDone) {
        const pending = this.search.step(caller);
        if (pending instanceof Promise) return { pending };
        if (until < Infinity && performance.now() >= until) break;
      }
      return {};
    };
    const ended = this.isAbandoned ? undefined : withDeadline(this.cutoff, () => unlessTimeIsUp(steps));
    this.isAbandoned = !ended;
    return ended?.pending;
  }

  /** Works for about `ms` milliseconds, and at least one step. Returns whether there is more to do. */
  advance(ms: number): boolean {
    if (this.slice(ms, { onImproved: () => undefined }))
      throw new Error('This solver is asynchronous. Await run() in place of advance().');
    return this.hasMore;
  }

  /**
   * Works to the end. However soon it is stopped, there is a first step to return. `report` is called after each slice,
   * and urgently during a long step, after which there may be no other chance.
   */
  async finish(supervisor: Supervisor = {}, report: (isUrgent: boolean) => void = () => undefined): Promise<void> {
    const isStopped = () => supervisor.signal?.aborted ?? false;
    const caller = { signal: supervisor.signal, onImproved: () => report(true) };
    do {
      const pending = this.slice(isStopped() ? 0 : SLICE_MS, caller);
      if (pending) report(true);
      await pending;
      if (!this.hasMore) return;
      report(false);
      await supervisor.pause?.();
    } while (!isStopped());
  }

  progress(): Progress {
    return this.search.progress();
  }

  trace(): TracePoint[] {
    return this.search.trace?.() ?? [];
  }

  /** What the search has found so far. It is not checked. */
  claim(interruption?: Interruption): Omit<Claim, 'method'> {
    const cutShort = interruption ?? (performance.now() < this.deadline ? 'cancelled' : 'time-limit');
    return {
      ...withDeadline(this.cutoff, () => this.search.claim(this.search.isDone ? undefined : cutShort)),
      elapsedMs: performance.now() - this.started,
    };
  }
}
