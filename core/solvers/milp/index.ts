// The exact method for a scenario with commitment, fuels, budgets, storage or line limits: a mixed-integer program on HiGHS.
import { FEATURES } from '../../model/features';
import type { Interruption } from '../../model/result';
import type { Scenario } from '../../model/scenario';
import { defaultGap } from '../../model/settings';
import type { Solution } from '../../model/solution';
import { isProven, TOLERANCE } from '../../model/tolerances';
import { count } from '../../text';
import { unlessTimeIsUp, withDeadline } from '../deadline';
import { NO_TIME_FOR_PRICES, nothingFound, unproven } from '../lagrange/termination';
import { closingSeconds } from '../out-of-time';
import { because, type Caller, type Progress, type Search, type SolveOptions } from '../solver';
import { Bounds } from './bounds';
import { Deadlines } from './deadlines';
import { diagnosisOf, type Diagnosis } from './diagnosis';
import { explained, unexplained, type Explained } from './explained';
import { isHighsLoaded, loadHighs } from './highs';
import { lineCostsOf, provenWithin, type LineComparison } from './line-costs';
import { withMoves } from './line-moves';
import { MAX_UNIT_PERIODS, Optimiser, type Ending } from './optimiser';
import { Plan } from './plan';
import { ScheduleInForce } from './schedule-in-force';

/** A little less than the gap of a proof, so that rounding cannot undo one. */
const LEAST_GAP = 0.9 * TOLERANCE.provenGap;

/** A schedule that is sent out on the way is priced once the search has lasted this long, and while that takes at most this share. */
const INTERIM_PRICING = { afterMs: 2000, share: 0.25 };

/** The solves without line limits may take this share of the search's own time, or this long, within the limit. */
const LINE_COSTS = { share: 1, leastMs: 5000 };

const TOO_LARGE = `The exact method plans up to ${count(MAX_UNIT_PERIODS, 'unit-period')}, and only tries a priority list on more. Use fewer or longer periods, or PSO.`;

export class MilpSearch implements Search {
  isDone = false;
  private readonly started = performance.now();
  private readonly plan: Plan;
  private readonly deadlines: Deadlines;
  private readonly bounds: Bounds;
  private readonly optimiser: Optimiser;
  private readonly work = this.run();
  private caller?: Caller;
  private ending?: Ending;
  private diagnosis?: Diagnosis;
  private readonly explanations = new WeakMap<Solution, Explained>();
  private pricingMs = 0;
  private ofLines?: LineComparison;

  constructor(
    scenario: Scenario,
    private readonly options: SolveOptions,
    seconds: number,
  ) {
    this.plan = new Plan(scenario, options.forced);
    const limitMs = 1000 * (seconds - closingSeconds(scenario)) - (performance.now() - this.started);
    this.deadlines = new Deadlines(limitMs, this.plan.unitPeriods);
    this.bounds = new Bounds(Math.max((options.gap ?? defaultGap(scenario)) / 100, LEAST_GAP), () =>
      this.caller?.onImproved(),
    );
    this.optimiser = new Optimiser(this.plan, this.bounds, this.deadlines);
  }

  step(caller: Caller): void | Promise<void> {
    if (!isHighsLoaded()) return loadHighs();
    this.caller = caller;
    this.isDone = this.work.next().done === true;
  }

  private *run(): Generator<void, void, undefined> {
    const { plan, optimiser, deadlines } = this;
    const followsPlan =
      FEATURES.planned.isUsedBy(plan.scenario) && !plan.forced && plan.unitPeriods <= MAX_UNIT_PERIODS;
    const inForce = followsPlan ? new ScheduleInForce(plan, this.bounds) : undefined;
    if (inForce) yield* inForce.start(deadlines.search);
    this.ending = yield* optimiser.run();
    if (inForce) yield* inForce.settleTies(deadlines.dispatch);
    if (this.ending !== 'infeasible') return yield* this.costLines();
    this.diagnosis = { reasons: ['No schedule meets every rule. The search stopped before it found the cause.'] };
    this.diagnosis = diagnosisOf(plan, optimiser.relaxation, deadlines.end) ?? this.diagnosis;
  }

  /** The schedule is priced first, since that matters more. */
  private *costLines(): Generator<void, void, undefined> {
    const { plan, bounds, options } = this;
    if (!plan.lines || !bounds.best || options.skipsLineCosts || this.ending === 'too-large') return;
    const allowedMs = Math.max(LINE_COSTS.leastMs, LINE_COSTS.share * (performance.now() - this.started));
    this.explain(bounds.best.solution);
    yield;
    const deadline = Math.min(this.deadlines.end, performance.now() + allowedMs);
    this.ofLines = yield* lineCostsOf(plan, { ...bounds.best, within: provenWithin(bounds) }, bounds.gap, deadline);
  }

  /** Pricing changes no decision. It is skipped after a cancel, and rationed for a schedule that may yet be bettered. */
  private explain(solution: Solution, interruption?: Interruption): Explained {
    const { plan, deadlines, explanations } = this;
    const began = performance.now();
    const elapsed = began - this.started;
    const isAffordable = elapsed >= INTERIM_PRICING.afterMs && this.pricingMs <= INTERIM_PRICING.share * elapsed;
    const isWanted = interruption === 'interrupted' ? isAffordable : interruption !== 'cancelled';
    if (isWanted && !explanations.has(solution) && plan.unitPeriods <= MAX_UNIT_PERIODS) {
      const found = withDeadline(deadlines.prices, () =>
        unlessTimeIsUp(() => explained(plan, solution, deadlines.prices)),
      );
      explanations.set(solution, found ?? { ...unexplained(solution), notice: NO_TIME_FOR_PRICES });
      this.pricingMs += performance.now() - began;
      deadlines.notePricing(performance.now() - began);
    }
    return explanations.get(solution) ?? unexplained(solution);
  }

  progress(): Progress {
    const { best, lower } = this.bounds;
    const lowerBound = Number.isFinite(lower) && !this.diagnosis ? lower : null;
    return { steps: this.optimiser.nodes, best: best?.objective ?? null, lowerBound };
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { diagnosis, ending = 'time-limit' } = this;
    const { best } = this.bounds;
    const { steps: nodes, lowerBound } = this.progress();
    const isOptimal = best !== undefined && lowerBound !== null && isProven(best.objective, lowerBound);
    const cutShort = this.ending === 'gap' && interruption === 'time-limit' ? undefined : interruption;
    const stoppedBy =
      cutShort ?? (isOptimal || ending === 'infeasible' || ending === 'too-large' ? 'exhausted' : ending);
    const lagrange = { nodes, stoppedBy, engine: 'highs' } as const;
    const tooLarge = ending === 'too-large' ? TOO_LARGE : undefined;
    if (!best) {
      const { reasons = [tooLarge ?? nothingFound(stoppedBy)], cause, remedy, lacking, overloads } = diagnosis ?? {};
      const details = {
        cause,
        lagrange: {
          ...lagrange,
          ...(remedy && { remedy }),
          ...(lacking && { lacking }),
          ...(overloads && { overloads }),
        },
        messages: because(...reasons),
      };
      return { isInfeasible: diagnosis !== undefined, periods: [], lowerBound, ...details };
    }

    const { periods, notice, ...ofCap } = this.explain(best.solution, interruption);
    const reasons =
      isOptimal || stoppedBy === 'gap' ? [] : [tooLarge ?? unproven(stoppedBy, best.objective, lowerBound)];
    return {
      periods: withMoves(this.plan, periods, this.ofLines?.unlimited),
      lineCosts: this.ofLines?.lineCosts,
      lowerBound,
      lagrange: { ...lagrange, ...ofCap },
      messages: [...because(...reasons), ...(notice ? [notice] : [])],
    };
  }
}
