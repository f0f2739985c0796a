// PSO under line limits, against the optima that were worked out apart from the product.
import { sum } from '../../core/math';
import { solve } from '../../core/solvers/solve';
import { duration } from '../../core/text';
import { casesIn, loadCase } from '../support/cases.js';
import { publicCase } from '../support/public-cases.js';
import { hasPublicFiles, publicFile } from '../support/public-files.js';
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

/** An optimum of null is that of an infeasible case. */
function printCase(name, scenario, optimum) {
  const runs = Array.from({ length: SEEDS }, (_, k) => runOn(scenario, optimum, k + 1));
  const [excesses, times] = [runs.map(({ excess }) => excess), runs.map(({ ms }) => ms)];
  const shares = [sum(excesses) / SEEDS, Math.max(...excesses)].map(share);
  const limits = optimum === null ? `${scenario.lineLimits}, infeasible` : scenario.lineLimits;
  printRow(name, limits, ...shares, duration(median(times)), duration(Math.max(...times)));
}

export async function swarmLines() {
  printHeader('Case', 'Limits', `Mean of ${SEEDS} seeds`, 'Worst seed', 'Median run', 'Slowest run');
  for (const [name, { optimum = null }] of casesIn('network')) printCase(name, loadCase(name), optimum);
  if (!hasPublicFiles)
    return console.log('\nThe rest are skipped: set DISPATCH_DESK_PUBLIC_FILES to the folder with the PGLib cases.');
  for (const [file, optima] of Object.entries(JSON.parse(publicFile('optima.json')).lines))
    for (const [limits, optimum] of Object.entries(optima))
      printCase(/case\w+/.exec(file)[0], await publicCase(file, limits), optimum);
}
