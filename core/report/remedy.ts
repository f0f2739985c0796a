// The shortfall prices that would give an infeasible scenario a schedule.
import { sum } from '../math';
import { allowedOutputs } from '../model/range';
import type { Result, Results } from '../model/result';
import { periodHours, requiresReserve, valueIn, type Scenario } from '../model/scenario';
import { shortfallPrices } from '../model/shortfall-prices';

export type ShortfallPrice = 'shortfallPrice' | 'reserveShortfallPrice';

/** Whether a period's demand cannot be met because it is too high, and not too low. */
function isTooHigh(scenario: Scenario, period: number): boolean {
  const demand = valueIn(scenario.demand, period);
  const ranges = scenario.units.map((unit) => allowedOutputs(unit, periodHours(scenario), period).flat());
  if (demand < sum(ranges.map((ends) => ends.at(0) ?? 0))) return false;
  const isRising = period === 0 || demand >= valueIn(scenario.demand, period - 1);
  return isRising || demand > sum(ranges.map((ends) => ends.at(-1) ?? 0));
}

/** For a solver that gives only the input to look at. */
function remedyByCause(scenario: Scenario, { cause = [], lagrange }: Result): ShortfallPrice[] {
  const [field, period] = cause;
  if (field === 'reserve') return ['reserveShortfallPrice'];
  if (field !== 'demand' || lagrange?.nearestDemands || !isTooHigh(scenario, Number(period ?? 0))) return [];
  // Without a price of its own, reserve would be held by shedding load.
  return requiresReserve(scenario) ? ['shortfallPrice', 'reserveShortfallPrice'] : ['shortfallPrice'];
}

/** The prices to offer, each a power of ten. Empty where none would help. */
export function offeredPrices(scenario: Scenario, results: Results): Partial<Record<ShortfallPrice, number>> {
  const result = [results.lagrange, results.pso].find((each) => each?.status === 'infeasible');
  if (!result) return {};
  const { remedy, engine } = result.lagrange ?? {};
  const fields = (remedy ?? (engine ? [] : remedyByCause(scenario, result))).filter(
    (field) => scenario[field] === undefined,
  );
  if (fields.length === 0) return {};
  const prices = shortfallPrices(scenario);
  return Object.fromEntries(fields.map((field) => [field, prices[field]]));
}
