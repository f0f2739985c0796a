// The check: recomputes a schedule's figures and violations from its outputs and the scenario alone.
// It knows nothing of the solvers, and reads the coefficients as the user gave them.
import { sum } from '../math';
import { brief, mw } from '../text';
import { costAt, costCurve } from './cost';
import { emissionAt, emissionCurve } from './emission';
import { lossAt } from './losses';
import { rampLimits, rampWindow } from './ramp';
import { nearestAllowed, outsideZones, reserveLimit, upperLimit } from './range';
import { isAvailable, periodCount, periodHours, valueIn, type Scenario, type Unit } from './scenario';
import { TOLERANCE } from './tolerances';

export interface Violation {
  kind: 'balance' | 'limit' | 'offline' | 'zone' | 'ramp' | 'reserve' | 'emission-cap';
  /** In MW, or in emission units for the cap. */
  size: number;
  unit?: string;
  /** Counted from 1. */
  period?: number;
  text: string;
}

export interface Evaluation {
  cost: number;
  emission: number;
  objective: number;
  /** MW in each period. */
  losses: number[];
  violations: Violation[];
}

/** Outputs in MW, by period and then by unit. */
export type Schedule = number[][];

/** A rule's verdict: by how many MW it is broken (zero or less if it is not), and how to say so. */
type Breach = [kind: Violation['kind'], size: number, say: (size: string) => string];

function* unitBreaches(unit: Unit, period: number, output: number, window: readonly number[]): Iterable<Breach> {
  const { name } = unit;
  if (!isAvailable(unit, period)) {
    yield ['offline', Math.abs(output), (size) => `${name} is offline but gives ${size}`];
    return;
  }
  const outside = nearestAllowed(outsideZones([-Infinity, Infinity], unit.zones), output);
  yield ['limit', unit.pMin - output, (size) => `${name} is ${size} below its minimum`];
  yield ['limit', output - upperLimit(unit, period), (size) => `${name} is ${size} above its maximum`];
  yield ['zone', Math.abs(output - outside), (size) => `${name} is ${size} inside a prohibited zone`];
  yield ['ramp', window[0] - output, (size) => `${name} falls ${size} more than its ramp allows`];
  yield ['ramp', output - window[1], (size) => `${name} rises ${size} more than its ramp allows`];
}

export function reserveHeld(unit: Unit, period: number, output: number): number {
  if (!isAvailable(unit, period)) return 0;
  return Math.max(0, Math.min(reserveLimit(unit), upperLimit(unit, period) - output));
}

function* systemBreaches(scenario: Scenario, period: number, outputs: number[], loss: number): Iterable<Breach> {
  const surplus = sum(outputs) - loss - valueIn(scenario.demand, period);
  const held = sum(scenario.units.map((unit, i) => reserveHeld(unit, period, outputs[i])));
  yield [
    'balance',
    Math.abs(surplus),
    (size) => `Generation is ${size} ${surplus > 0 ? 'above' : 'short of'} demand plus losses`,
  ];
  yield ['reserve', valueIn(scenario.reserve ?? 0, period) - held, (size) => `Reserve is ${size} short`];
}

/** The output from which a unit ramps into a period, if there is one. */
export function outputBefore(unit: Unit, schedule: Schedule, period: number, index: number): number | undefined {
  return period === 0 ? unit.ramp?.initial : isAvailable(unit, period - 1) ? schedule[period - 1][index] : undefined;
}

function periodViolations(scenario: Scenario, schedule: Schedule, period: number, loss: number): Violation[] {
  const when = schedule.length > 1 ? ` in period ${period + 1}` : '';
  const broken = (breaches: Iterable<Breach>, unit?: string): Violation[] =>
    [...breaches]
      .filter(([, size]) => size > TOLERANCE.checkMw)
      .map(([kind, size, say]) => ({
        kind,
        size,
        ...(unit && { unit }),
        period: period + 1,
        text: `${say(mw(size))}${when}.`,
      }));

  const ofUnits = scenario.units.flatMap((unit, i) => {
    const window = rampWindow(rampLimits(unit, periodHours(scenario)), outputBefore(unit, schedule, period, i));
    return broken(unitBreaches(unit, period, schedule[period][i], window), unit.name);
  });
  return [...broken(systemBreaches(scenario, period, schedule[period], loss)), ...ofUnits];
}

export function checkSchedule(scenario: Scenario, schedule: Schedule): Evaluation {
  const { units, emissionCap = Infinity, emissionPrice = 0 } = scenario;
  const isWhole = (outputs: number[]) => outputs.length === units.length && outputs.every(Number.isFinite);
  if (schedule.length !== periodCount(scenario) || !schedule.every(isWhole)) {
    throw new Error('The schedule does not give a finite output for every unit and period.');
  }

  let cost = 0;
  let emission = 0;
  for (const [i, unit] of units.entries()) {
    const curve = costCurve(unit);
    const emitting = emissionCurve(unit);
    for (const [period, outputs] of schedule.entries()) {
      if (!isAvailable(unit, period)) continue;
      cost += costAt(curve, outputs[i]) * periodHours(scenario);
      emission += emissionAt(emitting, outputs[i]) * periodHours(scenario);
    }
  }

  const losses = schedule.map((outputs) => lossAt(scenario.losses, outputs));
  const violations = losses.flatMap((loss, period) => periodViolations(scenario, schedule, period, loss));
  const excess = emission - emissionCap;
  if (excess > TOLERANCE.checkCap * emissionCap) {
    violations.push({ kind: 'emission-cap', size: excess, text: `Emission is ${brief(excess)} above the cap.` });
  }
  return { cost, emission, objective: cost + emissionPrice * emission, losses, violations };
}
