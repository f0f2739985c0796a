// The optimum of one period at every demand that its units can meet.
import { InputError } from '../errors';
import { nearestAllowed } from '../model/range';
import { isSolved, type Result } from '../model/result';
import { periodCount, type Scenario } from '../model/scenario';
import { atPeriod } from '../model/series';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { delivered } from '../solvers/balance';
import { screenDispatch } from '../solvers/infeasibility';
import { Solve } from '../solvers/solve';
import { highestOutputs, lowestOutputs, systemOf } from '../solvers/system';

export interface SweepPoint {
  demand: number;
  /** With any charge on emission. */
  cost: number;
  price: number | null;
  outputs: number[];
  isProven: boolean;
  /** Whether the demands just above it cannot be met. */
  endsStretch: boolean;
}

const SWEEP_POINTS = 160;
/** A gap narrower than this many MW is not looked for. */
const MIN_GAP_MW = 1e-4;
const MAX_PROBES = 400;

type Work<T> = Generator<Solve, T, undefined>;

/** Ramps from other periods, and a cap on all of them together, have no meaning for it. */
function periodAlone(scenario: Scenario, period: number): Scenario {
  const alone = atPeriod(scenario, period);
  for (const unit of alone.units) if (period > 0 || unit.ramp?.initial === undefined) delete unit.ramp;
  if (periodCount(scenario) > 1) delete alone.emissionCap;
  return alone;
}

/**
 * The stretches of demand that limits and zones allow. Any dispatch shows a whole stretch, from the bottom of each unit's
 * interval to the top, so it is enough to try the demand just above what is known.
 */
function* stretchesOf(
  scenario: Scenario,
  at: (scenario: Scenario, demand: number) => Work<Result>,
): Work<[number, number][]> {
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
  for (let known = least, probes = 0; hasZones && known + MIN_GAP_MW < most && probes < MAX_PROBES; probes++) {
    const { periods, lagrange } = yield* at(free, known + MIN_GAP_MW);
    const topOf = (output: number, unit: number) =>
      system.allowed[unit].find(([, high]) => nearestAllowed(system.allowed[unit], output) <= high)?.[1] ?? output;
    if (periods.length > 0)
      known = Math.max(known + MIN_GAP_MW, delivered(system.network, Float64Array.from(periods[0].outputs, topOf)));
    else if (!lagrange?.nearestDemands) break;
    else {
      stretches[stretches.length - 1][1] = known;
      stretches.push([(known = lagrange.nearestDemands[1]), most]);
    }
  }
  return stretches;
}

/** Yields each solve for the caller to finish, and adds its point. The time limit is shared among them. */
export function* sweep(whole: Scenario, period: number, settings: Settings, points: SweepPoint[]): Work<void> {
  const scenario = periodAlone(whole, period);
  const timeLimit = (settings.timeLimit ?? LAGRANGE_TIME_LIMIT) / SWEEP_POINTS;
  function* at(problem: Scenario, demand: number): Work<Result> {
    const solve = new Solve({ ...problem, demand }, 'lagrange', { timeLimit });
    yield solve;
    return solve.result();
  }
  function add(demand: number, result: Result): void {
    const [{ price, outputs }] = result.periods;
    points.push({
      demand,
      cost: result.objective ?? NaN,
      price,
      outputs,
      isProven: result.status === 'optimal',
      endsStretch: false,
    });
  }
  /** Reserve or a cap can make a stretch shorter than limits do, at either end. */
  function* addEdge(met: number, unmet: number): Work<void> {
    while (Math.abs(unmet - met) > 10 * MIN_GAP_MW) {
      const middle = (met + unmet) / 2;
      [met, unmet] = isSolved(yield* at(scenario, middle)) ? [middle, unmet] : [met, middle];
    }
    const result = yield* at(scenario, met);
    if (isSolved(result)) add(met, result);
  }
  const endStretch = () => points.length > 0 && (points[points.length - 1].endsStretch = true);

  const stretches = yield* stretchesOf(scenario, at);
  const step = (stretches[stretches.length - 1][1] - stretches[0][0]) / SWEEP_POINTS;
  for (const [from, to] of stretches) {
    const steps = Math.ceil((to - from) / step) || 0;
    for (let k = 0, wasMet = false, before = from; k <= steps; k++) {
      const demand = k === steps ? to : from + ((to - from) * k) / steps;
      const result: Result = yield* at(scenario, demand);
      const isMet: boolean = isSolved(result);
      if (k > 0 && isMet && !wasMet) yield* addEdge(demand, before);
      if (isMet) add(demand, result);
      if (wasMet && !isMet) {
        yield* addEdge(before, demand);
        endStretch();
      }
      [wasMet, before] = [isMet, demand];
    }
    endStretch();
  }
}
