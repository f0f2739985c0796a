// Someone else's dispatch, judged by the same check as the solvers', and set beside the optimum.
import { rounded, sum } from '../math';
import { checkSchedule, type Evaluation } from '../model/check';
import { hasEmission } from '../model/emission';
import { isCoupled } from '../model/features';
import { isSolved, scheduleOf, type Result } from '../model/result';
import { costText, costUnit, emissionUnitOf, periodCount, periodHours, type Scenario } from '../model/scenario';
import type { Schedule } from '../model/solution';
import { systemOf } from '../solvers/system';
import { nearestEquivalent } from '../solvers/twins';
import { brief, count, decimalsOf, percent } from '../text';
import { difference, figure, tableOf, type Table } from './tables';

export interface DispatchCheck extends Evaluation {
  headline: string;
  /** How it compares with the optimum, when that is known. */
  comparison?: string;
  /** The outputs to move to. Identical units keep their order, so that none moves just to swap with another. */
  target?: Schedule;
  table: Table;
}

/** Outputs over several periods add up to energy. */
const measureOf = (scenario: Scenario) =>
  periodCount(scenario) > 1 ? { unit: 'MWh', hours: periodHours(scenario) } : { unit: 'MW', hours: 1 };

function comparisonOf(
  scenario: Scenario,
  steps: number[],
  { objective: cost, violations }: Evaluation,
  best: Result,
): string {
  const measure = measureOf(scenario);
  const target = best.status === 'optimal' ? 'the optimum' : 'the best dispatch found';
  const saving = rounded(cost, 2) - rounded(best.objective ?? 0, 2);
  const amount = costText(scenario, Math.abs(saving));
  const [up, down] = [1, -1].map((sign) => sum(steps.map((step) => Math.max(0, sign * step))));
  const [upward, downward] = [up, down].map((total) => `${brief(rounded(total * measure.hours, 4))} ${measure.unit}`);
  const moves = `${upward} up and ${downward} down`;
  if (saving > 0)
    return `Moving to ${target} saves ${amount} (${percent(saving / (Math.abs(cost) || 1))}). The moves come to ${moves}.`;
  if (saving === 0) return `It costs the same as ${target}, to the cent.`;
  if (violations.length > 0)
    return `It is ${amount} cheaper than ${target} only because it breaks the rules. The moves to ${target} come to ${moves}.`;
  return `It is ${amount} cheaper than ${target}${best.status === 'optimal' ? ", which the check's tolerance allows" : ''}.`;
}

/** `lagrange` is a result for the same scenario, if there is one. */
export function checkDispatch(scenario: Scenario, schedule: Schedule, lagrange?: Result): DispatchCheck {
  const evaluation = checkSchedule(scenario, schedule);
  const { cost, emission, objective, losses, violations } = evaluation;
  const best = isSolved(lagrange) ? lagrange : undefined;
  const target =
    best &&
    (isCoupled(scenario)
      ? scheduleOf(best)
      : [nearestEquivalent(systemOf(scenario), best.periods[0].outputs, schedule[0])]);
  const steps = target?.flatMap((outputs, period) => outputs.map((output, i) => output - schedule[period][i])) ?? [];
  const { unit, hours } = measureOf(scenario);
  const line = (label: string, given: number, optimal: number | null | undefined, decimals: number) => [
    label,
    figure(given, decimals),
    figure(optimal, decimals),
    difference(given, optimal, decimals),
  ];
  const standing = violations.length === 0 ? 'meets every rule' : `breaks ${count(violations.length, 'rule')}`;
  return {
    ...evaluation,
    target,
    headline: `This dispatch costs ${costText(scenario, cost)} and ${standing}.`,
    comparison: best
      ? comparisonOf(scenario, steps, evaluation, best)
      : lagrange?.status === 'infeasible'
        ? 'The scenario is infeasible, so it has no optimum.'
        : undefined,
    table: tableOf(
      ['', 'Given', best?.status === 'feasible' ? 'Best found' : 'Optimum', 'Change'],
      [
        line(`Cost (${costUnit(scenario)})`, cost, best?.cost, 2),
        ...(scenario.emissionPrice
          ? [line(`With emission (${costUnit(scenario)})`, objective, best?.objective, 2)]
          : []),
        ...(hasEmission(scenario)
          ? [line(`Emission (${emissionUnitOf(scenario)})`, emission, best?.emission, decimalsOf(emission))]
          : []),
        line(`Generation (${unit})`, hours * sum(schedule.flat()), target && hours * sum(target.flat()), 4),
        line(
          `Losses (${unit})`,
          hours * sum(losses),
          best && hours * sum(best.periods.map((period) => period.losses)),
          4,
        ),
      ],
    ),
  };
}
