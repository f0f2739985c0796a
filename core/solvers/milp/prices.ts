// A schedule's prices, from its local model with the units on and off as they are and the shortfalls held. Where a limit
// is exactly used up, many multipliers are optimal, so each row is moved a little to find that of the next MW.
import { rounded } from '../../math';
import type { Prices } from '../../model/marginal';
import type { Solution } from '../../model/solution';
import { freedomsOf, solveAround } from './dispatch';
import type { Plan } from './plan';
import { capScale } from './rules/budget';

/** MW or MWh: far above HiGHS's tolerance, and far below any figure in a scenario. */
const NUDGE = 1e-4;

/** Drops the digits beyond the accuracy of the chords. Adding zero turns −0 into 0. */
const roundPrice = (price: number) => rounded(price, 6) + 0;

/** Undefined if the local model cannot be solved, or not by the deadline. */
export function pricesOf(plan: Plan, solution: Solution, deadline: number): Prices | undefined {
  return solveAround(
    plan,
    solution,
    freedomsOf(plan, true),
    { deadline, priced: solution },
    ({ formulation, loaded }) => {
      const [present, slacks] = [loaded.multipliers(), loaded.slacks()];
      let isWhole = true;
      /** Null where the row has no room to move. */
      function priceOf(row: number | undefined, factor: number): number | null {
        if (row === undefined) return null;
        if (slacks[row] > NUDGE) return 0;
        loaded.shiftRow(row, NUDGE, NUDGE);
        const { status } = loaded.run(deadline);
        const price = status === 'optimal' ? roundPrice(factor * loaded.multipliers()[row]) : null;
        loaded.shiftRow(row, 0, 0);
        isWhole &&= status !== 'stopped';
        return price;
      }

      const { periods, units, capRow } = formulation;
      const isShort = solution.map(
        ({ shortfall, reserveShortfall }) => Boolean(shortfall) || Boolean(reserveShortfall),
      );
      const prices = {
        energy: periods.map(({ demandRow }, period) => (isShort[period] ? null : priceOf(demandRow, 1 / plan.hours))),
        reserve: periods.map(({ reserveRow }, period) =>
          isShort[period] ? null : priceOf(reserveRow, 1 / plan.hours),
        ),
        cap: priceOf(capRow, -capScale(plan.scenario.emissionCap ?? 0)),
        budgets: units.map(({ budgetRow }) => (budgetRow === undefined ? undefined : priceOf(budgetRow, -1))),
        stored: units.map(({ storage }) => storage?.map(({ row }) => roundPrice(-present[row]))),
      };
      return isWhole ? prices : undefined;
    },
  );
}
