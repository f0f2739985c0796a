// The bounds 0 ≤ x ≤ width of an interior-point method: slacks, multipliers, complementarity and the ratio test.
import { checkDeadline } from '../../deadline';

/** A step goes at most this share of the way to the nearest bound, so that the iterate stays interior. */
const FRACTION_TO_BOUNDARY = 0.995;

export class Barrier {
  /** x, and width − x. The slack is stored separately to keep its precision near the upper bound. */
  readonly value: Float64Array;
  readonly upperSlack: Float64Array;
  /** The multipliers of the two bounds. */
  readonly lowerDual: Float64Array;
  readonly upperDual: Float64Array;
  /** The caller fills this with the Newton step. */
  readonly step: Float64Array;
  /** The right-hand sides of the complementarity equations, each divided by its slack. */
  readonly lowerTarget: Float64Array;
  readonly upperTarget: Float64Array;
  private readonly lowerDualStep: Float64Array;
  private readonly upperDualStep: Float64Array;

  constructor(size: number) {
    const all = new Float64Array(9 * size);
    const parts = Array.from({ length: 9 }, (_, k) => all.subarray(k * size, (k + 1) * size));
    [this.value, this.upperSlack, this.lowerDual, this.upperDual, this.step] = parts;
    [this.lowerTarget, this.upperTarget, this.lowerDualStep, this.upperDualStep] = parts.slice(5);
  }

  /** Sets a variable, with multipliers that make both of its complementarity products equal to μ. */
  initialise(j: number, value: number, width: number, mu: number): void {
    this.value[j] = value;
    this.upperSlack[j] = width - value;
    this.lowerDual[j] = mu / value;
    this.upperDual[j] = mu / (width - value);
  }

  /** The barrier's term in the Hessian: multiplier / slack, for both bounds. */
  hessian(j: number): number {
    return this.lowerDual[j] / this.value[j] + this.upperDual[j] / this.upperSlack[j];
  }

  /** μ: the mean of slack × multiplier, after a step of length α. It is zero at an optimum. */
  dualityMeasure(alpha = 0): number {
    const { value, upperSlack, lowerDual, upperDual, step, lowerDualStep, upperDualStep } = this;
    checkDeadline(value.length);
    let total = 0;
    for (let j = 0; j < value.length; j++) {
      total += (value[j] + alpha * step[j]) * (lowerDual[j] + alpha * lowerDualStep[j]);
      total += (upperSlack[j] - alpha * step[j]) * (upperDual[j] + alpha * upperDualStep[j]);
    }
    return total / (2 * value.length);
  }

  /** Targets slack × multiplier = μ, less `correction` times the second-order term of the last step. */
  setTarget(mu: number, correction: number): void {
    const { value, upperSlack, step, lowerDualStep, upperDualStep, lowerTarget, upperTarget } = this;
    for (let j = 0; j < step.length; j++) {
      lowerTarget[j] = (mu - correction * step[j] * lowerDualStep[j]) / value[j];
      upperTarget[j] = (mu + correction * step[j] * upperDualStep[j]) / upperSlack[j];
    }
  }

  /** Computes the multipliers' steps and, in the same pass, the step length α ≤ 1 by the fraction-to-boundary rule. */
  stepToBoundary(): number {
    const { value, upperSlack, lowerDual, upperDual, step, lowerDualStep, upperDualStep, lowerTarget, upperTarget } =
      this;
    checkDeadline(step.length);
    let maxRatio = FRACTION_TO_BOUNDARY;
    for (let j = 0; j < step.length; j++) {
      const up = step[j] / value[j];
      const down = -step[j] / upperSlack[j];
      lowerDualStep[j] = lowerTarget[j] - lowerDual[j] * (1 + up);
      upperDualStep[j] = upperTarget[j] - upperDual[j] * (1 + down);
      maxRatio = Math.max(maxRatio, -up, -down, -lowerDualStep[j] / lowerDual[j], -upperDualStep[j] / upperDual[j]);
    }
    return FRACTION_TO_BOUNDARY / maxRatio;
  }

  advance(alpha: number): void {
    const { value, upperSlack, lowerDual, upperDual, step, lowerDualStep, upperDualStep } = this;
    for (let j = 0; j < step.length; j++) {
      value[j] += alpha * step[j];
      upperSlack[j] -= alpha * step[j];
      lowerDual[j] += alpha * lowerDualStep[j];
      upperDual[j] += alpha * upperDualStep[j];
    }
  }
}
