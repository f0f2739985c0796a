// The least and the most that a unit could give in a period of a planned day. No feasible schedule lies outside them.
import { clamp, type Interval } from '../math';
import { hasPassed, initialHours, initialOutput, mustRun } from '../model/commitment';
import type { Path } from '../model/problem';
import { allowedOutputs, canRun, lowerLimit, upperLimit } from '../model/range';
import { periodCount, periodHours, type Scenario, type Unit } from '../model/scenario';
import { storageTerms } from '../model/storage';
import { causeOfNoOutput, noOutput } from '../solvers/infeasibility';
import { mw } from '../text';

export interface UnitRange {
  mayRun: boolean;
  /** One interval; none for a unit that has to run and has no allowed output. */
  allowed: Interval[];
}

/** What the stored energy or the energy budget allows in one period. */
function energyRange({ storage, energy, pMin }: Unit, hours: number, period: number): Interval {
  if (!storage) return [-Infinity, pMin >= 0 ? (energy?.max ?? Infinity) / hours : Infinity];
  const { energyMin, energyMax, initial, chargeEfficiency, dischargeEfficiency } = storageTerms(storage);
  const [emptiest, fullest] = period === 0 ? [initial, initial] : [energyMin, energyMax];
  return [
    -(energyMax - emptiest) / (chargeEfficiency * hours),
    (Math.max(0, fullest - energyMin) * dischargeEfficiency) / hours,
  ];
}

/** For each period. A unit is held on or off by must-run and by what is left of a minimum time at the start. */
export function rangesOf(scenario: Scenario, unit: Unit): UnitRange[] {
  const hours = periodHours(scenario);
  const { minUp, minDown } = unit.commitment ?? {};
  const before = initialHours(unit);
  let isInFirstRun = before > 0;
  return Array.from({ length: periodCount(scenario) }, (_, period): UnitRange => {
    const elapsed = Math.abs(before) + period * hours;
    isInFirstRun &&= canRun(unit, period);
    const isHeldOff = before < 0 && !hasPassed(elapsed, minDown);
    if (isHeldOff || !canRun(unit, period)) return { mayRun: false, allowed: [[0, 0]] };

    const isHeldOn = mustRun(unit, period) || (isInFirstRun && !hasPassed(elapsed, minUp));
    const running = allowedOutputs(unit, hours, period).flat();
    const ends = isHeldOn ? running : [0, ...running];
    if (ends.length === 0) return { mayRun: true, allowed: [] };
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    const [least, most] = energyRange(unit, hours, period);
    return { mayRun: running.length > 0, allowed: [[clamp(least, low, high), clamp(most, low, high)]] };
  });
}

/** Why a unit that has to run has no allowed output, and the input to look at. */
export function withoutOutput(scenario: Scenario, index: number, period: number): { reason: string; cause: Path } {
  const unit = scenario.units[index];
  const [low, high] = [lowerLimit(unit, period), upperLimit(unit, period)];
  if (low > unit.pMin) {
    const obstacle = low > high ? `its upper limit is ${mw(high)}` : 'its ramp or its zones do not allow that';
    return {
      reason: `${unit.name} has to give at least ${mw(low)}, and ${obstacle}.`,
      cause: ['units', index, 'minimum', period],
    };
  }
  return {
    reason: noOutput(unit, periodHours(scenario), period, period === 0 ? initialOutput(unit) : undefined),
    cause: causeOfNoOutput(scenario, index, period),
  };
}
