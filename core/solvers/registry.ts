// Every solver, and the choice of one by what a scenario uses.
import { InputError } from '../errors';
import { ALL_FEATURES, DISPATCH_FEATURES, FEATURES, featuresOf, SCHEDULE_FEATURES } from '../model/features';
import { METHOD_NAMES, type Method } from '../model/result';
import { periodHours, type Scenario } from '../model/scenario';
import { psoSettings } from '../model/settings';
import { listed } from '../text';
import { tightenBounds } from './bound-tightening';
import { horizonOf } from './horizon';
import { screenDispatch, type Infeasibility } from './infeasibility';
import { LagrangeSearch } from './lagrange';
import { ScheduleSearch } from './lagrange/schedule';
import { MilpSearch } from './milp';
import { PsoSearch } from './pso';
import { planSpace } from './pso/plan';
import { dayOf } from './pso/plan/day';
import { screenDay } from './pso/plan/screen';
import { dispatchSpace, scheduleSpace } from './pso/search-space';
import { workLimit } from './pso/stopping';
import { screenHorizon } from './screening';
import { because, type Search, type Solver } from './solver';
import { systemOf, type System } from './system';

/** A search that is over before it starts. */
function infeasibleSearch({ reasons, cause }: Infeasibility): Search {
  const messages = because(...reasons);
  return {
    isDone: true,
    step: () => undefined,
    progress: () => ({ steps: 0, best: null, lowerBound: null }),
    claim: () => ({ isInfeasible: true, periods: [], lowerBound: null, cause, messages }),
  };
}

function dispatchSearch(scenario: Scenario, searchOf: (system: System) => Search): Search {
  const system = systemOf(scenario);
  const infeasibility = screenDispatch(scenario, system);
  return infeasibility ? infeasibleSearch(infeasibility) : searchOf(system);
}

/** A method's first solver that takes a scenario solves it, so the quickest comes first. */
export const SOLVERS: Solver[] = [
  {
    method: 'lagrange',
    features: DISPATCH_FEATURES,
    start: (scenario) => dispatchSearch(scenario, (system) => new LagrangeSearch(scenario, system)),
  },
  { method: 'lagrange', features: SCHEDULE_FEATURES, start: (scenario) => new ScheduleSearch(scenario) },
  { method: 'lagrange', features: ALL_FEATURES, start: (...given) => new MilpSearch(...given) },
  {
    method: 'pso',
    features: DISPATCH_FEATURES,
    start: (scenario, settings) =>
      dispatchSearch(scenario, (system) => new PsoSearch(dispatchSpace(system), psoSettings(settings))),
  },
  {
    method: 'pso',
    features: SCHEDULE_FEATURES,
    start(scenario, settings) {
      const horizon = horizonOf(scenario);
      const infeasibility = screenHorizon(scenario, horizon);
      const tightened = !infeasibility && tightenBounds(horizon);
      if (!tightened) return infeasibleSearch(infeasibility ?? { reasons: [] });
      return new PsoSearch(scheduleSpace(tightened, periodHours(scenario)), psoSettings(settings), workLimit(settings));
    },
  },
  {
    method: 'pso',
    features: ALL_FEATURES,
    start(scenario, settings) {
      const day = dayOf(scenario);
      const infeasibility = screenDay(scenario, day);
      if (infeasibility) return infeasibleSearch(infeasibility);
      return new PsoSearch(planSpace(day, psoSettings(settings)), psoSettings(settings), workLimit(settings));
    },
  },
];

/** Refuses a scenario rather than solve it without one of its features. */
export function solverFor(scenario: Scenario, method: Method, solvers = SOLVERS): Solver {
  const used = featuresOf(scenario);
  const lacking = ({ features }: Solver) => used.filter((feature) => !features.includes(feature));
  const nearest = solvers
    .filter((solver) => solver.method === method)
    .sort((a, b) => lacking(a).length - lacking(b).length)
    .at(0);
  if (nearest && lacking(nearest).length === 0) return nearest;
  const labels = (nearest ? lacking(nearest) : used).map((feature) => FEATURES[feature].label);
  throw new InputError(`${METHOD_NAMES[method]} cannot solve a scenario with ${listed(labels)}. Use the other method.`);
}
