import { Solve } from '../../core/solvers/solve';

export const scheduleOf = ({ periods }) => periods.map(({ outputs }) => outputs);

/** Stops after a number of steps, not a time, so that the outcome is the same on every machine. */
export function solveInSteps(scenario, method, steps) {
  const run = new Solve(scenario, method, { timeLimit: 1e6 });
  for (let step = 0; step < steps && run.advance(0); step++);
  return run.result();
}
