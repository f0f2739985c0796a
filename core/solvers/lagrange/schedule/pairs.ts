// Dynamic programming over one pair of units: with every other unit held, the balance makes the second's output a
// falling function of the first's, so the pair's cheapest path through the periods is a shortest path.
import { cornersOf } from '../../../model/cost';
import { STEP_SLACK } from '../../../model/ramp';
import { nearestAllowed } from '../../../model/range';
import { Balance } from '../../balance';
import { unitPeriodCost, headroomUsed, inPeriod, type UnitPeriod, type Horizon } from '../../horizon';

/** A pull on one unit towards an output, in currency per MWh of distance, over some periods. */
export interface Lure {
  unit: number;
  output: number;
  first: number;
  end: number;
  strength: number;
}

/** Of each unit's landmarks, this many nearest to its output are tried. */
const MAX_LANDMARKS = 40;
const MAX_STATES = 2 * MAX_LANDMARKS + 16;

class Stage {
  count = 0;
  readonly first = new Float64Array(MAX_STATES);
  readonly second = new Float64Array(MAX_STATES);
  /** The cost of the cheapest path to each state, and the state of the period before on it. */
  readonly total = new Float64Array(MAX_STATES);
  readonly before = new Int32Array(MAX_STATES);
}

export class PairSearch {
  readonly outputs: Float64Array;
  emissionPrice = 0;
  private readonly balances: Balance[];
  private readonly landmarks: (Float64Array | undefined)[];
  private readonly stages: Stage[] = [];
  private readonly tried = new Float64Array(MAX_STATES);
  private readonly queue = new Int32Array(MAX_STATES);

  constructor(private readonly horizon: Horizon) {
    this.outputs = new Float64Array(horizon.unitPeriods.length);
    this.balances = horizon.demand.map((demand) => new Balance({ ...horizon, demand }));
    this.landmarks = horizon.unitPeriods.map(() => undefined);
  }

  /** Takes some periods from a schedule that meets every rule. */
  load(outputs: Float64Array, first: number, end: number): void {
    for (let period = first; period < end; period++) {
      const own = inPeriod(this.horizon, outputs, period);
      this.outputs.set(own, period * this.horizon.size);
      this.balances[period].reset(own);
    }
  }

  /** Moves two units onto their cheapest path from `first` up to `end`. Returns the saving, the lure's part included. */
  improve(i: number, j: number, first: number, end: number, lure?: Lure): number {
    const { stages, outputs } = this;
    const { size } = this.horizon;
    let present = 0;
    for (let period = first; period < end; period++) {
      const stage = (stages[period - first] ??= new Stage());
      this.fill(stage, i, j, period, period === first, period === end - 1);
      for (let k = 0; k < stage.count; k++)
        stage.total[k] = this.costOf(i, j, period, stage.first[k], stage.second[k], lure);
      present += this.costOf(i, j, period, outputs[period * size + i], outputs[period * size + j], lure);
      if (period > first) this.connect(stages[period - first - 1], stage, period * size + i, period * size + j);
    }

    const last = stages[end - first - 1];
    let state = 0;
    for (let k = 1; k < last.count; k++) if (last.total[k] < last.total[state]) state = k;
    const saving = last.count > 0 ? present - last.total[state] : 0;
    if (!(saving > 1e-10 * Math.abs(present))) return 0;
    for (let period = end - 1; period >= first; period--) {
      const stage = stages[period - first];
      this.balances[period].move(i, (outputs[period * size + i] = stage.first[state]));
      this.balances[period].move(j, (outputs[period * size + j] = stage.second[state]));
      state = stage.before[state];
    }
    return saving;
  }

  private costOf(i: number, j: number, period: number, one: number, other: number, lure?: Lure): number {
    const { unitPeriods, size } = this.horizon;
    const cost =
      unitPeriodCost(unitPeriods[period * size + i], one, this.emissionPrice) +
      unitPeriodCost(unitPeriods[period * size + j], other, this.emissionPrice);
    if (!lure || period < lure.first || period >= lure.end) return cost;
    return (
      cost +
      (lure.unit === i || lure.unit === j ? lure.strength * Math.abs((lure.unit === i ? one : other) - lure.output) : 0)
    );
  }

  /** Where an optimum tends to put a cell: on a corner, or a full ramp or two away from one. */
  private landmarksOf(c: number): Float64Array {
    const { unitPeriods, size } = this.horizon;
    const { curve, allowed, rise, fall } = unitPeriods[c];
    const { rise: nextRise = Infinity, fall: nextFall = Infinity } = unitPeriods.at(c + size) ?? {};
    const steps = [0, rise, -fall, -nextRise, nextFall, 2 * rise, -2 * fall, -2 * nextRise, 2 * nextFall];
    const outputs = cornersOf(curve, allowed).flatMap((corner) => steps.map((step) => corner + step));
    return Float64Array.from(new Set(outputs.filter((output) => nearestAllowed(allowed, output) === output))).sort();
  }

  /** The outputs worth trying for a cell: its landmarks, and full ramps from its outputs on either side. */
  private gather(c: number): number {
    const { tried, outputs } = this;
    const { unitPeriods, size } = this.horizon;
    const landmarks = (this.landmarks[c] ??= this.landmarksOf(c));
    let from = 0;
    while (from + MAX_LANDMARKS < landmarks.length && landmarks[from + MAX_LANDMARKS / 2] < outputs[c]) from++;
    let count = 0;
    for (let k = from; k < Math.min(landmarks.length, from + MAX_LANDMARKS); k++) tried[count++] = landmarks[k];
    tried[count++] = outputs[c];
    if (c >= size) {
      tried[count++] = outputs[c - size] + unitPeriods[c].rise;
      tried[count++] = outputs[c - size] - unitPeriods[c].fall;
    }
    if (c + size < unitPeriods.length) {
      tried[count++] = outputs[c + size] - unitPeriods[c + size].rise;
      tried[count++] = outputs[c + size] + unitPeriods[c + size].fall;
    }
    return count;
  }

  /** Whether a cell may take an output, with its ramps to the held periods before and after if asked. */
  private allows(c: number, output: number, isFirst: boolean, isLast: boolean): boolean {
    const { outputs } = this;
    const { unitPeriods, size } = this.horizon;
    if (!Number.isFinite(output) || nearestAllowed(unitPeriods[c].allowed, output) !== output) return false;
    if (isFirst && c >= size && !canStep(unitPeriods[c], output - outputs[c - size])) return false;
    return !isLast || c + size >= unitPeriods.length || canStep(unitPeriods[c + size], outputs[c + size] - output);
  }

  /** A period's states, in rising order of the first unit's output. */
  private fill(stage: Stage, i: number, j: number, period: number, isFirst: boolean, isLast: boolean): void {
    const { horizon, outputs, tried } = this;
    const { unitPeriods, size, headroom } = horizon;
    const [a, b] = [period * size + i, period * size + j];
    const above = (one: number, other: number) =>
      Math.max(0, one - unitPeriods[a].reserveThreshold) + Math.max(0, other - unitPeriods[b].reserveThreshold);
    const spare = headroom[period] < Infinity ? headroom[period] - headroomUsed(horizon, outputs, period) : Infinity;
    const room = Math.max(0, spare) + above(outputs[a], outputs[b]);
    stage.count = 0;
    for (const isSwapped of [false, true]) {
      const [mover, partner] = isSwapped ? [j, i] : [i, j];
      for (let k = 0, count = this.gather(isSwapped ? b : a); k < count; k++) {
        const step = tried[k] - outputs[isSwapped ? b : a];
        const follower =
          step === 0 ? outputs[isSwapped ? a : b] : this.balances[period].balancingOutput(partner, mover, step);
        const one = isSwapped ? follower : tried[k];
        const other = isSwapped ? tried[k] : follower;
        if (this.allows(a, one, isFirst, isLast) && this.allows(b, other, isFirst, isLast) && above(one, other) <= room)
          insert(stage, one, other);
      }
    }
  }

  /** The states from which one can be reached are a run, and the run moves up with it: a sliding minimum. */
  private connect(before: Stage, stage: Stage, a: number, b: number): void {
    const { queue } = this;
    const { [a]: one, [b]: other } = this.horizon.unitPeriods;
    const slack = STEP_SLACK;
    for (let k = 0, next = 0, head = 0, tail = 0; k < stage.count; k++) {
      const first = stage.first[k];
      const second = stage.second[k];
      while (
        next < before.count &&
        before.first[next] - first <= one.fall + slack &&
        second - before.second[next] <= other.rise + slack
      ) {
        while (tail > head && before.total[queue[tail - 1]] >= before.total[next]) tail--;
        queue[tail++] = next++;
      }
      while (
        head < tail &&
        (first - before.first[queue[head]] > one.rise + slack ||
          before.second[queue[head]] - second > other.fall + slack)
      )
        head++;
      stage.before[k] = queue[head];
      stage.total[k] += head < tail ? before.total[queue[head]] : Infinity;
    }
  }
}

const canStep = ({ rise, fall }: UnitPeriod, step: number) => step <= rise + STEP_SLACK && -step <= fall + STEP_SLACK;

function insert(stage: Stage, one: number, other: number): void {
  const { first, second } = stage;
  let k = stage.count++;
  for (; k > 0 && first[k - 1] > one; k--) {
    first[k] = first[k - 1];
    second[k] = second[k - 1];
  }
  first[k] = one;
  second[k] = other;
}
