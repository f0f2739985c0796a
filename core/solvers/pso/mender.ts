// Moves one period's outputs onto its balance and its reserve, and then makes them cheaper by trades.
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import type { Random } from '../random';
import type { System } from '../system';
import { Corners } from './corners';
import { Fleet, type ReserveAndEmission } from './fleet';
import { Trader } from './trades';

/** Rounds of the fleet that a repair may take. After the plain ones, each starts by throwing one unit to a random output. */
export const ROUNDS = { plain: 2, most: 8 };

export class Mender {
  /** Of the outputs that failed to balance, those that came nearest. */
  leastInfeasible?: Float64Array;
  private leastImbalance = Infinity;
  readonly fleet: Fleet;
  readonly corners: Corners[];
  readonly dispatch: Balance;
  private readonly trader: Trader;
  /** The units that can move, in the order of the last repair. */
  private readonly order: Int32Array;

  constructor(
    system: Omit<System, 'hours'> & ReserveAndEmission,
    private readonly random: Random,
  ) {
    this.fleet = new Fleet(system);
    this.corners = system.curves.map((_, unit) => new Corners(system, this.fleet, unit));
    this.dispatch = new Balance(system);
    this.trader = new Trader(system, this.fleet, this.corners, this.dispatch, random);
    this.order = this.fleet.movable.slice();
  }

  /** Starts from allowed outputs and leaves the outcome in `dispatch`. Returns whether it meets the rules. */
  mend(outputs: Float64Array, rounds = ROUNDS.most): boolean {
    const { dispatch, fleet } = this;
    dispatch.reset(outputs);
    if (!this.rebalance(rounds)) return false;
    if (this.holdsReserve()) return true;
    // Output below a unit's knee costs no reserve, so all of that is taken before any above.
    for (const unit of this.order) dispatch.move(unit, fleet.nearestBelowThreshold(unit, dispatch.outputs[unit]));
    for (const unit of this.order)
      if (dispatch.surplus < 0) dispatch.move(unit, fleet.nearestBelowThreshold(unit, dispatch.balancingOutput(unit)));
    return this.rebalance(rounds) && this.holdsReserve();
  }

  /** For a dispatch that meets the rules. */
  improve(): void {
    this.trader.improve();
  }

  /** Units in random order take up as much of the imbalance as they may. */
  private rebalance(rounds: number): boolean {
    const { dispatch, fleet, order, random } = this;
    for (let round = 0; round < rounds && !this.isBalanced(); round++) {
      for (let k = 0; k < order.length && !this.isBalanced(); k++) {
        const pick = k + random.below(order.length - k);
        const unit = order[pick];
        order[pick] = order[k];
        order[k] = unit;
        const wanted = dispatch.balancingOutput(unit);
        const isThrown = (round >= ROUNDS.plain && k === 0) || Number.isNaN(wanted);
        dispatch.move(unit, fleet.nearest(unit, isThrown ? fleet.randomOutput(unit, random) : wanted));
      }
      if (this.isBalanced() || !(Math.abs(dispatch.surplus) < this.leastImbalance)) continue;
      this.leastImbalance = Math.abs(dispatch.surplus);
      this.leastInfeasible = dispatch.outputs.slice();
    }
    return this.isBalanced();
  }

  private isBalanced(): boolean {
    return Math.abs(this.dispatch.surplus) <= TOLERANCE.balanceMw;
  }

  private holdsReserve(): boolean {
    return this.fleet.spareReserve(this.dispatch.outputs) >= -TOLERANCE.scheduleMw;
  }
}
