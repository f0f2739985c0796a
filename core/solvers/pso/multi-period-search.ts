// Power exchanges over several periods at once. A unit at a binding ramp limit cannot move in one period alone, so it
// moves in all the periods that binding ramps link, and a partner restores the balance in each.
import { nearestAllowed } from '../../model/range';
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import { unitPeriodCost, headroomUsed, inPeriod, rampExcess, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf } from '../bound-tightening';

/** A limit with less margin than this is binding. */
const BINDING_MW = 1e-6;
/** An output may be outside its allowed range by this much rounding error. */
const ROUNDING_MW = 1e-11;

export class MultiPeriodSearch {
  private readonly balances: Balance[];
  /** The two units' outputs before a trial, for each period. */
  private readonly saved: Float64Array;

  constructor(
    private readonly horizon: Horizon,
    private readonly random: Random,
  ) {
    this.balances = horizon.demand.map((demand) => new Balance({ ...horizon, demand }));
    this.saved = new Float64Array(2 * horizon.demand.length);
  }

  /** Tries exchanges that start in the periods from `first` up to `end`, on a feasible schedule. */
  improve(outputs: Float64Array, first: number, end: number, trials: number, emissionPrice: number): void {
    const { horizon, random } = this;
    const isCurrent = new Set<number>();
    for (let trial = 0; trial < trials; trial++) {
      const [upUnit, downUnit] = [random.below(horizon.size), random.below(horizon.size)];
      const middle = first + random.below(end - first);
      let [from, to] = [middle, middle + 1];
      while (from > 0 && this.rampMargin(outputs, from, upUnit, downUnit) < BINDING_MW) from--;
      while (to < horizon.demand.length && this.rampMargin(outputs, to, downUnit, upUnit) < BINDING_MW) to++;
      checkDeadline(OBJECT_OPERATIONS * (to - from));
      const room = upUnit === downUnit || to - from < 2 ? 0 : this.maxStep(outputs, from, to, upUnit, downUnit);
      if (room < BINDING_MW) continue;
      for (let t = from; t < to; t++)
        if (isCurrent.size < isCurrent.add(t).size) this.balances[t].reset(inPeriod(horizon, outputs, t));
      // Half the trials take the max step, and the rest a uniform share of it.
      this.tryExchange(outputs, from, to, [upUnit, downUnit], room * Math.min(1, 2 * random.next()), emissionPrice);
    }
  }

  /** How much further one unit may rise into a period while another falls. */
  private rampMargin(outputs: Float64Array, period: number, upUnit: number, downUnit: number): number {
    const { unitPeriods, size, demand } = this.horizon;
    if (period === 0 || period === demand.length) return Infinity;
    const [up, down] = [period * size + upUnit, period * size + downUnit];
    return Math.min(
      unitPeriods[up].rise - outputs[up] + outputs[up - size],
      unitPeriods[down].fall + outputs[down] - outputs[down - size],
    );
  }

  private maxStep(outputs: Float64Array, from: number, to: number, upUnit: number, downUnit: number): number {
    const { unitPeriods, size } = this.horizon;
    let room = Math.min(
      this.rampMargin(outputs, from, upUnit, downUnit),
      this.rampMargin(outputs, to, downUnit, upUnit),
    );
    for (let c = from * size; c < to * size && room >= BINDING_MW; c += size)
      room = Math.min(
        room,
        endsOf(unitPeriods[c + upUnit].allowed)[1] - outputs[c + upUnit],
        outputs[c + downUnit] - endsOf(unitPeriods[c + downUnit].allowed)[0],
      );
    return room;
  }

  private tryExchange(
    outputs: Float64Array,
    from: number,
    to: number,
    pair: number[],
    step: number,
    emissionPrice: number,
  ): void {
    const { horizon, balances, saved } = this;
    const { unitPeriods, size, headroom } = horizon;
    const [upUnit, downUnit] = pair;
    let saving = 0;
    let isAllowed = true;
    for (let t = from; t < to; t++) {
      const wanted = [outputs[t * size + upUnit] + step, balances[t].balancingOutput(downUnit, upUnit, step)];
      for (let k = 0; k < 2; k++) {
        const c = t * size + pair[k];
        const output = nearestAllowed(unitPeriods[c].allowed, wanted[k]);
        isAllowed &&= Math.abs(output - wanted[k]) < ROUNDING_MW;
        saving +=
          unitPeriodCost(unitPeriods[c], outputs[c], emissionPrice) -
          unitPeriodCost(unitPeriods[c], output, emissionPrice);
        saved[2 * t + k] = outputs[c];
        outputs[c] = output;
      }
    }
    isAllowed &&= saving > 0;
    for (let t = from; isAllowed && t <= Math.min(to, headroom.length - 1); t++) {
      const holdsReserve =
        headroom[t] === Infinity || headroomUsed(horizon, outputs, t) <= headroom[t] + TOLERANCE.balanceMw;
      isAllowed =
        holdsReserve && pair.every((unit) => rampExcess(horizon, outputs, t * size + unit) <= TOLERANCE.balanceMw);
    }
    for (let t = from; t < to; t++) {
      for (let k = 0; k < 2; k++) {
        if (isAllowed) balances[t].move(pair[k], outputs[t * size + pair[k]]);
        else outputs[t * size + pair[k]] = saved[2 * t + k];
      }
    }
  }
}
