import type { Solution } from '../../../model/solution';
import { checkDeadline } from '../../deadline';
import type { Decoder } from './decoder';

/** The schedule of the swarm's best position. While no position has a finite value, the one that is nearest to feasible. */
export class BestSchedule {
  solution: Solution = [];
  violation = Infinity;
  private value = Infinity;

  constructor(private readonly decoder: Decoder) {}

  wouldTake(value: number, violation: number): boolean {
    return !(value === Infinity ? this.value < Infinity || violation >= this.violation : value >= this.value);
  }

  /** Takes the decoder's schedule if it is the best so far. */
  offer(value: number, violation: number): void {
    if (!this.wouldTake(value, violation)) return;
    checkDeadline(80 * this.decoder.planner.schedule.outputs.length);
    [this.solution, this.value, this.violation] = [this.decoder.solution(), value, violation];
  }
}
