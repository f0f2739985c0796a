// The repair operator for one period: restores the power balance and the reserve, then lowers the cost by local search.
import type { Interval } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import { Balance } from '../balance';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { Random } from '../random';
import type { System } from '../system';
import { Corners } from './corners';
import { Fleet, type ReserveAndEmission } from './fleet';
import { LocalSearch } from './local-search';

/** Passes over the units in one repair. After the greedy ones, each starts by setting one unit to a random output. */
export const PASSES = { greedy: 2, max: 8 };

export class Repair {
  /** Of the outputs that failed to balance, those that came nearest. */
  leastInfeasible?: Float64Array;
  private minImbalance = Infinity;
  readonly fleet: Fleet;
  readonly corners: Corners[];
  readonly dispatch: Balance;
  private readonly localSearch: LocalSearch;
  /** The units that can move, in the order of the last repair. */
  private readonly order: Int32Array;

  constructor(
    system: Omit<System, 'hours'> & ReserveAndEmission,
    private readonly random: Random,
    /** The corners of each unit's allowed outputs, for several periods to share. */
    known = new Map<Interval[], Corners>(),
  ) {
    this.fleet = new Fleet(system);
    this.corners = system.allowed.map((allowed, unit) => {
      const corners = known.get(allowed) ?? new Corners(system, this.fleet, unit);
      known.set(allowed, corners);
      return corners;
    });
    this.dispatch = new Balance(system);
    this.localSearch = new LocalSearch(system, this.fleet, this.corners, this.dispatch, random);
    this.order = this.fleet.movable.slice();
  }

  /** Starts from allowed outputs and leaves the outcome in `dispatch`. Returns whether it is feasible. */
  makeFeasible(outputs: Float64Array, passes = PASSES.max): boolean {
    const { dispatch, fleet } = this;
    checkDeadline(OBJECT_OPERATIONS * outputs.length);
    dispatch.reset(outputs);
    if (!this.rebalance(passes)) return false;
    if (this.holdsReserve()) return true;
    // Output below a unit's reserve threshold costs no reserve, so all of that is taken before any above.
    for (const unit of this.order) dispatch.move(unit, fleet.nearestBelowThreshold(unit, dispatch.outputs[unit]));
    for (const unit of this.order)
      if (dispatch.surplus < 0) dispatch.move(unit, fleet.nearestBelowThreshold(unit, dispatch.balancingOutput(unit)));
    return this.rebalance(passes) && this.holdsReserve();
  }

  /** For a feasible dispatch. */
  improve(): void {
    this.localSearch.improve();
  }

  /** Units in random order take up as much of the imbalance as they may. */
  private rebalance(passes: number): boolean {
    const { dispatch, fleet, order, random } = this;
    for (let pass = 0; pass < passes && !this.isBalanced(); pass++) {
      for (let k = 0; k < order.length && !this.isBalanced(); k++) {
        const pick = k + random.below(order.length - k);
        const unit = order[pick];
        order[pick] = order[k];
        order[k] = unit;
        const wanted = dispatch.balancingOutput(unit);
        const isRandomised = (pass >= PASSES.greedy && k === 0) || Number.isNaN(wanted);
        dispatch.move(unit, fleet.nearest(unit, isRandomised ? fleet.randomOutput(unit, random) : wanted));
      }
      if (this.isBalanced() || !(Math.abs(dispatch.surplus) < this.minImbalance)) continue;
      this.minImbalance = Math.abs(dispatch.surplus);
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
