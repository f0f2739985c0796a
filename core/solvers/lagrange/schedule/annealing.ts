// Simulated annealing, to improve the incumbent. A move perturbs one unit towards a corner point for a few periods,
// then descends to a local optimum by re-dispatching pairs of units.
import { clamp } from '../../../math';
import { cornersOf } from '../../../model/cost';
import { unitPeriodCost, totalEmission, type Horizon } from '../../horizon';
import { Random } from '../../random';
import { PairSearch, type Perturbation } from './pairs';
import type { Work } from './work';

const PERTURBATION = {
  /** Max periods that it covers. */
  maxPeriods: 8,
  /** Further periods on either side in which units may adjust. */
  margin: 3,
  /** Its weight as a multiple of the energy price, high enough to outweigh the fuel cost. */
  weight: 10,
};
const MOVE = {
  /** Units drawn to balance the perturbed one. */
  partners: 2,
  /** Units drawn to take part in the descent. */
  units: 10,
  /** Shortest-path searches after which the descent stops. */
  maxPaths: 300,
};
const COOLING = {
  /** As a share of the optimality gap per period. The temperature then falls quadratically to zero. */
  initialTemperature: 0.5,
  /** The first run is short, for an early answer. Each later one is twice as long, up to the max. */
  firstMoves: 50,
  maxMoves: 1600,
};
/** After each run, the cap's price is multiplied by `up` if the cap is exceeded, and by `down` if not. */
const CAP_PRICE_FACTOR = { up: 1.1, down: 1 / 1.07 };
/** The effort of one period of one shortest-path search. */
const STAGE_EFFORT = 12;

export class Annealing {
  private readonly pairs: PairSearch;
  private readonly random = new Random(1);
  private moves = COOLING.firstMoves;
  private readonly movable: number[];

  /** `price` is a typical price of energy, and `capPrice` what emission is charged to keep it under the cap. */
  constructor(
    private readonly horizon: Horizon,
    private readonly price: number,
    private capPrice: number,
  ) {
    const { unitPeriods, size } = horizon;
    this.pairs = new PairSearch(horizon);
    const canMove = unitPeriods.flatMap(({ allowed }, c) =>
      allowed.length > 1 || allowed[0][0] < allowed[0][1] ? [c % size] : [],
    );
    this.movable = [...new Set(canMove)];
  }

  /** One annealing run from a feasible schedule. `gap` is how far that may be above the optimum. */
  *cool(start: Float64Array, gap: number): Work<Float64Array> {
    const { horizon, pairs, random, moves } = this;
    const periods = horizon.demand.length;
    const current = start.slice();
    if (this.movable.length < 2) return current;
    pairs.emissionPrice = horizon.emissionPrice + this.capPrice;
    pairs.load(current, 0, periods);

    this.moves = Math.min(2 * moves, COOLING.maxMoves);
    for (let move = 0; move < moves; move++) {
      const perturbation = this.randomPerturbation();
      const [first, end] = [
        Math.max(0, perturbation.first - PERTURBATION.margin),
        Math.min(periods, perturbation.end + PERTURBATION.margin),
      ];
      const paths = this.move(perturbation, first, end);
      const temperature = ((COOLING.initialTemperature * gap) / periods) * (1 - move / moves) ** 2;
      const costIncrease = this.costOf(pairs.outputs, first, end) - this.costOf(current, first, end);
      // Metropolis criterion: accept with probability exp(−costIncrease / temperature).
      if (costIncrease < -temperature * Math.log(random.next())) current.set(pairs.outputs);
      else pairs.load(current, first, end);
      yield STAGE_EFFORT * paths * (end - first);
    }
    this.capPrice *=
      totalEmission(horizon, current) > horizon.emissionCap ? CAP_PRICE_FACTOR.up : CAP_PRICE_FACTOR.down;
    return current;
  }

  private anyUnit(): number {
    return this.movable[this.random.below(this.movable.length)];
  }

  private randomPerturbation(): Perturbation {
    const { horizon, random } = this;
    const periods = horizon.demand.length;
    const unit = this.anyUnit();
    const [middle, length] = [random.below(periods), 1 + random.below(PERTURBATION.maxPeriods)];
    const first = Math.max(0, middle - random.below(length));
    const { curve, allowed } = horizon.unitPeriods[middle * horizon.size + unit];
    const corners = cornersOf(curve, allowed);
    const output = corners[random.below(corners.length)];
    return {
      unit,
      output,
      first,
      end: clamp(first + length, middle + 1, periods),
      weight: PERTURBATION.weight * this.price,
    };
  }

  /** Descends with the perturbation and then without it. Returns the number of shortest-path searches. */
  private move(perturbation: Perturbation, first: number, end: number): number {
    const { pairs, movable, random } = this;
    const sample = () => new Set([perturbation.unit, ...Array.from({ length: MOVE.units }, () => this.anyUnit())]);
    const units = movable.length <= MOVE.units ? movable : [...sample()];
    let paths = 0;
    function improves(unit: number, partner: number, active?: Perturbation): boolean {
      paths++;
      return unit !== partner && pairs.improve(unit, partner, first, end, active) > 0;
    }
    /** `moved` is a work list: iterating a Set visits later additions, so this ends when no moved unit can improve. */
    function descend(moved: Set<number>, active?: Perturbation): void {
      for (const unit of moved) {
        if (paths > MOVE.maxPaths) return;
        moved.delete(unit);
        const offset = random.below(units.length);
        for (const partner of [...units.slice(offset), ...units.slice(0, offset)])
          if (!moved.has(partner) && improves(unit, partner, active)) moved.add(partner).add(unit);
      }
    }

    const partners = Array.from({ length: MOVE.partners }, () => units[random.below(units.length)]);
    const moved = partners.filter((partner) => improves(perturbation.unit, partner, perturbation));
    if (moved.length === 0) return paths;
    descend(new Set(moved), perturbation);
    descend(new Set([perturbation.unit]));
    return paths;
  }

  private costOf(outputs: Float64Array, first: number, end: number): number {
    const { unitPeriods, size } = this.horizon;
    let cost = 0;
    for (let c = first * size; c < end * size; c++)
      cost += unitPeriodCost(unitPeriods[c], outputs[c], this.pairs.emissionPrice);
    return cost;
  }
}
