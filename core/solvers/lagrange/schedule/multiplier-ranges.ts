// How far each multiplier can change while all stay optimal: a linear program with a constraint for every move, that
// its reduced cost is not negative. The simplex method solves it. The moves are too many to list, so the ratio test
// searches the chains for them.
import { sum } from '../../../math';
import { Random } from '../../random';
import { dot, gainingMove, reducedCost, type Chain, type Step } from './moves';
import type { Work } from './work';

/** As multiples of a typical price: the rounding error of a step's cost, and a change that counts as unbounded. */
const PRICE = { rounding: 1e-10, unbounded: 1e7 };
/** A rate below this, or below this share of the terms that it is the sum of, is rounding error. */
const RATE_TOLERANCE = 1e-9;
/**
 * The last vertex is either near the next or much farther from it than the start is, so it gets only a few pivots.
 * From the start there are far more than are needed, but an end, in case rounding error keeps the search going.
 */
const MAX_PIVOTS = { fromLastVertex: 8, base: 1000, perMultiplier: 20 };
const PRODUCTS_PER_EFFORT = 50;

/** A column of the basis's inverse. Along it, one basic move gains at a rate of 1 and the others at none. */
interface Edge {
  rates: Float64Array;
  /** Whether it is not yet tied to a move, and so may be followed both ways. */
  isFree: boolean;
}

export class MultiplierRanges {
  /** The change in each multiplier at the current vertex. */
  private readonly change: Float64Array;
  /** By the multiplier along which each started. One that no basic move bears on is left out until it is needed. */
  private readonly edges = new Map<number, Edge>();
  private readonly chainsWith: Chain[][];
  private readonly random = new Random(1);

  constructor(
    count: number,
    private readonly priceScale: number,
  ) {
    this.change = new Float64Array(count);
    this.chainsWith = Array.from({ length: count }, () => []);
  }

  add(chain: Chain): void {
    for (const { terms } of chain)
      for (const [multiplier] of terms)
        if (this.chainsWith[multiplier].at(-1) !== chain) this.chainsWith[multiplier].push(chain);
  }

  /** A multiplier's greatest change upwards (1) or downwards (−1). Null if there is no limit, or none is found. */
  *extreme(multiplier: number, side: 1 | -1): Work<number | null> {
    const near = yield* this.optimise(multiplier, side, MAX_PIVOTS.fromLastVertex);
    if (near !== undefined) return near;
    this.change.fill(0);
    this.edges.clear();
    const pivots = MAX_PIVOTS.base + MAX_PIVOTS.perMultiplier * this.change.length;
    return (yield* this.optimise(multiplier, side, pivots)) ?? null;
  }

  /** Undefined when the pivots run out. */
  private *optimise(multiplier: number, side: 1 | -1, maxPivots: number): Work<number | null | undefined> {
    const { change } = this;
    this.include(multiplier);
    for (let pivots = 0; pivots < maxPivots; pivots++) {
      const leaving = this.improvingEdge(multiplier, side);
      if (!leaving) return change[multiplier];
      const sign = side * Math.sign(leaving.rates[multiplier]);
      const direction = leaving.rates.map((rate) => (Math.abs(rate) > RATE_TOLERANCE ? sign * rate : 0));
      const blocking = yield* this.ratioTest(direction);
      if (!blocking) return null;
      for (let k = 0; k < change.length; k++) change[k] += blocking.length * direction[k];
      yield* this.pivot(leaving, blocking.move);
    }
    return undefined;
  }

  private include(multiplier: number): void {
    if (this.edges.has(multiplier)) return;
    const rates = new Float64Array(this.change.length).fill(1, multiplier, multiplier + 1);
    this.edges.set(multiplier, { rates, isFree: true });
  }

  /** Steep edges are preferred, by a random weight that keeps the method from cycling. */
  private improvingEdge(multiplier: number, side: 1 | -1): Edge | undefined {
    let best: Edge | undefined;
    let maxScore = -1;
    for (const edge of this.edges.values()) {
      const rate = edge.rates[multiplier];
      const gain = edge.isFree ? Math.abs(rate) : -side * rate;
      const score = gain > RATE_TOLERANCE ? gain * this.random.next() : -1;
      if (score > maxScore) [best, maxScore] = [edge, score];
    }
    return best;
  }

  /** The first move to gain along a direction, by Dinkelbach's method: each that gains shortens the length tried. */
  private *ratioTest(direction: Float64Array): Work<{ move: Step[]; length: number } | undefined> {
    const { change, priceScale } = this;
    const chains = new Set<Chain>();
    for (let k = 0; k < direction.length; k++)
      if (direction[k] !== 0) for (const chain of this.chainsWith[k]) chains.add(chain);

    let blocking: { move: Step[]; length: number } | undefined;
    let length = PRICE.unbounded * priceScale;
    const costOf = ({ cost, terms }: Step) => {
      let total = cost + PRICE.rounding * priceScale;
      for (let k = 0; k < terms.length; k++) {
        const gain = length * terms[k][1] * direction[terms[k][0]];
        total -= terms[k][1] * change[terms[k][0]] + gain - RATE_TOLERANCE * Math.abs(gain);
      }
      return total;
    };
    let effort = 0;
    for (const chain of chains) {
      effort += chain.length;
      for (let move = gainingMove(chain, costOf); move; move = gainingMove(chain, costOf)) {
        const slack = reducedCost(move, change);
        const rate = sum(move.map(({ terms }) => dot(terms, direction)));
        // Rounding error has left the move gaining already. Shifting its cost by as much keeps the vertex feasible.
        if (slack < -PRICE.rounding * priceScale) move[0].cost -= slack;
        else if (rate > 0 && Math.max(0, slack) / rate < length)
          blocking = { move, length: (length = Math.max(0, slack) / rate) };
        else break;
      }
    }
    yield effort;
    return blocking;
  }

  private *pivot(leaving: Edge, move: Step[]): Work {
    const terms = move.flatMap((step) => step.terms);
    for (const [multiplier] of terms) this.include(multiplier);
    const entering = leaving.rates;
    const pivot = dot(terms, entering);
    const support: number[] = [];
    for (let k = 0; k < entering.length; k++) if ((entering[k] /= pivot) !== 0) support.push(k);
    for (const { rates } of this.edges.values()) {
      const rate = rates === entering ? 0 : dot(terms, rates);
      if (rate !== 0) for (const k of support) rates[k] -= rate * entering[k];
    }
    leaving.isFree = false;
    yield entering.length + (this.edges.size * (terms.length + support.length)) / PRODUCTS_PER_EFFORT;
  }
}
