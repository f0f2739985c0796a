// A unit's corner points: limits, zone edges, valve points and breakpoints. An optimum has most units on one.
import { cornersOf } from '../../model/cost';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { System } from '../system';
import type { Fleet } from './fleet';

/** Relative excess over the chord that counts as concavity and not as rounding error. */
const CONCAVITY_TOLERANCE = 1e-9;

export class Corners {
  /** In rising order. */
  readonly outputs: Float64Array;
  readonly costs: Float64Array;
  /** Whether the cost is concave from each corner to the next. An optimum has at most one unit on a concave part. */
  private readonly isConcave: Uint8Array;

  constructor({ curves, allowed }: Pick<System, 'curves' | 'allowed'>, fleet: Fleet, unit: number) {
    const outputs = (this.outputs = Float64Array.from(cornersOf(curves[unit], allowed[unit])));
    checkDeadline(OBJECT_OPERATIONS * outputs.length);
    const costs = (this.costs = outputs.map((output) => fleet.fuelCost(unit, output)));
    this.isConcave = Uint8Array.from(outputs.subarray(1), (next, k) => {
      const chord = (costs[k] + costs[k + 1]) / 2;
      return Number(fleet.fuelCost(unit, (outputs[k] + next) / 2) > chord + CONCAVITY_TOLERANCE * Math.abs(chord));
    });
  }

  /** The index of the last corner that is not above an allowed output. */
  indexAt(output: number): number {
    const { outputs } = this;
    let below = 0;
    let above = outputs.length;
    while (above - below > 1) {
      const middle = (below + above) >> 1;
      if (outputs[middle] <= output) below = middle;
      else above = middle;
    }
    return below;
  }

  /** Moves an output in a concave interval to the nearer corner, and leaves any other. */
  snap(output: number): number {
    const k = this.indexAt(output);
    if (k === this.isConcave.length || !this.isConcave[k]) return output;
    return this.outputs[output - this.outputs[k] <= this.outputs[k + 1] - output ? k : k + 1];
  }
}
