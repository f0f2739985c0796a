// The rules that the check holds a solution to.
import { sum } from '../math';
import { brief, capitalised, mw, mwh } from '../text';
import { energyOf } from './budget';
import { hasPassed, initialOutput, mustRun } from './commitment';
import type { UnitFigures } from './figures';
import { branchNames, enforcesLines } from './lines/branches';
import { flowsOver, overloadOf, type Flows } from './lines/flows';
import { canRun, lowerLimit, nearestAllowed, outsideZones, upperLimit } from './range';
import type { Violation } from './result-schema';
import { valueIn, type Scenario } from './scenario';
import { rampWindowIn, startsIn, stopsIn, switchLimits, type Solution } from './solution';
import { storageTerms } from './storage';
import { TOLERANCE } from './tolerances';

/** One period of a solution, with what the check has worked out for it. */
interface CheckedPeriod extends UnitFigures {
  scenario: Scenario;
  solution: Solution;
  period: number;
  loss: number;
}

/** By how many MW or MWh a rule is broken (zero or less if it is not), and how to say so. */
type Breach = [kind: Violation['kind'], size: number, say: (size: string) => string];

function outputRules({ scenario, solution, period, running }: CheckedPeriod, index: number): Breach[] {
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  const { name } = unit;
  const state = unit.commitment ? 'off' : 'offline';
  if (!running[index]) return [['offline', Math.abs(output), (size) => `${name} is ${state} but gives ${size}`]];
  const isInZone = unit.zones?.some(([low, high]) => low < output && output < high);
  const [lowest, highest] = rampWindowIn(scenario, solution, period, index);
  const [bottom, top] = [lowerLimit(unit, period), upperLimit(unit, period)];
  const excess = Math.max(bottom - output, output - top, lowest - output, output - highest);
  if (!isInZone && excess <= TOLERANCE.checkMw) return [];
  const outside = nearestAllowed(outsideZones([-Infinity, Infinity], unit.zones), output);
  return [
    ['limit', bottom - output, (size) => `${name} is ${size} below its minimum`],
    ['limit', output - top, (size) => `${name} is ${size} above its maximum`],
    ['zone', Math.abs(output - outside), (size) => `${name} is ${size} inside a prohibited zone`],
    ['ramp', lowest - output, (size) => `${name} falls ${size} more than its ramp allows`],
    ['ramp', output - highest, (size) => `${name} rises ${size} more than its ramp allows`],
  ];
}

/** When a unit may be on and off. These hold however few MW are at stake. */
function commitmentRules({ scenario, solution, period, running, hoursBefore }: CheckedPeriod, index: number): Breach[] {
  const unit = scenario.units[index];
  const broken = (text: string): Breach[] => [['commitment', unit.pMax, () => `${unit.name} ${text}`]];
  if (!canRun(unit, period)) return running[index] ? broken('runs during an outage') : [];
  if (!running[index] && mustRun(unit, period)) return broken('is off, but it must run');
  if (!unit.commitment || !hoursBefore) return [];
  const { minUp = 0, minDown = 0 } = unit.commitment;
  const hours = Math.abs(hoursBefore[index]);
  if (startsIn(scenario, solution, period, index) && !hasPassed(hours, minDown))
    return broken(`starts after ${brief(hours)} h of its ${brief(minDown)} h minimum down time`);
  if (stopsIn(scenario, solution, period, index) && !hasPassed(hours, minUp))
    return broken(`stops after ${brief(hours)} h of its ${brief(minUp)} h minimum up time`);
  return [];
}

function switchRules({ scenario, solution, period }: CheckedPeriod, index: number): Breach[] {
  const unit = scenario.units[index];
  if (!unit.commitment) return [];
  const { stopLimit = Infinity } = unit.commitment;
  const before = period === 0 ? initialOutput(unit) : solution[period - 1].outputs[index];
  const stopsFrom = stopsIn(scenario, solution, period, index) ? (before ?? -Infinity) : -Infinity;
  const aboveStart = solution[period].outputs[index] - switchLimits(scenario, solution, period, index).start;
  return [
    ['ramp', aboveStart, (size) => `${unit.name} starts ${size} above its start limit`],
    ['ramp', stopsFrom - stopLimit, (size) => `${unit.name} stops from ${size} above its stop limit`],
  ];
}

function storageRules({ scenario, solution, period, stored }: CheckedPeriod, index: number): Breach[] {
  const { name, storage } = scenario.units[index];
  if (!storage) return [];
  const content = stored?.[index] ?? NaN;
  const { energyMax, energyMin, final } = storageTerms(storage);
  const isFinal = period === solution.length - 1 && final > energyMin;
  const [least, which] = isFinal ? [final, 'final'] : [energyMin, 'least'];
  return [
    ['storage', content - energyMax, (size) => `${name} holds ${size} more than its size`],
    ['storage', least - content, (size) => `${name} is ${size} below its ${which} content`],
  ];
}

function* systemRules({ scenario, solution, period, loss, reserves }: CheckedPeriod): Iterable<Breach> {
  const { outputs, shortfall = 0, reserveShortfall = 0 } = solution[period];
  const [demand, reserve] = [valueIn(scenario.demand, period), valueIn(scenario.reserve ?? 0, period)];
  const surplus = sum(outputs) + shortfall - loss - demand;
  const lacking = reserve - sum(reserves) - reserveShortfall;
  yield [
    'balance',
    Math.abs(surplus),
    (size) => `Generation is ${size} ${surplus > 0 ? 'above' : 'short of'} demand plus losses`,
  ];
  yield ['reserve', lacking, (size) => `Reserve is ${size} short`];
  const mayLack = (price: number | undefined, required: number) => (price === undefined ? 0 : required);
  yield [
    'shortfall',
    shortfall - mayLack(scenario.shortfallPrice, demand),
    (size) => `${size} of demand is not served`,
  ];
  yield [
    'shortfall',
    reserveShortfall - mayLack(scenario.reserveShortfallPrice, reserve),
    (size) => `${size} of reserve is not held`,
  ];
}

const pastTolerance = (breaches: Iterable<Breach>) => [...breaches].filter(([, size]) => size > TOLERANCE.checkMw);

export function periodViolations(checked: CheckedPeriod): Violation[] {
  const { scenario, solution, period } = checked;
  const when = solution.length > 1 ? ` in period ${period + 1}` : '';
  const violations = (breaches: Breach[], unit?: string): Violation[] =>
    breaches.map(([kind, size, say]) => ({
      kind,
      size,
      ...(unit && { unit }),
      period: period + 1,
      text: `${say(kind === 'storage' ? mwh(size) : mw(size))}${when}.`,
    }));

  const ofUnits = scenario.units.flatMap(({ name }, i) =>
    violations(
      [
        ...commitmentRules(checked, i),
        ...pastTolerance([...outputRules(checked, i), ...switchRules(checked, i), ...storageRules(checked, i)]),
      ],
      name,
    ),
  );
  return [...violations(pastTolerance(systemRules(checked))), ...ofUnits];
}

/** A branch breaks at most two rules in a period: its limit, and its emergency limit after its worst outage. */
export function lineViolations(scenario: Scenario, flows: Flows[]): Violation[] {
  if (!enforcesLines(scenario)) return [];
  if (!scenario.network || flows.length === 0) throw new Error('The network has no flows to hold within its limits.');
  const { branches } = scenario.network;
  const overloads = flows.map((own) => flowsOver(branches, own, TOLERANCE.checkMw));
  const names = overloads.some(({ length }) => length > 0) ? branchNames(branches) : [];
  return overloads.flatMap((own, period) =>
    own.map((overload): Violation => {
      const [size, branch] = [overloadOf(overload), names[overload.branch]];
      const lost = overload.outage === undefined ? undefined : names[overload.outage];
      const which = lost ? `emergency limit after the loss of ${lost.phrase}` : 'limit';
      const when = flows.length > 1 ? ` in period ${period + 1}` : '';
      const text = `${capitalised(branch.phrase)} is ${mw(size)} above its ${which}${when}.`;
      return {
        kind: 'line',
        size,
        branch: branch.label,
        ...(lost && { outage: lost.label }),
        period: period + 1,
        text,
      };
    }),
  );
}

export function budgetViolations(scenario: Scenario, solution: Solution): Violation[] {
  return scenario.units.flatMap(({ name, energy }, i) => {
    if (!energy) return [];
    const given = energyOf(scenario, solution, i);
    const breaches: Breach[] = [
      ['energy', given - (energy.max ?? Infinity), (size) => `${name} gives ${size} more than its budget.`],
      ['energy', (energy.min ?? -Infinity) - given, (size) => `${name} gives ${size} less than its least energy.`],
    ];
    return pastTolerance(breaches).map(([kind, size, say]) => ({ kind, size, unit: name, text: say(mwh(size)) }));
  });
}

export function capViolations({ emissionCap = Infinity }: Scenario, emission: number): Violation[] {
  const excess = emission - emissionCap;
  if (!(excess > TOLERANCE.checkCap * emissionCap)) return [];
  return [{ kind: 'emission-cap', size: excess, text: `Emission is ${brief(excess)} above the cap.` }];
}
