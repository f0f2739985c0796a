// A schedule's prices, from the multipliers of its local convex model. Where a limit or a ramp is exactly used up, many
// multipliers are optimal. The next MW costs the greatest of them, and there is no room for it if they have no limit.
import { rounded } from '../../../math';
import type { Prices } from '../../../model/marginal';
import { meetsCouplingConstraints, type Horizon } from '../../horizon';
import { solveLocalModel, type LocalSolution } from './local';
import type { Chain } from './moves';
import { MultiplierRanges } from './multiplier-ranges';
import { Optimality } from './optimality';
import { PENALTY_RATIO, snapped } from './relaxation';
import type { Work } from './work';

/** A model's solution may end on a kink that the unit would gain by passing. The model is then made again there. */
const MAX_MODELS = 8;
/** A price above this multiple of the max marginal cost can only come from the strict penalty: there is no room. */
const MAX_PRICE_RATIO = 1e5;

/** Drops the digits beyond the accuracy of the interior-point method. Adding zero turns −0 into 0. */
const roundPrice = (price: number) => rounded(price, 7) + 0;

function* pricesAt(
  { size, demand }: Horizon,
  optimality: Optimality,
  { priceScale, maxMarginalCost }: LocalSolution,
): Work<Prices> {
  const { multipliers, isUnique, capIndex } = optimality;
  const open = [...multipliers.keys()].filter((k) => !isUnique[k]);
  const positions = new Int32Array(multipliers.length);
  open.forEach((k, position) => (positions[k] = position));
  const ranges = new MultiplierRanges(open.length, priceScale);
  function add(chain: Chain): void {
    for (const step of chain) step.terms = step.terms.map(([k, coefficient]) => [positions[k], coefficient]);
    ranges.add(chain);
  }

  // The multiplier of an inequality is not negative.
  for (const k of open)
    if (k >= demand.length) add([{ cost: multipliers[k], startCost: 0, endCost: 0, terms: [[k, -1]] }]);
  for (let unit = 0; unit < size && open.length > 0; unit++) {
    for (const side of [1, -1] as const) optimality.chainsOf(unit, side).forEach(add);
    yield demand.length;
  }

  const prices: (number | null)[] = [];
  for (const [k, multiplier] of multipliers.entries()) {
    // One more unit of emission relaxes the cap, so it saves the least of its multipliers.
    const change = isUnique[k] ? 0 : yield* ranges.extreme(positions[k], k === capIndex ? -1 : 1);
    const price = multiplier + (change ?? Infinity);
    const limit = k === capIndex ? Infinity : MAX_PRICE_RATIO * maxMarginalCost;
    prices.push(Math.abs(price) < limit ? roundPrice(price) : null);
  }
  return {
    energy: prices.slice(0, demand.length),
    reserve: prices.slice(demand.length, capIndex),
    cap: prices[capIndex],
  };
}

/** Every price is null if no multipliers are found that meet the KKT conditions. */
export function* pricesOf(horizon: Horizon, schedule: Float64Array): Work<Prices> {
  let [outputs, penaltyRatio] = [schedule, PENALTY_RATIO.normal];
  for (let model = 0; model < MAX_MODELS; model++) {
    const solution = yield* solveLocalModel(horizon, outputs, penaltyRatio);
    const onEnds = snapped(solution.ranges, solution.outputs);
    if (meetsCouplingConstraints(horizon, solution.outputs) || meetsCouplingConstraints(horizon, onEnds)) {
      const optimality = new Optimality(horizon, solution);
      if (yield* optimality.evaluate()) return yield* pricesAt(horizon, optimality, solution);
      outputs = onEnds;
    } else if (penaltyRatio === PENALTY_RATIO.strict) break;
    else penaltyRatio = PENALTY_RATIO.strict;
  }
  const none = horizon.demand.map(() => null);
  return { energy: none, reserve: none, cap: null };
}
