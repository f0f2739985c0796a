// Trades of output, with the units' runs as they are.
import { checkDeadline } from '../../deadline';
import { allowedNear, NEGLIGIBLE } from './day';
import { keepEnergyLimits } from './energy';
import { anyOf, type Planner } from './planner';
import { shiftOutput } from './trajectory';

/** A random step is between the unit's whole range and e to the minus this of it. */
const STEP_DECAY = 6;
const PICKS = 6;

/**
 * Moves a unit's output from `first` up to `end`, and in other periods as its ramps and its energy require. The other
 * units are dispatched around it. Returns whether it moved.
 */
export function tradeOverTime(planner: Planner, i: number, first: number, end: number, step: number): boolean {
  const { day, schedule, dispatch, random } = planner;
  const before = Array.from({ length: end - first }, (_, k) => schedule.rows[first + k][i]);
  let hasMoved = false;
  for (let t = first; t < end; t++) {
    const left = before[t - first] + step - schedule.rows[t][i];
    if (left * step > 0 && shiftOutput(schedule, i, t, left)) hasMoved = true;
  }
  if (!hasMoved) return false;
  if (day.units[i].storage ?? day.units[i].budget) keepEnergyLimits(schedule, i, random, first);
  dispatch.settle(i);
  return true;
}

export function randomStep({ day, random }: Planner, i: number): number {
  const { pMin, pMax } = day.units[i];
  return (random.below(2) ? 1 : -1) * (pMax - pMin) * Math.exp(-STEP_DECAY * random.next() ** 2);
}

/** Whether a unit's ramp to a period beside t, or a zone, may keep the dispatch from moving it. */
export function isConfined({ day, schedule }: Planner, i: number, t: number): boolean {
  const { outputs, low, high, on } = schedule;
  const { rise, fall, allowed } = day.units[i];
  const c = t * day.size + i;
  const binds = (from: number, to: number) =>
    on[from] === 1 &&
    on[to] === 1 &&
    Math.min(rise - outputs[to] + outputs[from], fall + outputs[to] - outputs[from]) < NEGLIGIBLE;
  const limitsReserve = day.reserveWithinRamp && rise < Infinity && schedule.spareReserve[t + 1] <= 0;
  return (
    low[c] < high[c] &&
    (allowed.length > 1 ||
      limitsReserve ||
      (t > 0 && binds(c - day.size, c)) ||
      (t + 1 < day.periods && binds(c, c + day.size)))
  );
}

/** The same, or its stored energy or its budget. */
export function isBeyondDispatch(planner: Planner, i: number, t: number): boolean {
  const { storage, budget } = planner.day.units[i];
  return (storage ?? budget) !== undefined || isConfined(planner, i, t);
}

/** A unit with room to move in period t, with its window set. If `isInside`, one that is at neither end of it, if any is found. */
function movableUnit(
  { day, dispatch, schedule, random }: Planner,
  t: number,
  other: number,
  isInside: boolean,
): number {
  const { low, high } = dispatch.loading;
  let found = -1;
  for (let pick = 0; pick < PICKS; pick++) {
    const i = random.below(day.size);
    checkDeadline(40);
    if (i === other || day.units[i].budget) continue;
    dispatch.setWindow(i, t);
    if (low[i] === high[i]) continue;
    found = i;
    if (!isInside || (low[i] < schedule.rows[t][i] && schedule.rows[t][i] < high[i])) break;
  }
  return found;
}

/** Whether new outputs for some units would add to a period's overload. */
function overloads({ schedule, dispatch }: Planner, t: number, ...moves: [unit: number, output: number][]): boolean {
  const { outputs } = dispatch.loading;
  outputs.set(schedule.rows[t]);
  for (const [i, output] of moves) outputs[i] = output;
  return (schedule.watched?.overload(outputs) ?? 0) > schedule.overload[t];
}

/**
 * Tries a few exchanges between two units in one period, and makes the first that lowers their cost. They go by the true
 * costs and losses, of which the merit order has an approximation. Returns whether one was made.
 */
export function tradeInPeriod(planner: Planner, t: number): boolean {
  const { day, schedule, dispatch, random } = planner;
  const { low, high } = dispatch.loading;
  const i = movableUnit(planner, t, -1, random.below(2) === 0);
  const j = movableUnit(planner, t, i, true);
  if (i < 0 || j < 0) return false;
  const balance = dispatch.balanceIn(t);
  const [ofOne, ofOther] = [schedule.rows[t][i], schedule.rows[t][j]];
  const partnerAt = (output: number) =>
    balance ? balance.balancingOutput(j, i, output - ofOne) : ofOther - (output - ofOne);
  const costAt = (output: number) => schedule.costAt(i, t, output) + schedule.costAt(j, t, partnerAt(output));
  const cost = schedule.costAt(i, t, ofOne) + schedule.costAt(j, t, ofOther);

  // The lowest point of the parabola through three costs is where the incremental costs are equal.
  const probe = (high[i] - low[i]) / 1000;
  const [below, above] = [costAt(ofOne - probe), costAt(ofOne + probe)];
  const level = ofOne + (probe * (below - above)) / (2 * Math.max(below + above - 2 * cost, Number.EPSILON));
  const targets = [level, anyOf(dispatch.meritOrders.breakpoints[i], random), ofOne + randomStep(planner, i)];
  for (const target of random.below(4) ? targets : targets.reverse()) {
    const within = Math.max(ofOne + ofOther - high[j], Math.min(ofOne + ofOther - low[j], target));
    const output = allowedNear(day.units[i], within, low[i], high[i]);
    const partner = partnerAt(output);
    const isAllowed = Math.abs(allowedNear(day.units[j], partner, low[j], high[j]) - partner) < NEGLIGIBLE / 100;
    if (!isAllowed || !(costAt(output) < cost - NEGLIGIBLE)) continue;
    if (schedule.watched && overloads(planner, t, [i, output], [j, partner])) continue;
    schedule.setOutput(i, t, output);
    schedule.setOutput(j, t, partner);
    schedule.pending[t] = 0;
    schedule.assess(t);
    if (day.reserveWithinRamp && t + 1 < day.periods) schedule.assess(t + 1);
    return true;
  }
  return false;
}
