// A schedule's prices: the multipliers of its local convex model, with the demand perturbed upwards so that the next MW
// is priced. At a degenerate point, multipliers are not unique or equal the penalty. Such a period has a high price, or
// a different one when the demand is perturbed downwards, and is solved again with only its own demand raised.
import { rounded } from '../../../math';
import type { Prices } from '../../../model/marginal';
import { meetsCouplingConstraints, type Horizon } from '../../horizon';
import { solveLocalModel, type LocalSolution } from './local';
import type { Work } from './work';

const PERTURBATION_MW = 1e-5;
/** The max size that is always perturbed both ways, and the total size of the solves for single periods. */
const UNIT_PERIODS = { alwaysBothWays: 5000, singlePeriodBudget: 200_000 };
/** Multiples of the max marginal cost: a price that is checked again, and one that can only come from the penalty. */
const PRICE = { high: 3, penalty: 300 };
/** Two prices within this relative difference are the same. */
const PRICE_TOLERANCE = 1e-4;
/** The fractional parts of its multiples are evenly spread, and far apart for neighbouring periods. */
const INVERSE_GOLDEN_RATIO = 0.618;

/** Drops the digits beyond the accuracy of the interior-point method. Adding zero turns −0 into 0. */
const roundPrice = (price: number) => rounded(price, 7) + 0;

function* solvePerturbed(
  horizon: Horizon,
  outputs: Float64Array,
  by: (period: number) => number,
): Work<LocalSolution & { isFeasible: boolean }> {
  const moved = { ...horizon, demand: horizon.demand.map((demand, period) => demand + PERTURBATION_MW * by(period)) };
  const point = yield* solveLocalModel(moved, outputs);
  return { ...point, isFeasible: meetsCouplingConstraints(moved, point.outputs) };
}

export function* pricesOf(horizon: Horizon, outputs: Float64Array): Work<Prices> {
  // Neighbouring periods get different perturbations, since equal ones would leave a binding ramp between them
  // unchanged.
  const uneven = (period: number) => 1 + ((INVERSE_GOLDEN_RATIO * period) % 1);
  const up = yield* solvePerturbed(horizon, outputs, uneven);
  const { maxMarginalCost } = up;
  const isHigh = (period: number) =>
    Math.max(Math.abs(up.price[period]), up.reservePrice[period]) > PRICE.high * maxMarginalCost;
  const periods = [...horizon.demand.keys()];
  const isRegular = up.isFeasible && !periods.some(isHigh);
  const down =
    isRegular && outputs.length > UNIT_PERIODS.alwaysBothWays
      ? up
      : yield* solvePerturbed(horizon, outputs, (period) => -uneven(period));
  const differs = (one: number, other: number) =>
    Math.abs(one - other) > PRICE_TOLERANCE * (maxMarginalCost + Math.abs(one));

  const prices: Prices = { energy: [], reserve: [], cap: null };
  let solves = UNIT_PERIODS.singlePeriodBudget / outputs.length;
  for (const period of periods) {
    const mayBeDegenerate = isHigh(period) || differs(up.price[period], down.price[period]);
    const isSolvedAlone = mayBeDegenerate && periods.length > 1 && solves-- > 0;
    const own = isSolvedAlone ? yield* solvePerturbed(horizon, outputs, (each) => Number(each === period)) : up;
    const isReliable =
      isSolvedAlone || periods.length === 1
        ? own.isFeasible
        : !mayBeDegenerate || isRegular || (up.isFeasible && !differs(up.price[period], down.price[period]));
    prices.energy.push(isReliable ? roundPrice(own.price[period]) : null);
    prices.reserve.push(
      isReliable && own.reservePrice[period] < PRICE.penalty * maxMarginalCost
        ? roundPrice(own.reservePrice[period])
        : null,
    );
  }
  const feasible = [up, down].find(({ isFeasible }) => isFeasible);
  if (!differs(up.capPrice, down.capPrice) || isRegular) prices.cap = roundPrice(up.capPrice);
  else if (feasible && feasible.price.every((price) => Math.abs(price) < PRICE.penalty * maxMarginalCost))
    prices.cap = roundPrice(feasible.capPrice);
  return feasible || prices.energy.some((price) => price !== null) ? prices : { ...prices, cap: null };
}
