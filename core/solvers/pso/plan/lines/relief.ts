// Repairs what congestion leaves unmet in a period. The prices at the buses show which units to switch, or to ramp ahead.
import { checkDeadline } from '../../../deadline';
import { NEGLIGIBLE } from '../day';
import type { Planner } from '../planner';
import { isBeyondDispatch, randomStep, tradeOverTime } from '../trades';

/** A unit that gives less relief than this for each MW is of no use. */
const LEAST_RELIEF = 1e-3;
const UNIT_OPERATIONS = 40;

/** By unit: the MW of relief for each MW more that it gives. */
function reliefFactors({ day, schedule }: Planner, t: number): number[] {
  const prices = day.units.map((_, i) => schedule.priceAt(i, t));
  const scale =
    schedule.overload[t] > 0 ? schedule.overloadPrices[t] : prices.reduce((most, p) => Math.max(most, Math.abs(p)), 0);
  return prices.map((price) => (Math.abs(price) > LEAST_RELIEF * scale ? price / scale : 0));
}

/** Starts a unit where the lines cannot bring enough power, or stops one where they cannot take its minimum away. */
function switchUnit(planner: Planner, t: number, factors: number[]): boolean {
  const { day, schedule, cover, dispatch } = planner;
  let [chosen, mw, best] = [-1, 0, -Infinity];
  for (const i of day.switchable) {
    const wanted = schedule.unmet(t) / factors[i];
    if (factors[i] === 0 || !cover.canHelp(i, t, wanted)) continue;
    const rank = cover.byCost(i, t, wanted) / Math.abs(factors[i]);
    if (rank > best) [chosen, mw, best] = [i, wanted, rank];
  }
  if (chosen < 0) return false;
  cover.switchUnit(chosen, t, mw);
  cover.coverPending(cover.byCost, chosen);
  dispatch.settle();
  return true;
}

/** Moves a unit that the dispatch could not, for its ramps, its zones or its energy. */
function moveUnit(planner: Planner, t: number, factors: number[]): boolean {
  const { day, schedule, random } = planner;
  const { outputs, low, high } = schedule;
  let [chosen, best] = [-1, 0];
  for (const i of day.units.keys()) {
    const c = t * day.size + i;
    const room = factors[i] > 0 ? high[c] - outputs[c] : outputs[c] - low[c];
    if (room < NEGLIGIBLE || !isBeyondDispatch(planner, i, t)) continue;
    const rank = Math.abs(factors[i]) * random.next() ** 2;
    if (rank > best) [chosen, best] = [i, rank];
  }
  if (chosen < 0) return false;
  const size = random.below(3) ? schedule.unmet(t) / factors[chosen] : randomStep(planner, chosen);
  return tradeOverTime(planner, chosen, t, t + 1, Math.sign(factors[chosen]) * Math.abs(size));
}

/** For a period whose dispatch the lines have changed. Returns whether it found something to try. */
export function relieveCongestion(planner: Planner, t: number): boolean {
  checkDeadline(UNIT_OPERATIONS * planner.day.size);
  const factors = reliefFactors(planner, t);
  const [first, second] = planner.random.below(2) ? [switchUnit, moveUnit] : [moveUnit, switchUnit];
  return first(planner, t, factors) || second(planner, t, factors);
}
