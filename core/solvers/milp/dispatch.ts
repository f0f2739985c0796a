// The cheapest outputs near a schedule, with its units on and off as they are: sequential linear programming on the local model.
import { checkSolution } from '../../model/check';
import type { Solution } from '../../model/solution';
import { Formulation, type Choices } from './formulation';
import { withProgram, type LoadedProgram } from './highs';
import { LocalModel, type Freedom } from './local-model';
import type { Plan } from './plan';
import { plus } from './program';
import { withoutLines } from './without-lines';

/** A solution that passes the check. */
export interface Checked {
  solution: Solution;
  objective: number;
}

/** The first chords are this share of a unit's range, and the last this many MW. */
const STEP = { firstShare: 1 / 50, leastMw: 1e-3 };
const MAX_ITERATIONS = 60;
/** With more curved unit-periods than this an iteration takes seconds, so it must gain this share of the objective. */
const MANY_CURVES = { count: 5000, leastGain: 1e-8 };
/** With losses, every move is at most half the one before from this iteration on, so that the balance settles. */
const FREE_ITERATIONS = 20;
/** A schedule must balance far closer than the check asks, so that no saving comes from its slack. */
const BALANCE_MW = 2e-6;
/** Chords overstate the emission, so a move may pass the cap, at this multiple of the dearest other coefficient. */
const CAP_PENALTY = 1e4;

const LP_OPTIONS = { primal_feasibility_tolerance: 1e-8, dual_feasibility_tolerance: 1e-8 };

/** The lines are held to less than the check allows, from flows that the search mostly has already. */
export function checked(plan: Plan, solution: Solution): Checked | undefined {
  const isBalanced = solution.every((decided, period) => Math.abs(plan.surplusOf(decided, period)) <= BALANCE_MW);
  if (!isBalanced || plan.lines?.areMetBy(solution.map(({ outputs }) => outputs)) === false) return undefined;
  const { violations, objective } = checkSolution(withoutLines(plan.scenario), solution);
  return violations.length === 0 ? { solution, objective } : undefined;
}

/** The local model at its optimum, still inside HiGHS. */
export interface Solved {
  model: LocalModel;
  formulation: Formulation;
  loaded: LoadedProgram;
  values: Float64Array;
}

export function freedomsOf(plan: Plan, isSettled: boolean): Freedom[][] {
  return plan.scenario.units.map(({ pMin, pMax }) => {
    const step = Math.max(STEP.leastMw, isSettled ? 0 : STEP.firstShare * (pMax - pMin));
    return plan.periods.map(() => ({ step, reach: Infinity, direction: 'both' }));
  });
}

/** Wherever the optimum charges and discharges at once, the unit is held to the schedule's direction and it is solved again. */
export function solveAround<T>(
  plan: Plan,
  solution: Solution,
  freedoms: Freedom[][],
  { deadline, moveCharge, ...choices }: Choices & { deadline: number; moveCharge?: number },
  use: (solved: Solved) => T,
): T | undefined {
  for (;;) {
    const model = new LocalModel(plan, solution, (unit, period) => freedoms[unit][period], moveCharge);
    const formulation = new Formulation(plan, model, {
      ...choices,
      decided: (unit, period) => solution[period].on?.[unit],
    });
    const { program, slacks } = formulation;
    const dearest = program.columns.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
    program.pay(plus(...slacks.map(([, size]) => size)), CAP_PENALTY * dearest);
    const ending = withProgram(program, LP_OPTIONS, (loaded) => {
      const { status, values } = formulation.runWithinLines(loaded, deadline);
      if (status !== 'optimal' || !values) return { used: undefined };
      const wastes = [...formulation.wastes(values)];
      for (const [unit, period] of wastes)
        freedoms[unit][period].direction = solution[period].outputs[unit] < 0 ? 'charge' : 'discharge';
      return wastes.length > 0 ? undefined : { used: use({ model, formulation, loaded, values }) };
    });
    if (ending) return ending.used;
  }
}

/** Yields each schedule on the way that passes the check. A `moveCharge` per MWh keeps units that tie where they are. */
export function* dispatches(
  plan: Plan,
  start: Solution,
  deadline: number,
  moveCharge?: number,
): Generator<Checked | undefined, void, undefined> {
  const freedoms = freedomsOf(plan, false);
  const hasLosses = plan.network.B.length > 0;
  let solution = start;
  let lastObjective = NaN;
  let lastMoves: number[][] | undefined;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const choices = { deadline, moveCharge, mayBreak: ({ rule }: { rule: string }) => rule === 'cap' };
    const found = solveAround(plan, solution, freedoms, choices, ({ formulation, values, model }) => ({
      next: formulation.solutionOf(values),
      curved: model.curved,
    }));
    if (!found) return;
    const { next, curved } = found;
    const moves = freedoms.map((own, unit) =>
      own.map((_, period) => next[period].outputs[unit] - solution[period].outputs[unit]),
    );
    const passing = checked(plan, next);
    yield passing;

    const isFine = ([unit, period]: [number, number]) =>
      freedoms[unit][period].step === STEP.leastMw && Math.abs(moves[unit][period]) < 4 * STEP.leastMw;
    if (curved.every(isFine) && (passing || !hasLosses)) return;
    const gain = Math.abs((lastObjective - (passing?.objective ?? NaN)) / lastObjective);
    if (curved.length > MANY_CURVES.count && gain < MANY_CURVES.leastGain) return;
    lastObjective = passing?.objective ?? NaN;
    for (const [unit, own] of freedoms.entries()) {
      for (const [period, freedom] of own.entries()) {
        const move = moves[unit][period];
        freedom.step = Math.max(STEP.leastMw, freedom.step / 6, Math.abs(move) / 6);
        const swings = move * (lastMoves?.[unit][period] ?? 0) < 0 || (iteration >= FREE_ITERATIONS && move !== 0);
        if (hasLosses && swings) freedom.reach = Math.max(STEP.leastMw, Math.abs(move) / 2);
      }
    }
    [solution, lastMoves] = [next, moves];
  }
}
