import loadHighs from 'highs';
import { solve } from '../../core/solvers/solve';
import { duration, fixed } from '../../core/text';
import { loadCase } from '../support/cases.js';
import { median, printHeader, printRow, warmMs } from './measure.js';
import { tangentMilp, valveMilp } from './milp.js';

/** HiGHS gets the best of these starting grids: pieces between two valve points. */
const STARTING_CUTS = [1, 2, 4];

export async function againstHighs() {
  const highs = await loadHighs();
  const bestGrid = (scenario, optimum) =>
    STARTING_CUTS.map((cuts) => valveMilp(highs, scenario, optimum, cuts)).sort((a, b) => a.ms - b.ms)[0];
  const medianRun = (scenario, optimum) => {
    const runs = Array.from({ length: 20 }, () => tangentMilp(highs, scenario, optimum)).slice(10);
    return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) };
  };

  printHeader('Case', 'Lagrange', 'HiGHS', 'Rounds', 'Ratio');
  // The small case comes first: it warms HiGHS up for the others.
  for (const [name, peer] of [
    ['gaing-15-zones-ramps', medianRun],
    ['valve-13', bestGrid],
    ['valve-40', bestGrid],
  ]) {
    const scenario = loadCase(name);
    const { status, cost } = solve(scenario, 'lagrange');
    if (status !== 'optimal') throw new Error(`${name} was not proven.`);
    const ours = warmMs(() => solve(scenario, 'lagrange'));
    const { ms, rounds } = peer(scenario, cost);
    printRow(name, duration(ours), duration(ms), rounds, fixed(ms / ours, 0));
  }
}
