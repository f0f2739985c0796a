// The exact method for a scenario with commitment, fuels, budgets or storage: a mixed-integer program on HiGHS.
import { PRICING_FAILED } from '../../model/marginal';
import { planConditions } from '../../model/plan-conditions';
import type { Claim, Interruption, Message } from '../../model/result';
import { valueIn, type Scenario } from '../../model/scenario';
import { DEFAULT_GAP } from '../../model/settings';
import { isProven, TOLERANCE } from '../../model/tolerances';
import { count } from '../../text';
import { NO_TIME_FOR_PRICES, nothingFound, unproven } from '../lagrange/termination';
import { closingSeconds } from '../out-of-time';
import { because, type Caller, type Progress, type Search, type SolveOptions } from '../solver';
import { diagnosisOf, type Diagnosis } from './diagnosis';
import { isHighsLoaded, loadHighs } from './highs';
import { MAX_UNIT_PERIODS, Optimiser, type Ending } from './optimiser';
import { Plan } from './plan';
import { pricesOf } from './prices';

/** What is kept back from HiGHS's search to dispatch and price its best: seconds per unit-period, within shares of the limit. */
const CLOSING = { perUnitPeriod: 5e-4, leastShare: 0.05, mostShare: 0.3 };

/** A little less than the gap of a proof, so that rounding cannot undo one. */
const LEAST_GAP = 0.9 * TOLERANCE.provenGap;

const TOO_LARGE = `The exact method plans up to ${count(MAX_UNIT_PERIODS, 'unit-period')}, and only tries a priority list on more. Use fewer or longer periods, or PSO.`;

export class MilpSearch implements Search {
  isDone = false;
  private readonly plan: Plan;
  private readonly optimiser: Optimiser;
  private readonly deadline: number;
  private readonly work = this.run();
  private caller?: Caller;
  private ending?: Ending;
  private diagnosis?: Diagnosis;
  private priced?: { periods: Claim['periods']; capPrice: number | null };
  private notices: Message[] = [];

  constructor(scenario: Scenario, { gap = DEFAULT_GAP, forced }: SolveOptions, seconds: number) {
    this.deadline = performance.now() + 1000 * (seconds - closingSeconds(scenario));
    this.plan = new Plan(scenario, forced);
    const ofSize = CLOSING.perUnitPeriod * this.plan.unitPeriods;
    const closingMs = 1000 * Math.min(Math.max(ofSize, CLOSING.leastShare * seconds), CLOSING.mostShare * seconds);
    const deadlines = { search: this.deadline - closingMs, dispatch: this.deadline - closingMs / 2 };
    this.optimiser = new Optimiser(this.plan, Math.max(gap / 100, LEAST_GAP), deadlines, () =>
      this.caller?.onImproved(),
    );
  }

  step(caller: Caller): void | Promise<void> {
    if (!isHighsLoaded()) return loadHighs();
    this.caller = caller;
    this.isDone = this.work.next().done === true;
  }

  private *run(): Generator<void, void, undefined> {
    const { plan, optimiser, deadline } = this;
    const ending = yield* optimiser.run();
    if (ending === 'infeasible') {
      this.diagnosis = { reasons: ['No schedule meets every rule. The search stopped before it found the cause.'] };
      this.diagnosis = diagnosisOf(plan, optimiser.relaxation, deadline) ?? this.diagnosis;
    }
    this.ending = ending;
    const solution = optimiser.best?.solution;
    if (!solution || ending === 'too-large') return;
    const prices = pricesOf(plan, solution, deadline);
    if (!prices)
      this.notices = [performance.now() < deadline ? { kind: 'notice', text: PRICING_FAILED } : NO_TIME_FOR_PRICES];
    const conditions = planConditions(plan.scenario, solution, prices);
    const periods = solution.map((decided, period) => ({
      ...decided,
      price: prices?.energy[period] ?? null,
      ...(prices && valueIn(plan.scenario.reserve ?? 0, period) > 0 && { reservePrice: prices.reserve[period] }),
      units: conditions[period],
    }));
    this.priced = { periods, capPrice: prices?.cap ?? null };
  }

  progress(): Progress {
    const { nodes, best, lowerBound } = this.optimiser;
    const isBounded = Number.isFinite(lowerBound) && !this.diagnosis;
    return { steps: nodes, best: best?.objective ?? null, lowerBound: isBounded ? lowerBound : null };
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { diagnosis, priced, ending = 'time-limit' } = this;
    const { steps: nodes, best: objective, lowerBound } = this.progress();
    const isOptimal = objective !== null && lowerBound !== null && isProven(objective, lowerBound);
    const stoppedBy =
      interruption ?? (isOptimal || ending === 'infeasible' || ending === 'too-large' ? 'exhausted' : ending);
    const lagrange = {
      nodes,
      stoppedBy,
      engine: 'highs' as const,
      ...(priced && this.plan.scenario.emissionCap !== undefined && { capPrice: priced.capPrice }),
      ...(diagnosis?.remedy && { remedy: diagnosis.remedy }),
      ...(diagnosis?.lacking && { lacking: diagnosis.lacking }),
    };
    const solution = this.optimiser.best?.solution;
    const tooLarge = ending === 'too-large' ? TOO_LARGE : undefined;
    if (!solution || objective === null) {
      const messages = because(...(diagnosis?.reasons ?? [tooLarge ?? nothingFound(stoppedBy)]));
      return {
        isInfeasible: diagnosis !== undefined,
        periods: [],
        lowerBound,
        lagrange,
        cause: diagnosis?.cause,
        messages,
      };
    }
    const isAsAsked = isOptimal || stoppedBy === 'gap';
    return {
      periods: priced?.periods ?? solution.map((decided) => ({ ...decided, price: null })),
      lowerBound,
      lagrange,
      messages: [
        ...(isAsAsked ? [] : because(tooLarge ?? unproven(stoppedBy, objective, lowerBound))),
        ...this.notices,
      ],
    };
  }
}
