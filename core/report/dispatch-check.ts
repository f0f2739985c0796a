// Someone else's dispatch, judged by the same check as the solvers', and set beside the optimum.
import { rounded, sum } from '../math';
import { checkSchedule, type Evaluation } from '../model/check';
import { isSolved, type Result } from '../model/result';
import { costUnit, type Scenario } from '../model/scenario';
import { systemOf } from '../solvers/system';
import { nearestEquivalent } from '../solvers/twins';
import { count, fixed, mw, percent } from '../text';
import { difference, figure, type Table } from './tables';

export interface DispatchCheck extends Evaluation {
  headline: string;
  /** How it compares with the optimum, when that is known. */
  comparison?: string;
  /** The outputs to move to. Identical units keep their order, so that none moves just to swap with another. */
  target?: number[];
  table: Table;
}

function comparisonOf(scenario: Scenario, steps: number[], { cost, violations }: Evaluation, best: Result): string {
  const target = best.status === 'optimal' ? 'the optimum' : 'the best dispatch found';
  const saving = rounded(cost, 2) - rounded(best.cost ?? 0, 2);
  const amount = `${fixed(Math.abs(saving), 2)} ${costUnit(scenario)}`;
  const [up, down] = [1, -1].map((sign) => sum(steps.map((step) => Math.max(0, sign * step))));
  const moves = `${mw(rounded(up, 4))} up and ${mw(rounded(down, 4))} down`;
  if (saving > 0)
    return `Moving to ${target} saves ${amount} (${percent(saving / (Math.abs(cost) || 1))}). The moves come to ${moves}.`;
  if (saving === 0) return `It costs the same as ${target}, to the cent.`;
  if (violations.length > 0)
    return `It is ${amount} cheaper than ${target} only because it breaks the rules. The moves to ${target} come to ${moves}.`;
  return `It is ${amount} cheaper than ${target}${best.status === 'optimal' ? ", which the check's tolerance allows" : ''}.`;
}

/** `lagrange` is a result for the same scenario, if there is one. */
export function checkDispatch(scenario: Scenario, outputs: number[], lagrange?: Result): DispatchCheck {
  const evaluation = checkSchedule(scenario, [outputs]);
  const { cost, losses, violations } = evaluation;
  const best = isSolved(lagrange) ? lagrange : undefined;
  const period = best?.periods[0];
  const target = period && nearestEquivalent(systemOf(scenario), period.outputs, outputs);
  const steps = target?.map((output, i) => output - outputs[i]) ?? [];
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
    headline: `This dispatch costs ${fixed(cost, 2)} ${costUnit(scenario)} and ${standing}.`,
    comparison: best
      ? comparisonOf(scenario, steps, evaluation, best)
      : lagrange?.status === 'infeasible'
        ? 'The scenario is infeasible, so it has no optimum.'
        : undefined,
    table: {
      header: ['', 'Given', best?.status === 'feasible' ? 'Best found' : 'Optimum', 'Change'],
      rows: [
        line(`Cost (${costUnit(scenario)})`, cost, best?.cost, 2),
        line('Generation (MW)', sum(outputs), period && sum(period.outputs), 4),
        line('Losses (MW)', losses[0], period?.losses, 4),
      ],
    },
  };
}
