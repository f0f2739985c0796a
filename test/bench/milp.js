// The same problems as mixed-integer linear programs for HiGHS, each refined until it reaches a given cost.
import { sum } from '../../core/math';
import { arcSlope, costAt, valvePoints } from '../../core/model/cost';
import { incrementalLoss, lossAt } from '../../core/model/losses';
import { systemOf } from '../../core/solvers/system';
import { chainsOf } from '../../core/solvers/twins';

const GAP = 1e-6;
const MAX_ROUNDS = 200;

/** On models this small, HiGHS is several times faster without its heuristics. */
const NO_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

export const linear = (terms) =>
  terms.map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`).join(' ');

/** Solves a model whose outputs are p0, p1, …. Only the time inside HiGHS is counted. */
export function solveModel(highs, { objective, rows, bounds, binaries }, size, options = NO_HEURISTICS) {
  const text = [
    'Minimize',
    linear(objective),
    'Subject To',
    ...rows,
    'Bounds',
    ...bounds,
    'Binaries',
    ...binaries,
    'End',
  ].join('\n');
  const started = performance.now();
  const { Status, ObjectiveValue, Columns } = highs.solve(text, { output_flag: false, mip_rel_gap: GAP, ...options });
  const ms = performance.now() - started;
  if (Status !== 'Optimal') throw new Error(`HiGHS ended with: ${Status}`);
  return { ms, value: ObjectiveValue, outputs: Array.from({ length: size }, (_, i) => Columns[`p${i}`].Primal) };
}

/** The incremental model: a unit fills its pieces in order, with a binary between each two. It gets our chains too. */
function piecewiseModel(system, breakpoints) {
  const model = {
    objective: [[sum(breakpoints.map(([first], i) => costAt(system.curves[i], first))), 'one']],
    rows: [],
    bounds: ['one = 1'],
    binaries: [],
  };
  for (const [i, points] of breakpoints.entries()) {
    const pieces = points.slice(1).map((to, k) => ({ name: `d${i}_${k}`, from: points[k], to }));
    model.rows.push(
      `${linear([[1, `p${i}`], ...pieces.map(({ name, from, to }) => [from - to, name])])} = ${points[0]}`,
    );
    for (const [k, { name, from, to }] of pieces.entries()) {
      model.objective.push([costAt(system.curves[i], to) - costAt(system.curves[i], from), name]);
      model.bounds.push(`0 <= ${name} <= 1`);
      if (k === 0) continue;
      model.binaries.push(`z${i}_${k}`);
      model.rows.push(`${name} - z${i}_${k} <= 0`, `z${i}_${k} - ${pieces[k - 1].name} <= 0`);
    }
  }
  for (const group of new Set(chainsOf(system)))
    group.slice(1).forEach((unit, k) => model.rows.push(`p${group[k]} - p${unit} <= 0`));
  model.rows.push(`${linear(breakpoints.map((_, i) => [1, `p${i}`]))} = ${system.demand}`);
  return model;
}

/** Starts from `cuts` pieces between valve points, and adds a breakpoint at each output until the true cost is reached. */
export function valveMilp(highs, scenario, optimum, cuts) {
  const system = systemOf(scenario);
  const twins = chainsOf(system);
  const breakpoints = scenario.units.map(({ pMin, pMax }, i) => {
    const ends = [pMin, ...valvePoints(system.curves[i][0], pMin, pMax), pMax];
    return [
      ...ends
        .slice(1)
        .flatMap((to, k) => Array.from({ length: cuts }, (_, c) => ends[k] + ((to - ends[k]) * c) / cuts)),
      pMax,
    ];
  });
  for (let rounds = 1, total = 0; rounds <= MAX_ROUNDS; rounds++) {
    const { ms, outputs } = solveModel(highs, piecewiseModel(system, breakpoints), system.size);
    total += ms;
    if (sum(outputs.map((output, i) => costAt(system.curves[i], output))) <= optimum * (1 + GAP))
      return { ms: total, rounds };
    for (const [i, output] of outputs.entries()) {
      if (breakpoints[i].some((point) => Math.abs(point - output) < 1e-4)) continue;
      for (const twin of twins[i]) breakpoints[twin] = [...breakpoints[twin], output].sort((a, b) => a - b);
    }
  }
  throw new Error('HiGHS did not reach the cost.');
}

/** HiGHS has no mixed-integer quadratic solver, so costs and losses are both bounded by tangents, added at each answer. */
export function tangentMilp(highs, scenario, optimum) {
  const { size, curves, allowed, demand } = systemOf(scenario);
  const model = { objective: curves.map((_, i) => [1, `c${i}`]), rows: [], bounds: [], binaries: [] };
  for (const [i, intervals] of allowed.entries()) {
    model.bounds.push(`${intervals[0][0]} <= p${i} <= ${intervals.at(-1)[1]}`);
    if (intervals.length === 1) continue;
    const choices = intervals.map((_, k) => `z${i}_${k}`);
    const edge = (side) => linear([[1, `p${i}`], ...intervals.map((interval, k) => [-interval[side], choices[k]])]);
    model.binaries.push(...choices);
    model.rows.push(`${choices.join(' + ')} = 1`, `${edge(0)} >= 0`, `${edge(1)} <= 0`);
  }

  function addTangents(outputs) {
    const losses = outputs.map((_, i) => incrementalLoss(scenario.losses, outputs, i));
    const load = demand + lossAt(scenario.losses, outputs) - sum(losses.map((loss, i) => loss * outputs[i]));
    model.rows.push(`${linear(losses.map((loss, i) => [1 - loss, `p${i}`]))} >= ${load}`);
    for (const [i, output] of outputs.entries()) {
      const slope = arcSlope(curves[i][0], output, 1);
      model.rows.push(
        `${linear([
          [1, `c${i}`],
          [-slope, `p${i}`],
        ])} >= ${costAt(curves[i], output) - slope * output}`,
      );
    }
  }

  for (const share of [0, 0.25, 0.5, 0.75, 1])
    addTangents(allowed.map((intervals) => intervals[0][0] + share * (intervals.at(-1)[1] - intervals[0][0])));
  for (let rounds = 1, total = 0; rounds <= MAX_ROUNDS; rounds++) {
    const { ms, value, outputs } = solveModel(highs, model, size);
    total += ms;
    if (value >= optimum * (1 - GAP)) return { ms: total, rounds };
    addTangents(outputs);
  }
  throw new Error('HiGHS did not reach the cost.');
}
