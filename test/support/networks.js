// Networks for tests: given in short, made at random, and solved for their flows by a route that shares no code with the product.
import { Random } from '../../core/solvers/random';
import { scenarioOf } from './cases.js';

export const busOf = (id, pd = 0, rest = {}) => ({ id, type: 'load', pd, qd: 0, gs: 0, bs: 0, vm: 1, va: 0, ...rest });

export const branchOf = (from, to, rest = {}) => ({ from, to, r: 0, x: 0.1, b: 0, ratio: 1, shift: 0, ...rest });

/** Buses 1, 2, … with these loads. Each branch is `[from, to, other fields]`. */
export const networkOf = (loads, branches) => ({
  baseMva: 100,
  buses: loads.map((pd, k) => busOf(k + 1, pd)),
  branches: branches.map((branch) => branchOf(...branch)),
});

/** A scenario with its units spread over a random network that has no limits. Most branches join near neighbours, as real ones do. */
export function onRandomNetwork(scenario, size, seed = 1) {
  const random = new Random(seed);
  const between = (low, high) => low + ((high - low) * random.below(1000)) / 1000;
  const width = Math.ceil(Math.sqrt(size));
  const branches = [];
  for (let bus = 1; bus < size; bus++) {
    const near = [bus % width > 0 && bus - 1, bus >= width && bus - width].filter((other) => other !== false);
    for (const other of random.below(5) < 2 ? near : [near[random.below(near.length)]])
      branches.push([other + 1, bus + 1, { x: between(0.02, 0.2) }]);
  }
  const loads = Array.from({ length: size }, (_, bus) => (bus === 0 || random.below(3) > 0 ? between(5, 100) : 0));
  const units = scenario.units.map((unit) => ({ ...unit, terminal: { bus: 1 + random.below(size) } }));
  return { ...scenario, version: 2, units, network: networkOf(loads, branches) };
}

/** Gaussian elimination with row exchanges. Undefined for a singular matrix. */
function solved(rows) {
  for (const k of rows.keys()) {
    const best = rows.reduce((at, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[at][k]) ? i : at), k);
    [rows[k], rows[best]] = [rows[best], rows[k]];
    if (Math.abs(rows[k][k]) < 1e-7) return undefined;
    for (const [i, row] of rows.entries()) {
      const multiple = i === k ? 0 : row[k] / rows[k][k];
      if (multiple !== 0) rows[i] = row.map((value, j) => value - multiple * rows[k][j]);
    }
  }
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/** The DC flows with a branch taken out, if one is named. Undefined where the network is then split. */
export function denseFlows({ network: { baseMva, buses, branches }, units }, outputs, lost) {
  const placeOf = (id) => buses.findIndex((bus) => bus.id === id);
  const loading = outputs.reduce((a, b) => a + b) / buses.reduce((total, { pd }) => total + pd, 0);
  const rows = buses.map(({ pd }) => [...buses.map(() => 0), -pd * loading]);
  units.forEach(({ terminal }, i) => (rows[placeOf(terminal.bus)][buses.length] += outputs[i]));
  const terms = branches.map(({ from, to, x, ratio, shift, online = true }, k) => [
    placeOf(from),
    placeOf(to),
    online && k !== lost ? baseMva / (x * (ratio || 1)) : 0,
    (shift * Math.PI) / 180,
  ]);
  for (const [from, to, b, shift] of terms) {
    for (const [bus, sign] of [
      [from, b],
      [to, -b],
    ]) {
      rows[bus][from] += sign;
      rows[bus][to] -= sign;
      rows[bus][buses.length] += sign * shift;
    }
  }
  rows[0] = rows[0].map((_, j) => Number(j === 0));
  const angles = solved(rows);
  return angles && terms.map(([from, to, b, shift]) => b * (angles[from] - angles[to] - shift));
}

/** By branch: the largest flow of some periods' outputs, with every branch in and after any outage that splits nothing. */
export function peakDenseFlows(scenario, schedule) {
  const { branches } = scenario.network;
  const peakOver = (outages) => {
    const all = schedule.flatMap((outputs) => outages.map((lost) => denseFlows(scenario, outputs, lost)));
    return branches.map((_, k) => Math.max(0, ...all.map((flows) => Math.abs(flows?.[k] ?? 0))));
  };
  const outages = [...branches.keys()].filter((k) => branches[k].online !== false);
  return { intact: peakOver([undefined]), afterOutage: peakOver(scenario.lineLimits === 'n-1' ? outages : []) };
}

/** The most MW by which some periods' outputs pass a line limit that the scenario enforces. */
export function denseOverload(scenario, schedule) {
  const { intact, afterOutage } = peakDenseFlows(scenario, schedule);
  const overloads = scenario.network.branches.map(({ limit = Infinity, emergencyLimit = limit }, k) =>
    Math.max(intact[k] - limit, afterOutage[k] - emergencyLimit),
  );
  return Math.max(0, ...overloads);
}

export const withBranches = (scenario, change) => ({
  ...scenario,
  network: {
    ...scenario.network,
    branches: scenario.network.branches.map((branch, k) => ({ ...branch, ...change(branch, k) })),
  },
});

/**
 * 90 MW at bus 3, from a unit at 10 per MWh on bus 1 and one at 40 on bus 2. Of each MW from the first, two thirds go
 * over branch 1–3, which has the `ratings`; of each from the second, one third.
 */
export const triangle = (lineLimits, ratings = {}) =>
  scenarioOf(90, [{ terminal: { bus: 1 } }, { cost: { linear: 40 }, terminal: { bus: 2 } }], {
    lineLimits,
    network: networkOf(
      [0, 0, 90],
      [
        [1, 2],
        [2, 3],
        [1, 3, ratings],
      ],
    ),
  });
