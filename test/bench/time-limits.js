import { solve } from '../../core/solvers/solve';
import { fixed } from '../../core/text';
import { largeCase } from '../support/large-cases.js';
import { inProcess, printHeader, printRow } from './measure.js';

/** In seconds. */
const LIMITS = [0.1, 2, 10];
const ALL = ['zones', 'valves', 'reserve', 'cap'];
const CASES = [
  [248, 2016, ['reserve']],
  [248, 2016, ALL],
  [5000, 100, []],
  [5000, 100, ALL],
  [5000, 100, ['infeasible']],
  [1000, 96, ['losses', 'zones']],
  [1000, 500, ['losses', 'zones']],
  [1000, 1, ['indefinite', 'valves']],
  [5000, 1, ['zones', 'valves']],
];
const SOLVERS = {
  Lagrange: ['lagrange', {}],
  PSO: ['pso', {}],
  'PSO, original, 10,000 particles': ['pso', { variant: 'original', particles: 10_000 }],
};

/** From the call to the checked result. */
export function timedSolve(index, solver, limit) {
  const [scenario, [method, settings]] = [largeCase(...CASES[index]), SOLVERS[solver]];
  const started = performance.now();
  const { status } = solve(scenario, method, { ...settings, timeLimit: Number(limit) });
  return { status, seconds: (performance.now() - started) / 1000 };
}

export function timeLimits() {
  printHeader('Units', 'Periods', 'With', 'Solver', ...LIMITS.map((limit) => `Limit of ${limit} s`));
  for (const [index, [size, periods, kinds]] of CASES.entries()) {
    for (const solver of Object.keys(SOLVERS)) {
      const cells = LIMITS.map((limit) => {
        const { status, seconds } = inProcess('--timed', index, solver, limit);
        const isLate = seconds > limit + Math.max(1, 0.1 * limit);
        return `${fixed(seconds, 1)} s, ${status}${isLate ? ', late' : ''}`;
      });
      printRow(fixed(size, 0), fixed(periods, 0), kinds.join(', '), solver, ...cells);
    }
  }
}
