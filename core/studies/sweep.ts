// The optimum of one period at every demand that its units can meet.
import { InputError } from '../errors';
import { sum } from '../math';
import { mustRun } from '../model/commitment';
import { needsPlanning } from '../model/features';
import { lossAt } from '../model/losses';
import { allowedOutputs, nearestAllowed } from '../model/range';
import { isSolved, type Result } from '../model/result';
import { periodHours, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { delivered } from '../solvers/balance';
import { screenDispatch } from '../solvers/infeasibility';
import { provenGap } from '../solvers/proven-gap';
import { SharedLimit } from '../solvers/shared-limit';
import { Solve } from '../solvers/solve';
import { highestOutputs, lowestOutputs, systemOf } from '../solvers/system';
import { periodAlone } from './period-alone';

export interface SweepPoint {
  demand: number;
  /** With any charge on emission. */
  cost: number;
  price: number | null;
  outputs: number[];
  isProven: boolean;
  /** As `provenGap` gives it. */
  gap?: number;
  /** The solve ended with neither a dispatch nor a proof that there is none, so the point has no figures. */
  isUndecided: boolean;
  /** Whether the demands just above it are proven infeasible. */
  endsStretch: boolean;
  /** The search for gaps narrower than a step did not get this far. */
  mayHideGap: boolean;
}

/** A solve with commitment, fuels or storage takes longer. */
const SWEEP_POINTS = { dispatch: 160, planning: 40 };
/** Its time also differs more from one demand to the next, so it may take this many equal shares of what is left. */
const PLANNING_SHARES = 3;
/** A gap narrower than this many MW is not looked for. */
const MIN_GAP_MW = 1e-4;
const MAX_PROBES = 400;
/** The share of the time limit that the search for gaps may take, however few its solves. */
const PROBING_SHARE = 0.25;

type Work<T> = Generator<Solve, T, undefined>;

const UNSTARTED: Result = {
  status: 'failed',
  method: 'lagrange',
  cost: null,
  emission: null,
  objective: null,
  lowerBound: null,
  elapsedMs: 0,
  periods: [],
  violations: [],
  messages: [],
};

function* solveAt(scenario: Scenario, demand: number, timeLimit: number, gap?: number): Work<Result> {
  if (timeLimit === 0) return UNSTARTED;
  const solve = new Solve({ ...scenario, demand }, 'lagrange', { timeLimit, gap, skipsLineCosts: true });
  yield solve;
  return solve.result();
}

const isInfeasible = ({ status }: Result) => status === 'infeasible';

interface Stretches {
  stretches: [number, number][];
  searchedTo: number;
}

/** One stretch that holds every demand that can be met. Only the sweep's own steps look for gaps in it. */
function outerStretch(scenario: Scenario): Stretches {
  const allowed = scenario.units.map((unit) => [
    ...allowedOutputs(unit, periodHours(scenario)),
    ...(mustRun(unit, 0) ? [] : [[0, 0]]),
  ]);
  const [least, most] = [Math.min, Math.max].map((extreme) => {
    const outputs = allowed.map((intervals) => (intervals.length > 0 ? extreme(...intervals.flat()) : 0));
    return Math.max(0, sum(outputs) - lossAt(scenario.losses, outputs));
  });
  const mayHaveGaps = allowed.some((intervals) => intervals.length > 1);
  return { stretches: [[least, most]], searchedTo: mayHaveGaps ? -Infinity : Infinity };
}

/**
 * The stretches of demand that limits and zones allow. Any dispatch shows a whole stretch, from the bottom of each unit's
 * interval to the top, so it is enough to try the demand just above what is known. Above `searchedTo` the last stretch
 * may still hold gaps.
 */
function* stretchesOf(scenario: Scenario, seconds: number): Work<Stretches> {
  const bare = { ...scenario, reserve: 0, emissionPrice: 0, emissionCap: undefined };
  const system = systemOf(bare);
  if (system.allowed.some((intervals) => intervals.length === 0))
    throw new InputError(screenDispatch(bare, system)?.reasons.join(' '));
  const [least, most] = [lowestOutputs(system), highestOutputs(system)].map((outputs) =>
    Math.max(0, delivered(system.network, outputs)),
  );
  const stretches: [number, number][] = [[least, most]];
  const hasZones = system.allowed.some((intervals) => intervals.length > 1);
  const free = { ...bare, units: bare.units.map((unit) => ({ ...unit, cost: {} })) };
  const limit = new SharedLimit(PROBING_SHARE * seconds);
  for (let known = least, probes = 0; hasZones && known + MIN_GAP_MW < most; probes++) {
    if (probes === MAX_PROBES) return { stretches, searchedTo: known };
    const { periods, lagrange } = yield* solveAt(free, known + MIN_GAP_MW, limit.secondsLeft);
    const topOf = (output: number, unit: number) =>
      system.allowed[unit].find(([, high]) => nearestAllowed(system.allowed[unit], output) <= high)?.[1] ?? output;
    if (periods.length > 0)
      known = Math.max(known + MIN_GAP_MW, delivered(system.network, Float64Array.from(periods[0].outputs, topOf)));
    else if (!lagrange?.nearestDemands) return { stretches, searchedTo: known };
    else {
      stretches[stretches.length - 1][1] = known;
      stretches.push([(known = lagrange.nearestDemands[1]), most]);
    }
  }
  return { stretches, searchedTo: Infinity };
}

/**
 * Yields each solve for the caller to finish, and adds its point. The time limit is shared among them. Every demand
 * that is not proven infeasible has a point, so a solve that runs out of time never makes or widens a gap.
 */
export function* sweep(whole: Scenario, period: number, settings: Settings, points: SweepPoint[]): Work<void> {
  const scenario = periodAlone(whole, period);
  const limit = new SharedLimit(settings.timeLimit ?? LAGRANGE_TIME_LIMIT);
  const isPlanned = needsPlanning(scenario);
  const { stretches, searchedTo } = isPlanned ? outerStretch(scenario) : yield* stretchesOf(scenario, limit.seconds);
  const wanted = SWEEP_POINTS[isPlanned ? 'planning' : 'dispatch'];
  // A stretch has a point at both ends, and its steps are rounded up.
  const maxPoints = wanted + 2 * stretches.length;
  const at = (demand: number) =>
    solveAt(
      scenario,
      demand,
      limit.shareOf((maxPoints - points.length) / (isPlanned ? PLANNING_SHARES : 1)),
      settings.gap,
    );

  function add(demand: number, result: Result): void {
    const dispatch = isSolved(result) ? result.periods[0] : undefined;
    points.push({
      demand,
      cost: dispatch ? (result.objective ?? NaN) : NaN,
      price: dispatch?.price ?? null,
      outputs: dispatch?.outputs ?? scenario.units.map(() => NaN),
      isProven: result.status === 'optimal',
      gap: provenGap(result),
      isUndecided: !dispatch,
      endsStretch: false,
      mayHideGap: demand > searchedTo,
    });
  }
  /** Reserve, a cap or line limits can make a stretch shorter than limits do, at either end. */
  function* addEdge(inside: number, infeasible: number): Work<void> {
    let edge: Result | undefined;
    while (Math.abs(infeasible - inside) > 10 * MIN_GAP_MW) {
      const middle = (inside + infeasible) / 2;
      const result = yield* at(middle);
      if (isInfeasible(result)) infeasible = middle;
      else [inside, edge] = [middle, result];
    }
    if (edge) add(inside, edge);
  }
  const endStretch = () => points.length > 0 && (points[points.length - 1].endsStretch = true);

  const step = (stretches[stretches.length - 1][1] - stretches[0][0]) / wanted;
  for (const [from, to] of stretches) {
    const steps = Math.ceil((to - from) / step) || 0;
    for (let k = 0, wasInside = false, before = from; k <= steps; k++) {
      const demand = k === steps ? to : from + ((to - from) * k) / steps;
      const result: Result = yield* at(demand);
      const isInside: boolean = !isInfeasible(result);
      if (k > 0 && isInside && !wasInside) yield* addEdge(demand, before);
      if (isInside) add(demand, result);
      if (wasInside && !isInside) {
        yield* addEdge(before, demand);
        endStretch();
      }
      [wasInside, before] = [isInside, demand];
    }
    endStretch();
  }
}
