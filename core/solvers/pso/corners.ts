// The outputs at which a unit's range ends or its curve has a kink. An optimum has most units on one.
import { cornersOf } from '../../model/cost';
import type { System } from '../system';
import type { Fleet } from './fleet';

export class Corners {
  /** In rising order. */
  readonly outputs: Float64Array;
  readonly costs: Float64Array;
  /** Whether the cost bulges above the chord from each corner to the next. At most one unit rests on such a stretch. */
  private readonly bulges: Uint8Array;

  constructor({ curves, allowed }: Pick<System, 'curves' | 'allowed'>, fleet: Fleet, unit: number) {
    const outputs = (this.outputs = Float64Array.from(cornersOf(curves[unit], allowed[unit])));
    const costs = (this.costs = outputs.map((output) => fleet.fuelCost(unit, output)));
    this.bulges = Uint8Array.from(outputs.subarray(1), (next, k) => {
      const chord = (costs[k] + costs[k + 1]) / 2;
      return Number(fleet.fuelCost(unit, (outputs[k] + next) / 2) > chord + 1e-9 * Math.abs(chord));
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

  /** An output on a bulge slides to the nearer corner; any other stays. */
  settled(output: number): number {
    const k = this.indexAt(output);
    if (k === this.bulges.length || !this.bulges[k]) return output;
    return this.outputs[output - this.outputs[k] <= this.outputs[k + 1] - output ? k : k + 1];
  }
}
