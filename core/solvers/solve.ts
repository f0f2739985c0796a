// The one way in to every solver: validate, search, then check.
import { describe, isError, refusal } from '../model/problem';
import { certify, type Claim, type Interruption, type Message, type Method, type Result } from '../model/result';
import { periodCount, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { validate, type Validation } from '../model/validation';
import { unlessTimeIsUp } from './deadline';
import { closingSeconds, unstartedSearch, withQuickSchedule } from './out-of-time';
import { solverFor } from './registry';
import type { Progress, SolveOptions, Solver } from './solver';
import { Timed, type Supervisor } from './timed';

/** The scenario and the notices about it, or an InputError that lists what to correct. */
export function requireSolvable(input: unknown): Required<Validation> {
  const { scenario, problems } = validate(input);
  if (!scenario) throw refusal(input, problems.filter(isError));
  return { scenario, problems };
}

export interface Monitor extends Supervisor {
  onProgress?(): void;
  /** Is given each better result, checked, so that the caller has it if this process is killed. */
  onBest?(result: Result): void;
}

const PROGRESS_MS = 80;
/** The first result is sent out at once. A later one of short steps waits this long, and longer for a schedule that takes long to check. */
const BEST_MS = { min: 250, perOutput: 0.05 };

/** One method at work on one scenario. */
export class Solve extends Timed {
  private readonly scenario: Scenario;
  /** Seconds. */
  private readonly limit: number;
  private readonly notices: Message[];

  constructor(
    input: unknown,
    private readonly method: Method,
    private readonly settings: SolveOptions = {},
    solvers?: Solver[],
  ) {
    const started = performance.now();
    const { scenario, problems } = requireSolvable(input);
    const solver = solverFor(scenario, method, solvers);
    const limit = settings.timeLimit ?? (method === 'lagrange' ? LAGRANGE_TIME_LIMIT : Infinity);
    const seconds = limit - closingSeconds(scenario);
    const setUp = () =>
      unlessTimeIsUp(() => solver.start(scenario, settings, limit)) ?? unstartedSearch(method, settings);
    super(setUp, seconds, started);
    this.scenario = scenario;
    this.limit = limit;
    this.notices = problems.map((problem) => ({ kind: 'notice', text: describe(scenario, problem) }));
  }

  /** Works until the search ends or is stopped, and returns its checked result. */
  async run(monitor: Monitor = {}): Promise<Result> {
    const outputs = this.scenario.units.length * periodCount(this.scenario);
    const bestMs = Math.max(BEST_MS.min, BEST_MS.perOutput * outputs);
    const closingMs = 1000 * closingSeconds(this.scenario);
    const due = { progress: 0, best: 0 };
    let sent: Progress | undefined;

    await this.finish(monitor, (isUrgent) => {
      if (performance.now() >= due.progress) {
        monitor.onProgress?.();
        due.progress = performance.now() + PROGRESS_MS;
      }
      if (!monitor.onBest || (!isUrgent && performance.now() < due.best)) return;
      // A check that would run past the limit is left to the result, which is about to come.
      if (!isUrgent && performance.now() + closingMs > this.deadline) return;
      const progress = this.progress();
      if (progress.best === null || (progress.best === sent?.best && progress.lowerBound === sent.lowerBound)) return;
      monitor.onBest(this.result('interrupted'));
      [sent, due.best] = [progress, performance.now() + bestMs];
    });
    return this.result();
  }

  /** The checked result of the work so far. A search that ran out of time with nothing feasible gets a quick schedule. */
  result(interruption?: Interruption): Result {
    const { search } = this;
    const claim = { ...this.claim(interruption), method: this.method };
    const isOutOfTime = (claim.lagrange ?? claim.pso)?.stoppedBy === 'time-limit' && !claim.isInfeasible;
    const needsSchedule =
      isOutOfTime && !this.settings.forced && !(search.hasFeasible?.() ?? search.progress().best !== null);
    return this.certified(needsSchedule ? withQuickSchedule(this.scenario, claim, this.started, this.limit) : claim);
  }

  /** What the search itself has found, checked, for a study that measures it. */
  ownResult(): Result {
    return this.certified({ ...this.claim(), method: this.method });
  }

  private certified(claim: Claim): Result {
    const result = certify(this.scenario, { ...claim, messages: [...claim.messages, ...this.notices] });
    return { ...result, elapsedMs: performance.now() - this.started };
  }
}

/** Blocks until the result is there. For a scenario that needs an asynchronous solver, use `Solve.run`. */
export function solve(scenario: unknown, method: Method, settings?: Settings): Result {
  const run = new Solve(scenario, method, settings);
  run.advance(Infinity);
  return run.result();
}
