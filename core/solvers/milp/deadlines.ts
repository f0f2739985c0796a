// How a time limit is shared among the search, the dispatch of what it found, and its prices.

/** What is kept back from the search: by the size or by the time that pricing took, within shares of the limit. */
const CLOSING = { msPerUnitPeriod: 0.5, pricings: 4, leastShare: 0.05, mostShare: 0.35 };
/** The prices may run past the end by this share of the limit. */
const PRICING_GRACE = 0.03;

/** All on the clock of `performance.now`. */
export class Deadlines {
  readonly end: number;
  private closingMs: number;

  constructor(
    private readonly limitMs: number,
    unitPeriods: number,
  ) {
    this.end = performance.now() + limitMs;
    this.closingMs = Math.max(CLOSING.msPerUnitPeriod * unitPeriods, CLOSING.leastShare * limitMs);
  }

  notePricing(ms: number): void {
    this.closingMs = Math.max(this.closingMs, CLOSING.pricings * ms);
  }

  private before(share: number): number {
    return this.end === Infinity
      ? Infinity
      : this.end - share * Math.min(this.closingMs, CLOSING.mostShare * this.limitMs);
  }

  get search(): number {
    return this.before(1);
  }

  get dispatch(): number {
    return this.before(0.6);
  }

  get prices(): number {
    return this.end + PRICING_GRACE * this.limitMs;
  }
}
