// A schedule's prices, from the multipliers of its local convex model. Where a limit or a ramp is exactly used up, many
// multipliers are optimal. The next MW costs the greatest of them, and there is no room for it if they have no limit.
import { rounded } from '../../../math';
import type { Prices } from '../../../model/marginal';
import { TOLERANCE } from '../../../model/tolerances';
import { meetsCouplingConstraints, type Horizon } from '../../horizon';
import { exactOnSide, fallInSlope } from './concave-kinks';
import { solveLocalModel, type LocalSolution } from './local';
import type { Chain } from './moves';
import { MultiplierRanges } from './multiplier-ranges';
import { Optimality } from './optimality';
import { PENALTY_RATIO, snapped } from './relaxation';
import type { Work } from './work';

/** A model's solution may end on a kink that the unit would gain by passing. The model is then made again there. */
const MAX_MODELS = 8;
/** The interior-point method ends short of a limit, and the farther the smaller that limit's multiplier is. */
const EDGE_TOLERANCES_MW = [1, 10, 100, 1000].map((factor) => factor * TOLERANCE.onEdgeMw);
/** The models for the sides of concave kinks have at most this many unit-periods in all, unless there are only two. */
const MAX_KINK_UNIT_PERIODS = 1024;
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

/** Undefined if the solution meets the KKT conditions at none of the tolerances. */
function* optimalityOf(horizon: Horizon, solution: LocalSolution): Work<Optimality | undefined> {
  for (const edgeMw of EDGE_TOLERANCES_MW) {
    const optimality = new Optimality(horizon, solution, edgeMw);
    if (yield* optimality.evaluate()) return optimality;
  }
  return undefined;
}

interface ModelPrices {
  prices: Prices;
  /** The outputs around which the model was made, and the unit-periods that are on a concave kink there. */
  outputs: Float64Array;
  kinks: number[];
}

/** The prices of the model that is exact below the concave kinks of the given unit-periods, and above any other. */
function* modelPrices(horizon: Horizon, schedule: Float64Array, below: Set<number>): Work<ModelPrices | undefined> {
  let [outputs, penaltyRatio] = [schedule, PENALTY_RATIO.normal];
  for (let model = 0; model < MAX_MODELS; model++) {
    const kinks: number[] = [];
    const solution = yield* solveLocalModel(horizon, outputs, penaltyRatio, (pieces, c) => {
      if (fallInSlope(pieces) > 0) kinks.push(c);
      return exactOnSide(pieces, below.has(c) ? -1 : 1);
    });
    const onEnds = snapped(solution.ranges, solution.outputs);
    if (meetsCouplingConstraints(horizon, solution.outputs) || meetsCouplingConstraints(horizon, onEnds)) {
      const optimality = yield* optimalityOf(horizon, solution);
      if (optimality) return { prices: yield* pricesAt(horizon, optimality, solution), outputs, kinks };
      outputs = onEnds;
    } else if (penaltyRatio === PENALTY_RATIO.strict) break;
    else penaltyRatio = PENALTY_RATIO.strict;
  }
  return undefined;
}

/** Of two ways to make a change, the one that costs less, or for the cap the one that saves more. */
function cheaperOf(a: Prices, b: Prices): Prices {
  const either = (pick: typeof Math.min, x: number | null, y: number | null) =>
    x === null || y === null ? (x ?? y) : pick(x, y);
  return {
    energy: a.energy.map((price, period) => either(Math.min, price, b.energy[period])),
    reserve: a.reserve.map((price, period) => either(Math.min, price, b.reserve[period])),
    cap: either(Math.max, a.cap, b.cap),
  };
}

/** Undefined if no multipliers are found that meet the KKT conditions. */
export function* pricesOf(horizon: Horizon, schedule: Float64Array): Work<Prices | undefined> {
  const first = yield* modelPrices(horizon, schedule, new Set());
  if (!first) return undefined;
  const { outputs, kinks } = first;
  let { prices } = first;
  // Each choice of sides is a model. Where those are too many, the kinks change sides in groups.
  const affordable = Math.floor(Math.log2(MAX_KINK_UNIT_PERIODS / outputs.length));
  const groups = Math.min(kinks.length, Math.max(1, affordable));
  for (let choice = 1; choice < 2 ** groups; choice++) {
    const below = new Set(kinks.filter((_, k) => (choice >> (k % groups)) & 1));
    const other = yield* modelPrices(horizon, outputs, below);
    if (other) prices = cheaperOf(prices, other.prices);
  }
  return prices;
}
