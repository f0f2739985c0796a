// The check: works out a solution's figures and violations from its decisions and the scenario alone.
// It knows nothing of the solvers, and reads the coefficients as the user gave them.
import { costAt, costCurve } from './cost';
import { emissionAt, emissionCurve } from './emission';
import { lossAt } from './losses';
import { reserveAt } from './range';
import type { PeriodResult, Violation } from './result-schema';
import { periodCount, periodHours, type Scenario } from './scenario';
import { isRunning, solutionOf, type PeriodSolution, type Schedule, type Solution } from './solution';
import { capViolations, periodViolations } from './violations';

/** One period, with a value for each unit. A unit that is off costs, emits and holds nothing. */
export interface UnitFigures {
  running: boolean[];
  /** Per hour. */
  costs: number[];
  emissions: number[];
  /** MW. */
  reserves: number[];
}

export interface Evaluation {
  cost: number;
  emission: number;
  objective: number;
  /** MW in each period. */
  losses: number[];
  /** Stored energy and flows follow from the outputs, so they too are the check's to give, never a solver's. */
  periods: (UnitFigures & Pick<PeriodResult, 'stored' | 'flows'>)[];
  violations: Violation[];
}

/** The part of the check that screens and exports read. Nothing else works these figures out. */
export function unitFigures(scenario: Scenario, solution: Solution): UnitFigures[] {
  const { units } = scenario;
  const [costCurves, emissionCurves] = [units.map(costCurve), units.map(emissionCurve)];
  return solution.map(({ outputs }, period) => {
    const running = units.map((_, i) => isRunning(scenario, solution, period, i));
    const ofRunning = (figure: (unit: number) => number) => running.map((isOn, i) => (isOn ? figure(i) : 0));
    return {
      running,
      costs: ofRunning((i) => costAt(costCurves[i], outputs[i])),
      emissions: ofRunning((i) => emissionAt(emissionCurves[i], outputs[i])),
      reserves: ofRunning((i) => reserveAt(units[i], period, outputs[i])),
    };
  });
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

export function checkSolution(scenario: Scenario, solution: Solution): Evaluation {
  requireWhole(scenario, solution);
  const periods = unitFigures(scenario, solution);
  const [cost, emission] = [totalOf(scenario, periods, 'costs'), totalOf(scenario, periods, 'emissions')];
  const losses = solution.map(({ outputs }) => lossAt(scenario.losses, outputs));
  const violations = [
    ...periods.flatMap((figures, period) =>
      periodViolations({ scenario, solution, period, loss: losses[period], ...figures }),
    ),
    ...capViolations(scenario, emission),
  ];
  return { cost, emission, objective: cost + (scenario.emissionPrice ?? 0) * emission, losses, periods, violations };
}

/** For outputs alone, with every available unit running. */
export const checkSchedule = (scenario: Scenario, schedule: Schedule): Evaluation =>
  checkSolution(scenario, solutionOf(schedule));
