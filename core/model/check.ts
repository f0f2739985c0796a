// The check: works out a solution's figures and violations from its decisions and the scenario alone.
// It knows nothing of the solvers, and reads the coefficients as the user gave them.
import { sum } from '../math';
import { unitFigures, type UnitFigures } from './figures';
import { dcNetworkOf, flowsOf, type Flows } from './lines/flows';
import { lossAt } from './losses';
import type { Violation } from './result-schema';
import { periodCount, periodHours, type Scenario } from './scenario';
import { solutionOf, type PeriodSolution, type Schedule, type Solution } from './solution';
import { budgetViolations, capViolations, lineViolations, periodViolations } from './violations';

export { unitFigures, type UnitFigures };

export interface Evaluation {
  cost: number;
  emission: number;
  objective: number;
  /** MW in each period. */
  losses: number[];
  /** Stored energy and flows follow from the outputs, so they too are the check's to give, never a solver's. */
  periods: (UnitFigures & Flows)[];
  violations: Violation[];
}

function totalOf(scenario: Scenario, periods: UnitFigures[], figure: 'costs' | 'emissions'): number {
  const hours = periodHours(scenario);
  let total = 0;
  for (const unit of scenario.units.keys()) for (const period of periods) total += period[figure][unit] * hours;
  return total;
}

function requireWhole(scenario: Scenario, solution: Solution): void {
  const size = scenario.units.length;
  const isWhole = ({ outputs, on, shortfall = 0, reserveShortfall = 0 }: PeriodSolution) =>
    outputs.length === size &&
    outputs.every(Number.isFinite) &&
    (on?.length ?? size) === size &&
    [shortfall, reserveShortfall].every((mw) => mw >= 0 && mw < Infinity);
  if (solution.length !== periodCount(scenario) || !solution.every(isWhole)) {
    throw new Error('The schedule does not give a finite output for every unit and period.');
  }
}

/** Part of the objective, and never of the cost. */
export function shortfallCharge(scenario: Scenario, solution: Omit<PeriodSolution, 'outputs'>[]): number {
  const { shortfallPrice = 0, reserveShortfallPrice = 0 } = scenario;
  const rates = solution.map(
    ({ shortfall = 0, reserveShortfall = 0 }) => shortfallPrice * shortfall + reserveShortfallPrice * reserveShortfall,
  );
  return sum(rates) * periodHours(scenario);
}

export function checkSolution(scenario: Scenario, solution: Solution): Evaluation {
  requireWhole(scenario, solution);
  const network = dcNetworkOf(scenario);
  const schedule = solution.map(({ outputs }) => outputs);
  const flows = network ? flowsOf(scenario, network, schedule) : [];
  const periods = unitFigures(scenario, solution).map((figures, period) => ({ ...figures, ...flows[period] }));
  const cost = totalOf(scenario, periods, 'costs') + sum(periods.map(({ switchCosts = [] }) => sum(switchCosts)));
  const emission = totalOf(scenario, periods, 'emissions');
  const losses = solution.map(({ outputs }) => lossAt(scenario.losses, outputs));
  const violations = [
    ...periods.flatMap((figures, period) =>
      periodViolations({ scenario, solution, period, loss: losses[period], ...figures }),
    ),
    ...lineViolations(scenario, flows),
    ...budgetViolations(scenario, solution),
    ...capViolations(scenario, emission),
  ];
  const objective = cost + (scenario.emissionPrice ?? 0) * emission + shortfallCharge(scenario, solution);
  return { cost, emission, objective, losses, periods, violations };
}

/** For outputs alone, with no shortfall. */
export const checkSchedule = (scenario: Scenario, schedule: Schedule): Evaluation =>
  checkSolution(scenario, solutionOf(schedule));
