// What the units can deliver and hold in each period, as far as that shows without a solve.
import { clamp, sum } from '../math';
import { periodName } from '../model/clock';
import { needsPlanning } from '../model/features';
import { error, notice, type Problem } from '../model/problem';
import { lowerLimit, reserveAt, reserveThreshold, upperLimit } from '../model/range';
import { isAvailable, valueIn, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { delivered, isDeliveryMonotone, maxDeliveryFactor } from '../solvers/balance';
import { horizonOf, unitPeriodsIn } from '../solvers/horizon';
import { demandBeyondRange } from '../solvers/infeasibility';
import { screenHorizon } from '../solvers/screening';
import { highestOutputs, lowestOutputs, networkOf, type Network } from '../solvers/system';
import { mw } from '../text';
import { rangesOf, withoutOutput, type UnitRange } from './capacity-range';
import { firstReasons } from './verdict';

interface Delivery {
  generation: number;
  delivered: number;
}

export interface PeriodCapacity {
  demand: number;
  reserve: number;
  /** Undefined when a unit has no allowed output. */
  range?: { least: Delivery; most: Delivery };
  /** Where no dispatch that meets the demand can hold the reserve. */
  reserveProblem?: Problem;
}

export interface Capacity {
  periods: PeriodCapacity[];
  /** Why demand cannot be met, or else the first period that is short of reserve. A priced shortfall is a notice. */
  problem?: Problem;
}

const systemOf = (network: Network, ranges: UnitRange[]) => ({
  network,
  allowed: ranges.map(({ allowed }) => allowed),
});

/**
 * An upper bound on the reserve of any dispatch that meets a period's demand; exact without losses, zones and ramps.
 * Units give up no reserve until their thresholds, and then a MW for each MW, of which only a share reaches the load.
 */
function maxReserve(scenario: Scenario, period: number, network: Network, ranges: UnitRange[]): number {
  const { units, demand } = scenario;
  const system = systemOf(network, ranges);
  const [lowest, highest] = [lowestOutputs(system), highestOutputs(system)];
  const atLowest = sum(
    units.map((unit, i) =>
      ranges[i].mayRun ? reserveAt(unit, period, Math.max(lowest[i], lowerLimit(unit, period))) : 0,
    ),
  );
  // A unit that only takes power delivers the most when it is off.
  const thresholds = highest.map((high, i) =>
    high > upperLimit(units[i], period) ? high : clamp(reserveThreshold(units[i], period), lowest[i], high),
  );
  const undelivered = valueIn(demand, period) - delivered(network, thresholds);
  if (undelivered <= 0 || !isDeliveryMonotone(system)) return atLowest;
  return Math.max(0, atLowest - undelivered / maxDeliveryFactor(network, thresholds, highest));
}

function periodCapacity(scenario: Scenario, period: number, network: Network, ranges: UnitRange[]): PeriodCapacity {
  const [demand, reserve] = [valueIn(scenario.demand, period), valueIn(scenario.reserve ?? 0, period)];
  if (ranges.some(({ allowed }) => allowed.length === 0)) return { demand, reserve };
  const system = systemOf(network, ranges);
  const at = (outputs: Float64Array) => ({ generation: sum(outputs), delivered: delivered(network, outputs) });
  const range = { least: at(lowestOutputs(system)), most: at(highestOutputs(system)) };
  const most = reserve > 0 ? maxReserve(scenario, period, network, ranges) : 0;
  if (most >= reserve - TOLERANCE.checkMw) return { demand, reserve, range };
  const text = `The units can hold at most ${mw(most)} of reserve, and ${mw(reserve)} is required.`;
  return { demand, reserve, range, reserveProblem: notice(['reserve', period], text) };
}

/** Where every available unit runs. */
function dispatchCapacity(scenario: Scenario): Capacity {
  const horizon = horizonOf(scenario);
  const periods = horizon.demand.map((_, period) => {
    const ranges = unitPeriodsIn(horizon, period).map(({ allowed }, i) => ({
      allowed,
      mayRun: isAvailable(scenario.units[i], period),
    }));
    return periodCapacity(scenario, period, horizon.network, ranges);
  });
  const infeasible = screenHorizon(scenario, horizon);
  return { periods, problem: infeasible && error(infeasible.cause, firstReasons(infeasible.reasons).join(' ')) };
}

function planCapacity(scenario: Scenario): Capacity {
  const network = networkOf(scenario);
  const byUnit = scenario.units.map((unit) => rangesOf(scenario, unit));
  const byPeriod = [scenario.demand].flat().map((_, period) => byUnit.map((ranges) => ranges[period]));
  const periods = byPeriod.map((ranges, period) => periodCapacity(scenario, period, network, ranges));

  let shortfall: Problem | undefined;
  for (const [period, { demand, range }] of periods.entries()) {
    const opening = (words: string) => (periods.length > 1 ? `${periodName(scenario, period)} ${words}. ` : '');
    if (!range) {
      const stuck = byPeriod[period].findIndex(({ allowed }) => allowed.length === 0);
      const { cause, reason } = withoutOutput(scenario, stuck, period);
      return { periods, problem: error(cause, opening('cannot be met') + reason) };
    }
    if (range.least.delivered <= demand && demand <= range.most.delivered) continue;
    const isPriced = scenario.shortfallPrice !== undefined;
    // A shortfall lowers what has to be delivered, and never raises it.
    const reason = demandBeyondRange({ ...systemOf(network, byPeriod[period]), demand });
    if (!reason) continue;
    if (!isPriced || demand < range.least.delivered)
      return { periods, problem: error(['demand', period], opening('cannot be met') + reason) };
    shortfall ??= notice(['demand', period], opening('will have a shortfall') + reason);
  }
  return { periods, problem: shortfall };
}

export function capacityOf(scenario: Scenario): Capacity {
  const capacity = needsPlanning(scenario) ? planCapacity(scenario) : dispatchCapacity(scenario);
  if (capacity.problem) return capacity;
  const { periods } = capacity;
  const short = periods.findIndex(({ reserveProblem }) => reserveProblem);
  const problem = periods[short]?.reserveProblem;
  const when = problem && periods.length > 1 ? `${periodName(scenario, short)}: ` : '';
  return { periods, problem: problem && { ...problem, text: when + problem.text } };
}
