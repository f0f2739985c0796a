// What keeps units from giving more, or less, in one period of a schedule.
import { sum } from '../../math';
import { periodName } from '../../model/clock';
import { hasPassed, mustRun, periodsFor } from '../../model/commitment';
import type { UnitFigures } from '../../model/figures';
import { canRun, upperLimit } from '../../model/range';
import { periodHours, type Scenario } from '../../model/scenario';
import { bindingRamp, isAt, switchLimits, type Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { brief, mw, mwh } from '../../text';

const MAX_NAMED = 3;

interface Place {
  scenario: Scenario;
  solution: Solution;
  figures: UnitFigures;
  period: number;
  index: number;
}

/** "before period 8 (07:00)", for a wait of some hours from a period's start. */
export function beforeWaitEnds(scenario: Scenario, periods: number, period: number, hours: number): string {
  const end = period + periodsFor(hours, periodHours(scenario));
  return end < periods ? `before ${periodName(scenario, end, 'period')}` : 'before the last period ends';
}

const energyOf = ({ scenario, solution, index }: Place) =>
  sum(solution.map(({ outputs }) => outputs[index])) * periodHours(scenario);
const isNear = (energy: number, limit: number) => Math.abs(energy - limit) <= TOLERANCE.checkMw;

function whyNotHigher(place: Place): string | undefined {
  const { scenario, solution, figures, period, index } = place;
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  const { minDown = 0 } = unit.commitment ?? {};
  const hoursOff = -(figures.hoursBefore?.[index] ?? Infinity);
  if (!canRun(unit, period)) return 'has an outage';
  if (!figures.running[index] && hoursOff > 0 && !hasPassed(hoursOff, minDown))
    return `cannot restart ${beforeWaitEnds(scenario, solution.length, period, minDown - hoursOff)}, for its minimum down time of ${brief(minDown)} h`;
  if (isNear(energyOf(place), unit.energy?.max ?? NaN)) return `has used its budget of ${mwh(unit.energy?.max ?? 0)}`;
  if (!figures.running[index]) return 'could run only by giving more than can be taken in some period';
  if (isAt(output, upperLimit(unit, period))) return undefined;
  const { start, stop } = switchLimits(scenario, solution, period, index);
  if (isAt(output, start)) return `can start at no more than ${mw(start)}`;
  if (isAt(output, stop)) return `must come down to ${mw(stop)} to stop`;
  if (bindingRamp(scenario, solution, period, index) === 'up') return `cannot ramp up past ${mw(output)}`;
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
  if (isNear(energyOf(place), unit.energy?.min ?? NaN)) return `must give ${mwh(unit.energy?.min ?? 0)} in all`;
  if (unit.storage && !isAt(output, unit.pMin)) return 'has no room to store more';
  if (output <= 0) return undefined;
  if (mustRun(unit, period)) return `must run, at ${mw(output)} or more`;
  if (hoursOn > 0 && !hasPassed(hoursOn, minUp))
    return `cannot stop ${beforeWaitEnds(scenario, solution.length, period, minUp - hoursOn)}, for its minimum up time of ${brief(minUp)} h`;
  return `gives ${mw(output)}, and cannot stop without a shortfall`;
}

/** A sentence for each of the units that have the most MW to give (side 1) or to give up (side −1). */
export function obstaclesIn(
  scenario: Scenario,
  solution: Solution,
  figures: UnitFigures[],
  period: number,
  side: 1 | -1,
): string[] {
  const found = scenario.units.flatMap((unit, index) => {
    const why = (side === 1 ? whyNotHigher : whyNotLower)({
      scenario,
      solution,
      figures: figures[period],
      period,
      index,
    });
    const output = solution[period].outputs[index];
    return why
      ? { text: `${unit.name} ${why}.`, room: side === 1 ? unit.pMax - output : output - Math.min(0, unit.pMin) }
      : [];
  });
  return found
    .sort((a, b) => b.room - a.room)
    .slice(0, MAX_NAMED)
    .map(({ text }) => text);
}
