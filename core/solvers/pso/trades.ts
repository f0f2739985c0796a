// Local search for the repair variant: one or two units move, another restores the balance, and the trade stands if it saves.
import { arcIndexAt, arcSlope } from '../../model/cost';
import { emissionBend, emissionSlope } from '../../model/emission';
import type { Balance } from '../balance';
import type { System } from '../system';
import type { Corners } from './corners';
import type { Fleet } from './fleet';
import type { Random } from '../random';

/** Trades tried on a particle in one iteration, for each unit that can move. */
const TRADES_PER_UNIT = 3;

/**
 * Cumulative shares of the kinds of trade: two units swap a corner, one steps to a corner, or the loose unit goes to a
 * corner and hands its part over. The rest level two incremental costs.
 */
const MIX = { swap: 0.5, step: 0.65, handOver: 0.85 };

const ROUNDING_MW = 1e-11;

export class Trader {
  /** Each unit's cost at its present output. */
  private readonly costs: Float64Array;
  /** The units that were last seen between corners. They make the best partners, having no corner to lose. */
  private readonly loose: Int32Array;
  private looseCount = 0;
  private spareReserve = Infinity;

  constructor(
    private readonly system: Pick<System, 'size' | 'curves'>,
    private readonly fleet: Fleet,
    private readonly corners: Corners[],
    private readonly dispatch: Balance,
    private readonly random: Random,
  ) {
    this.costs = new Float64Array(system.size);
    this.loose = new Int32Array(system.size);
  }

  /** Improves the balanced dispatch. */
  improve(): void {
    const { fleet, random, costs, loose } = this;
    const { movable } = fleet;
    const { outputs } = this.dispatch;
    this.spareReserve = Math.max(0, fleet.spareReserve(outputs));
    this.looseCount = 0;
    for (let k = 0; k < movable.length; k++) {
      const unit = movable[k];
      costs[unit] = fleet.cost(unit, outputs[unit]);
      if (!this.isOnCorner(unit)) loose[this.looseCount++] = unit;
    }

    for (let trade = 0; trade < TRADES_PER_UNIT * movable.length; trade++) {
      const slot = random.below(this.looseCount);
      const known = this.looseCount > 0 ? loose[slot] : this.anyUnit();
      const other = this.anyUnit();
      if (other === known) continue;
      const kind = random.next();
      if (kind < MIX.swap) this.trySwap(other, this.anyUnit(), known);
      else if (kind < MIX.step) this.tryTrade(other, this.cornerOutput(other), known);
      else if (kind < MIX.handOver) this.tryTrade(known, this.cornerOutput(known), other);
      else this.tryTrade(other, this.levellingOutput(other, known), known);
      if (this.isOnCorner(known) && !this.isOnCorner(other)) {
        loose[slot] = other;
        this.looseCount ||= 1;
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

  /** Newton's step towards the output at which the pair's incremental costs, after losses, are level. */
  private levellingOutput(mover: number, partner: number): number {
    const { dispatch } = this;
    const { curves } = this.system;
    const { outputs } = dispatch;
    const moverArc = curves[mover][arcIndexAt(curves[mover], outputs[mover])];
    const partnerArc = curves[partner][arcIndexAt(curves[partner], outputs[partner])];
    const ratio = dispatch.deliveryFactor(mover) / dispatch.deliveryFactor(partner);
    const partnerSlope = arcSlope(partnerArc, outputs[partner], -1) + this.charged(partner, emissionSlope);
    const slope = arcSlope(moverArc, outputs[mover], 1) + this.charged(mover, emissionSlope) - ratio * partnerSlope;
    const lossBend =
      dispatch.coefficient(mover, mover) -
      2 * ratio * dispatch.coefficient(mover, partner) +
      ratio * ratio * dispatch.coefficient(partner, partner);
    const bend =
      moverArc.quadratic +
      this.charged(mover, emissionBend) +
      ratio * ratio * (partnerArc.quadratic + this.charged(partner, emissionBend)) +
      (partnerSlope * lossBend) / dispatch.deliveryFactor(partner);
    const step = bend > 0 ? -slope / (2 * bend) : slope < 0 ? Infinity : -Infinity;
    return this.fleet.nearest(mover, outputs[mover] + step);
  }

  /** A derivative of the charge on a unit's emission, at its output. */
  private charged(unit: number, derivative: typeof emissionSlope): number {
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
  private tryTrade(mover: number, target: number, partner: number): void {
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
  private trySwap(riser: number, faller: number, partner: number): void {
    const { dispatch, fleet, costs } = this;
    const { outputs } = dispatch;
    const [up, down] = [this.corners[riser], this.corners[faller]];
    const above = this.nextCorner(riser, true);
    const below = this.nextCorner(faller, false);
    if (faller === riser || faller === partner || above === up.outputs.length || below < 0) return;
    const top = up.outputs[above];
    const bottom = down.outputs[below];
    if (top > fleet.highest[riser] || bottom < fleet.lowest[faller]) return;
    const output = dispatch.balancingOutput(partner, riser, top - outputs[riser], faller, bottom - outputs[faller]);
    if (fleet.nearest(partner, output) !== output) return;

    const topCost = up.costs[above] + fleet.emissionCost(riser, top);
    const bottomCost = down.costs[below] + fleet.emissionCost(faller, bottom);
    const cost = fleet.cost(partner, output);
    if (topCost + bottomCost + cost >= costs[riser] + costs[faller] + costs[partner]) return;
    const reserve = this.reserveFor(riser, top) + this.reserveFor(faller, bottom) + this.reserveFor(partner, output);
    if (reserve > this.spareReserve + ROUNDING_MW) return;
    this.move(riser, top, topCost);
    this.move(faller, bottom, bottomCost);
    this.move(partner, output, cost);
  }

  private move(unit: number, output: number, cost: number): void {
    this.spareReserve -= this.reserveFor(unit, output);
    this.dispatch.move(unit, output);
    this.costs[unit] = cost;
  }
}
