import { clamp } from '../../math';
import type { TracePoint } from '../solver';

/** The points kept: as many as hold `outputs` numbers in all, between `min` and `max`. */
const CAPACITY = { outputs: 40_000, min: 32, max: 400 };
/** Outputs are rounded to four decimals. */
const ROUNDING_SCALE = 1e4;

/** The history of the best position, thinned as it grows so that its size does not depend on the length of the run. */
export class Trace {
  private points: TracePoint[] = [];
  private latest?: TracePoint;
  /** In log(1 + iteration), since the trace is drawn on a logarithmic axis. */
  private binWidth = 0.001;
  private readonly capacity: number;

  constructor(private readonly units: number) {
    this.capacity = clamp(Math.floor(CAPACITY.outputs / units), CAPACITY.min, CAPACITY.max);
  }

  /** Call it when the best value improves. The first improvement in each bin is kept, and the latest. */
  add(iteration: number, best: number, position: Float64Array): void {
    const means = new Float64Array(this.units);
    for (let c = 0; c < position.length; c++) means[c % this.units] += (position[c] * this.units) / position.length;
    this.latest = {
      iteration,
      best,
      outputs: Array.from(means, (output) => Math.round(output * ROUNDING_SCALE) / ROUNDING_SCALE),
    };
    if (this.isInLaterBin(this.points.at(-1), this.latest)) this.points.push(this.latest);
    while (this.points.length > this.capacity) {
      this.binWidth *= 2;
      this.points = this.points.filter((point, k, all) => this.isInLaterBin(all[k - 1], point));
    }
  }

  private isInLaterBin(earlier: TracePoint | undefined, later: TracePoint): boolean {
    const binOf = ({ iteration }: TracePoint) => Math.floor(Math.log1p(iteration) / this.binWidth);
    return !earlier || binOf(earlier) < binOf(later);
  }

  /** The points so far, ending at the given iteration. */
  upTo(iteration: number): TracePoint[] {
    const { latest } = this;
    if (!latest) return [];
    const ending = iteration > latest.iteration ? [{ ...latest, iteration }] : [];
    return [...this.points.filter((point) => point !== latest), latest, ...ending];
  }
}
