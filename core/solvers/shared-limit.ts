/** One time limit for a series of solves. It runs from when it is made, so the work between them counts too. */
export class SharedLimit {
  private readonly started = performance.now();

  constructor(readonly seconds: number) {}

  get secondsLeft(): number {
    return Math.max(0, this.seconds - (performance.now() - this.started) / 1000);
  }

  /** An equal part of what is left, for the next of this many solves. At zero, no solve may start. */
  shareOf(solves: number): number {
    return this.secondsLeft / Math.max(1, solves);
  }
}
