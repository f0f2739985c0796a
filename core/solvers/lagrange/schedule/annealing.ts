// Looks for cheaper schedules while the proof is under way. It lures one unit to another corner for a few periods,
// lets pairs of units settle, and keeps the outcome if it is cheaper, or not much dearer.
import { clamp } from '../../../math';
import { cornersOf } from '../../../model/cost';
import { unitPeriodCost, totalEmission, type Horizon } from '../../horizon';
import { Random } from '../../random';
import { PairSearch, type Lure } from './pairs';
import type { Work } from './work';

/** The longest lure, the periods on either side in which units may adjust, and its pull over the price of energy. */
const LURE = { span: 8, margin: 3, strength: 10 };
/** Partners that take up a lured unit's move, and the most units and paths that one kick involves. */
const KICK = { partners: 2, units: 10, paths: 300 };
/** The first temperature, as a share of a period's gap. Coolings start short, for an early answer, and then double. */
const COOLING = { heat: 0.5, firstKicks: 50, mostKicks: 1600 };

export class Annealing {
  private readonly pairs: PairSearch;
  private readonly random = new Random(1);
  private kicks = COOLING.firstKicks;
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

  /** One cooling from a schedule that meets every rule. `gap` is how far that may be above the optimum. */
  *cool(start: Float64Array, gap: number): Work<Float64Array> {
    const { horizon, pairs, random, kicks } = this;
    const periods = horizon.demand.length;
    const kept = start.slice();
    if (this.movable.length < 2) return kept;
    pairs.emissionPrice = horizon.emissionPrice + this.capPrice;
    pairs.load(kept, 0, periods);

    this.kicks = Math.min(2 * kicks, COOLING.mostKicks);
    for (let kick = 0; kick < kicks; kick++) {
      const lure = this.randomLure();
      const [first, end] = [Math.max(0, lure.first - LURE.margin), Math.min(periods, lure.end + LURE.margin)];
      const paths = this.kick(lure, first, end);
      const temperature = ((COOLING.heat * gap) / periods) * (1 - kick / kicks) ** 2;
      const rise = this.costOf(pairs.outputs, first, end) - this.costOf(kept, first, end);
      if (rise < -temperature * Math.log(random.next())) kept.set(pairs.outputs);
      else pairs.load(kept, first, end);
      yield 12 * paths * (end - first);
    }
    this.capPrice *= totalEmission(horizon, kept) > horizon.emissionCap ? 1.1 : 1 / 1.07;
    return kept;
  }

  private anyUnit(): number {
    return this.movable[this.random.below(this.movable.length)];
  }

  private randomLure(): Lure {
    const { horizon, random } = this;
    const periods = horizon.demand.length;
    const unit = this.anyUnit();
    const [middle, length] = [random.below(periods), 1 + random.below(LURE.span)];
    const first = Math.max(0, middle - random.below(length));
    const { curve, allowed } = horizon.unitPeriods[middle * horizon.size + unit];
    const corners = cornersOf(curve, allowed);
    const output = corners[random.below(corners.length)];
    return {
      unit,
      output,
      first,
      end: clamp(first + length, middle + 1, periods),
      strength: LURE.strength * this.price,
    };
  }

  /** Returns the number of paths that were searched. */
  private kick(lure: Lure, first: number, end: number): number {
    const { pairs, movable, random } = this;
    const sample = () => new Set([lure.unit, ...Array.from({ length: KICK.units }, () => this.anyUnit())]);
    const units = movable.length <= KICK.units ? movable : [...sample()];
    let paths = 0;
    function improves(unit: number, partner: number, pull?: Lure): boolean {
      paths++;
      return unit !== partner && pairs.improve(unit, partner, first, end, pull) > 0;
    }
    /** A set goes on to what is added while it is walked, so this ends when no unit that moved can do better. */
    function settle(moved: Set<number>, pull?: Lure): void {
      for (const unit of moved) {
        if (paths > KICK.paths) return;
        moved.delete(unit);
        const offset = random.below(units.length);
        for (const partner of [...units.slice(offset), ...units.slice(0, offset)])
          if (!moved.has(partner) && improves(unit, partner, pull)) moved.add(partner).add(unit);
      }
    }

    const partners = Array.from({ length: KICK.partners }, () => units[random.below(units.length)]);
    const moved = partners.filter((partner) => improves(lure.unit, partner, lure));
    if (moved.length === 0) return paths;
    settle(new Set(moved), lure);
    settle(new Set([lure.unit]));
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
