// A trade among all the units of a period, along the lines that are at their limits, where one between two would overload them.
import { checkDeadline } from '../../../deadline';
import { allowedNear, NEGLIGIBLE } from '../day';
import { anyOf, type Planner } from '../planner';

/** The units move by between their whole range and e to the minus this of it. */
const REACH_DECAY = 7;
/** One trade in this many starts with a unit's jump to one of its breakpoints, over any valve point or zone. */
const JUMP_ODDS = 2;
const UNIT_OPERATIONS = 60;

interface OfferLists {
  units: number[];
  ends: number[];
  costs: number[];
}

/** Narrows a unit's window to `reach` MW either way, short of any zone, and offers a block on each side at its true cost. */
function offerAround(planner: Planner, i: number, t: number, reach: number, offers: OfferLists): void {
  const { day, schedule, dispatch, random } = planner;
  const { low, high } = dispatch.loading;
  const [unit, output] = [day.units[i], schedule.rows[t][i]];
  const [least, most] = unit.allowed.find(([, top]) => output <= top + NEGLIGIBLE) ?? [output, output];
  const costAt = (mw: number) => schedule.costAt(i, t, mw);
  const cost = costAt(output);
  const ends = [Math.max(low[i], least, output - reach), Math.min(high[i], most, output + reach)];
  const slopes = ends.map((end) => (Math.abs(end - output) > NEGLIGIBLE ? (costAt(end) - cost) / (end - output) : NaN));
  // Where the cost is concave, the block above would be taken without the one below.
  if (slopes[0] > slopes[1] + NEGLIGIBLE) slopes[random.below(2)] = NaN;
  [low[i], high[i]] = ends.map((end, side) => (Number.isNaN(slopes[side]) ? output : end));
  for (const [side, slope] of slopes.entries()) {
    if (Number.isNaN(slope)) continue;
    offers.units.push(i);
    offers.ends.push(side === 0 ? output : high[i]);
    offers.costs.push(slope);
  }
}

/** Goes by the true costs and losses near the present outputs, which the merit order only approximates. */
export function tradeAlongLines(planner: Planner, t: number): boolean {
  const { day, schedule, dispatch, random } = planner;
  const { loading, lineLoading } = dispatch;
  // In an overloaded period, a narrow trade would only leave demand unmet in place of the overload.
  if (!lineLoading || schedule.overload[t] > 0) return false;
  const [row, offers]: [Float64Array, OfferLists] = [schedule.rows[t], { units: [], ends: [], costs: [] }];
  const jumper = random.below(JUMP_ODDS) === 0 ? random.below(day.size) : -1;
  const share = Math.exp(-REACH_DECAY * random.next() ** (jumper < 0 ? 1 : 3));
  checkDeadline(UNIT_OPERATIONS * day.size);
  for (const [i, unit] of day.units.entries()) {
    const c = t * day.size + i;
    dispatch.setWindow(i, t);
    loading.threshold[i] = schedule.reach(i, c) - schedule.reserveMax[c];
    if (unit.budget || loading.low[i] === loading.high[i]) loading.low[i] = loading.high[i] = row[i];
    else if (i !== jumper) offerAround(planner, i, t, share * (unit.pMax - unit.pMin), offers);
    else {
      const target = anyOf(dispatch.meritOrders.breakpoints[i], random);
      loading.low[i] = loading.high[i] = allowedNear(unit, target, loading.low[i], loading.high[i]);
    }
  }
  loading.price = schedule.prices[t];
  lineLoading.redispatch.run(t, offers, dispatch.balanceIn(t));
  for (const [i, output] of loading.outputs.entries()) if (output !== row[i]) schedule.setOutput(i, t, output);
  schedule.pending[t] = 0;
  schedule.assess(t);
  if (day.reserveWithinRamp && t + 1 < day.periods) schedule.assess(t + 1);
  return true;
}
