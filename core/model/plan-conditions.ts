// Why each unit with commitment is on or off, beside why it sits where it does.
import { sum } from '../math';
import { energyOf, lacksBudget } from './budget';
import { hasPassed, initialOutput, mustRun } from './commitment';
import { unitFigures, type UnitFigures } from './figures';
import { noPrices, priceAtUnit, scheduleConditions, type Prices } from './marginal';
import { canRun, canStart, lowerLimit, upperLimit } from './range';
import { UnitRates } from './rates';
import type { CommitmentReason, UnitConditions } from './result-schema';
import { periodHours, valueIn, type Scenario } from './scenario';
import { bindingRamp, stopsIn, type Solution } from './solution';
import { TOLERANCE } from './tolerances';

/** One period of a schedule, with the MW that its running units have to spare. */
interface Spare extends UnitFigures {
  period: number;
  /** Below their upper limits. */
  capacity: number;
  /** Of reserve, beyond what is required. */
  reserve: number;
  /** Under the cap, over the whole horizon. */
  emission: number;
}

function spareIn(
  scenario: Scenario,
  solution: Solution,
  figures: UnitFigures,
  period: number,
  emission: number,
): Spare {
  const { outputs } = solution[period];
  const rooms = scenario.units.map((unit, i) => (figures.running[i] ? upperLimit(unit, period) - outputs[i] : 0));
  return {
    ...figures,
    period,
    emission,
    capacity: sum(rooms),
    reserve: sum(figures.reserves) - valueIn(scenario.reserve ?? 0, period),
  };
}

/** What the other running units could not cover without this one. */
function neededFor(scenario: Scenario, solution: Solution, spare: Spare, index: number): CommitmentReason | undefined {
  const { period, capacity, reserve, reserves } = spare;
  const [top, required] = [upperLimit(scenario.units[index], period), valueIn(scenario.reserve ?? 0, period)];
  if (capacity - top < -TOLERANCE.checkMw) return 'demand';
  const isShort = Math.min(reserve - reserves[index], capacity - top - required) < -TOLERANCE.checkMw;
  return required > 0 && isShort ? 'reserve' : undefined;
}

/** Whether a unit that stopped in a period would still be in its minimum down time when it is next needed. */
function isNeededTooSoon(
  scenario: Scenario,
  solution: Solution,
  spares: Spare[],
  period: number,
  index: number,
): boolean {
  const { minDown } = scenario.units[index].commitment ?? {};
  for (let next = period + 1; next < solution.length && spares[next].running[index]; next++) {
    if (hasPassed((next - period) * periodHours(scenario), minDown)) return false;
    if (mustRun(scenario.units[index], next) || neededFor(scenario, solution, spares[next], index)) return true;
  }
  return false;
}

/** For a running unit that does not earn its running cost: the first rule that keeps it from stopping, if any does. */
function heldOnBy(
  scenario: Scenario,
  solution: Solution,
  spares: Spare[],
  period: number,
  index: number,
): CommitmentReason | undefined {
  const unit = scenario.units[index];
  const { minUp, stopLimit = Infinity } = unit.commitment ?? {};
  const hoursOn = spares[period].hoursBefore?.[index] ?? Infinity;
  const need = neededFor(scenario, solution, spares[period], index);
  if (need) return need;
  if (hoursOn > 0 && !hasPassed(hoursOn, minUp)) return 'min-up';
  if (hoursOn > 0 && isNeededTooSoon(scenario, solution, spares, period, index)) return 'min-down';
  const spareEnergy = unit.energy?.min === undefined ? Infinity : energyOf(scenario, solution, index) - unit.energy.min;
  if (spareEnergy < solution[period].outputs[index] * periodHours(scenario) - TOLERANCE.checkMw) return 'budget';
  if (bindingRamp(scenario, solution, period + 1, index) === 'up') return 'ramp';
  if (hoursOn < 0) return undefined;
  const before = period === 0 ? initialOutput(unit) : solution[period - 1].outputs[index];
  const runEnd = spares.findIndex(({ running }, later) => later > period && !running[index]);
  const isComingDown = runEnd === period + 1 || bindingRamp(scenario, solution, period, index) === 'down';
  const isStopping = runEnd > 0 && isComingDown && stopsIn(scenario, solution, runEnd, index);
  return isStopping && (before ?? -Infinity) > stopLimit + TOLERANCE.checkMw ? 'stop-limit' : undefined;
}

/** For an available unit that is off: the first rule that keeps it from starting, if any does. */
function heldOffBy(
  scenario: Scenario,
  solution: Solution,
  spare: Spare,
  index: number,
  prices: Prices,
): CommitmentReason | undefined {
  const { period, hoursBefore } = spare;
  const unit = scenario.units[index];
  const hoursOff = -(hoursBefore?.[index] ?? Infinity);
  if (hoursOff > 0 && !hasPassed(hoursOff, unit.commitment?.minDown)) return 'min-down';
  if (hoursOff > 0 && !canStart(unit, period)) return 'start-limit';
  // A budget or the cap is the reason only for a unit that would earn its cost at full load.
  const [rates, top] = [new UnitRates(scenario, unit), upperLimit(unit, period)];
  const margin =
    ((prices.energy[period] ?? Infinity) + (prices.congestion?.[period][index] ?? 0)) * top -
    rates.cost(period, top) -
    (scenario.emissionPrice ?? 0) * rates.emission(top);
  if (!(margin > 0)) return undefined;
  if (lacksBudget(scenario, solution, period, index)) return 'budget';
  const leastEmission = rates.emission(lowerLimit(unit, period)) * periodHours(scenario);
  return leastEmission > spare.emission || margin < (prices.cap ?? 0) * rates.emission(top)
    ? 'emission-cap'
    : undefined;
}

export function planConditions(scenario: Scenario, solution: Solution, prices?: Prices): UnitConditions[][] {
  const given = prices ?? noPrices(solution.length);
  const figures = unitFigures(scenario, solution);
  const emitted = sum(figures.map(({ emissions }) => sum(emissions))) * periodHours(scenario);
  const spares = figures.map((own, period) =>
    spareIn(scenario, solution, own, period, (scenario.emissionCap ?? Infinity) - emitted),
  );

  function reasonOf(period: number, index: number, conditions: UnitConditions): CommitmentReason {
    const unit = scenario.units[index];
    const { running, costs, emissions } = spares[period];
    if (!canRun(unit, period)) return 'outage';
    if (!running[index]) return heldOffBy(scenario, solution, spares[period], index, given) ?? 'economic';
    if (mustRun(unit, period)) return 'must-run';
    const revenue = priceAtUnit(given.energy[period] ?? NaN, conditions) * solution[period].outputs[index];
    const earns = revenue >= costs[index] + (scenario.emissionPrice ?? 0) * emissions[index];
    return (earns ? undefined : heldOnBy(scenario, solution, spares, period, index)) ?? 'economic';
  }

  return solution.map((_, period) =>
    scheduleConditions(scenario, solution, period, given).map((conditions, index) =>
      scenario.units[index].commitment
        ? { ...conditions, commitment: reasonOf(period, index, conditions) }
        : conditions,
    ),
  );
}
