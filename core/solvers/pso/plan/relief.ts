// Repairs what a dispatch of single periods leaves unmet: it ramps a unit ahead, moves energy, or switches a unit.
import { checkDeadline } from '../../deadline';
import { NEGLIGIBLE } from './day';
import { relieveCongestion } from './lines/relief';
import { anyOf, type Planner } from './planner';
import { changeRuns } from './run-changes';
import { isBetter, type Standing } from './schedule';
import { isBeyondDispatch, randomStep, tradeOverTime } from './trades';

/** The shares of the tries that switch a unit in the period, and that change runs at random around it. */
const SHARES = { switching: 0.25, random: 0.1 };
/** In a congested period, the share of the tries that go by the prices at the buses: with an overload, and without. */
const BY_BUS_PRICE = { overloaded: 0.8, other: 0.5 };

function moveAnyConfined(planner: Planner, t: number): boolean {
  const { day, random } = planner;
  const units = [...day.units.keys()].filter((i) => isBeyondDispatch(planner, i, t));
  if (units.length === 0) return false;
  const i = anyOf(units, random);
  return tradeOverTime(planner, i, t, t + 1, randomStep(planner, i));
}

/** Moves a unit that has room towards what period t lacks. */
function moveOutput(planner: Planner, t: number, mw: number): boolean {
  const { day, schedule, random } = planner;
  const { outputs, low, high, surplus } = schedule;
  // The dispatch has moved every unit that it can for an overload, and more output from just any other is no help.
  if (schedule.overload[t] === schedule.unmet(t)) return moveAnyConfined(planner, t);
  // Reserve also comes from a higher output in the period before, and from energy that is kept in store.
  const isForReserve = mw > 0 && surplus[t] === 0;
  const period = isForReserve && day.reserveWithinRamp && t > 0 && random.below(2) ? t - 1 : t;
  const units = [...day.units.keys()].filter((i) => {
    const c = period * day.size + i;
    return (mw > 0 ? high[c] - outputs[c] : outputs[c] - low[c]) > NEGLIGIBLE || (isForReserve && day.units[i].storage);
  });
  if (units.length === 0) return false;
  const i = anyOf(units, random);
  const size = random.below(3) ? Math.abs(mw) * (day.hasLosses ? 1.2 : 1) : Math.abs(randomStep(planner, i));
  if (isForReserve && day.units[i].storage && random.below(2)) {
    const earlier = random.below(t + 1);
    return tradeOverTime(planner, i, earlier, earlier + 1, -size);
  }
  return tradeOverTime(planner, i, period, period + 1, Math.sign(mw) * size);
}

function relievePeriod(planner: Planner, t: number): boolean {
  const { schedule, cover, dispatch, random } = planner;
  if (schedule.overloadPrices[t] > 0) {
    const share = schedule.overload[t] > 0 ? BY_BUS_PRICE.overloaded : BY_BUS_PRICE.other;
    if (random.next() < share && relieveCongestion(planner, t)) return true;
  }
  const mw = schedule.surplus[t] > 0 ? -schedule.surplus[t] : schedule.unmet(t);
  const draw = random.next();
  if (draw < SHARES.random && changeRuns(planner, t)) return true;
  if (draw > SHARES.random + SHARES.switching && moveOutput(planner, t, mw)) return true;
  if (!cover.switchOne(t, mw, cover.byCost)) return moveOutput(planner, t, mw);
  if (random.below(2)) cover.coverPending(cover.byCost);
  dispatch.settle();
  return true;
}

/** For a unit whose runs leave it no way to keep its energy limits. */
function relieveUnit(planner: Planner, i: number): boolean {
  const { day, schedule, switching, cover, dispatch, random } = planner;
  const t = random.below(day.periods);
  if (!day.switchable.includes(i) || random.below(4) === 0)
    return tradeOverTime(planner, i, t, t + 1, randomStep(planner, i));
  const [first, end] = switching.spellAround(i, t);
  const [from, to] = random.below(2) ? [first, t + 1] : [t, end];
  if (!switching.turn(i, from, to, !schedule.on[t * day.size + i])) return false;
  cover.coverPending(cover.byCost, i);
  dispatch.settle();
  return true;
}

/**
 * Makes one try at a random period or unit that is unmet, and returns the standing after it. A try that only moves a
 * violation is kept, since it may be repaired where it has gone.
 */
export function relieve(planner: Planner, before: Standing): Standing {
  const { day, schedule, random } = planner;
  checkDeadline(20 * (day.periods + day.size + 20));
  const units = day.energyLimited.filter((i) => schedule.energyViolation[i] > 0);
  const periods = [...day.demand.keys()].filter((t) => schedule.unmet(t) > 0);
  if (units.length + periods.length === 0) return before;
  const isOfUnit = units.length > 0 && (periods.length === 0 || random.below(2) === 0);
  if (!(isOfUnit ? relieveUnit(planner, anyOf(units, random)) : relievePeriod(planner, anyOf(periods, random))))
    return before;
  const after = schedule.standing();
  if (isBetter(after, before) || (before.violation > 0 && after.violation < before.violation + NEGLIGIBLE / 10))
    return after;
  schedule.undoTo(before);
  return before;
}

/** Tries until no rule is broken, at most this many times in a row without a gain. */
export function repair(planner: Planner, patience: number): Standing {
  let standing = planner.schedule.standing();
  for (let left = patience; standing.violation > 0 && left > 0; left--) {
    const { violation } = standing;
    standing = relieve(planner, standing);
    if (standing.violation < 0.999 * violation) left = Math.min(patience, left + 3);
  }
  return standing;
}
