// The default variant: every particle is moved onto the feasible set, so none needs a penalty.
import type { PsoSettings } from '../../model/settings';
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import { totalCost, type System } from '../system';
import { Corners } from './corners';
import { Fleet } from './fleet';
import type { Random } from './random';
import { speedScale, type Flight, type Particle, type Swarm } from './swarm';
import { Trader } from './trades';

/** Low, because the trades do the fine work: the move need only mix what the neighbours have found. */
const INERTIA = 0.3;
/** Rounds of the fleet that a repair may take. After the first two, each starts by throwing one unit to a random output. */
const REPAIR_ROUNDS = 8;

export class RepairFlight implements Flight {
  closestMiss?: Float64Array;
  private leastImbalance = Infinity;
  private readonly fleet: Fleet;
  private readonly corners: Corners[];
  private readonly dispatch: Balance;
  private readonly trader: Trader;
  /** The units that can move, in the order of the last repair. */
  private readonly order: Int32Array;

  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.fleet = new Fleet(system);
    this.corners = system.curves.map((_, unit) => new Corners(system, this.fleet, unit));
    this.dispatch = new Balance(system);
    this.trader = new Trader(system, this.fleet, this.corners, this.dispatch, random);
    this.order = this.fleet.movable.slice();
  }

  place({ position }: Particle): number {
    for (let i = 0; i < position.length; i++) position[i] = this.fleet.randomOutput(i, this.random);
    return this.rebalance(position) ? this.land(position) : Infinity;
  }

  /** Each particle follows the better of its two neighbours in a ring, which keeps the swarm from gathering early. */
  move(index: number, { particles }: Swarm): number {
    const { position, velocity, best, bestValue } = particles[index];
    if (bestValue === Infinity) return this.place(particles[index]);
    const left = particles[(index + particles.length - 1) % particles.length];
    const right = particles[(index + 1) % particles.length];
    const neighbour = left.bestValue < right.bestValue ? left : right;
    const guide = neighbour.bestValue < Infinity ? neighbour.best : best;

    const { fleet, random, settings } = this;
    let squares = 0;
    for (let i = 0; i < position.length; i++) {
      const pull =
        settings.cognitive * random.next() * (best[i] - position[i]) +
        settings.social * random.next() * (guide[i] - position[i]);
      velocity[i] = INERTIA * velocity[i] + pull;
      squares += velocity[i] * velocity[i];
    }
    const scale = speedScale(squares, settings.vmax);
    for (let i = 0; i < position.length; i++) {
      velocity[i] *= scale;
      position[i] = this.corners[i].settled(fleet.nearest(i, position[i] + velocity[i]));
    }

    if (!this.rebalance(position)) return Infinity;
    this.trader.improve();
    return this.land(position);
  }

  private land(position: Float64Array): number {
    position.set(this.dispatch.outputs);
    return totalCost(this.system, position);
  }

  /** Starting from a position, units in random order take up as much of the imbalance as they may. */
  private rebalance(position: Float64Array): boolean {
    const { dispatch, fleet, order, random } = this;
    dispatch.reset(position);
    for (let round = 0; round < REPAIR_ROUNDS; round++) {
      for (let k = 0; k < order.length && !this.isBalanced(); k++) {
        const pick = k + random.below(order.length - k);
        const unit = order[pick];
        order[pick] = order[k];
        order[k] = unit;
        const wanted = dispatch.balancingOutput(unit);
        const isThrown = (round > 1 && k === 0) || Number.isNaN(wanted);
        dispatch.move(unit, isThrown ? fleet.randomOutput(unit, random) : fleet.nearest(unit, wanted));
      }
      if (this.isBalanced()) return true;
      if (Math.abs(dispatch.surplus) < this.leastImbalance) {
        this.leastImbalance = Math.abs(dispatch.surplus);
        this.closestMiss = dispatch.outputs.slice();
      }
    }
    return false;
  }

  private isBalanced(): boolean {
    return Math.abs(this.dispatch.surplus) <= TOLERANCE.balanceMw;
  }
}
