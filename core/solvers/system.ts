// One period of a scenario in the form that the solvers work on.
import type { Interval } from '../math';
import { costAt, costCurve, type CostCurve } from '../model/cost';
import { allowedOutputs } from '../model/range';
import { isAvailable, periodHours, valueIn, type Scenario } from '../model/scenario';

/** loss(P) = PᵀBP + B0·P + B00, with P in MW. */
export interface Network {
  /** The rows of B's symmetric part; none when B is zero. */
  B: Float64Array[];
  B0: Float64Array;
  B00: number;
}

export interface System {
  size: number;
  demand: number;
  hours: number;
  curves: CostCurve[];
  /** For each unit, the outputs it may take. An offline unit has only zero, at no cost. */
  allowed: Interval[][];
  network: Network;
}

export function networkOf({ losses, units }: Scenario): Network {
  const { B = [], B0 = units.map(() => 0), B00 = 0, baseMva: base = 1 } = losses ?? {};
  const isZero = B.every((row) => row.every((b) => b === 0));
  return {
    B: isZero ? [] : B.map((row, i) => new Float64Array(row).map((b, j) => (b + B[j][i]) / (2 * base))),
    B0: Float64Array.from(B0),
    B00: B00 * base,
  };
}

export function systemOf(scenario: Scenario): System {
  const hours = periodHours(scenario);
  return {
    size: scenario.units.length,
    demand: valueIn(scenario.demand, 0),
    hours,
    curves: scenario.units.map((unit) => costCurve(isAvailable(unit, 0) ? unit : { ...unit, cost: {} })),
    allowed: scenario.units.map((unit) => allowedOutputs(unit, hours)),
    network: networkOf(scenario),
  };
}

export const lowestOutputs = ({ allowed }: Pick<System, 'allowed'>): Float64Array =>
  new Float64Array(allowed.map((list) => list[0][0]));

export const highestOutputs = ({ allowed }: Pick<System, 'allowed'>): Float64Array =>
  new Float64Array(allowed.map((list) => list[list.length - 1][1]));

/** Cost per hour. */
export function totalCost({ curves }: System, outputs: Float64Array): number {
  let cost = 0;
  for (let i = 0; i < outputs.length; i++) cost += costAt(curves[i], outputs[i]);
  return cost;
}
