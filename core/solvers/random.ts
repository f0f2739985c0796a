/** A seeded generator (sfc32): 32-bit arithmetic only, so that a seed gives the same numbers on every machine. */
export class Random {
  private readonly state: Int32Array;

  constructor(seed: number) {
    // The first two words are arbitrary: the fractional bits of the golden ratio and of π.
    this.state = Int32Array.of(0x9e3779b9, 0x243f6a88, seed, 1);
    // Discards the first draws, which are correlated between neighbouring seeds.
    for (let draw = 0; draw < 16; draw++) this.next();
  }

  /** Uniform in [0, 1). */
  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, the count. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }
}
