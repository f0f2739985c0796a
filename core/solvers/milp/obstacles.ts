// What keeps units from giving more, or less, in one period of a schedule.
import { energyOf, lacksBudget } from '../../model/budget';
import { periodName } from '../../model/clock';
import { hasPassed, mustRun, periodsFor } from '../../model/commitment';
import { unitFigures, type UnitFigures } from '../../model/figures';
import { allowedOutputs, canRun, canStart, lowerLimit, reserveLimit, upperLimit } from '../../model/range';
import { periodHours, type Scenario } from '../../model/scenario';
import { bindingRamp, isAt, rampWindowIn, switchLimits, type Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { brief, mw, mwh } from '../../text';
import type { Forced } from '../solver';
import type { Plan } from './plan';

const MAX_NAMED = 3;

interface Place {
  scenario: Scenario;
  solution: Solution;
  figures: UnitFigures;
  period: number;
  index: number;
  forced?: Forced;
}

/** "before period 8 (07:00)", for a wait of some hours from a period's start. */
export function beforeWaitEnds(scenario: Scenario, periods: number, period: number, hours: number): string {
  const end = period + periodsFor(hours, periodHours(scenario));
  return end < periods ? `before ${periodName(scenario, end, 'period')}` : 'before the last period ends';
}

const isNear = (energy: number, limit: number) => Math.abs(energy - limit) <= TOLERANCE.checkMw;

function whyOff(place: Place): string {
  const { scenario, solution, figures, period, index, forced } = place;
  const unit = scenario.units[index];
  const { minDown = 0 } = unit.commitment ?? {};
  const hoursOff = -(figures.hoursBefore?.[index] ?? Infinity);
  if (!canRun(unit, period)) return 'has an outage';
  if (forced?.unit === index && forced.periods.includes(period)) return 'is forced off';
  if (hoursOff > 0 && !hasPassed(hoursOff, minDown))
    return `cannot restart ${beforeWaitEnds(scenario, solution.length, period, minDown - hoursOff)}, for its minimum down time of ${brief(minDown)} h`;
  if (hoursOff > 0 && !canStart(unit, period))
    return `cannot start, as its start limit is below its minimum of ${mw(lowerLimit(unit, period))}`;
  if (allowedOutputs(unit, periodHours(scenario), period).length === 0) return 'cannot ramp to an allowed output';
  if (lacksBudget(scenario, solution, period, index))
    return `has too little left of its budget of ${mwh(unit.energy?.max ?? 0)} to run`;
  return 'is off, as its minimum output or its minimum times would break a rule';
}

/** `level` is its output, with its reserve where that is what falls short. */
function whyNotHigher(place: Place, level: number): string | undefined {
  const { scenario, solution, figures, period, index } = place;
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  if (!figures.running[index]) return whyOff(place);
  if (level >= upperLimit(unit, period) - TOLERANCE.checkMw) return undefined;
  if (level > output && isAt(level - output, reserveLimit(unit)))
    return `holds its max reserve of ${mw(level - output)}`;
  if (isNear(energyOf(scenario, solution, index), unit.energy?.max ?? NaN))
    return `has used its budget of ${mwh(unit.energy?.max ?? 0)}`;
  const { start, stop } = switchLimits(scenario, solution, period, index);
  if (isAt(level, start)) return `can start at no more than ${mw(start)}`;
  if (isAt(level, stop)) return `must come down to ${mw(stop)} to stop`;
  if (isAt(level, rampWindowIn(scenario, solution, period, index)[1])) return `cannot ramp up past ${mw(level)}`;
  if (bindingRamp(scenario, solution, period + 1, index) === 'down')
    return 'must be able to ramp down in the next period';
  if (unit.zones?.some(([low]) => isAt(output, low))) return `is at the edge of a prohibited zone, at ${mw(output)}`;
  return unit.storage && 'has too little energy stored';
}

function whyNotLower(place: Place): string | undefined {
  const { scenario, solution, figures, period, index } = place;
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  const { minUp = 0 } = unit.commitment ?? {};
  const hoursOn = figures.hoursBefore?.[index] ?? Infinity;
  if (!figures.running[index]) return undefined;
  if (bindingRamp(scenario, solution, period, index) === 'down') return `cannot ramp down past ${mw(output)}`;
  if (isNear(energyOf(scenario, solution, index), unit.energy?.min ?? NaN))
    return `must give ${mwh(unit.energy?.min ?? 0)} in all`;
  if (unit.storage && !isAt(output, unit.pMin)) return 'has no room to store more';
  if (output <= 0) return undefined;
  if (mustRun(unit, period)) return `must run, at ${mw(output)} or more`;
  if (hoursOn > 0 && !hasPassed(hoursOn, minUp))
    return `cannot stop ${beforeWaitEnds(scenario, solution.length, period, minUp - hoursOn)}, for its minimum up time of ${brief(minUp)} h`;
  return `gives ${mw(output)}, and cannot stop without a shortfall`;
}

/** A sentence for each of the units that have the most MW to give, or for a surplus to give up. */
export function obstaclesIn(
  { scenario, forced }: Plan,
  solution: Solution,
  period: number,
  rule: 'demand' | 'reserve' | 'surplus',
): string[] {
  const figures = unitFigures(scenario, solution)[period];
  const found = scenario.units.flatMap((unit, index) => {
    const place = { scenario, solution, figures, period, index, forced };
    const level = solution[period].outputs[index] + (rule === 'reserve' ? figures.reserves[index] : 0);
    const [why, room] =
      rule === 'surplus'
        ? [whyNotLower(place), level - Math.min(0, unit.pMin)]
        : [whyNotHigher(place, level), unit.pMax - level];
    return why ? { text: `${unit.name} ${why}.`, room } : [];
  });
  return found
    .sort((a, b) => b.room - a.room)
    .slice(0, MAX_NAMED)
    .map(({ text }) => text);
}
