// A schedule with its prices, and the reasons for each unit's state and output.
import { planConditions } from '../../model/plan-conditions';
import type { Claim, Message } from '../../model/result';
import { valueIn } from '../../model/scenario';
import type { Solution } from '../../model/solution';
import { NO_MULTIPLIERS, NO_TIME_FOR_PRICES } from '../lagrange/termination';
import type { Plan } from './plan';
import { pricesOf } from './prices';

export interface Explained {
  periods: Claim['periods'];
  capPrice?: number | null;
  /** Why there are no prices, if there are none. */
  notice?: Message;
}

export const unexplained = (solution: Solution): Explained => ({
  periods: solution.map((decided) => ({ ...decided, price: null })),
});

export function explained(plan: Plan, solution: Solution, deadline: number): Explained {
  const { scenario } = plan;
  const prices = pricesOf(plan, solution, deadline);
  if (!prices && performance.now() >= deadline) return { ...unexplained(solution), notice: NO_TIME_FOR_PRICES };
  const conditions = planConditions(scenario, solution, prices);
  const periods = solution.map((decided, period) => ({
    ...decided,
    price: prices?.energy[period] ?? null,
    ...(prices && valueIn(scenario.reserve ?? 0, period) > 0 && { reservePrice: prices.reserve[period] }),
    units: conditions[period],
  }));
  if (!prices) return { periods, notice: NO_MULTIPLIERS };
  return { periods, ...(scenario.emissionCap !== undefined && { capPrice: prices.cap }) };
}
