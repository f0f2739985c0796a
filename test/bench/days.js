import loadHighs from 'highs';
import { checkSchedule } from '../../core/model/check';
import { solve } from '../../core/solvers/solve';
import { duration, fixed, percent } from '../../core/text';
import { casesIn, loadCase } from '../support/cases.js';
import { overPeriods, withDenseLosses } from '../support/variations.js';
import { inOwnProcess, printHeader, printRow, warmMs } from './measure.js';
import { linear, solveModel } from './milp.js';

const SAME_COST = 1e-5;

/** The 140-unit system with its own ramps, and without the zones and valve points that make it non-convex. */
export function convexDay(periods) {
  const scenario = loadCase('korea-140');
  const units = scenario.units.map((unit) => ({ ...unit, zones: undefined, cost: { ...unit.cost, valve: undefined } }));
  return overPeriods({ ...scenario, units }, Number(periods));
}

export function daySchedules() {
  const cases = casesIn('schedule').map(([name, { optimum, bestKnown }]) => [
    name,
    loadCase(name),
    optimum ?? bestKnown,
  ]);
  const lossy = ['valve-5-day', 'valve-10-day'].map((name) => [
    `${name}, with losses`,
    withDenseLosses(loadCase(name)),
  ]);
  printHeader('Case', 'Lagrange', 'Time', 'Gap', 'Above the reference', 'PSO above Lagrange', 'PSO time');
  for (const [name, scenario, reference] of [...cases, ...lossy]) {
    const { status, objective, lowerBound, elapsedMs } = solve(scenario, 'lagrange');
    const pso = solve(scenario, 'pso');
    const above = (value, base) => (base ? `${fixed(100 * (value / base - 1), 4)}%` : '');
    const gap = status === 'optimal' ? 'proven' : percent(1 - lowerBound / objective);
    const swarm = [pso.status === 'feasible' ? above(pso.objective, objective) : pso.status, duration(pso.elapsedMs)];
    printRow(name, fixed(objective, 2), duration(elapsedMs), gap, above(objective, reference), ...swarm);
  }
}

export function dayGrowth() {
  printHeader('Periods', 'Status', 'Time', 'Peak memory');
  for (const periods of [24, 48, 96, 240]) {
    const { status, ms, megabytes } = inOwnProcess('day', periods);
    printRow(periods, status, duration(ms), `${fixed(megabytes, 0)} MB`);
  }
}

/** Each output is its minimum plus equal straight pieces, which fill in order because the cost is convex. */
function piecewiseDay({ units, demand, periodMinutes }, pieces) {
  const model = { objective: [], rows: [], bounds: [], binaries: [] };
  const hours = periodMinutes / 60;
  for (const [t, load] of demand.entries()) {
    const name = (i, back = 0) => `p${(t - back) * units.length + i}`;
    model.rows.push(`${linear(units.map((_, i) => [1, name(i)]))} = ${load}`);
    for (const [i, { pMin, pMax, cost, ramp }] of units.entries()) {
      const width = (pMax - pMin) / pieces;
      const parts = Array.from({ length: pieces }, (_, k) => `s${t}_${i}_${k}`);
      for (const [k, part] of parts.entries()) {
        model.objective.push([cost.linear + 2 * cost.quadratic * (pMin + (k + 0.5) * width), part]);
        model.bounds.push(`0 <= ${part} <= ${width}`);
      }
      model.rows.push(`${name(i)} - ${parts.join(' - ')} = ${pMin}`);
      if (t === 0) continue;
      const step = `${name(i)} - ${name(i, 1)}`;
      model.rows.push(`${step} <= ${ramp.up * hours}`, `${step} >= ${-ramp.down * hours}`);
    }
  }
  return model;
}

/** HiGHS is timed on the coarsest model that reaches the cost, and gets the faster of its two methods. */
export async function dayAgainstHighs() {
  const highs = await loadHighs();
  const scenario = convexDay(96);
  const size = scenario.units.length;
  const { objective } = solve(scenario, 'lagrange');
  const ours = warmMs(() => solve(scenario, 'lagrange'));
  printHeader('HiGHS method', 'Pieces', 'Above the optimum', 'HiGHS', 'Lagrange', 'Ratio');
  for (let pieces = 1, isReached = false; !isReached; pieces++) {
    const model = piecewiseDay(scenario, pieces);
    for (const solver of ['simplex', 'ipm']) {
      const { ms, outputs } = solveModel(highs, model, 96 * size, { solver });
      const { cost, violations } = checkSchedule(
        scenario,
        scenario.demand.map((_, t) => outputs.slice(t * size, (t + 1) * size)),
      );
      isReached = violations.length === 0 && cost <= objective * (1 + SAME_COST);
      if (!isReached) break;
      printRow(
        solver,
        pieces,
        (cost / objective - 1).toExponential(1),
        duration(ms),
        duration(ours),
        fixed(ms / ours, 1),
      );
    }
  }
}
