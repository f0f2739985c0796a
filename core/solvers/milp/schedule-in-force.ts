// A re-dispatch starts from the schedule in force, and moves no unit for nothing: of schedules that tie, the nearest is kept.
import { clamp, sum } from '../../math';
import { hasCommitment, valueIn, type Scenario } from '../../model/scenario';
import type { PeriodSolution, Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { isAsGood, type Bounds } from './bounds';
import { checked, dispatches, type Checked } from './dispatch';
import type { Plan } from './plan';

/** Per MWh that an output moves: too little to stand in the way of a saving, and enough to settle a tie. */
const MOVE_CHARGE = 1e-5;
/** Two objectives tie within this share, which is well inside the gap of a proof. */
const TIE = 1e-8;
/** A start or a stop against the plan counts as a move of this many times the unit's maximum. */
const SWITCH_WEIGHT = 10;

const plannedIn = ({ units }: Scenario, unit: number, period: number) => valueIn(units[unit].planned ?? null, period);

const ties = (found: Checked | undefined, { objective }: Checked) =>
  isAsGood(found, { objective: objective + TIE * Math.abs(objective) });

/** The planned outputs as far as units can give them, with units on and off as in `base`, or else as planned. */
function plannedSolution(plan: Plan, base?: Solution): Solution {
  const { scenario, periods, allowed } = plan;
  return periods.map((period) => {
    const on = scenario.units.map(
      ({ commitment }, unit) =>
        base?.[period].on?.[unit] ??
        (allowed[unit][period].length > 0 && (!commitment || plannedIn(scenario, unit, period) !== null)),
    );
    const outputs = on.map((isOn, unit) => {
      const wanted = plannedIn(scenario, unit, period) ?? base?.[period].outputs[unit] ?? 0;
      const nearest = allowed[unit][period].map(([low, high]) => clamp(wanted, low, high));
      return isOn
        ? nearest.reduce((best, each) => (Math.abs(each - wanted) < Math.abs(best - wanted) ? each : best))
        : 0;
    });
    return { outputs, on };
  });
}

/** The cheapest outputs with the same units on, reached by the least moves. */
function* nearestDispatch(plan: Plan, start: Solution, deadline: number): Generator<void, Checked | undefined> {
  let best = checked(plan, start);
  for (const found of dispatches(plan, start, deadline, MOVE_CHARGE)) {
    if (found && !ties(best, found)) best = found;
    yield;
  }
  return best;
}

/** How far a unit is, in one period, from the plan of itself or of another. */
function distance(
  { scenario }: Plan,
  { on, outputs }: PeriodSolution,
  period: number,
  unit: number,
  planned: number,
): number {
  const wanted = plannedIn(scenario, planned, period);
  const switches = (on?.[unit] ?? true) !== (wanted !== null);
  return Math.abs(outputs[unit] - (wanted ?? 0)) + (switches ? SWITCH_WEIGHT * scenario.units[unit].pMax : 0);
}

function swapped(solution: Solution, i: number, j: number, from: number): Solution {
  const swap = <T>(values: T[]) =>
    values.map((value, unit) => (unit === i ? values[j] : unit === j ? values[i] : value));
  return solution.map((decided, period) =>
    period < from ? decided : { ...decided, outputs: swap(decided.outputs), on: decided.on && swap(decided.on) },
  );
}

/** The pairs of units that have the same limits and costs. The check says whether two can change places. */
function likePairs({ units }: Scenario): [number, number][] {
  const keys = units.map(({ pMin, pMax, cost, heat, fuel }) => JSON.stringify([pMin, pMax, cost, heat, fuel]));
  return keys.flatMap((key, i) =>
    keys.slice(0, i).flatMap((other, j): [number, number][] => (other === key ? [[j, i]] : [])),
  );
}

/**
 * The periods from which two like units would be nearer to the plan in each other's places, the best first. They may
 * change places from the start, or from a period that both come to in the same state.
 */
function swapPeriods(plan: Plan, solution: Solution, i: number, j: number): number[] {
  const gains = solution.map((decided, period) => {
    const apart = (unit: number, planned: number) => distance(plan, decided, period, unit, planned);
    return apart(i, i) + apart(j, j) - apart(i, j) - apart(j, i);
  });
  const gainFrom = (period: number) => sum(gains.slice(period));
  const areAlike = (period: number) => solution[period].on?.[i] === solution[period].on?.[j];
  const starts = plan.periods.filter((period) => period === 0 || (areAlike(period - 1) && !areAlike(period)));
  return starts.filter((period) => gainFrom(period) > TOLERANCE.checkMw).sort((a, b) => gainFrom(b) - gainFrom(a));
}

function* unswapped(plan: Plan, start: Checked, deadline: number): Generator<void, Checked> {
  const pairs = likePairs(plan.scenario);
  let best = start;
  for (let before; best !== before;) {
    before = best;
    for (const [i, j] of pairs) {
      if (performance.now() >= deadline) return best;
      for (const from of swapPeriods(plan, best.solution, i, j)) {
        const found = checked(plan, swapped(best.solution, i, j, from));
        yield;
        if (!found || !ties(found, start)) continue;
        best = found;
        break;
      }
    }
  }
  return best;
}

export class ScheduleInForce {
  /** The cheapest schedule with the units on and off as planned. */
  private kept?: Checked;

  constructor(
    private readonly plan: Plan,
    private readonly bounds: Bounds,
  ) {}

  *start(deadline: number): Generator<void, void> {
    const { plan } = this;
    // Without commitment the search itself is a dispatch.
    this.kept = hasCommitment(plan.scenario)
      ? yield* nearestDispatch(plan, plannedSolution(plan), deadline)
      : checked(plan, plannedSolution(plan));
    this.bounds.offer(this.kept);
  }

  /** No unit starts or stops for a saving that is within the gap. */
  *settleTies(deadline: number): Generator<void, void> {
    const { plan, bounds, kept } = this;
    const { best } = bounds;
    if (!best) return;
    if (kept && (ties(kept, best) || kept.objective - bounds.lower <= bounds.allowedGap)) return bounds.adopt(kept);
    const reordered = yield* unswapped(plan, best, deadline);
    // Outputs tie only where costs are straight.
    if (plan.scenario.units.every(({ cost, heat = cost }) => heat.quadratic)) return bounds.adopt(reordered);
    const nearest = yield* nearestDispatch(plan, plannedSolution(plan, reordered.solution), deadline);
    bounds.adopt(nearest && ties(nearest, best) ? nearest : reordered);
  }
}
