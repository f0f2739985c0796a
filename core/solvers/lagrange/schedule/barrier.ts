// Variables between zero and a width, each with a multiplier for either end, and Mehrotra's steps on them.

/** A step goes this share of the way to the nearest end. */
const CAUTION = 0.995;

export class Barrier {
  /** Each variable's distance from zero, which is its value, and from its width. Kept apart for their precision. */
  readonly value: Float64Array;
  readonly room: Float64Array;
  readonly lowPrice: Float64Array;
  readonly highPrice: Float64Array;
  /** The caller fills this with the Newton step. */
  readonly step: Float64Array;
  /** The multipliers that would give the products aimed at, if the variables stayed where they are. */
  readonly lowTarget: Float64Array;
  readonly highTarget: Float64Array;
  private readonly lowStep: Float64Array;
  private readonly highStep: Float64Array;

  constructor(size: number) {
    const all = new Float64Array(9 * size);
    const parts = Array.from({ length: 9 }, (_, k) => all.subarray(k * size, (k + 1) * size));
    [this.value, this.room, this.lowPrice, this.highPrice, this.step] = parts;
    [this.lowTarget, this.highTarget, this.lowStep, this.highStep] = parts.slice(5);
  }

  place(j: number, value: number, width: number, product: number): void {
    this.value[j] = value;
    this.room[j] = width - value;
    this.lowPrice[j] = product / value;
    this.highPrice[j] = product / (width - value);
  }

  /** The second derivative that the two ends add. */
  stiffness(j: number): number {
    return this.lowPrice[j] / this.value[j] + this.highPrice[j] / this.room[j];
  }

  /** The mean of distance × multiplier after a step of this length. It is zero at an optimum. */
  meanProduct(length = 0): number {
    const { value, room, lowPrice, highPrice, step, lowStep, highStep } = this;
    let total = 0;
    for (let j = 0; j < value.length; j++) {
      total += (value[j] + length * step[j]) * (lowPrice[j] + length * lowStep[j]);
      total += (room[j] - length * step[j]) * (highPrice[j] + length * highStep[j]);
    }
    return total / (2 * value.length);
  }

  /** Aims every product at a value, less a share of what the last step would have added to it. */
  aim(product: number, correction: number): void {
    const { value, room, step, lowStep, highStep, lowTarget, highTarget } = this;
    for (let j = 0; j < step.length; j++) {
      lowTarget[j] = (product - correction * step[j] * lowStep[j]) / value[j];
      highTarget[j] = (product + correction * step[j] * highStep[j]) / room[j];
    }
  }

  /** Completes the step with that of the multipliers, and returns the length that keeps everything above zero. */
  safeLength(): number {
    const { value, room, lowPrice, highPrice, step, lowStep, highStep, lowTarget, highTarget } = this;
    let overshoot = CAUTION;
    for (let j = 0; j < step.length; j++) {
      const up = step[j] / value[j];
      const down = -step[j] / room[j];
      lowStep[j] = lowTarget[j] - lowPrice[j] * (1 + up);
      highStep[j] = highTarget[j] - highPrice[j] * (1 + down);
      overshoot = Math.max(overshoot, -up, -down, -lowStep[j] / lowPrice[j], -highStep[j] / highPrice[j]);
    }
    return CAUTION / overshoot;
  }

  advance(length: number): void {
    const { value, room, lowPrice, highPrice, step, lowStep, highStep } = this;
    for (let j = 0; j < step.length; j++) {
      value[j] += length * step[j];
      room[j] -= length * step[j];
      lowPrice[j] += length * lowStep[j];
      highPrice[j] += length * highStep[j];
    }
  }
}
