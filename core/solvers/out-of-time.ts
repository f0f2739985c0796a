// What a solve gives when its time limit comes before its search has a feasible schedule.
import { inRows, sum } from '../math';
import { needsPlanning } from '../model/features';
import { LIMITS } from '../model/limits';
import { METHOD_NAMES, type Claim, type Method } from '../model/result';
import { periodCount, type Scenario, type Unit } from '../model/scenario';
import { psoSettings, type Settings } from '../model/settings';
import { solutionOf, type Solution } from '../model/solution';
import { unlessTimeIsUp, withDeadline } from './deadline';
import { horizonOf } from './horizon';
import { nothingFound } from './lagrange/termination';
import { quickPlan } from './pso/plan/quick';
import { quickSchedule } from './quick-schedule';
import { because, type Search } from './solver';

/** What it takes to check a schedule: for each unit-period, and in each period for each zone and each cell of B. */
const CHECKING_SECONDS = { unitPeriod: 8e-7, zone: 2e-8, lossTerm: 2e-9 };
/** And its flows: for each branch and each branch-period, and for those again in each outage. */
const FLOW_SECONDS = { branch: 1e-5, branchPeriod: 2e-7, outage: 1e-8, outagePeriod: 2e-9 };
/** The same to build a quick one. A unit whose upper limit varies has data of its own in every period. */
const BUILDING_SECONDS = { unitPeriod: 1.2e-6, lossTerm: 2e-9, varying: 2e-6, varyingZone: 1e-7 };
/** What the check adds for a unit-period that breaks a rule, as most do in a swarm's schedule that is not feasible. */
const VIOLATION_SECONDS = 4e-6;
/** A quick schedule must be checked by this long after the limit: the greater of these. */
const OVERRUN = { seconds: 0.5, share: 0.05 };
/** However late it is, a quick schedule or a list of violations gets this long, which is enough for a small scenario. */
const MIN_CLOSING_MS = 50;

function flowSeconds(scenario: Scenario): number {
  const { branch, branchPeriod, outage, outagePeriod } = FLOW_SECONDS;
  const [branches, periods] = [scenario.network?.branches.length ?? 0, periodCount(scenario)];
  const outages = scenario.lineLimits === 'n-1' ? branches : 0;
  const branchPeriods = Math.min(branches * periods, LIMITS.branchPeriods);
  return branches * (branch + outages * outage) + branchPeriods * (branchPeriod + outages * outagePeriod);
}

function checkingSeconds(scenario: Scenario): number {
  const { unitPeriod, zone, lossTerm } = CHECKING_SECONDS;
  const ofUnit = ({ zones = [] }: Unit) =>
    unitPeriod + zone * zones.length + lossTerm * (scenario.losses?.B.length ?? 0);
  return periodCount(scenario) * sum(scenario.units.map(ofUnit)) + flowSeconds(scenario);
}

function buildingSeconds(scenario: Scenario): number {
  const { unitPeriod, lossTerm, varying, varyingZone } = BUILDING_SECONDS;
  const ofUnit = ({ zones = [], capacity, derating }: Unit) =>
    unitPeriod +
    lossTerm * (scenario.losses?.B.length ?? 0) +
    (Array.isArray(capacity) || Array.isArray(derating) ? varying + varyingZone * zones.length : 0);
  return periodCount(scenario) * sum(scenario.units.map(ofUnit));
}

/** The part of a time limit that is kept back from the search. */
export const closingSeconds = (scenario: Scenario): number => buildingSeconds(scenario) + checkingSeconds(scenario);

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

const nothingFeasible = ({ method }: Claim) =>
  `The time limit was reached before ${METHOD_NAMES[method]} found a dispatch that meets every rule.`;

/** A claim whose schedule is not feasible. It keeps that schedule only if its violations can be listed by the deadline. */
function checkableBy(deadline: number, claim: Claim): Claim {
  const listingMs = 1000 * VIOLATION_SECONDS * sum(claim.periods.map(({ outputs }) => outputs.length));
  if (listingMs <= Math.max(MIN_CLOSING_MS, deadline - performance.now())) return claim;
  const reason = `${nothingFeasible(claim)} Its best one is left out, since there was no time to check it.`;
  return { ...claim, periods: [], messages: because(reason) };
}

function quickSolution(scenario: Scenario): Solution | undefined {
  if (needsPlanning(scenario)) return quickPlan(scenario);
  const outputs = quickSchedule(horizonOf(scenario));
  return outputs && solutionOf(inRows(outputs, scenario.units.length));
}

/** The claim with a quick schedule in place of its own, if one is built in time for a limit of `seconds` from `started`. */
export function withQuickSchedule(scenario: Scenario, claim: Claim, started: number, seconds: number): Claim {
  const allowed = seconds + Math.max(OVERRUN.seconds, OVERRUN.share * seconds) - checkingSeconds(scenario);
  const deadline = Math.max(started + 1000 * allowed, performance.now() + MIN_CLOSING_MS);
  const solution = withDeadline(deadline, () => unlessTimeIsUp(() => quickSolution(scenario)));
  if (!solution) return checkableBy(deadline, claim);
  return {
    ...claim,
    periods: solution.map((decided) => ({ ...decided, price: null })),
    messages: because(
      `${nothingFeasible(claim)} This one was built without a search, and may be far from the cheapest. Raise the limit for a better one.`,
    ),
  };
}
