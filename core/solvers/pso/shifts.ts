// Trades over several periods at once. A unit that uses a whole ramp cannot move in one period alone, so it moves in all
// the periods that such ramps tie together, and a partner restores the balance in each.
import { nearestAllowed } from '../../model/range';
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import { unitPeriodCost, headroomUsed, inPeriod, rampExcess, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf } from '../bound-tightening';

const TIED_MW = 1e-6;

export class Shifts {
  private readonly balances: Balance[];
  /** The two units' outputs before a trial, for each period. */
  private readonly kept: Float64Array;

  constructor(
    private readonly horizon: Horizon,
    private readonly random: Random,
  ) {
    this.balances = horizon.demand.map((demand) => new Balance({ ...horizon, demand }));
    this.kept = new Float64Array(2 * horizon.demand.length);
  }

  /** Tries some trades that start in the periods from `first` up to `end`, on a schedule that meets the rules. */
  improve(outputs: Float64Array, first: number, end: number, trials: number, emissionPrice: number): void {
    const { horizon, random } = this;
    const isCurrent = new Set<number>();
    for (let trial = 0; trial < trials; trial++) {
      const [riser, faller] = [random.below(horizon.size), random.below(horizon.size)];
      const middle = first + random.below(end - first);
      let [from, to] = [middle, middle + 1];
      while (from > 0 && this.roomInto(outputs, from, riser, faller) < TIED_MW) from--;
      while (to < horizon.demand.length && this.roomInto(outputs, to, faller, riser) < TIED_MW) to++;
      const room = riser === faller || to - from < 2 ? 0 : this.room(outputs, from, to, riser, faller);
      if (room < TIED_MW) continue;
      for (let t = from; t < to; t++)
        if (isCurrent.size < isCurrent.add(t).size) this.balances[t].reset(inPeriod(horizon, outputs, t));
      this.tryShift(outputs, from, to, [riser, faller], room * Math.min(1, 2 * random.next()), emissionPrice);
    }
  }

  /** How much further one unit may rise into a period while another falls. */
  private roomInto(outputs: Float64Array, period: number, riser: number, faller: number): number {
    const { unitPeriods, size, demand } = this.horizon;
    if (period === 0 || period === demand.length) return Infinity;
    const [up, down] = [period * size + riser, period * size + faller];
    return Math.min(
      unitPeriods[up].rise - outputs[up] + outputs[up - size],
      unitPeriods[down].fall + outputs[down] - outputs[down - size],
    );
  }

  private room(outputs: Float64Array, from: number, to: number, riser: number, faller: number): number {
    const { unitPeriods, size } = this.horizon;
    let room = Math.min(this.roomInto(outputs, from, riser, faller), this.roomInto(outputs, to, faller, riser));
    for (let c = from * size; c < to * size && room >= TIED_MW; c += size)
      room = Math.min(
        room,
        endsOf(unitPeriods[c + riser].allowed)[1] - outputs[c + riser],
        outputs[c + faller] - endsOf(unitPeriods[c + faller].allowed)[0],
      );
    return room;
  }

  private tryShift(
    outputs: Float64Array,
    from: number,
    to: number,
    pair: number[],
    step: number,
    emissionPrice: number,
  ): void {
    const { horizon, balances, kept } = this;
    const { unitPeriods, size, headroom } = horizon;
    const [riser, faller] = pair;
    let saving = 0;
    let isAllowed = true;
    for (let t = from; t < to; t++) {
      const wanted = [outputs[t * size + riser] + step, balances[t].balancingOutput(faller, riser, step)];
      for (let k = 0; k < 2; k++) {
        const c = t * size + pair[k];
        const output = nearestAllowed(unitPeriods[c].allowed, wanted[k]);
        isAllowed &&= Math.abs(output - wanted[k]) < 1e-11;
        saving +=
          unitPeriodCost(unitPeriods[c], outputs[c], emissionPrice) -
          unitPeriodCost(unitPeriods[c], output, emissionPrice);
        kept[2 * t + k] = outputs[c];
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
        else outputs[t * size + pair[k]] = kept[2 * t + k];
      }
    }
  }
}
