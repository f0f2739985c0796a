// A scenario in the form that the swarm plans on. Unit i in period t has the index c = t·size + i.
import type { Interval } from '../../../math';
import { initialHours, initialOutput, mustRun } from '../../../model/commitment';
import { enforcesLines } from '../../../model/lines/branches';
import { dcNetworkOf } from '../../../model/lines/flows';
import { rampLimits, type RampLimits } from '../../../model/ramp';
import { canRun, lowerLimit, outsideZones, reserveLimit, upperLimit } from '../../../model/range';
import { UnitRates } from '../../../model/rates';
import { periodHours, valueIn, type Commitment, type Scenario, type Storage, type Unit } from '../../../model/scenario';
import { storageTerms } from '../../../model/storage';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import { networkOf, type Network } from '../../system';
import type { Lines } from './lines/watched-limits';

/** With every default written out. */
export interface DayUnit extends RampLimits, Required<Omit<Commitment, 'mustRun'>> {
  rates: UnitRates;
  pMin: number;
  pMax: number;
  /** Its range less its zones. */
  allowed: Interval[];
  reserveMax: number;
  initialOutput: number | undefined;
  storage: Required<Storage> | undefined;
  /** MWh over the horizon. */
  budget: Interval | undefined;
}

export interface Day {
  size: number;
  periods: number;
  hours: number;
  units: DayUnit[];
  /** The units with commitment, and those with storage or a budget. */
  switchable: number[];
  energyLimited: number[];
  /** For each unit-period. */
  lower: Float64Array;
  upper: Float64Array;
  canRun: Uint8Array;
  mustRun: Uint8Array;
  demand: number[];
  reserve: number[];
  reserveWithinRamp: boolean;
  network: Network;
  hasLosses: boolean;
  /** Undefined unless their limits are enforced. */
  lines: Lines | undefined;
  /** Infinite where there may be no shortfall, and where there is no cap. */
  shortfallPrice: number;
  reserveShortfallPrice: number;
  emissionCap: number;
  emissionPrice: number;
}

/** Fewer MW or MWh than this are rounding error. */
export const NEGLIGIBLE = 1e-7;

function dayUnit(scenario: Scenario, unit: Unit): DayUnit {
  const { pMin, pMax, commitment = {}, energy: { min = -Infinity, max = Infinity } = {} } = unit;
  const { rise, fall } = rampLimits(unit, periodHours(scenario));
  return {
    rates: new UnitRates(scenario, unit),
    pMin,
    pMax,
    allowed: outsideZones([pMin, pMax], unit.zones),
    rise,
    fall,
    reserveMax: reserveLimit(unit),
    minUp: commitment.minUp ?? 0,
    minDown: commitment.minDown ?? 0,
    startCosts: commitment.startCosts ?? [],
    stopCost: commitment.stopCost ?? 0,
    startLimit: commitment.startLimit ?? Infinity,
    stopLimit: commitment.stopLimit ?? Infinity,
    initialHours: initialHours(unit),
    initialOutput: initialOutput(unit),
    storage: unit.storage && storageTerms(unit.storage),
    budget: min > -Infinity || max < Infinity ? [min, max] : undefined,
  };
}

function linesOf(scenario: Scenario): Lines | undefined {
  const network = enforcesLines(scenario) ? dcNetworkOf(scenario) : undefined;
  return network && { network, coversOutages: scenario.lineLimits === 'n-1' };
}

export function dayOf(scenario: Scenario): Day {
  const demand = [scenario.demand].flat();
  const [size, periods] = [scenario.units.length, demand.length];
  const units = scenario.units.map((unit) => dayUnit(scenario, unit));
  const reserve = demand.map((_, t) => valueIn(scenario.reserve ?? 0, t));
  const day: Day = {
    size,
    periods,
    hours: periodHours(scenario),
    units,
    switchable: [...units.keys()].filter((i) => scenario.units[i].commitment),
    energyLimited: [...units.keys()].filter((i) => units[i].storage ?? units[i].budget),
    lower: new Float64Array(size * periods),
    upper: new Float64Array(size * periods),
    canRun: new Uint8Array(size * periods),
    mustRun: new Uint8Array(size * periods),
    demand,
    reserve,
    reserveWithinRamp: scenario.reserveWithinRamp === true && reserve.some((mw) => mw > 0),
    network: networkOf(scenario),
    hasLosses: scenario.losses !== undefined,
    lines: linesOf(scenario),
    shortfallPrice: scenario.shortfallPrice ?? Infinity,
    reserveShortfallPrice: scenario.reserveShortfallPrice ?? Infinity,
    emissionCap: scenario.emissionCap ?? Infinity,
    emissionPrice: scenario.emissionPrice ?? 0,
  };
  for (const [i, unit] of scenario.units.entries()) {
    checkDeadline(OBJECT_OPERATIONS * periods);
    for (let t = 0, c = i; t < periods; t++, c += size) {
      day.lower[c] = lowerLimit(unit, t);
      day.upper[c] = upperLimit(unit, t);
      day.canRun[c] = Number(canRun(unit, t));
      day.mustRun[c] = Number(mustRun(unit, t));
    }
  }
  return day;
}

/** The lowest output outside a unit's zones that is at least `low`. Infinite if there is none. */
export function allowedFrom({ allowed }: DayUnit, low: number): number {
  for (let k = 0; k < allowed.length; k++)
    if (low <= allowed[k][1] + NEGLIGIBLE) return Math.min(Math.max(low, allowed[k][0]), allowed[k][1]);
  return Infinity;
}

/** Likewise the highest that is at most `high`. */
export function allowedUpTo({ allowed }: DayUnit, high: number): number {
  for (let k = allowed.length - 1; k >= 0; k--)
    if (high >= allowed[k][0] - NEGLIGIBLE) return Math.max(Math.min(high, allowed[k][1]), allowed[k][0]);
  return -Infinity;
}

/** The allowed output nearest to a target, between two bounds that have one between them. */
export function allowedNear(unit: DayUnit, target: number, low: number, high: number): number {
  const output = Math.max(low, Math.min(high, target));
  if (unit.allowed.length === 1) return output;
  const [below, above] = [allowedUpTo(unit, output), allowedFrom(unit, output)];
  if (below < low - NEGLIGIBLE) return above;
  return above > high + NEGLIGIBLE || output - below <= above - output ? below : above;
}
