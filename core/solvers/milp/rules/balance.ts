// What all units must do together in a period: meet the demand and the losses, and hold the reserve.
import { valueIn } from '../../../model/scenario';
import type { PeriodSolution } from '../../../model/solution';
import { constant, minus, plus, ZERO, type Sum } from '../program';
import type { Context, UnitPeriod } from './terms';

export interface PeriodBalance {
  loss: Sum;
  shortfall: Sum;
  reserveShortfall: Sum;
  /** Both in MW. */
  demandRow: number;
  reserveRow?: number;
}

/** `held` fixes the shortfalls, so that their charges enter no multiplier. */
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

  const supply = plus(
    terms.flatMap(({ output }) => output),
    shortfall,
    slack({ rule: 'demand', period }),
  );
  const demandRow = program.row(minus(supply, loss, slack({ rule: 'surplus', period })), demand, demand);
  if (reserve === 0) return { loss, shortfall, reserveShortfall, demandRow };
  const holding = plus(
    terms.flatMap((each) => each.reserve),
    reserveShortfall,
    slack({ rule: 'reserve', period }),
  );
  return { loss, shortfall, reserveShortfall, demandRow, reserveRow: program.row(holding, reserve, Infinity) };
}
