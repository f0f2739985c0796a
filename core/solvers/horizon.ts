// A whole scenario in the form that the solvers work on. Costs and emission are per hour, summed over the periods.
import { clamp, sum, type Interval } from '../math';
import { costAt, costCurve, type CostCurve } from '../model/cost';
import { emissionAt, emissionCurve, type EmissionCurve } from '../model/emission';
import { NO_RAMP, rampLimits, STEP_SLACK, type RampLimits } from '../model/ramp';
import {
  allowedOutputs,
  allowedWithin,
  nearestAllowed,
  outsideZones,
  reserveThreshold,
  upperLimit,
} from '../model/range';
import { isAvailable, periodHours, valueIn, type Scenario, type Unit } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { delivered } from './balance';
import { checkDeadline, OBJECT_OPERATIONS } from './deadline';
import { networkOf, type Network } from './system';

/** One unit in one period. */
export interface UnitPeriod extends RampLimits {
  curve: CostCurve;
  /** Absent when the unit emits nothing that is priced or capped. */
  emission: EmissionCurve | undefined;
  allowed: Interval[];
  /** Each MW of output above this reduces the reserve by one MW. Infinite in a period that requires none. */
  reserveThreshold: number;
}

export interface Horizon {
  size: number;
  network: Network;
  /** Indexed by c = t·size + i, for unit i in period t. */
  unitPeriods: UnitPeriod[];
  demand: number[];
  /** For each period, the total MW allowed above the reserve thresholds. Infinite where no reserve is required. */
  headroom: number[];
  emissionPrice: number;
  emissionCap: number;
}

export const ZERO_COST: CostCurve = costCurve({ name: '', pMin: 0, pMax: 0, cost: {} });

export function horizonOf(scenario: Scenario): Horizon {
  const { units, emissionPrice = 0, emissionCap = Infinity } = scenario;
  const hours = periodHours(scenario);
  const demand = [scenario.demand].flat();
  const reserve = demand.map((_, period) => valueIn(scenario.reserve ?? 0, period));
  const curves = units.map(costCurve);
  const countsEmission = emissionPrice > 0 || emissionCap < Infinity;
  const emissions = units.map((unit) => (countsEmission && unit.emission ? emissionCurve(unit) : undefined));
  const ranges = units.map(({ pMin, pMax, zones }) => outsideZones([pMin, pMax], zones));

  const unitPeriodOf = (unit: Unit, i: number, period: number): UnitPeriod => {
    const isOn = isAvailable(unit, period);
    const { rise, fall } = isOn && period > 0 && isAvailable(unit, period - 1) ? rampLimits(unit, hours) : NO_RAMP;
    return {
      curve: isOn ? curves[i] : ZERO_COST,
      emission: isOn ? emissions[i] : undefined,
      allowed:
        isOn && period > 0
          ? allowedWithin(ranges[i], -Infinity, upperLimit(unit, period))
          : allowedOutputs(unit, hours, period),
      rise,
      fall,
      reserveThreshold: isOn && reserve[period] > 0 ? reserveThreshold(unit, period) : Infinity,
    };
  };
  // A unit shares one object between consecutive periods with the same data. The first has a ramp of its own.
  const isAsBefore = (unit: Unit, period: number) =>
    period > 1 &&
    reserve[period] > 0 === reserve[period - 1] > 0 &&
    upperLimit(unit, period) === upperLimit(unit, period - 1) &&
    isAvailable(unit, period) === isAvailable(unit, period - 1) &&
    isAvailable(unit, period) === isAvailable(unit, period - 2);
  const unitPeriods: UnitPeriod[] = [];
  for (const period of demand.keys()) {
    checkDeadline(OBJECT_OPERATIONS * units.length);
    units.forEach((unit, i) =>
      unitPeriods.push(
        isAsBefore(unit, period) ? unitPeriods[unitPeriods.length - units.length] : unitPeriodOf(unit, i, period),
      ),
    );
  }
  const maxReserve = (period: number) =>
    sum(
      units.map((unit) => (isAvailable(unit, period) ? upperLimit(unit, period) - reserveThreshold(unit, period) : 0)),
    );
  return {
    size: units.length,
    network: networkOf(scenario),
    unitPeriods,
    demand,
    headroom: reserve.map((required, period) => (required > 0 ? maxReserve(period) - required : Infinity)),
    emissionPrice,
    emissionCap: emissionCap / hours,
  };
}

/** The periods from `first` up to, but not including, `end`, with no ramp into the first and no cap. */
export function periodsOf(horizon: Horizon, first: number, end: number): Horizon {
  const { size, unitPeriods, demand, headroom } = horizon;
  return {
    ...horizon,
    unitPeriods: unitPeriods
      .slice(first * size, end * size)
      .map((unitPeriod, c) => (c < size ? { ...unitPeriod, ...NO_RAMP } : unitPeriod)),
    demand: demand.slice(first, end),
    headroom: headroom.slice(first, end),
    emissionCap: Infinity,
  };
}

export const inPeriod = ({ size }: Horizon, values: Float64Array, period: number): Float64Array =>
  values.subarray(period * size, (period + 1) * size);

export const unitPeriodsIn = ({ size, unitPeriods }: Horizon, period: number): UnitPeriod[] =>
  unitPeriods.slice(period * size, (period + 1) * size);

/** The total MW by which a period's outputs exceed their reserve thresholds. */
export function headroomUsed({ size, unitPeriods }: Horizon, outputs: Float64Array, period: number): number {
  let used = 0;
  for (let c = period * size; c < (period + 1) * size; c++)
    used += Math.max(0, outputs[c] - unitPeriods[c].reserveThreshold);
  return used;
}

export function totalEmission({ unitPeriods }: Horizon, outputs: Float64Array): number {
  let total = 0;
  for (let c = 0; c < unitPeriods.length; c++) {
    const { emission } = unitPeriods[c];
    if (emission) total += emissionAt(emission, outputs[c]);
  }
  return total;
}

/** Fuel cost plus priced emission, per hour. */
export function unitPeriodCost({ curve, emission }: UnitPeriod, output: number, emissionPrice: number): number {
  return costAt(curve, output) + (emission ? emissionPrice * emissionAt(emission, output) : 0);
}

export function objectiveOf({ unitPeriods, emissionPrice }: Horizon, outputs: Float64Array): number {
  let total = 0;
  for (let c = 0; c < unitPeriods.length; c++) total += unitPeriodCost(unitPeriods[c], outputs[c], emissionPrice);
  return total;
}

/** The MW by which the step into unit-period c exceeds its ramp limit; zero or less if it does not. */
export function rampExcess({ size, unitPeriods }: Horizon, outputs: Float64Array, c: number): number {
  const step = c < size ? 0 : outputs[c] - outputs[c - size];
  return Math.max(step - unitPeriods[c].rise, -step - unitPeriods[c].fall);
}

export const surplusIn = (horizon: Horizon, outputs: Float64Array, period: number): number =>
  delivered(horizon.network, inPeriod(horizon, outputs, period)) - horizon.demand[period];

/** Whether a period meets its power balance and its reserve requirement. */
export function isPeriodFeasible(horizon: Horizon, outputs: Float64Array, period: number): boolean {
  return (
    Math.abs(surplusIn(horizon, outputs, period)) <= TOLERANCE.scheduleMw &&
    headroomUsed(horizon, outputs, period) <= horizon.headroom[period] + TOLERANCE.scheduleMw
  );
}

/** The coupling constraints are those that involve all units: power balance, reserve and the emission cap. */
export function meetsCouplingConstraints(horizon: Horizon, outputs: Float64Array): boolean {
  return (
    horizon.demand.every((_, period) => isPeriodFeasible(horizon, outputs, period)) &&
    totalEmission(horizon, outputs) <= horizon.emissionCap * (1 + TOLERANCE.scheduleCap)
  );
}

export function isFeasible(horizon: Horizon, outputs: Float64Array): boolean {
  const isAllowed = ({ allowed }: UnitPeriod, c: number) =>
    nearestAllowed(allowed, outputs[c]) === outputs[c] && rampExcess(horizon, outputs, c) <= TOLERANCE.scheduleMw;
  return horizon.unitPeriods.every(isAllowed) && meetsCouplingConstraints(horizon, outputs);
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
