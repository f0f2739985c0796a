// What a solve gives when its time limit comes before its search has a feasible schedule.
import { inRows } from '../math';
import { METHOD_NAMES, type Claim, type Method } from '../model/result';
import { periodCount, type Scenario } from '../model/scenario';
import { psoSettings, type Settings } from '../model/settings';
import { horizonOf } from './horizon';
import { nothingFound } from './lagrange/termination';
import { quickSchedule } from './quick-schedule';
import { because, type Search } from './solver';

/** What it takes to build a quick schedule and check it, for each unit-period, and for each cell of B in each period. */
const CLOSING_SECONDS = { unitPeriod: 2e-6, lossTerm: 4e-9 };

/** The part of a time limit that is kept back from the search. */
export function closingSeconds(scenario: Scenario): number {
  const perUnitPeriod = CLOSING_SECONDS.unitPeriod + CLOSING_SECONDS.lossTerm * (scenario.losses?.B.length ?? 0);
  return scenario.units.length * periodCount(scenario) * perUnitPeriod;
}

/** In place of a search that there was no time to set up. */
export function unstartedSearch(method: Method, settings: Settings): Search {
  const { variant, seed } = psoSettings(settings);
  return {
    isDone: false,
    step: () => undefined,
    progress: () => ({ steps: 0, best: null, lowerBound: null }),
    claim: (stoppedBy = 'time-limit') => ({
      periods: [],
      lowerBound: null,
      ...(method === 'lagrange'
        ? { lagrange: { nodes: 0, stoppedBy } }
        : { pso: { variant, seed, iterations: 0, evaluations: 0, stoppedBy } }),
      messages: because(nothingFound(stoppedBy)),
    }),
  };
}

/** The claim with a quick schedule in place of its own, if there is one. */
export function withQuickSchedule(scenario: Scenario, claim: Claim): Claim {
  const outputs = quickSchedule(horizonOf(scenario));
  if (!outputs) return claim;
  return {
    ...claim,
    periods: inRows(outputs, scenario.units.length).map((row) => ({ outputs: row, price: null })),
    messages: because(
      `The time limit was reached before ${METHOD_NAMES[claim.method]} found a dispatch that meets every rule. This one was built without a search, and may be far from the cheapest. Raise the limit for a better one.`,
    ),
  };
}
