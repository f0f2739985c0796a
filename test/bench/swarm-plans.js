import { sum } from '../../core/math';
import { solve } from '../../core/solvers/solve';
import { duration } from '../../core/text';
import { casesIn, loadCase } from '../support/cases.js';
import { median, printHeader, printRow } from './measure.js';
import { share } from './swarm.js';

const SEEDS = 10;

/** A run's objective above the optimum, in percent, and the processor time that it took. */
function runOn(scenario, optimum, seed) {
  const before = process.cpuUsage();
  const { status, objective } = solve(scenario, 'pso', { seed });
  const { user, system } = process.cpuUsage(before);
  const excess = status === 'feasible' ? (100 * (objective - optimum)) / Math.abs(optimum) : Infinity;
  return { excess: Math.max(0, excess), ms: (user + system) / 1000 };
}

export const SEED_HEADINGS = [`Mean of ${SEEDS} seeds`, 'Worst seed', 'Median run', 'Slowest run'];

export function cellsOverSeeds(scenario, optimum) {
  const runs = Array.from({ length: SEEDS }, (_, k) => runOn(scenario, optimum, k + 1));
  const [excesses, times] = [runs.map(({ excess }) => excess), runs.map(({ ms }) => ms)];
  const shares = [sum(excesses) / SEEDS, Math.max(...excesses)].map(share);
  return [...shares, duration(median(times)), duration(Math.max(...times))];
}

export function swarmPlans() {
  printHeader('Case', ...SEED_HEADINGS);
  for (const [name, { optimum, infeasible }] of casesIn('commitment'))
    if (!infeasible) printRow(name, ...cellsOverSeeds(loadCase(name), optimum));
}
