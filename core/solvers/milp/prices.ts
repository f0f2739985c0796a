// A schedule's prices, from its local model with the units on and off as they are and the shortfalls held. Where a limit
// is exactly used up, many multipliers are optimal, so each row is moved a little to find that of the next MW.
import { rounded } from '../../math';
import type { Prices } from '../../model/marginal';
import type { Solution } from '../../model/solution';
import { freedomsOf, solveAround } from './dispatch';
import type { LineMultiplier } from './line-prices';
import type { Plan } from './plan';
import { capScale } from './rules/budget';

/** MW or MWh: far above HiGHS's tolerance, and far below any figure in a scenario. */
const NUDGE = 1e-4;

/** Drops the digits beyond the accuracy of the chords. Adding zero turns −0 into 0. */
export const roundPrice = (price: number) => rounded(price, 6) + 0;

export interface PlanPrices extends Prices {
  /** By period. They are those of the next MW of its demand, so that its bus prices agree with its price. */
  lines: LineMultiplier[][];
}

/** Undefined if the local model cannot be solved, or not by the deadline. */
export function pricesOf(plan: Plan, solution: Solution, deadline: number): PlanPrices | undefined {
  plan.lines?.addFull(solution.map(({ outputs }) => outputs));
  return solveAround(
    plan,
    solution,
    freedomsOf(plan, true),
    { deadline, priced: solution },
    ({ formulation, loaded }) => {
      const [present, slacks] = [loaded.multipliers(), loaded.slacks()];
      let isWhole = true;
      /** Undefined where the row has no room to move. */
      function multipliersAfterMoving(row: number): Float64Array | undefined {
        loaded.shiftRow(row, NUDGE, NUDGE);
        const { status } = loaded.run(deadline);
        const multipliers = status === 'optimal' ? loaded.multipliers() : undefined;
        loaded.shiftRow(row, 0, 0);
        isWhole &&= status !== 'stopped';
        return multipliers;
      }
      function priceOf(row: number | undefined, factor: number): number | null {
        if (row === undefined) return null;
        if (slacks[row] > NUDGE) return 0;
        const multipliers = multipliersAfterMoving(row);
        return multipliers ? roundPrice(factor * multipliers[row]) : null;
      }

      const { periods, units, capRow, lineRules } = formulation;
      const isShort = solution.map(
        ({ shortfall, reserveShortfall }) => Boolean(shortfall) || Boolean(reserveShortfall),
      );
      /** A load that just fills its line can take no more, but that is no reason for the other buses to have no price. */
      function withEasedLines(demandRow: number, period: number): Float64Array | undefined {
        const rows = lineRules.at(period)?.rows ?? [];
        for (const [, row] of rows) loaded.shiftRow(row, -2 * NUDGE, 2 * NUDGE);
        const multipliers = rows.length > 0 ? multipliersAfterMoving(demandRow) : undefined;
        for (const [, row] of rows) loaded.shiftRow(row, 0, 0);
        return multipliers;
      }
      const ofDemand = periods.map(({ demandRow }, period) => {
        const multipliers = isShort[period]
          ? undefined
          : (multipliersAfterMoving(demandRow) ?? withEasedLines(demandRow, period));
        const priceIn = (row: number) => (multipliers ? roundPrice(multipliers[row] / plan.hours) : null);
        const lines = lineRules.at(period)?.rows.map(([limit, row]): LineMultiplier => [limit, priceIn(row)]) ?? [];
        return { energy: priceIn(demandRow), lines };
      });
      const prices = {
        energy: ofDemand.map(({ energy }) => energy),
        lines: ofDemand.map(({ lines }) => lines),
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
