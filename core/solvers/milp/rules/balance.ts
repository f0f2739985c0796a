// What all units must do together in a period: meet the demand and the losses, and hold the reserve.
import { upperLimit } from '../../../model/range';
import { valueIn } from '../../../model/scenario';
import type { PeriodSolution } from '../../../model/solution';
import { columnOf, constant, minus, plus, times, ZERO, type Sum } from '../program';
import type { Context, UnitPeriod } from './terms';

export interface PeriodBalance {
  loss: Sum;
  shortfall: Sum;
  reserveShortfall: Sum;
  /** Both in MW. */
  demandRow: number;
  reserveRow?: number;
}

/** `held` fixes the shortfalls, so that their charges enter no multiplier, and what rounding leaves of the balance. */
export function balanceRule(
  { program, plan, slack }: Context,
  period: number,
  terms: (UnitPeriod & { reserve: Sum })[],
  loss: Sum,
  held?: PeriodSolution,
): PeriodBalance {
  const { scenario, hours } = plan;
  const [demand, reserve] = [valueIn(scenario.demand, period), valueIn(scenario.reserve ?? 0, period)];
  function lacking(required: number, price: number | undefined, fixed = 0): Sum {
    if (price === undefined) return ZERO;
    const mw = held ? constant(fixed) : program.variable(0, required);
    program.pay(mw, price * hours);
    return mw;
  }
  const shortfall = lacking(demand, scenario.shortfallPrice, held?.shortfall);
  const reserveShortfall = lacking(reserve, scenario.reserveShortfallPrice, held?.reserveShortfall);

  const unserved = plus(shortfall, slack({ rule: 'demand', period }));
  const unheld = reserve > 0 ? plus(reserveShortfall, slack({ rule: 'reserve', period })) : ZERO;
  const supply = plus(...terms.map(({ output }) => output), unserved);
  const surplus = held ? constant(plan.surplusOf(held, period)) : slack({ rule: 'surplus', period });
  const demandRow = program.row(minus(supply, loss, surplus), demand, demand);
  const reserveRow =
    reserve > 0 ? program.row(plus(...terms.map((each) => each.reserve), unheld), reserve, Infinity) : undefined;

  // This follows from the others, but as a knapsack of the units that are on it gives HiGHS its cover cuts.
  const capacity = terms.flatMap(({ on }, unit) => times(upperLimit(scenario.units[unit], period), on));
  if (columnOf(capacity) !== undefined)
    program.atMost(plus(constant(demand + reserve), loss), plus(capacity, unserved, unheld));
  return { loss, shortfall, reserveShortfall, demandRow, reserveRow };
}
