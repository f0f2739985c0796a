import { smallerRoot, type Vector } from '../math';
import { checkDeadline } from './deadline';
import { highestOutputs, lowestOutputs, type Network, type System } from './system';

/** Generation less losses, in MW. B is symmetric, so half of it is read: two rows at a time, which halves the loop's overhead. */
export function delivered({ B, B0, B00 }: Network, outputs: Float64Array): number {
  checkDeadline(outputs.length * (1 + B.length));
  let total = -B00;
  for (let i = 0; i < outputs.length; i++) total += (1 - B0[i]) * outputs[i];
  if (B.length % 2 === 1) total -= B[0][0] * outputs[0] * outputs[0];
  for (let i = B.length % 2; i < B.length; i += 2) {
    const upper = B[i];
    const lower = B[i + 1];
    let ofUpper = 0;
    let ofLower = lower[i] * outputs[i];
    for (let j = 0; j < i; j++) {
      const output = outputs[j];
      ofUpper += upper[j] * output;
      ofLower += lower[j] * output;
    }
    total -= outputs[i] * (2 * ofUpper + upper[i] * outputs[i]);
    total -= outputs[i + 1] * (2 * ofLower + lower[i + 1] * outputs[i + 1]);
  }
  return total;
}

/** Whether more output always delivers more: ∂loss/∂P ≤ 1 throughout the units' ranges. Any real network does so. */
export function isDeliveryMonotone(system: Pick<System, 'network' | 'allowed'>): boolean {
  const { B, B0 } = system.network;
  const [lowest, highest] = [lowestOutputs(system), highestOutputs(system)];
  return B0.every((linear, i) => {
    const maxSlope = B[i]?.reduce((total, b, j) => total + 2 * b * (b > 0 ? highest[j] : lowest[j]), 0) ?? 0;
    return lowest[i] === highest[i] || linear + maxSlope <= 1;
  });
}

/** The greatest 1 − ∂loss/∂P of any unit that can move, anywhere between two dispatches. */
export function maxDeliveryFactor({ B, B0 }: Network, low: Float64Array, high: Float64Array): number {
  return B0.reduce((max, linear, i) => {
    const minSlope = B[i]?.reduce((total, b, j) => total + 2 * b * (b > 0 ? low[j] : high[j]), 0) ?? 0;
    return low[i] < high[i] ? Math.max(max, 1 - linear - minSlope) : max;
  }, 0);
}

/** A dispatch whose power balance is kept up to date as single units move. */
export class Balance {
  readonly outputs: Float64Array;
  /** Generation less losses less demand, in MW. */
  surplus = 0;
  /** B·P. */
  private readonly coupling: Float64Array;
  private readonly network: Network;
  private readonly demand: number;

  constructor({ size, network, demand }: Pick<System, 'size' | 'network' | 'demand'>) {
    this.outputs = new Float64Array(size);
    this.coupling = new Float64Array(size);
    this.network = network;
    this.demand = demand;
  }

  reset(to: Vector): void {
    const { outputs, coupling } = this;
    const { B } = this.network;
    checkDeadline(outputs.length * (1 + B.length));
    outputs.set(to);
    for (let i = 0; i < B.length; i++) {
      const row = B[i];
      let total = 0;
      for (let j = 0; j < row.length; j++) total += row[j] * outputs[j];
      coupling[i] = total;
    }
    this.recomputeSurplus();
  }

  /** Clears the rounding error that many moves accumulate in the surplus. */
  recomputeSurplus(): void {
    const { outputs, coupling } = this;
    const { B0, B00 } = this.network;
    let total = -B00 - this.demand;
    for (let i = 0; i < outputs.length; i++) total += outputs[i] * (1 - B0[i] - coupling[i]);
    this.surplus = total;
  }

  /** 1 − ∂loss/∂P, the inverse of the penalty factor: the share of the unit's next MW that reaches the load. */
  deliveryFactor(unit: number): number {
    return 1 - this.network.B0[unit] - 2 * this.coupling[unit];
  }

  coefficient(unit: number, other: number): number {
    return this.network.B.length > 0 ? this.network.B[unit][other] : 0;
  }

  move(unit: number, to: number): void {
    const step = to - this.outputs[unit];
    if (step === 0) return;
    this.surplus += step * (this.deliveryFactor(unit) - this.coefficient(unit, unit) * step);
    this.outputs[unit] = to;
    if (this.network.B.length === 0) return;
    const { coupling } = this;
    checkDeadline(coupling.length);
    const row = this.network.B[unit];
    for (let j = 0; j < row.length; j++) coupling[j] += row[j] * step;
  }

  /** The output of `unit` that restores the balance if up to two others change by a step. NaN when there is none. */
  balancingOutput(unit: number, first = unit, firstStep = 0, second = unit, secondStep = 0): number {
    const { B } = this.network;
    const surplus = this.surplus + firstStep * this.deliveryFactor(first) + secondStep * this.deliveryFactor(second);
    if (B.length === 0) return this.outputs[unit] - surplus / this.deliveryFactor(unit);
    const quadraticLoss =
      firstStep * (B[first][first] * firstStep + 2 * B[first][second] * secondStep) +
      B[second][second] * secondStep * secondStep;
    const factor = this.deliveryFactor(unit) - 2 * (B[unit][first] * firstStep + B[unit][second] * secondStep);
    return this.outputs[unit] + smallerRoot(-B[unit][unit], factor, surplus - quadraticLoss);
  }
}
