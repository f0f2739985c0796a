// A schedule's prices: the multipliers of the convex problem around it, with the demand nudged up so that the next MW
// is priced. Where rules leave no room, multipliers are not unique or are the penalty itself. Such a period shows by
// a high price, or by another when the demand is nudged down, and gets a solve of its own.
import { rounded } from '../../../math';
import type { Prices } from '../../../model/marginal';
import { meetsCouplingConstraints, type Horizon } from '../../horizon';
import { solveAround, type Solved } from './local';
import type { Work } from './work';

const NUDGE_MW = 1e-5;
/** In cells: a problem that is always nudged down as well, and the work for the solves of single periods. */
const CELLS = { small: 5000, singly: 200_000 };
/** Over the steepest marginal cost: a price that is looked into, and one that can only come from the penalty. */
const PRICE = { high: 3, penal: 300 };

/** Drops the digits that the method does not settle. */
const settled = (price: number) => rounded(price, 7) + 0;

function* nudged(
  horizon: Horizon,
  outputs: Float64Array,
  by: (period: number) => number,
): Work<Solved & { isMet: boolean }> {
  const moved = { ...horizon, demand: horizon.demand.map((demand, period) => demand + NUDGE_MW * by(period)) };
  const point = yield* solveAround(moved, outputs);
  return { ...point, isMet: meetsCouplingConstraints(moved, point.outputs) };
}

export function* pricesOf(horizon: Horizon, outputs: Float64Array): Work<Prices> {
  // No two neighbours are nudged alike, or a ramp that is used in full would carry both.
  const uneven = (period: number) => 1 + ((0.618 * period) % 1);
  const up = yield* nudged(horizon, outputs, uneven);
  const { steepest } = up;
  const isHigh = (period: number) =>
    Math.max(Math.abs(up.price[period]), up.reservePrice[period]) > PRICE.high * steepest;
  const periods = [...horizon.demand.keys()];
  const isPlain = up.isMet && !periods.some(isHigh);
  const down =
    isPlain && outputs.length > CELLS.small ? up : yield* nudged(horizon, outputs, (period) => -uneven(period));
  const differs = (one: number, other: number) => Math.abs(one - other) > 1e-4 * (steepest + Math.abs(one));

  const prices: Prices = { energy: [], reserve: [], cap: null };
  let solves = CELLS.singly / outputs.length;
  for (const period of periods) {
    const isDoubtful = isHigh(period) || differs(up.price[period], down.price[period]);
    const isAlone = isDoubtful && periods.length > 1 && solves-- > 0;
    const own = isAlone ? yield* nudged(horizon, outputs, (each) => Number(each === period)) : up;
    const isFirm =
      isAlone || periods.length === 1
        ? own.isMet
        : !isDoubtful || isPlain || (up.isMet && !differs(up.price[period], down.price[period]));
    prices.energy.push(isFirm ? settled(own.price[period]) : null);
    prices.reserve.push(
      isFirm && own.reservePrice[period] < PRICE.penal * steepest ? settled(own.reservePrice[period]) : null,
    );
  }
  const met = [up, down].find(({ isMet }) => isMet);
  if (!differs(up.capPrice, down.capPrice) || isPlain) prices.cap = settled(up.capPrice);
  else if (met && met.price.every((price) => Math.abs(price) < PRICE.penal * steepest))
    prices.cap = settled(met.capPrice);
  return met || prices.energy.some((price) => price !== null) ? prices : { ...prices, cap: null };
}
