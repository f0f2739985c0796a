// The shortfall prices that would give an infeasible scenario a schedule.
import { sum } from '../math';
import { allowedOutputs, upperLimit } from '../model/range';
import { ratesOf } from '../model/rates';
import type { Result, Results } from '../model/result';
import { periodCount, periodHours, requiresReserve, valueIn, type Scenario } from '../model/scenario';

export type ShortfallPrice = 'shortfallPrice' | 'reserveShortfallPrice';

/** The price offered for demand is at least this many times the dearest MWh, so that no load is shed to save money. */
const ABOVE_DEAREST = 20;
const RESERVE_SHARE = 0.1;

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

/** Per MWh at full load, of any unit in any period. */
function dearestEnergy(scenario: Scenario): number {
  let dearest = 1;
  for (const [i, rates] of ratesOf(scenario).entries()) {
    for (let period = 0; period < periodCount(scenario); period++) {
      const top = upperLimit(scenario.units[i], period);
      const charge = (scenario.emissionPrice ?? 0) * rates.emission(top);
      if (top === scenario.units[i].pMax && top > 0)
        dearest = Math.max(dearest, (rates.cost(period, top) + charge) / top);
    }
  }
  return dearest;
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
  const price = scenario.shortfallPrice ?? 10 ** Math.ceil(Math.log10(ABOVE_DEAREST * dearestEnergy(scenario)));
  return Object.fromEntries(fields.map((field) => [field, field === 'shortfallPrice' ? price : RESERVE_SHARE * price]));
}
