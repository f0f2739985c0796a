// What the units can deliver and hold in each period, as far as that shows without a solve.
import { clamp, sum } from '../math';
import { periodName } from '../model/clock';
import { error, notice, type Problem } from '../model/problem';
import { reserveAt, reserveThreshold } from '../model/range';
import { isAvailable, valueIn, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { delivered, isDeliveryMonotone, maxDeliveryFactor } from '../solvers/balance';
import { horizonOf, unitPeriodsIn } from '../solvers/horizon';
import { screenHorizon } from '../solvers/screening';
import { highestOutputs, lowestOutputs, type System } from '../solvers/system';
import { mw } from '../text';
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
  /** Why demand cannot be met, or else the first period that is short of reserve. */
  problem?: Problem;
}

/**
 * An upper bound on the reserve of any dispatch that meets a period's demand; exact without losses, zones and ramps.
 * Units give up no reserve until their thresholds, and then a MW for each MW, of which only a share reaches the load.
 */
function maxReserve(scenario: Scenario, period: number, system: Pick<System, 'network' | 'allowed'>): number {
  const { units, demand } = scenario;
  const [lowest, highest] = [lowestOutputs(system), highestOutputs(system)];
  const atLowest = sum(units.map((unit, i) => (isAvailable(unit, period) ? reserveAt(unit, period, lowest[i]) : 0)));
  const thresholds = lowest.map((low, i) => clamp(reserveThreshold(units[i], period), low, highest[i]));
  const undelivered = valueIn(demand, period) - delivered(system.network, thresholds);
  if (undelivered <= 0 || !isDeliveryMonotone(system)) return atLowest;
  return Math.max(0, atLowest - undelivered / maxDeliveryFactor(system.network, thresholds, highest));
}

export function capacityOf(scenario: Scenario): Capacity {
  const horizon = horizonOf(scenario);
  const { network } = horizon;
  const at = (outputs: Float64Array) => ({ generation: sum(outputs), delivered: delivered(network, outputs) });

  const periods = horizon.demand.map((demand, period): PeriodCapacity => {
    const allowed = unitPeriodsIn(horizon, period).map((unitPeriod) => unitPeriod.allowed);
    const reserve = valueIn(scenario.reserve ?? 0, period);
    if (allowed.some((intervals) => intervals.length === 0)) return { demand, reserve };
    const range = { least: at(lowestOutputs({ allowed })), most: at(highestOutputs({ allowed })) };
    const most = reserve > 0 ? maxReserve(scenario, period, { network, allowed }) : 0;
    if (most >= reserve - TOLERANCE.checkMw) return { demand, reserve, range };
    const text = `The units can hold at most ${mw(most)} of reserve, and ${mw(reserve)} is required.`;
    return { demand, reserve, range, reserveProblem: notice(['reserve', period], text) };
  });

  const infeasible = screenHorizon(scenario, horizon);
  if (infeasible) return { periods, problem: error(infeasible.cause, firstReasons(infeasible.reasons).join(' ')) };
  const short = periods.findIndex(({ reserveProblem }) => reserveProblem);
  const problem = periods[short]?.reserveProblem;
  const when = problem && periods.length > 1 ? `${periodName(scenario, short)}: ` : '';
  return { periods, problem: problem && { ...problem, text: when + problem.text } };
}
