// The rules that the check holds a solution to.
import { sum } from '../math';
import { brief, mw } from '../text';
import { nearestAllowed, outsideZones, upperLimit } from './range';
import type { Violation } from './result-schema';
import { isAvailable, valueIn, type Scenario } from './scenario';
import { rampWindowIn, type Solution } from './solution';
import { TOLERANCE } from './tolerances';

/** One period of a solution, with what the check has worked out for it. */
interface CheckedPeriod {
  scenario: Scenario;
  solution: Solution;
  period: number;
  loss: number;
  running: boolean[];
  reserves: number[];
}

/** By how many MW a rule is broken (zero or less if it is not), and how to say so. */
type Breach = [kind: Violation['kind'], size: number, say: (size: string) => string];

function outputRules({ scenario, solution, period, running }: CheckedPeriod, index: number): Breach[] {
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  const { name } = unit;
  if (!running[index]) return [['offline', Math.abs(output), (size) => `${name} is offline but gives ${size}`]];
  const isInZone = unit.zones?.some(([low, high]) => low < output && output < high);
  const [lowest, highest] = rampWindowIn(scenario, solution, period, index);
  const top = upperLimit(unit, period);
  const excess = Math.max(unit.pMin - output, output - top, lowest - output, output - highest);
  if (!isInZone && excess <= TOLERANCE.checkMw) return [];
  const outside = nearestAllowed(outsideZones([-Infinity, Infinity], unit.zones), output);
  return [
    ['limit', unit.pMin - output, (size) => `${name} is ${size} below its minimum`],
    ['limit', output - top, (size) => `${name} is ${size} above its maximum`],
    ['zone', Math.abs(output - outside), (size) => `${name} is ${size} inside a prohibited zone`],
    ['ramp', lowest - output, (size) => `${name} falls ${size} more than its ramp allows`],
    ['ramp', output - highest, (size) => `${name} rises ${size} more than its ramp allows`],
  ];
}

/** A unit runs whenever it is available, and only then. This holds however few MW are at stake. */
function commitmentRule({ scenario, period, running }: CheckedPeriod, index: number): Breach[] {
  const unit = scenario.units[index];
  if (running[index] === isAvailable(unit, period)) return [];
  const say = () => (running[index] ? `${unit.name} runs during an outage` : `${unit.name} is off, but it must run`);
  return [['commitment', unit.pMax, say]];
}

function* systemRules({ scenario, solution, period, loss, reserves }: CheckedPeriod): Iterable<Breach> {
  const { outputs, shortfall = 0, reserveShortfall = 0 } = solution[period];
  const surplus = sum(outputs) + shortfall - loss - valueIn(scenario.demand, period);
  const lacking = valueIn(scenario.reserve ?? 0, period) - sum(reserves) - reserveShortfall;
  yield [
    'balance',
    Math.abs(surplus),
    (size) => `Generation is ${size} ${surplus > 0 ? 'above' : 'short of'} demand plus losses`,
  ];
  yield ['reserve', lacking, (size) => `Reserve is ${size} short`];
  yield ['shortfall', shortfall, (size) => `${size} of demand is not served`];
  yield ['shortfall', reserveShortfall, (size) => `${size} of reserve is not held`];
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
      text: `${say(mw(size))}${when}.`,
    }));

  const ofUnits = scenario.units.flatMap(({ name }, i) =>
    violations([...commitmentRule(checked, i), ...pastTolerance(outputRules(checked, i))], name),
  );
  return [...violations(pastTolerance(systemRules(checked))), ...ofUnits];
}

export function capViolations({ emissionCap = Infinity }: Scenario, emission: number): Violation[] {
  const excess = emission - emissionCap;
  if (!(excess > TOLERANCE.checkCap * emissionCap)) return [];
  return [{ kind: 'emission-cap', size: excess, text: `Emission is ${brief(excess)} above the cap.` }];
}
