// A whole scenario in the form that the solvers work on. Costs and emission are per hour, summed over the periods.
import { clamp, sum, type Interval } from '../math';
import { costAt, costCurve, type CostCurve } from '../model/cost';
import { emissionAt, emissionCurve, type EmissionCurve } from '../model/emission';
import { NO_RAMP, rampLimits, STEP_SLACK, type RampLimits } from '../model/ramp';
import { allowedOutputs, nearestAllowed, reserveThreshold, upperLimit } from '../model/range';
import { isAvailable, periodCount, periodHours, valueIn, type Scenario, type Unit } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { delivered } from './balance';
import { networkOf, type Network } from './system';

/** One unit in one period. */
export interface Cell extends RampLimits {
  curve: CostCurve;
  /** Absent when the unit emits nothing that is priced or capped. */
  emission: EmissionCurve | undefined;
  allowed: Interval[];
  /** Each MW above this output is one less of reserve. Infinite in a period that asks for none. */
  knee: number;
}

export interface Horizon {
  size: number;
  network: Network;
  /** Period after period, so that unit i in period t is at t·size + i. */
  cells: Cell[];
  demand: number[];
  /** How many MW the units may run above their knees before the reserve is short. Infinite where none is asked for. */
  headroom: number[];
  emissionPrice: number;
  emissionCap: number;
}

/** Whether anything but the balance ties outputs together. If not, a scenario is a `System`. */
export function isCoupled(scenario: Scenario): boolean {
  const { reserve = 0, emissionPrice = 0, emissionCap } = scenario;
  return periodCount(scenario) > 1 || valueIn(reserve, 0) > 0 || emissionPrice > 0 || emissionCap !== undefined;
}

export const FREE: CostCurve = costCurve({ name: '', pMin: 0, pMax: 0, cost: {} });

export function horizonOf(scenario: Scenario): Horizon {
  const { units, emissionPrice = 0, emissionCap = Infinity } = scenario;
  const hours = periodHours(scenario);
  const demand = [scenario.demand].flat();
  const reserve = demand.map((_, period) => valueIn(scenario.reserve ?? 0, period));
  const curves = units.map(costCurve);
  const countsEmission = emissionPrice > 0 || emissionCap < Infinity;
  const emissions = units.map((unit) => (countsEmission && unit.emission ? emissionCurve(unit) : undefined));

  const cellOf = (unit: Unit, i: number, period: number): Cell => {
    const isOn = isAvailable(unit, period);
    const { rise, fall } = isOn && period > 0 && isAvailable(unit, period - 1) ? rampLimits(unit, hours) : NO_RAMP;
    return {
      curve: isOn ? curves[i] : FREE,
      emission: isOn ? emissions[i] : undefined,
      allowed: allowedOutputs(unit, hours, period),
      rise,
      fall,
      knee: isOn && reserve[period] > 0 ? reserveThreshold(unit, period) : Infinity,
    };
  };
  const mostReserve = (period: number) =>
    sum(
      units.map((unit) => (isAvailable(unit, period) ? upperLimit(unit, period) - reserveThreshold(unit, period) : 0)),
    );
  return {
    size: units.length,
    network: networkOf(scenario),
    cells: demand.flatMap((_, period) => units.map((unit, i) => cellOf(unit, i, period))),
    demand,
    headroom: reserve.map((asked, period) => (asked > 0 ? mostReserve(period) - asked : Infinity)),
    emissionPrice,
    emissionCap: emissionCap / hours,
  };
}

/** The periods from `first` up to, but not including, `end`, with no ramp into the first and no cap. */
export function periodsOf(horizon: Horizon, first: number, end: number): Horizon {
  const { size, cells, demand, headroom } = horizon;
  return {
    ...horizon,
    cells: cells.slice(first * size, end * size).map((cell, c) => (c < size ? { ...cell, ...NO_RAMP } : cell)),
    demand: demand.slice(first, end),
    headroom: headroom.slice(first, end),
    emissionCap: Infinity,
  };
}

export const inPeriod = ({ size }: Horizon, values: Float64Array, period: number): Float64Array =>
  values.subarray(period * size, (period + 1) * size);

/** The MW that a period's outputs run above their knees. */
export function headroomUsed({ size, cells }: Horizon, outputs: Float64Array, period: number): number {
  let used = 0;
  for (let c = period * size; c < (period + 1) * size; c++) used += Math.max(0, outputs[c] - cells[c].knee);
  return used;
}

export function totalEmission({ cells }: Horizon, outputs: Float64Array): number {
  let total = 0;
  for (let c = 0; c < cells.length; c++) {
    const { emission } = cells[c];
    if (emission) total += emissionAt(emission, outputs[c]);
  }
  return total;
}

/** A cell's fuel cost, plus its emission at a price. */
export function cellCost({ curve, emission }: Cell, output: number, emissionPrice: number): number {
  return costAt(curve, output) + (emission ? emissionPrice * emissionAt(emission, output) : 0);
}

export function objectiveOf({ cells, emissionPrice }: Horizon, outputs: Float64Array): number {
  let total = 0;
  for (let c = 0; c < cells.length; c++) total += cellCost(cells[c], outputs[c], emissionPrice);
  return total;
}

/** By how many MW the step into a cell breaks its ramp; zero or less if it does not. */
export function rampExcess({ size, cells }: Horizon, outputs: Float64Array, c: number): number {
  const step = c < size ? 0 : outputs[c] - outputs[c - size];
  return Math.max(step - cells[c].rise, -step - cells[c].fall);
}

export const surplusIn = (horizon: Horizon, outputs: Float64Array, period: number): number =>
  delivered(horizon.network, inPeriod(horizon, outputs, period)) - horizon.demand[period];

/** Whether a period has its balance and its reserve. */
export function meetsPeriod(horizon: Horizon, outputs: Float64Array, period: number): boolean {
  return (
    Math.abs(surplusIn(horizon, outputs, period)) <= TOLERANCE.scheduleMw &&
    headroomUsed(horizon, outputs, period) <= horizon.headroom[period] + TOLERANCE.scheduleMw
  );
}

/** Whether the outputs meet the rules that units share: the balance, the reserve and the cap. */
export function meetsSharedRules(horizon: Horizon, outputs: Float64Array): boolean {
  return (
    horizon.demand.every((_, period) => meetsPeriod(horizon, outputs, period)) &&
    totalEmission(horizon, outputs) <= horizon.emissionCap * (1 + TOLERANCE.scheduleCap)
  );
}

export function meetsEveryRule(horizon: Horizon, outputs: Float64Array): boolean {
  const isAllowed = ({ allowed }: Cell, c: number) =>
    nearestAllowed(allowed, outputs[c]) === outputs[c] && rampExcess(horizon, outputs, c) <= TOLERANCE.scheduleMw;
  return horizon.cells.every(isAllowed) && meetsSharedRules(horizon, outputs);
}

/** The allowed output nearest to `target` between `low` and `high`, where there is one. */
export function nearestBetween(allowed: Interval[], target: number, low: number, high: number): number {
  let nearest = NaN;
  for (let k = 0; k < allowed.length; k++) {
    const from = allowed[k][0];
    const to = allowed[k][1];
    if (to < low - STEP_SLACK || from > high + STEP_SLACK) continue;
    const output = clamp(clamp(target, low, high), from, to);
    if (!(Math.abs(nearest - target) <= Math.abs(output - target))) nearest = output;
  }
  return nearest;
}
