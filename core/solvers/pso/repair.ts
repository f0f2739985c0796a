// The default variant: every particle is moved onto the feasible set, so none needs a penalty.
import { nearestAllowed } from '../../model/range';
import type { PsoSettings } from '../../model/settings';
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import { totalCost, type System } from '../system';
import type { Random } from './random';
import { limitSpeed, randomOutput, type Flight, type Particle, type Swarm } from './swarm';
import { Trader } from './trades';

const INERTIA = 0.6;
/** Rounds of the fleet that a repair may take. After the first two, each starts by throwing one unit elsewhere. */
const REPAIR_ROUNDS = 8;

export class RepairFlight implements Flight {
  closestMiss?: Float64Array;
  private leastImbalance = Infinity;
  private readonly dispatch: Balance;
  private readonly trader: Trader;
  /** The units that have a choice of output, in the order of the last repair. */
  private readonly movable: Int32Array;

  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.dispatch = new Balance(system);
    this.movable = Int32Array.from(system.allowed.keys()).filter(
      (i) => system.allowed[i].length > 1 || system.allowed[i][0][0] < system.allowed[i][0][1],
    );
    this.trader = new Trader(system, this.dispatch, this.movable, random);
  }

  place({ position }: Particle): number {
    for (let i = 0; i < position.length; i++) position[i] = randomOutput(this.system.allowed[i], this.random);
    return this.land(position);
  }

  /** Each particle follows the best of its two neighbours in a ring, which keeps the swarm from settling early. */
  move(index: number, { particles }: Swarm): number {
    const { position, velocity, best, bestValue } = particles[index];
    if (bestValue === Infinity) return this.place(particles[index]);
    const left = particles[(index + particles.length - 1) % particles.length];
    const right = particles[(index + 1) % particles.length];
    const neighbour = left.bestValue < right.bestValue ? left : right;
    const guide = neighbour.bestValue < Infinity ? neighbour.best : best;

    const { random, settings } = this;
    for (let i = 0; i < position.length; i++) {
      const pull =
        settings.cognitive * random.next() * (best[i] - position[i]) +
        settings.social * random.next() * (guide[i] - position[i]);
      velocity[i] = INERTIA * velocity[i] + pull;
    }
    limitSpeed(velocity, settings.vmax);
    for (let i = 0; i < position.length; i++)
      position[i] = nearestAllowed(this.system.allowed[i], position[i] + velocity[i]);
    return this.land(position);
  }

  /** Balances a position, improves it and returns its cost; infinite if it could not be balanced. */
  private land(position: Float64Array): number {
    const { dispatch } = this;
    dispatch.reset(position);
    const isBalanced = this.rebalance();
    if (isBalanced) this.trader.improve();
    position.set(dispatch.outputs);
    return isBalanced ? totalCost(this.system, position) : Infinity;
  }

  /** Units in random order take up as much of the imbalance as they may. */
  private rebalance(): boolean {
    const { dispatch, movable, random } = this;
    const { allowed } = this.system;
    const isBalanced = () => Math.abs(dispatch.surplus) <= TOLERANCE.balanceMw;
    for (let round = 0; round < REPAIR_ROUNDS && !isBalanced(); round++) {
      for (let k = 0; k < movable.length && !isBalanced(); k++) {
        const pick = k + random.below(movable.length - k);
        const unit = movable[pick];
        movable[pick] = movable[k];
        movable[k] = unit;
        const wanted = dispatch.balancingOutput(unit);
        const isThrown = (round > 1 && k === 0) || Number.isNaN(wanted);
        dispatch.move(unit, isThrown ? randomOutput(allowed[unit], random) : nearestAllowed(allowed[unit], wanted));
      }
      if (Math.abs(dispatch.surplus) < this.leastImbalance) {
        this.leastImbalance = Math.abs(dispatch.surplus);
        this.closestMiss = dispatch.outputs.slice();
      }
    }
    return isBalanced();
  }
}
