// Dynamic programming over one pair of units: with every other unit fixed, the balance makes the second's output a
// decreasing function of the first's, so the pair's cheapest path through the periods is a shortest path.
import { cornersOf } from '../../../model/cost';
import { STEP_SLACK } from '../../../model/ramp';
import { nearestAllowed } from '../../../model/range';
import { Balance } from '../../balance';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import { unitPeriodCost, headroomUsed, inPeriod, type UnitPeriod, type Horizon } from '../../horizon';

/** A penalty of weight·|P − output| on one unit, in the periods from `first` up to `end`. The weight is per MWh. */
export interface Perturbation {
  unit: number;
  output: number;
  first: number;
  end: number;
  weight: number;
}

/** Of each unit's candidate outputs, this many nearest to its output are tried. */
const MAX_CANDIDATES = 40;
/** Both units' candidates, with room for the five further outputs that `collectTrials` adds for each. */
const MAX_STATES = 2 * MAX_CANDIDATES + 16;
/** A relative saving below this is rounding error. */
const MIN_SAVING = 1e-10;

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
  private readonly candidates: (Float64Array | undefined)[];
  private readonly stages: Stage[] = [];
  private readonly trials = new Float64Array(MAX_STATES);
  private readonly queue = new Int32Array(MAX_STATES);

  constructor(private readonly horizon: Horizon) {
    this.outputs = new Float64Array(horizon.unitPeriods.length);
    this.balances = horizon.demand.map((demand) => new Balance({ ...horizon, demand }));
    this.candidates = horizon.unitPeriods.map(() => undefined);
  }

  /** Takes some periods from a feasible schedule. */
  load(outputs: Float64Array, first: number, end: number): void {
    for (let period = first; period < end; period++) {
      const own = inPeriod(this.horizon, outputs, period);
      this.outputs.set(own, period * this.horizon.size);
      this.balances[period].reset(own);
    }
  }

  /** Moves two units onto their cheapest path from `first` up to `end`. Returns the saving, including the perturbation. */
  improve(i: number, j: number, first: number, end: number, perturbation?: Perturbation): number {
    const { stages, outputs } = this;
    const { size } = this.horizon;
    checkDeadline(MAX_STATES * (end - first) + size);
    let currentCost = 0;
    for (let period = first; period < end; period++) {
      const stage = (stages[period - first] ??= new Stage());
      this.fill(stage, i, j, period, period === first, period === end - 1);
      for (let k = 0; k < stage.count; k++)
        stage.total[k] = this.costOf(i, j, period, stage.first[k], stage.second[k], perturbation);
      currentCost += this.costOf(i, j, period, outputs[period * size + i], outputs[period * size + j], perturbation);
      if (period > first) this.connect(stages[period - first - 1], stage, period * size + i, period * size + j);
    }

    const last = stages[end - first - 1];
    let state = 0;
    for (let k = 1; k < last.count; k++) if (last.total[k] < last.total[state]) state = k;
    const saving = last.count > 0 ? currentCost - last.total[state] : 0;
    if (!(saving > MIN_SAVING * Math.abs(currentCost))) return 0;
    for (let period = end - 1; period >= first; period--) {
      const stage = stages[period - first];
      this.balances[period].move(i, (outputs[period * size + i] = stage.first[state]));
      this.balances[period].move(j, (outputs[period * size + j] = stage.second[state]));
      state = stage.before[state];
    }
    return saving;
  }

  private costOf(
    i: number,
    j: number,
    period: number,
    one: number,
    other: number,
    perturbation?: Perturbation,
  ): number {
    const { unitPeriods, size } = this.horizon;
    const cost =
      unitPeriodCost(unitPeriods[period * size + i], one, this.emissionPrice) +
      unitPeriodCost(unitPeriods[period * size + j], other, this.emissionPrice);
    if (!perturbation || period < perturbation.first || period >= perturbation.end) return cost;
    return (
      cost +
      (perturbation.unit === i || perturbation.unit === j
        ? perturbation.weight * Math.abs((perturbation.unit === i ? one : other) - perturbation.output)
        : 0)
    );
  }

  /** Candidate outputs, where an optimum tends to lie: on a corner point, or one or two full ramps from one. */
  private candidatesOf(c: number): Float64Array {
    const { unitPeriods, size } = this.horizon;
    const { curve, allowed, rise, fall } = unitPeriods[c];
    const { rise: nextRise = Infinity, fall: nextFall = Infinity } = unitPeriods.at(c + size) ?? {};
    const steps = [0, rise, -fall, -nextRise, nextFall, 2 * rise, -2 * fall, -2 * nextRise, 2 * nextFall];
    const outputs = cornersOf(curve, allowed).flatMap((corner) => steps.map((step) => corner + step));
    checkDeadline(OBJECT_OPERATIONS * outputs.length);
    return Float64Array.from(new Set(outputs.filter((output) => nearestAllowed(allowed, output) === output))).sort();
  }

  /** Fills `trials` with the nearest candidates, the current output, and full ramps from the adjacent periods. */
  private collectTrials(c: number): number {
    const { trials, outputs } = this;
    const { unitPeriods, size } = this.horizon;
    const candidates = (this.candidates[c] ??= this.candidatesOf(c));
    let from = 0;
    while (from + MAX_CANDIDATES < candidates.length && candidates[from + MAX_CANDIDATES / 2] < outputs[c]) from++;
    let count = 0;
    for (let k = from; k < Math.min(candidates.length, from + MAX_CANDIDATES); k++) trials[count++] = candidates[k];
    trials[count++] = outputs[c];
    if (c >= size) {
      trials[count++] = outputs[c - size] + unitPeriods[c].rise;
      trials[count++] = outputs[c - size] - unitPeriods[c].fall;
    }
    if (c + size < unitPeriods.length) {
      trials[count++] = outputs[c + size] - unitPeriods[c + size].rise;
      trials[count++] = outputs[c + size] + unitPeriods[c + size].fall;
    }
    return count;
  }

  /** Whether an output is allowed. In the first and last period, the ramps to the fixed periods outside count too. */
  private allows(c: number, output: number, isFirst: boolean, isLast: boolean): boolean {
    const { outputs } = this;
    const { unitPeriods, size } = this.horizon;
    if (!Number.isFinite(output) || nearestAllowed(unitPeriods[c].allowed, output) !== output) return false;
    if (isFirst && c >= size && !canStep(unitPeriods[c], output - outputs[c - size])) return false;
    return !isLast || c + size >= unitPeriods.length || canStep(unitPeriods[c + size], outputs[c + size] - output);
  }

  /** A period's states, in rising order of the first unit's output. */
  private fill(stage: Stage, i: number, j: number, period: number, isFirst: boolean, isLast: boolean): void {
    const { horizon, outputs, trials } = this;
    const { unitPeriods, size, headroom } = horizon;
    const [a, b] = [period * size + i, period * size + j];
    const above = (one: number, other: number) =>
      Math.max(0, one - unitPeriods[a].reserveThreshold) + Math.max(0, other - unitPeriods[b].reserveThreshold);
    const spare = headroom[period] < Infinity ? headroom[period] - headroomUsed(horizon, outputs, period) : Infinity;
    const room = Math.max(0, spare) + above(outputs[a], outputs[b]);
    stage.count = 0;
    for (const isSwapped of [false, true]) {
      const [mover, partner] = isSwapped ? [j, i] : [i, j];
      for (let k = 0, count = this.collectTrials(isSwapped ? b : a); k < count; k++) {
        const step = trials[k] - outputs[isSwapped ? b : a];
        const partnerOutput =
          step === 0 ? outputs[isSwapped ? a : b] : this.balances[period].balancingOutput(partner, mover, step);
        const one = isSwapped ? partnerOutput : trials[k];
        const other = isSwapped ? trials[k] : partnerOutput;
        if (this.allows(a, one, isFirst, isLast) && this.allows(b, other, isFirst, isLast) && above(one, other) <= room)
          insert(stage, one, other);
      }
    }
  }

  /** The DP recursion. A state's feasible predecessors are contiguous and move up with it: a sliding-window minimum. */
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
