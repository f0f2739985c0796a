// The one way in to both solvers: validate, search, then check.
import { describe, isError, refusal } from '../model/problem';
import { certify, type Interruption, type Message, type Method, type Result } from '../model/result';
import { periodHours, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, psoSettings, type Settings } from '../model/settings';
import { validate, type Validation } from '../model/validation';
import { horizonOf, isCoupled } from './horizon';
import { plainInfeasibility } from './infeasibility';
import { LagrangeSearch } from './lagrange';
import { ScheduleSearch } from './lagrange/schedule';
import { plainFaults } from './plain-faults';
import { PsoSearch } from './pso';
import { dispatchTerrain, scheduleTerrain } from './pso/terrain';
import { withinReach } from './reach';
import { because, type Progress, type Search, type TracePoint } from './search';
import { systemOf } from './system';

/** The scenario and the notices about it, or an InputError that lists what to mend. */
export function requireSolvable(input: unknown): Required<Validation> {
  const { scenario, problems } = validate(input);
  if (!scenario) throw refusal(input, problems.filter(isError));
  return { scenario, problems };
}

/** A search that is over before it starts. */
function infeasibleSearch(reasons: string[]): Search {
  const messages = because(...reasons);
  return {
    isDone: true,
    step: () => undefined,
    progress: () => ({ steps: 0, best: null, lowerBound: null }),
    claim: () => ({ isInfeasible: true, periods: [], lowerBound: null, messages }),
  };
}

function dispatchSearch(scenario: Scenario, method: Method, settings: Settings): Search {
  const system = systemOf(scenario);
  const reasons = plainInfeasibility(scenario, system);
  if (reasons.length > 0) return infeasibleSearch(reasons);
  return method === 'lagrange'
    ? new LagrangeSearch(scenario, system)
    : new PsoSearch(dispatchTerrain(system), psoSettings(settings));
}

function scheduleSearch(scenario: Scenario, method: Method, settings: Settings): Search {
  if (method === 'lagrange') return new ScheduleSearch(scenario);
  const horizon = horizonOf(scenario);
  const reasons = plainFaults(scenario, horizon);
  const reached = reasons.length === 0 && withinReach(horizon);
  if (!reached) return infeasibleSearch(reasons);
  return new PsoSearch(scheduleTerrain(reached, periodHours(scenario)), psoSettings(settings));
}

/** One method at work on one scenario. */
export class Solve {
  private readonly scenario: Scenario;
  private readonly notices: Message[];
  private readonly search: Search;
  private readonly started: number;
  private readonly deadline: number;

  constructor(
    input: unknown,
    private readonly method: Method,
    settings: Settings = {},
  ) {
    const { scenario, problems } = requireSolvable(input);
    this.scenario = scenario;
    this.notices = problems.map((problem) => ({ kind: 'notice', text: describe(scenario, problem) }));

    this.started = performance.now();
    this.deadline =
      this.started + 1000 * (settings.timeLimit ?? (method === 'lagrange' ? LAGRANGE_TIME_LIMIT : Infinity));
    this.search = isCoupled(scenario)
      ? scheduleSearch(scenario, method, settings)
      : dispatchSearch(scenario, method, settings);
  }

  /** Works for about `ms` milliseconds, and at least one step. Returns whether there is more to do. */
  advance(ms: number): boolean {
    const until = Math.min(performance.now() + ms, this.deadline);
    while (!this.search.isDone) {
      this.search.step();
      if (performance.now() >= until) break;
    }
    return !this.search.isDone && performance.now() < this.deadline;
  }

  progress(): Progress {
    return this.search.progress();
  }

  trace(): TracePoint[] {
    return this.search.trace?.() ?? [];
  }

  /** The checked result of the work so far. */
  result(): Result {
    const cutShort: Interruption = performance.now() < this.deadline ? 'cancelled' : 'time-limit';
    const claim = this.search.claim(this.search.isDone ? undefined : cutShort);
    const elapsedMs = performance.now() - this.started;
    return certify(this.scenario, {
      ...claim,
      method: this.method,
      elapsedMs,
      messages: [...claim.messages, ...this.notices],
    });
  }
}

export function solve(scenario: unknown, method: Method, settings?: Settings): Result {
  const run = new Solve(scenario, method, settings);
  run.advance(Infinity);
  return run.result();
}
