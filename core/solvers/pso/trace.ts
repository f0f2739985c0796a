import { clamp } from '../../math';
import type { TracePoint } from '../search';

/** The history of the best position, thinned as it grows so that its size does not depend on the length of the run. */
export class Trace {
  private points: TracePoint[] = [];
  private latest?: TracePoint;
  /** Strides are even on the logarithmic axis on which the trace is drawn. */
  private stride = 0.001;
  private readonly capacity: number;

  constructor(private readonly units: number) {
    this.capacity = clamp(Math.floor(40_000 / units), 32, 400);
  }

  /** Call it when the best value improves. The first improvement of each stride is kept, and the latest. */
  add(iteration: number, best: number, position: Float64Array): void {
    const means = new Float64Array(this.units);
    for (let c = 0; c < position.length; c++) means[c % this.units] += (position[c] * this.units) / position.length;
    this.latest = { iteration, best, outputs: Array.from(means, (output) => Math.round(output * 1e4) / 1e4) };
    if (this.isApart(this.points.at(-1), this.latest)) this.points.push(this.latest);
    while (this.points.length > this.capacity) {
      this.stride *= 2;
      this.points = this.points.filter((point, k, all) => this.isApart(all[k - 1], point));
    }
  }

  private isApart(earlier: TracePoint | undefined, later: TracePoint): boolean {
    const strideOf = ({ iteration }: TracePoint) => Math.floor(Math.log1p(iteration) / this.stride);
    return !earlier || strideOf(earlier) < strideOf(later);
  }

  /** The points so far, ending at the given iteration. */
  upTo(iteration: number): TracePoint[] {
    const { latest } = this;
    if (!latest) return [];
    const ending = iteration > latest.iteration ? [{ ...latest, iteration }] : [];
    return [...this.points.filter((point) => point !== latest), latest, ...ending];
  }
}
