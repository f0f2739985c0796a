// A schedule with its prices, and the reasons for each unit's state and output.
import { planConditions } from '../../model/plan-conditions';
import type { Claim, Message } from '../../model/result';
import { valueIn } from '../../model/scenario';
import type { Solution } from '../../model/solution';
import { NO_MULTIPLIERS, NO_TIME_FOR_PRICES } from '../lagrange/termination';
import { bindingLinesOf, congestionOf } from './line-prices';
import type { Plan } from './plan';
import { pricesOf, roundPrice, type PlanPrices } from './prices';

export interface Explained {
  periods: Claim['periods'];
  capPrice?: number | null;
  /** Why there are no prices, if there are none. */
  notice?: Message;
}

export const unexplained = (solution: Solution): Explained => ({
  periods: solution.map((decided) => ({ ...decided, price: null })),
});

/** Each period's bus prices and binding lines, and the congestion at each unit's bus. */
function linePrices({ lines }: Plan, solution: Solution, prices: PlanPrices) {
  if (!lines) return undefined;
  const { factors } = lines;
  const byBus = prices.lines.map((multipliers, period) =>
    congestionOf(factors, multipliers).map((part) =>
      part === null || prices.energy[period] === null ? null : roundPrice(part),
    ),
  );
  return {
    congestion: byBus.map((parts) => Array.from(factors.network.unitBuses, (bus) => parts[bus] ?? null)),
    periods: byBus.map((parts, period) => ({
      busPrices: parts.map((part) => (part === null ? null : roundPrice((prices.energy[period] ?? 0) + part))),
      bindingLines: bindingLinesOf(factors, prices.lines[period], solution[period].outputs),
    })),
  };
}

export function explained(plan: Plan, solution: Solution, deadline: number): Explained {
  const { scenario } = plan;
  const prices = pricesOf(plan, solution, deadline);
  if (!prices && performance.now() >= deadline) return { ...unexplained(solution), notice: NO_TIME_FOR_PRICES };
  const ofLines = prices && linePrices(plan, solution, prices);
  const conditions = planConditions(scenario, solution, prices && { ...prices, congestion: ofLines?.congestion });
  const periods = solution.map((decided, period) => ({
    ...decided,
    price: prices?.energy[period] ?? null,
    ...(prices && valueIn(scenario.reserve ?? 0, period) > 0 && { reservePrice: prices.reserve[period] }),
    ...ofLines?.periods[period],
    units: conditions[period],
  }));
  if (!prices) return { periods, notice: NO_MULTIPLIERS };
  return { periods, ...(scenario.emissionCap !== undefined && { capPrice: prices.cap }) };
}
