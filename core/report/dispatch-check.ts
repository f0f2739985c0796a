// Someone else's dispatch, judged by the same check as the solvers', and set beside the optimum.
import { rounded, sum } from '../math';
import { checkSolution, type Evaluation } from '../model/check';
import { hasEmission } from '../model/emission';
import { isCoupled } from '../model/features';
import { totalCosts, unitCosts } from '../model/figures';
import { givenSolution } from '../model/given-dispatch';
import { isSolved, scheduleOf, spentOn, type Result } from '../model/result';
import type { Costs } from '../model/result-schema';
import {
  costText,
  costUnit,
  currencyOf,
  emissionUnitOf,
  hasCommitment,
  periodCount,
  periodHours,
  type Scenario,
} from '../model/scenario';
import type { Schedule, Solution } from '../model/solution';
import { systemOf } from '../solvers/system';
import { nearestEquivalent } from '../solvers/twins';
import { brief, count, decimalsOf, listed, percent } from '../text';
import { overloadWarning } from './flows';
import {
  hasShortfall,
  pricedShortfalls,
  shortfallLines,
  SHORTFALLS,
  totalShortfall,
  type ShortfallKind,
} from './shortfall';
import { difference, figure, tableOf, type Table } from './tables';

export interface DispatchCheck extends Evaluation {
  headline: string;
  /** What it leaves unserved or unheld, where the scenario prices that; and what it overloads, where that is no rule. */
  shortfalls: string[];
  /** How it compares with the optimum, when that is known. */
  comparison?: string;
  /** The outputs to move to. Identical units keep their order, so that none moves just to swap with another. */
  target?: Schedule;
  /** The dispatch as it was understood, with the units that it has on and off. */
  solution: Solution;
  table: Table;
}

/** Outputs over several periods add up to energy. */
const measureOf = (scenario: Scenario) =>
  periodCount(scenario) > 1 ? { unit: 'MWh', hours: periodHours(scenario) } : { unit: 'MW', hours: 1 };

function comparisonOf(
  scenario: Scenario,
  steps: number[],
  given: Evaluation & { solution: Solution },
  best: Result,
): string {
  const measure = measureOf(scenario);
  const target = best.status === 'optimal' ? 'the optimum' : 'the best dispatch found';
  const cost = spentOn(scenario, given);
  const saving = rounded(cost, 2) - rounded(spentOn(scenario, best), 2);
  const amount = costText(scenario, Math.abs(saving));
  const [up, down] = [1, -1].map((sign) => sum(steps.map((step) => Math.max(0, sign * step))));
  const [upward, downward] = [up, down].map((total) => `${brief(rounded(total * measure.hours, 4))} ${measure.unit}`);
  const moves = `${upward} up and ${downward} down`;
  if (hasShortfall(best) || hasShortfall({ periods: given.solution })) {
    const standing = saving === 0 ? `the same as` : `${amount} ${saving > 0 ? 'more' : 'less'} than`;
    const own = hasShortfall(best) ? 'a shortfall' : 'no shortfall';
    return `It costs ${standing} ${target}, which has ${own}. Neither cost has a shortfall charge in it. The moves come to ${moves}.`;
  }
  if (saving > 0)
    return `Moving to ${target} saves ${amount} (${percent(saving / (Math.abs(cost) || 1))}). The moves come to ${moves}.`;
  if (saving === 0) return `It costs the same as ${target}, to the cent.`;
  if (given.violations.length > 0)
    return `It is ${amount} cheaper than ${target} only because it breaks the rules. The moves to ${target} come to ${moves}.`;
  return `It is ${amount} cheaper than ${target}${best.status === 'optimal' ? ", which the check's tolerance allows" : ''}.`;
}

/** `lagrange` is a result for the same scenario, if there is one. */
export function checkDispatch(scenario: Scenario, schedule: Schedule, lagrange?: Result): DispatchCheck {
  const solution = givenSolution(scenario, schedule);
  const evaluation = checkSolution(scenario, solution);
  const { cost, emission, losses, violations } = evaluation;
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
  const shortfalls = shortfallLines(scenario, { periods: solution });
  const overloads = overloadWarning(scenario, evaluation);
  const broken = violations.length > 0 && `breaks ${count(violations.length, 'rule')}`;
  const standing = [
    shortfalls.length > 0 && 'has a shortfall',
    overloads !== undefined && 'overloads lines',
    broken,
  ].filter((words) => words !== false);
  const claims = [`costs ${costText(scenario, cost)}`, ...(standing.length > 0 ? standing : ['meets every rule'])];
  const switching = ({ starts, stops }: Costs) => starts + stops;
  const switchLine = () =>
    line(
      `Of it, starts and stops (${currencyOf(scenario)})`,
      switching(totalCosts(unitCosts(scenario, solution, evaluation.periods))),
      best?.costs && switching(best.costs),
      2,
    );
  const shortfallLine = (kind: ShortfallKind) => {
    const totalIn = (periods: Solution) =>
      (totalShortfall(scenario, { periods }, kind) * hours) / periodHours(scenario);
    return line(`${SHORTFALLS[kind].label} (${unit})`, totalIn(solution), best && totalIn(best.periods), 4);
  };
  return {
    ...evaluation,
    target,
    solution,
    headline: `This dispatch ${listed(claims)}.`,
    shortfalls: overloads ? [...shortfalls, overloads] : shortfalls,
    comparison: best
      ? comparisonOf(scenario, steps, { ...evaluation, solution }, best)
      : lagrange?.status === 'infeasible'
        ? 'The scenario is infeasible, so it has no optimum.'
        : undefined,
    table: tableOf(
      ['', 'Given', best?.status === 'feasible' ? 'Best found' : 'Optimum', 'Change'],
      [
        line(`Cost (${costUnit(scenario)})`, cost, best?.cost, 2),
        ...(hasCommitment(scenario) ? [switchLine()] : []),
        ...(scenario.emissionPrice
          ? [
              line(
                `With emission (${costUnit(scenario)})`,
                spentOn(scenario, evaluation),
                best && spentOn(scenario, best),
                2,
              ),
            ]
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
        ...pricedShortfalls(scenario).map(shortfallLine),
      ],
    ),
  };
}
