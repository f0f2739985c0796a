// The one way in to both solvers: validate, search, then check.
import { describe, isError, refusal } from '../model/problem';
import { certify, type Message, type Method, type Result } from '../model/result';
import { periodHours, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, psoSettings, type Settings } from '../model/settings';
import { validate, type Validation } from '../model/validation';
import { horizonOf, isCoupled } from './horizon';
import { screenDispatch } from './infeasibility';
import { LagrangeSearch } from './lagrange';
import { ScheduleSearch } from './lagrange/schedule';
import { screenHorizon } from './screening';
import { PsoSearch } from './pso';
import { dispatchSpace, scheduleSpace } from './pso/search-space';
import { tightenBounds } from './bound-tightening';
import { because, type Search } from './search';
import { systemOf } from './system';
import { Timed } from './timed';

/** The scenario and the notices about it, or an InputError that lists what to correct. */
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
  const reasons = screenDispatch(scenario, system);
  if (reasons.length > 0) return infeasibleSearch(reasons);
  return method === 'lagrange'
    ? new LagrangeSearch(scenario, system)
    : new PsoSearch(dispatchSpace(system), psoSettings(settings));
}

function scheduleSearch(scenario: Scenario, method: Method, settings: Settings): Search {
  if (method === 'lagrange') return new ScheduleSearch(scenario);
  const horizon = horizonOf(scenario);
  const reasons = screenHorizon(scenario, horizon);
  const tightened = reasons.length === 0 && tightenBounds(horizon);
  if (!tightened) return infeasibleSearch(reasons);
  return new PsoSearch(scheduleSpace(tightened, periodHours(scenario)), psoSettings(settings));
}

/** One method at work on one scenario. */
export class Solve extends Timed {
  private readonly scenario: Scenario;
  private readonly notices: Message[];

  constructor(
    input: unknown,
    private readonly method: Method,
    settings: Settings = {},
  ) {
    const { scenario, problems } = requireSolvable(input);
    const searchOf = isCoupled(scenario) ? scheduleSearch : dispatchSearch;
    super(
      () => searchOf(scenario, method, settings),
      settings.timeLimit ?? (method === 'lagrange' ? LAGRANGE_TIME_LIMIT : Infinity),
    );
    this.scenario = scenario;
    this.notices = problems.map((problem) => ({ kind: 'notice', text: describe(scenario, problem) }));
  }

  /** The checked result of the work so far. */
  result(): Result {
    const claim = this.claim();
    return certify(this.scenario, { ...claim, method: this.method, messages: [...claim.messages, ...this.notices] });
  }
}

export function solve(scenario: unknown, method: Method, settings?: Settings): Result {
  const run = new Solve(scenario, method, settings);
  run.advance(Infinity);
  return run.result();
}
