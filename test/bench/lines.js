// Line limits: beside PyPSA, under N-1, and as the network grows. Each case is solved in a process of its own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sum } from '../../core/math';
import { checkSchedule } from '../../core/model/check';
import { relativeGap } from '../../core/model/result';
import { loadHighs } from '../../core/solvers/milp/highs';
import { Solve } from '../../core/solvers/solve';
import { duration, fixed, percent } from '../../core/text';
import { loadCase, pathOf, scenarioOf } from '../support/cases.js';
import { copiesOf } from '../support/copies.js';
import { largeCase } from '../support/large-cases.js';
import { onRandomNetwork, withBranches } from '../support/networks.js';
import { publicCase } from '../support/public-cases.js';
import { hasPublicFiles } from '../support/public-files.js';
import { scheduleOf } from '../support/solving.js';
import { inProcess, median, printHeader, printRow } from './measure.js';

/** The first half of the runs of a case is its warm-up. */
const RUNS = { ours: 20, peer: 6 };
const NO_CASES = 'Skipped: set DISPATCH_DESK_PUBLIC_FILES to the folder with the PGLib cases.';
const PYTHON = process.env.DISPATCH_DESK_PYTHON ?? 'python3';

const warm = (times) => median(times.slice(times.length / 2));

const pglib = (name, lineLimits) => publicCase(`pglib-opf/pglib_opf_case${name}.m`, lineLimits);

/** From the scenario as it was read to the checked result. HiGHS is loaded first, as PyPSA is imported first. */
export async function timedLines(file, runs) {
  const scenario = JSON.parse(readFileSync(file, 'utf8'));
  await loadHighs();
  const times = [];
  let result;
  for (let run = 0; run < Number(runs); run++) {
    result = await new Solve(scenario, 'lagrange').run();
    times.push(result.elapsedMs);
  }
  const { status, objective, periods } = result;
  const binding = periods.flatMap(({ bindingLines = [] }) => bindingLines).length;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return { status, objective, gap: relativeGap(result), binding, times, megabytes };
}

function withFile(scenario, use) {
  const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  try {
    writeFileSync(join(folder, 'case.json'), JSON.stringify(scenario));
    return use(join(folder, 'case.json'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ours = (scenario, runs = RUNS.ours) => withFile(scenario, (file) => inProcess('--lines', file, runs));

function byPyPsa(scenario) {
  if (spawnSync(PYTHON, ['-c', 'import pypsa, highspy']).status !== 0) return undefined;
  const script = pathOf('test/bench/peer_pypsa.py');
  const run = withFile(scenario, (file) => spawnSync(PYTHON, [script, file, RUNS.peer], { encoding: 'utf8' }));
  if (run.status !== 0) throw new Error(run.stderr);
  const peer = JSON.parse(run.stdout.trim().split('\n').at(-1));
  return { ...peer, times: peer.seconds.map((seconds) => 1000 * seconds) };
}

/** PyPSA's lines have no phase shift, so both sides solve the case without. */
export async function againstPyPsa() {
  if (!hasPublicFiles) return console.log(NO_CASES);
  printHeader('Buses', 'Solver', 'Objective', 'First solve', 'Warm', 'Peak memory', 'Ratio, first', 'Ratio, warm');
  for (const name of ['1354_pegase', '2869_pegase']) {
    const scenario = withBranches(await pglib(name), () => ({ shift: 0 }));
    const [own, peer] = [ours(scenario), byPyPsa(scenario)];
    const row = (solver, { objective, times, megabytes }, ...ratios) =>
      printRow(
        fixed(scenario.network.buses.length, 0),
        solver,
        fixed(objective, 2),
        ...[times[0], warm(times)].map(duration),
        `${fixed(megabytes, 0)} MB`,
        ...ratios.map((ratio) => fixed(ratio, 1)),
      );
    row('Dispatch Desk', own, peer?.times[0] / own.times[0], peer && warm(peer.times) / warm(own.times));
    if (peer) row(peer.versions, peer, null, null);
    else
      console.log('\nPyPSA was skipped. Install pypsa and highspy, and name their Python in DISPATCH_DESK_PYTHON.\n');
  }
}

const HEADINGS = ['Status', 'Gap', 'Binding', 'First solve', 'Warm', 'Peak memory'];

const cellsOf = ({ status, gap, binding, times, megabytes }) => [
  status,
  gap === null ? '–' : status === 'optimal' ? '0%' : percent(gap),
  binding,
  duration(times[0]),
  times.length > 1 ? duration(warm(times)) : '–',
  `${fixed(megabytes, 0)} MB`,
];

/** Ratings go up by a tenth of themselves at a time, until N-1 can be met. */
export async function securedCases() {
  if (!hasPublicFiles) return console.log(NO_CASES);
  printHeader('Buses', 'Ratings', 'Objective', ...HEADINGS);
  for (const name of ['118_ieee', '1354_pegase']) {
    const given = await pglib(name, 'n-1');
    for (let tenths = 10; ; tenths++) {
      const raise = (rating) => rating && (rating * tenths) / 10;
      const scenario = withBranches(given, ({ limit, emergencyLimit }) => ({
        limit: raise(limit),
        emergencyLimit: raise(emergencyLimit),
      }));
      const { status } = await new Solve(scenario, 'lagrange').run();
      if (status === 'infeasible' && tenths > 10) continue;
      const own = ours(scenario, 6);
      printRow(fixed(given.network.buses.length, 0), `× ${tenths / 10}`, fixed(own.objective, 2), ...cellsOf(own));
      if (status !== 'infeasible') break;
    }
  }
}

/** Limits that a schedule meets, with `room` times the median flow to spare on every branch. */
function ratedFor(scenario, schedule, lineLimits, room) {
  const { periods } = checkSchedule({ ...scenario, lineLimits }, schedule);
  const peak = (name, k) => Math.max(...periods.map((period) => Math.abs(period[name]?.[k] ?? 0)));
  const usual = median(scenario.network.branches.map((_, k) => peak('flows', k)));
  const rating = (flow) => flow + room * usual;
  return withBranches({ ...scenario, lineLimits }, (_, k) => ({
    limit: rating(peak('flows', k)),
    emergencyLimit: rating(Math.max(peak('flows', k), peak('outageFlows', k))),
  }));
}

/** A unit for every seventh bus. It is rated for all of them at the same share of their capacity. */
function madeCase(buses, lineLimits) {
  const units = Array.from({ length: Math.round(buses / 7) }, (_, i) => ({
    pMax: 300 + 200 * Math.sin(3 * i),
    cost: { linear: 30 + 20 * Math.sin(7 * i) },
  }));
  const outputs = units.map(({ pMax }) => 0.6 * pMax);
  const demand = sum(outputs);
  return ratedFor(onRandomNetwork(scenarioOf(demand, units), buses), [outputs], lineLimits, 4);
}

/** Quadratic costs and ramps. It is rated for every unit at the same share of its range. */
function rampedDay(size, periods, buses, lineLimits) {
  const day = onRandomNetwork(largeCase(size, periods), buses);
  const [least, most] = ['pMin', 'pMax'].map((limit) => sum(day.units.map((unit) => unit[limit])));
  const schedule = day.demand.map((demand) =>
    day.units.map(({ pMin, pMax }) => pMin + ((pMax - pMin) * (demand - least)) / (most - least)),
  );
  return ratedFor(day, schedule, lineLimits, 2);
}

/** Copies of ten units to commit, rated for as many copies of their schedule. */
async function madeDay(copies, buses, lineLimits) {
  const day = loadCase('kazarlis-10');
  const schedule = scheduleOf(await new Solve(day, 'lagrange').run());
  const copied = schedule.map((outputs) => Array(copies).fill(outputs).flat());
  return ratedFor(onRandomNetwork(copiesOf(day, copies), buses), copied, lineLimits, 0.1);
}

export async function lineGrowth() {
  printHeader('Case', 'Buses', 'Branches', 'Units', 'Periods', 'Limits', ...HEADINGS);
  function row(name, scenario, runs) {
    const { network, units, demand, lineLimits } = scenario;
    const sizes = [network.buses, network.branches, units, [demand].flat()].map(({ length }) => fixed(length, 0));
    printRow(name, ...sizes, lineLimits, ...cellsOf(ours(scenario, runs)));
  }
  for (const name of hasPublicFiles
    ? ['30_ieee', '118_ieee', '300_ieee', '1354_pegase', '2000_goc', '2869_pegase']
    : [])
    row('PGLib', await pglib(name));
  for (const buses of [1000, 3000, 10_000, 20_000]) row('Made', madeCase(buses, 'normal'), 6);
  for (const buses of [1000, 3000, 10_000]) row('Made', madeCase(buses, 'n-1'), 1);
  for (const lineLimits of ['normal', 'n-1']) row('Made, with ramps', rampedDay(150, 96, 200, lineLimits), 1);
  for (const lineLimits of ['normal', 'n-1']) row('Made, committed', await madeDay(2, 118, lineLimits), 1);
}
