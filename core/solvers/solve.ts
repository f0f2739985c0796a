// The one way in to both solvers: validate, search, then check.
import { describe, isError, refusal } from '../model/problem';
import { certify, type Interruption, type Message, type Method, type Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, psoSettings, type Settings } from '../model/settings';
import { validate, type Validation } from '../model/validation';
import { plainInfeasibility } from './infeasibility';
import { LagrangeSearch } from './lagrange';
import { PsoSearch } from './pso';
import type { Progress, Search, TracePoint } from './search';
import { unsupportedFields } from './support';
import { systemOf } from './system';

/** Like `validate`, but a field that the solvers cannot honour is an error too. The scenario is given if it is valid. */
export function validateForSolving(input: unknown): Validation {
  const { scenario, problems } = validate(input);
  return { scenario, problems: scenario ? [...unsupportedFields(scenario), ...problems] : problems };
}

/** The scenario and the notices about it, or an InputError that lists what to mend. */
export function requireSolvable(input: unknown): Required<Validation> {
  const { scenario, problems } = validateForSolving(input);
  if (!scenario || problems.some(isError)) throw refusal(input, problems.filter(isError));
  return { scenario, problems };
}

/** A search that is over before it starts. */
function infeasibleSearch(reasons: string[]): Search {
  const messages = reasons.map((text): Message => ({ kind: 'reason', text }));
  return {
    isDone: true,
    step: () => undefined,
    progress: () => ({ steps: 0, best: null, lowerBound: null }),
    claim: () => ({ isInfeasible: true, periods: [], lowerBound: null, messages }),
  };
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
    const system = systemOf(scenario);
    const reasons = plainInfeasibility(scenario, system);
    if (reasons.length > 0) this.search = infeasibleSearch(reasons);
    else
      this.search =
        method === 'lagrange' ? new LagrangeSearch(scenario, system) : new PsoSearch(system, psoSettings(settings));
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
