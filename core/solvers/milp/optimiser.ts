// The search. Each round solves the relaxation for a bound and a commitment, dispatches that commitment on the true
// curves, and makes the relaxation exact at both points. The bound of every round is valid.
import { hasCommitment } from '../../model/scenario';
import type { Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { quickPlan } from '../pso/plan/quick';
import { isAsGood, type Bounds } from './bounds';
import type { Deadlines } from './deadlines';
import { checked, dispatches, type Checked } from './dispatch';
import { Formulation, type Choices } from './formulation';
import { withProgram, type Options, type Outcome, type Standing } from './highs';
import type { Plan } from './plan';
import { Relaxation } from './relaxation';
import { settledIn } from './rounding';
import { hasOnlyLinesToPlan, solvedWithoutLines } from './without-lines';

export type Ending = 'gap' | 'exhausted' | 'time-limit' | 'infeasible' | 'too-large';

/** A program for more unit-periods than this would not fit in HiGHS's memory. */
export const MAX_UNIT_PERIODS = 60_000;

/** The share of its values to which a curve is first estimated: closer for a smaller gap, and less so in a large program. */
const firstShare = (gap: number, unitPeriods: number) => Math.max(gap / 2, 2e-8 * unitPeriods, 1e-5);

/** The same, where it is made exact at a dispatch that is likely to be the best. */
const COARSE_SHARE = 1e-2;

/** Of the time for the search. */
const WITHOUT_LINES_SHARE = 0.25;

/** In unit-periods. HiGHS solves a small day at once, and needs seconds for the first bound of a large one. */
const SIZES = { small: 50, large: 1000 };

/**
 * HiGHS is very seldom wrong, and has not been seen to be under both of these. The second confirms that there is no
 * schedule, and takes over once a checked schedule contradicts the first.
 */
const ATTEMPTS: Options[] = [{ mip_feasibility_tolerance: 1e-7 }, { mip_feasibility_tolerance: 1e-8, random_seed: 1 }];

/** A search among part of the choices gives no bound, so presolve can do no harm there. */
const PART_SEARCH = { mip_rel_gap: 1e-3, mip_max_nodes: 50, presolve: 'on', mip_allow_restart: false };

/** Planes are added to the losses, on the program without its integers, for at most this many rounds. */
const LOSS_ROUNDS = 12;

export class Optimiser {
  nodes = 0;
  private attempt = 0;
  private built?: Relaxation;
  private dispatched?: Checked;

  /** Any schedule that `bounds` has already must be the cheapest dispatch of its units. */
  constructor(
    private readonly plan: Plan,
    private readonly bounds: Bounds,
    private readonly deadlines: Deadlines,
  ) {
    this.dispatched = bounds.best;
  }

  get relaxation(): Relaxation {
    return (this.built ??= new Relaxation(this.plan, firstShare(this.bounds.gap, this.plan.unitPeriods)));
  }

  private get isLarge(): boolean {
    return this.plan.unitPeriods > SIZES.large;
  }

  /** Until the first linear program of a large day is solved, HiGHS has a bound that says nothing. */
  private raiseBound(bound: number): void {
    if (!(this.isLarge && bound < 0 && (this.bounds.best?.objective ?? 0) > 0)) this.bounds.raise(bound);
  }

  *run(): Generator<void, Ending, undefined> {
    const { bounds } = this;
    if (hasOnlyLinesToPlan(this.plan.scenario)) yield* this.startWithoutLines();
    if (bounds.isCloseEnough) return 'gap';
    yield* this.startFromPriorityList();
    if (this.plan.unitPeriods > MAX_UNIT_PERIODS) return 'too-large';
    const settled = yield* this.solveWithoutIntegers();
    if (settled && this.isLarge) yield* this.searchAmong(settled);
    if (bounds.isCloseEnough) return 'gap';
    for (;;) {
      const formulation = new Formulation(this.plan, this.relaxation);
      yield;
      const monitored = this.plan.lines?.size;
      const { status, values, bound } = this.search(formulation);
      this.raiseBound(bound);
      if (bounds.isCloseEnough && bounds.best === this.dispatched) return 'gap';
      if (values) yield* this.dispatch(formulation.solutionOf(values));
      // With losses and straight costs, a dispatch may stall short of a solution that already passes the check.
      if (values && !bounds.isCloseEnough) bounds.offer(checked(this.plan, formulation.solutionOf(values)));
      if (bounds.best && bounds.best !== this.dispatched) yield* this.dispatch(bounds.best.solution);
      if (status === 'infeasible' || status === 'failed' || bounds.isContradicted) {
        if (status === 'infeasible' && !bounds.best && this.attempt === ATTEMPTS.length - 1) return 'infeasible';
        if (bounds.isContradicted) bounds.withdraw();
        if (++this.attempt === ATTEMPTS.length) return 'exhausted';
        continue;
      }
      if (bounds.isCloseEnough) return 'gap';
      if (performance.now() >= this.deadlines.search) return 'time-limit';
      const isRefined = values !== undefined && this.relaxation.refine(formulation, values);
      if (!isRefined && this.plan.lines?.size === monitored) return 'exhausted';
      if (bounds.best) this.relaxation.touch(bounds.best.solution);
    }
  }

  /** Where the schedule without line limits overloads some, its dispatch within them is the first. */
  private *startWithoutLines(): Generator<void, void, undefined> {
    const { plan, bounds } = this;
    const now = performance.now();
    const found = yield* solvedWithoutLines(plan.scenario, now + WITHOUT_LINES_SHARE * (this.deadlines.search - now));
    if (!found) return;
    bounds.raise(found.bound);
    bounds.offer(checked(plan, found.solution));
    this.dispatched = bounds.best;
    if (bounds.isCloseEnough || plan.unitPeriods > MAX_UNIT_PERIODS) return;
    plan.lines?.addOverloaded(found.solution.map(({ outputs }) => outputs));
    const before = bounds.best;
    yield* this.dispatch(found.solution);
    if (plan.isLinear && bounds.best !== before) bounds.raise(bounds.upper);
    if (!bounds.best || bounds.isCloseEnough) return;
    this.built = new Relaxation(plan, COARSE_SHARE);
    this.built.touch(bounds.best.solution);
  }

  /** HiGHS may take long to find a first schedule, on a large day or one with losses. A priority list knows nothing of a forced unit. */
  private *startFromPriorityList(): Generator<void, void, undefined> {
    const { plan } = this;
    const isNeeded = plan.unitPeriods >= SIZES.small && !plan.forced && !this.bounds.best;
    const first = isNeeded ? quickPlan(plan.scenario) : undefined;
    if (!first) return;
    this.bounds.offer(checked(plan, first));
    yield;
  }

  /** Gives a first bound, the first planes under the losses and the first line limits. Returns what it has settled. */
  private *solveWithoutIntegers(): Generator<void, Choices['decided'], undefined> {
    let settled: Choices['decided'];
    const { network, lines, scenario } = this.plan;
    const isOfUse = this.isLarge || network.B.length > 0 || (lines && hasCommitment(scenario));
    for (let round = 0; round < LOSS_ROUNDS && isOfUse; round++) {
      const formulation = new Formulation(this.plan, this.relaxation);
      const { status, values, bound } = withProgram(formulation.program, { solve_relaxation: true }, (loaded) =>
        formulation.runWithinLines(loaded, this.deadlines.search),
      );
      const isStalled = bound - this.bounds.lower < (this.bounds.gap * Math.abs(bound)) / 10;
      this.raiseBound(bound);
      if (status !== 'optimal' || !values) break;
      settled = formulation.program.columns.isInteger.includes(true) ? settledIn(formulation, values) : undefined;
      if (this.relaxation.refineLosses(formulation, values, false) === 0 || isStalled) break;
      yield;
    }
    return settled;
  }

  /** A good schedule from a small part of the choices. Its bound holds for that part alone, and is not used. */
  private *searchAmong(decided: Choices['decided']): Generator<void, void, undefined> {
    const { bounds } = this;
    const formulation = new Formulation(this.plan, this.relaxation, { decided });
    const onSolution = (values: Float64Array) => bounds.offer(this.firstChecked(formulation.solutionOf(values)));
    const options = { ...PART_SEARCH, mip_rel_gap: Math.max(bounds.gap, PART_SEARCH.mip_rel_gap) };
    const { values } = withProgram(formulation.program, options, (loaded) =>
      loaded.run(this.deadlines.search, { onSolution, onProgress: () => bounds.isCloseEnough }),
    );
    if (values) yield* this.dispatch(formulation.solutionOf(values));
  }

  /** Only the end of a dispatch is offered, since each schedule that is offered may be priced. */
  private *dispatch(start: Solution): Generator<void, void, undefined> {
    const { bounds } = this;
    const before = bounds.best;
    let last: Checked | undefined;
    try {
      for (const found of dispatches(this.plan, start, this.deadlines.dispatch)) {
        if (isAsGood(found, last)) last = found;
        if (!bounds.best) bounds.offer(last);
        yield;
      }
    } finally {
      bounds.offer(last);
    }
    if (bounds.best !== before || start === before?.solution) this.dispatched = bounds.best;
  }

  /** A solution of the relaxation may miss the true losses, the cap or a line limit. Its first dispatch that does not then stands for it. */
  private firstChecked(solution: Solution): Checked | undefined {
    let found = checked(this.plan, solution);
    if (!found) for (found of dispatches(this.plan, solution, this.deadlines.search)) if (found) break;
    return found;
  }

  private search(formulation: Formulation): Outcome {
    const { bounds } = this;
    const [nodesBefore, monitored] = [this.nodes, this.plan.lines?.size];
    /** Whether the program's best solution passes line limits that the program lacks. */
    let isOverloaded = false;
    const onProgress = ({ nodes, bound, incumbent }: Standing) => {
      this.nodes = nodesBefore + nodes;
      this.raiseBound(bound);
      // Where the relaxation understates its own best by more than the gap, no search of it can close that.
      const understated = (bounds.best?.objective ?? -Infinity) - incumbent;
      const isLate = performance.now() >= this.deadlines.search;
      const isFutile = understated > bounds.allowedGap && incumbent - bound < understated;
      return isLate || bounds.isCloseEnough || isFutile || (isOverloaded && !bounds.best);
    };
    const onSolution = (values: Float64Array) => {
      formulation.monitorOverloads(values);
      bounds.offer(this.firstChecked(formulation.solutionOf(values)));
      isOverloaded = this.plan.lines?.size !== monitored;
    };
    const options = {
      ...ATTEMPTS[this.attempt],
      mip_heuristic_run_feasibility_jump: !bounds.best,
      mip_rel_gap: bounds.gap / 4,
      mip_abs_gap: TOLERANCE.provenGapFloor / 4,
    };
    return withProgram(formulation.program, options, (loaded) => {
      if (!loaded.hasIntegers) return formulation.runWithinLines(loaded, this.deadlines.search);
      if (bounds.best) loaded.startFrom(formulation.integersOf(bounds.best.solution));
      return loaded.run(this.deadlines.search, { onSolution, onProgress });
    });
  }
}
