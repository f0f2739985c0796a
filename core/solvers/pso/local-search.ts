// Local search for the repair variant, by power exchanges: one or two units move, a slack unit restores the balance,
// and the exchange is accepted if it lowers the cost.
import { arcIndexAt, arcSlope } from '../../model/cost';
import { emissionCurvature, emissionSlope } from '../../model/emission';
import type { Balance } from '../balance';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { Random } from '../random';
import type { System } from '../system';
import type { Corners } from './corners';
import type { Fleet } from './fleet';

/** Exchanges tried on a particle in one iteration, for each unit that can move. */
const EXCHANGES_PER_UNIT = 3;

/**
 * Cumulative probabilities of the moves. `swap`: one unit goes up a corner and another down. `step`: one unit goes to
 * an adjacent corner. `changeSlack`: the slack unit does, and another balances. The rest equalise two incremental
 * costs.
 */
const MOVE_MIX = { swap: 0.5, step: 0.65, changeSlack: 0.85 };

/** The rounding error allowed in the reserve. */
const ROUNDING_MW = 1e-11;

export class LocalSearch {
  /** Each unit's cost at its present output. */
  private readonly costs: Float64Array;
  /** The units last seen between corners. They make the best slack units, since they need not leave a corner. */
  private readonly marginalUnits: Int32Array;
  private marginalCount = 0;
  private spareReserve = Infinity;

  constructor(
    private readonly system: Pick<System, 'size' | 'curves'>,
    private readonly fleet: Fleet,
    private readonly corners: Corners[],
    private readonly dispatch: Balance,
    private readonly random: Random,
  ) {
    this.costs = new Float64Array(system.size);
    this.marginalUnits = new Int32Array(system.size);
  }

  /** Improves the balanced dispatch. */
  improve(): void {
    const { fleet, random, costs, marginalUnits } = this;
    const { movable } = fleet;
    const { outputs } = this.dispatch;
    this.spareReserve = Math.max(0, fleet.spareReserve(outputs));
    checkDeadline(OBJECT_OPERATIONS * movable.length);
    this.marginalCount = 0;
    for (let k = 0; k < movable.length; k++) {
      const unit = movable[k];
      costs[unit] = fleet.cost(unit, outputs[unit]);
      if (!this.isOnCorner(unit)) marginalUnits[this.marginalCount++] = unit;
    }

    for (let trial = 0; trial < EXCHANGES_PER_UNIT * movable.length; trial++) {
      const slot = random.below(this.marginalCount);
      const slackUnit = this.marginalCount > 0 ? marginalUnits[slot] : this.anyUnit();
      const other = this.anyUnit();
      if (other === slackUnit) continue;
      const kind = random.next();
      if (kind < MOVE_MIX.swap) this.trySwap(other, this.anyUnit(), slackUnit);
      else if (kind < MOVE_MIX.step) this.tryExchange(other, this.cornerOutput(other), slackUnit);
      else if (kind < MOVE_MIX.changeSlack) this.tryExchange(slackUnit, this.cornerOutput(slackUnit), other);
      else this.tryExchange(other, this.equalLambdaOutput(other, slackUnit), slackUnit);
      if (this.isOnCorner(slackUnit) && !this.isOnCorner(other)) {
        marginalUnits[slot] = other;
        this.marginalCount ||= 1;
      }
    }
  }

  private anyUnit(): number {
    const { movable } = this.fleet;
    return movable[this.random.below(movable.length)];
  }

  private isOnCorner(unit: number): boolean {
    const output = this.dispatch.outputs[unit];
    return this.corners[unit].outputs[this.corners[unit].indexAt(output)] === output;
  }

  /** The index of the corner next above the unit's output, or next below it; out of range when there is none. */
  private nextCorner(unit: number, isUp: boolean): number {
    const output = this.dispatch.outputs[unit];
    const k = this.corners[unit].indexAt(output);
    return isUp ? k + 1 : this.corners[unit].outputs[k] < output ? k : k - 1;
  }

  private cornerOutput(unit: number): number {
    const { outputs } = this.corners[unit];
    const k = this.nextCorner(unit, this.random.next() < 0.5);
    return this.fleet.nearest(unit, outputs[k < 0 ? 1 : k === outputs.length ? k - 2 : k]);
  }

  /** Newton's step towards the output at which the pair's incremental costs, after losses, are equal. */
  private equalLambdaOutput(mover: number, partner: number): number {
    const { dispatch } = this;
    const { curves } = this.system;
    const { outputs } = dispatch;
    const moverArc = curves[mover][arcIndexAt(curves[mover], outputs[mover])];
    const partnerArc = curves[partner][arcIndexAt(curves[partner], outputs[partner])];
    const ratio = dispatch.deliveryFactor(mover) / dispatch.deliveryFactor(partner);
    const partnerSlope = arcSlope(partnerArc, outputs[partner], -1) + this.emissionTerm(partner, emissionSlope);
    const slope =
      arcSlope(moverArc, outputs[mover], 1) + this.emissionTerm(mover, emissionSlope) - ratio * partnerSlope;
    const lossCurvature =
      dispatch.coefficient(mover, mover) -
      2 * ratio * dispatch.coefficient(mover, partner) +
      ratio * ratio * dispatch.coefficient(partner, partner);
    const curvature =
      moverArc.quadratic +
      this.emissionTerm(mover, emissionCurvature) +
      ratio * ratio * (partnerArc.quadratic + this.emissionTerm(partner, emissionCurvature)) +
      (partnerSlope * lossCurvature) / dispatch.deliveryFactor(partner);
    const step = curvature > 0 ? -slope / (2 * curvature) : slope < 0 ? Infinity : -Infinity;
    return this.fleet.nearest(mover, outputs[mover] + step);
  }

  /** A derivative of a unit's emission cost, at its output. */
  private emissionTerm(unit: number, derivative: typeof emissionSlope): number {
    const { emissionPrice, unitPeriods } = this.fleet;
    const emission = emissionPrice > 0 && unitPeriods[unit].emission;
    return emission ? emissionPrice * derivative(emission, this.dispatch.outputs[unit]) : 0;
  }

  /** The further MW of reserve that a move would use. */
  private reserveFor(unit: number, output: number): number {
    if (this.spareReserve === Infinity) return 0;
    return this.fleet.reserveUsed(unit, output) - this.fleet.reserveUsed(unit, this.dispatch.outputs[unit]);
  }

  /** Where the partner cannot go far enough, it goes as far as it may and the mover restores the balance instead. */
  private tryExchange(mover: number, target: number, partner: number): void {
    const { dispatch, fleet, costs } = this;
    const { outputs } = dispatch;
    if (target === outputs[mover]) return;
    const wanted = dispatch.balancingOutput(partner, mover, target - outputs[mover]);
    const partnerOutput = fleet.nearest(partner, wanted);
    if (partnerOutput === outputs[partner]) return;
    const moverOutput =
      partnerOutput === wanted ? target : dispatch.balancingOutput(mover, partner, partnerOutput - outputs[partner]);
    if (fleet.nearest(mover, moverOutput) !== moverOutput) return;

    const moverCost = fleet.cost(mover, moverOutput);
    const partnerCost = fleet.cost(partner, partnerOutput);
    if (moverCost + partnerCost >= costs[mover] + costs[partner]) return;
    if (this.reserveFor(mover, moverOutput) + this.reserveFor(partner, partnerOutput) > this.spareReserve + ROUNDING_MW)
      return;
    this.move(mover, moverOutput, moverCost);
    this.move(partner, partnerOutput, partnerCost);
  }

  /** One unit rises to its next corner and another falls to its own. The partner makes up the difference. */
  private trySwap(upUnit: number, downUnit: number, partner: number): void {
    const { dispatch, fleet, costs } = this;
    const { outputs } = dispatch;
    const [up, down] = [this.corners[upUnit], this.corners[downUnit]];
    const above = this.nextCorner(upUnit, true);
    const below = this.nextCorner(downUnit, false);
    if (downUnit === upUnit || downUnit === partner || above === up.outputs.length || below < 0) return;
    const top = up.outputs[above];
    const bottom = down.outputs[below];
    if (top > fleet.highest[upUnit] || bottom < fleet.lowest[downUnit]) return;
    const output = dispatch.balancingOutput(
      partner,
      upUnit,
      top - outputs[upUnit],
      downUnit,
      bottom - outputs[downUnit],
    );
    if (fleet.nearest(partner, output) !== output) return;

    const topCost = up.costs[above] + fleet.emissionCost(upUnit, top);
    const bottomCost = down.costs[below] + fleet.emissionCost(downUnit, bottom);
    const cost = fleet.cost(partner, output);
    if (topCost + bottomCost + cost >= costs[upUnit] + costs[downUnit] + costs[partner]) return;
    const reserve = this.reserveFor(upUnit, top) + this.reserveFor(downUnit, bottom) + this.reserveFor(partner, output);
    if (reserve > this.spareReserve + ROUNDING_MW) return;
    this.move(upUnit, top, topCost);
    this.move(downUnit, bottom, bottomCost);
    this.move(partner, output, cost);
  }

  private move(unit: number, output: number, cost: number): void {
    this.spareReserve -= this.reserveFor(unit, output);
    this.dispatch.move(unit, output);
    this.costs[unit] = cost;
  }
}
