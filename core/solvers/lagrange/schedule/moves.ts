// The small changes that a schedule allows. A move takes one unit up, or down, by 1 MW in consecutive periods. Any
// change that keeps the limits and ramps is a sum of moves, so multipliers are optimal when no move gains at them.

/** A multiplier's index, and the MW or emission that a step adds to its constraint. */
export type Term = readonly [multiplier: number, coefficient: number];

/** A move's part in one period. Its costs are reduced costs, so none is negative. */
export interface Step {
  cost: number;
  /** What it costs to start a move with this step, and to end one. Infinite where a ramp forbids it. */
  startCost: number;
  endCost: number;
  terms: Term[];
}

/** One unit's steps in one direction, over periods that binding ramps link. Any run of them is a move. */
export type Chain = Step[];

export function dot(terms: Term[], values: Float64Array): number {
  let total = 0;
  for (let k = 0; k < terms.length; k++) total += terms[k][1] * values[terms[k][0]];
  return total;
}

/** The reduced cost of a move once the multipliers have changed by `change`. */
export function reducedCost(move: Step[], change: Float64Array): number {
  const ends = move[0].startCost + move[move.length - 1].endCost;
  return move.reduce((total, { cost, terms }) => total + cost - dot(terms, change), ends);
}

/** The chain's cheapest move, if that costs less than zero, by Kadane's algorithm. */
export function gainingMove(chain: Chain, costOf: (step: Step) => number): Step[] | undefined {
  let [least, first, end] = [0, 0, 0];
  let [running, start] = [Infinity, 0];
  for (let k = 0; k < chain.length; k++) {
    const step = chain[k];
    if (step.startCost <= running) {
      running = step.startCost;
      start = k;
    }
    running += costOf(step);
    if (running + step.endCost < least) [least, first, end] = [running + step.endCost, start, k + 1];
  }
  return end > 0 ? chain.slice(first, end) : undefined;
}
