// Local search for the repair variant: one unit moves, another restores the balance, and the trade stands if it saves.
import { arcIndexAt, arcSlope, costAt, valvePoints } from '../../model/cost';
import { nearestAllowed } from '../../model/range';
import type { Balance } from '../balance';
import type { System } from '../system';
import type { Random } from './random';

/** Trades tried on a particle in one iteration, for each unit that can move. */
const TRADES_PER_UNIT = 2;

/** The outputs at which a unit's range ends or its curve has a kink, in rising order. Optima put most units on one. */
function cornersOf({ curves, allowed }: System, unit: number): Float64Array {
  const corners = allowed[unit].flatMap(([low, high]) => [
    low,
    high,
    ...curves[unit].flatMap((arc) => valvePoints(arc, Math.max(low, arc.from), Math.min(high, arc.to))),
    ...curves[unit].map((arc) => arc.to).filter((end) => low < end && end < high),
  ]);
  return Float64Array.from(new Set(corners)).sort();
}

export class Trader {
  private readonly corners: Float64Array[];

  constructor(
    private readonly system: System,
    private readonly dispatch: Balance,
    private readonly movable: Int32Array,
    private readonly random: Random,
  ) {
    this.corners = system.curves.map((_, unit) => cornersOf(system, unit));
  }

  improve(): void {
    const { movable, random } = this;
    if (movable.length < 2) return;
    for (let trade = 0; trade < TRADES_PER_UNIT * movable.length; trade++) {
      const first = random.below(movable.length);
      const mover = movable[first];
      const partner = movable[(first + 1 + random.below(movable.length - 1)) % movable.length];
      const target = random.next() < 0.5 ? this.nextCorner(mover) : this.levellingOutput(mover, partner);
      this.tryTrade(mover, partner, target);
    }
  }

  /** The corner next above or next below the unit's output. */
  private nextCorner(unit: number): number {
    const corners = this.corners[unit];
    const output = this.dispatch.outputs[unit];
    let k = 0;
    while (k < corners.length - 1 && corners[k] < output) k++;
    const above = corners[k] > output ? k : k + 1;
    return corners[above === corners.length || (k > 0 && this.random.next() < 0.5) ? k - 1 : above];
  }

  /** Newton's step towards the output at which the pair's incremental costs, after losses, are level. */
  private levellingOutput(mover: number, partner: number): number {
    const { dispatch } = this;
    const { curves, allowed } = this.system;
    const { outputs } = dispatch;
    const moverArc = curves[mover][arcIndexAt(curves[mover], outputs[mover])];
    const partnerArc = curves[partner][arcIndexAt(curves[partner], outputs[partner])];
    const ratio = dispatch.delivery(mover) / dispatch.delivery(partner);
    const partnerSlope = arcSlope(partnerArc, outputs[partner], -1);
    const slope = arcSlope(moverArc, outputs[mover], 1) - ratio * partnerSlope;
    const lossBend =
      dispatch.coefficient(mover, mover) -
      2 * ratio * dispatch.coefficient(mover, partner) +
      ratio * ratio * dispatch.coefficient(partner, partner);
    const bend =
      moverArc.quadratic +
      ratio * ratio * partnerArc.quadratic +
      (partnerSlope * lossBend) / dispatch.delivery(partner);
    const step = bend > 0 ? -slope / (2 * bend) : slope < 0 ? Infinity : -Infinity;
    return nearestAllowed(allowed[mover], outputs[mover] + step);
  }

  /** Where the partner cannot go far enough, it goes as far as it may and the mover restores the balance instead. */
  private tryTrade(mover: number, partner: number, target: number): void {
    const { dispatch } = this;
    const { curves, allowed } = this.system;
    const { outputs } = dispatch;
    if (target === outputs[mover]) return;
    const wanted = dispatch.balancingOutput(partner, mover, target - outputs[mover]);
    const partnerOutput = nearestAllowed(allowed[partner], wanted);
    if (partnerOutput === outputs[partner]) return;
    const moverOutput =
      partnerOutput === wanted ? target : dispatch.balancingOutput(mover, partner, partnerOutput - outputs[partner]);
    if (nearestAllowed(allowed[mover], moverOutput) !== moverOutput) return;

    const before = costAt(curves[mover], outputs[mover]) + costAt(curves[partner], outputs[partner]);
    if (costAt(curves[mover], moverOutput) + costAt(curves[partner], partnerOutput) >= before) return;
    dispatch.move(mover, moverOutput);
    dispatch.move(partner, partnerOutput);
  }
}
