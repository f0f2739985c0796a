// The units' costs and limits, in flat arrays because a swarm evaluates them millions of times.
import type { Interval } from '../../math';
import { costAt } from '../../model/cost';
import { emissionAt } from '../../model/emission';
import { nearestAllowed } from '../../model/range';
import { TOLERANCE } from '../../model/tolerances';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import { nearestBetween, type UnitPeriod } from '../horizon';
import { highestOutputs, lowestOutputs, type System } from '../system';
import type { Random } from '../random';

/** The reserve and emission data of a scenario that has them. */
export interface ReserveAndEmission {
  unitPeriods?: Pick<UnitPeriod, 'emission' | 'reserveThreshold'>[];
  headroom?: number;
  emissionPrice?: number;
}

export class Fleet {
  emissionPrice: number;
  readonly unitPeriods: NonNullable<ReserveAndEmission['unitPeriods']>;
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  /** The units that have a choice of output. */
  readonly movable: Int32Array;
  private readonly hasZones: Uint8Array;
  private readonly zoned: Int32Array;
  private readonly isQuadratic: boolean;
  /** NaN for a unit whose curve is more than one quadratic. */
  private readonly quadratic: Float64Array;
  private readonly linear: Float64Array;
  private readonly constant: Float64Array;

  constructor(private readonly system: Pick<System, 'curves' | 'allowed'> & ReserveAndEmission) {
    const { curves, allowed } = system;
    checkDeadline(OBJECT_OPERATIONS * curves.length);
    this.emissionPrice = system.emissionPrice ?? 0;
    this.unitPeriods = system.unitPeriods ?? curves.map(() => ({ emission: undefined, reserveThreshold: Infinity }));
    this.lowest = lowestOutputs(system);
    this.highest = highestOutputs(system);
    this.movable = Int32Array.from(allowed.keys()).filter((i) => this.lowest[i] < this.highest[i]);
    this.hasZones = Uint8Array.from(allowed, (intervals) => Number(intervals.length > 1));
    this.quadratic = Float64Array.from(curves, (curve) =>
      curve.length === 1 && curve[0].amplitude === 0 ? curve[0].quadratic : NaN,
    );
    this.zoned = this.movable.filter((unit) => this.hasZones[unit]);
    this.isQuadratic = !this.quadratic.includes(NaN);
    this.linear = Float64Array.from(curves, ([arc]) => arc.linear);
    this.constant = Float64Array.from(curves, ([arc]) => arc.constant);
  }

  /** Fuel and emission, per hour. */
  cost(unit: number, output: number): number {
    return this.fuelCost(unit, output) + this.emissionCost(unit, output);
  }

  totalCost(outputs: Float64Array): number {
    const { quadratic, linear, constant } = this;
    let total = 0;
    if (this.isQuadratic && this.emissionPrice === 0)
      for (let i = 0; i < outputs.length; i++)
        total += (quadratic[i] * outputs[i] + linear[i]) * outputs[i] + constant[i];
    else for (let i = 0; i < outputs.length; i++) total += this.cost(i, outputs[i]);
    return total;
  }

  allows(outputs: Float64Array): boolean {
    const { lowest, highest, zoned } = this;
    for (let i = 0; i < outputs.length; i++) if (!(lowest[i] <= outputs[i] && outputs[i] <= highest[i])) return false;
    for (let k = 0; k < zoned.length; k++)
      if (this.nearest(zoned[k], outputs[zoned[k]]) !== outputs[zoned[k]]) return false;
    return true;
  }

  emissionCost(unit: number, output: number): number {
    if (this.emissionPrice === 0) return 0;
    const { emission } = this.unitPeriods[unit];
    return emission ? this.emissionPrice * emissionAt(emission, output) : 0;
  }

  fuelCost(unit: number, output: number): number {
    const quadratic = this.quadratic[unit];
    if (Number.isNaN(quadratic)) return costAt(this.system.curves[unit], output);
    return (quadratic * output + this.linear[unit]) * output + this.constant[unit];
  }

  /** The allowed output nearest to one that may not be. */
  nearest(unit: number, output: number): number {
    if (output <= this.lowest[unit]) return this.lowest[unit];
    if (!(output < this.highest[unit])) return this.highest[unit];
    return this.hasZones[unit] ? nearestAllowed(this.system.allowed[unit], output) : output;
  }

  /** Restricts a unit to its allowed outputs between two bounds. Returns false if there is none. */
  restrict(unit: number, low: number, high: number): boolean {
    const allowed = this.system.allowed[unit];
    if (low > high + TOLERANCE.balanceMw) return false;
    this.lowest[unit] = nearestBetween(allowed, allowed[0][0], low, high);
    this.highest[unit] = nearestBetween(allowed, allowed[allowed.length - 1][1], low, high);
    return !Number.isNaN(this.lowest[unit]);
  }

  /** An allowed output near the target that uses as little reserve as can be. */
  nearestBelowThreshold(unit: number, target: number): number {
    const [lowest, top] = [this.lowest[unit], Math.min(this.highest[unit], this.unitPeriods[unit].reserveThreshold)];
    return top > lowest && target > lowest ? nearestBetween(this.system.allowed[unit], target, lowest, top) : lowest;
  }

  reserveUsed(unit: number, output: number): number {
    return Math.max(0, output - this.unitPeriods[unit].reserveThreshold);
  }

  /** The MW of reserve held beyond the requirement. */
  spareReserve(outputs: Float64Array): number {
    let spare = this.system.headroom ?? Infinity;
    for (let i = 0; spare < Infinity && i < outputs.length; i++) spare -= this.reserveUsed(i, outputs[i]);
    return spare;
  }

  /** Uniform over the allowed outputs; over the points, if that is all they are. */
  randomOutput(unit: number, random: Random): number {
    if (this.hasZones[unit]) return randomOutsideZones(this.system.allowed[unit], random);
    return this.lowest[unit] + random.next() * (this.highest[unit] - this.lowest[unit]);
  }
}

function randomOutsideZones(allowed: Interval[], random: Random): number {
  let width = 0;
  for (let k = 0; k < allowed.length; k++) width += allowed[k][1] - allowed[k][0];
  if (width === 0) return allowed[random.below(allowed.length)][0];
  let offset = random.next() * width;
  for (let k = 0; k < allowed.length; k++) {
    if (offset <= allowed[k][1] - allowed[k][0]) return allowed[k][0] + offset;
    offset -= allowed[k][1] - allowed[k][0];
  }
  return allowed[allowed.length - 1][1];
}
