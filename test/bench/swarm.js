import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from '../../core/math';
import { solve } from '../../core/solvers/solve';
import { duration, fixed } from '../../core/text';
import { casePath, casesIn, loadCase, pathOf } from '../support/cases.js';
import { printHeader, printRow } from './measure.js';
import { atOtherDemands } from '../support/variations.js';

/** Each run's cost above the proven optimum, in percent, and its time. */
function runsOn(scenario, seeds) {
  const optimum = solve(scenario, 'lagrange').cost;
  return Array.from({ length: seeds }, (_, k) => {
    const { status, cost, elapsedMs } = solve(scenario, 'pso', { seed: k + 1 });
    return { excess: status === 'feasible' ? 100 * (cost / optimum - 1) : Infinity, elapsedMs };
  });
}

const meanExcess = (runs) => sum(runs.map(({ excess }) => excess)) / runs.length;
export const share = (excess) => (excess === Infinity ? 'failed' : `${fixed(excess, 4)}%`);

export function swarmAccuracy() {
  printHeader('Case', 'Mean of 20 seeds', 'Worst seed', 'Worst of 5 other demands', 'Slowest run');
  for (const [name, { infeasible }] of [...casesIn('convex'), ...casesIn('nonconvex')]) {
    if (infeasible) continue;
    const runs = runsOn(loadCase(name), 20);
    const others = atOtherDemands(loadCase(name), 5).map((scenario) => runsOn(scenario, 4));
    const slowest = Math.max(...[...runs, ...others.flat()].map(({ elapsedMs }) => elapsedMs));
    const worstSeed = Math.max(...runs.map(({ excess }) => excess));
    printRow(
      name,
      share(meanExcess(runs)),
      share(worstSeed),
      share(Math.max(...others.map(meanExcess))),
      duration(slowest),
    );
  }
}

const PARTICLES = 100;
const ITERATIONS = 2000;

/** Evaluations a second, or undefined where no Python has PySwarms. It writes a log, so it runs in a scratch folder. */
function pySwarmsRate() {
  const cwd = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  const options = { cwd, encoding: 'utf8', env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' } };
  try {
    const python = ['python3', '/usr/bin/python3'].find(
      (each) => spawnSync(each, ['-c', 'import pyswarms'], options).status === 0,
    );
    if (!python) return NaN;
    const run = spawnSync(
      python,
      [pathOf('test/bench/peer_swarm.py'), casePath('gaing-15'), PARTICLES, ITERATIONS],
      options,
    );
    if (run.status !== 0) throw new Error(run.stderr);
    return Number(run.stdout);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function againstPySwarms() {
  const scenario = loadCase('gaing-15');
  const settings = { variant: 'original', particles: PARTICLES, stop: 'iterations', maxIterations: ITERATIONS };
  // Each side's fastest run over three turns, since a busy machine only ever adds time.
  const ourRate = () => (1000 * PARTICLES * (ITERATIONS + 1)) / solve(scenario, 'pso', settings).elapsedMs;
  const turns = [1, 2, 3].map(() => [Math.max(...Array.from({ length: 40 }, ourRate)), pySwarmsRate()]);
  const [ours, peer] = [0, 1].map((side) => Math.max(...turns.map((rates) => rates[side])));
  printHeader('Evaluations a second', 'PySwarms', 'Ratio');
  printRow(fixed(ours, 0), fixed(peer, 0), fixed(ours / peer, 1));
  if (!peer) console.log('\nPySwarms was skipped. On Debian, run: sudo apt-get install python3-pyswarms');
}
