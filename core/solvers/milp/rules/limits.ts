// A unit's upper limit, with its start and stop limits folded in (Gentile, Morales-España and Ramos, 2017), and its ramps.
import { initialOutput, periodsFor } from '../../../model/commitment';
import { rampLimits } from '../../../model/ramp';
import { canRun, upperLimit } from '../../../model/range';
import { minus, plus, times, ZERO, type Sum } from '../program';
import type { Context, UnitPeriod } from './terms';

/** `reserves` is what the unit holds on top of its output, where that must be within its ramp as well. */
export function limitsRule({ program, plan }: Context, index: number, terms: UnitPeriod[], reserves?: Sum[]): void {
  const unit = plan.scenario.units[index];
  const { startLimit = Infinity, stopLimit = Infinity, minUp = 0 } = unit.commitment ?? {};
  const { rise, fall } = rampLimits(unit, plan.hours);

  /** Holds `level` to `top` while the unit is on, to its start limit after a start, and to its stop limit before a stop. */
  function holdUnder(period: number, level: Sum, top: number): void {
    const { on, start } = terms[period];
    const stop = period + 1 < terms.length && canRun(unit, period + 1) ? terms[period + 1].stop : ZERO;
    const [afterStart, beforeStop] = [Math.max(0, top - startLimit), Math.max(0, top - stopLimit)];
    const hold = (ofStart: number, ofStop: number) =>
      program.atMost(level, minus(times(top, on), times(ofStart, start), times(ofStop, stop)));
    if (periodsFor(minUp, plan.hours) > 1 || afterStart === 0 || beforeStop === 0) return hold(afterStart, beforeStop);
    // A run of one period has both a start and a stop, and only the lower limit counts.
    hold(afterStart, Math.max(0, beforeStop - afterStart));
    hold(Math.max(0, afterStart - beforeStop), beforeStop);
  }

  /** Holds `level` to the last output and the ramp up, unless the unit starts. It is never above `top`. */
  function holdRise(period: number, level: Sum, top: number): void {
    const { on, start, stop } = terms[period];
    if (period === 0) {
      const reach = (initialOutput(unit) ?? Infinity) + rise;
      if (reach < top) program.atMost(level, times(reach, on));
      return;
    }
    const [lowBefore] = plan.rangeOf(index, period - 1);
    if (!canRun(unit, period - 1) || lowBefore + rise >= top) return;
    const allowed = plus(
      times(rise, minus(on, start)),
      times(Math.min(top, startLimit), start),
      times(-lowBefore, stop),
    );
    program.atMost(minus(level, terms[period - 1].output), allowed);
  }

  function holdFall(period: number): void {
    const { on, start, stop, output } = terms[period];
    const [[low], [, highBefore]] = [plan.rangeOf(index, period), plan.rangeOf(index, period - 1)];
    if (!canRun(unit, period - 1) || highBefore - fall <= low) return;
    const allowed = plus(
      times(fall, minus(on, start)),
      times(Math.min(highBefore, stopLimit), stop),
      times(-low, start),
    );
    program.atMost(minus(terms[period - 1].output, output), allowed);
  }

  for (const [period, { output }] of terms.entries()) {
    if (!canRun(unit, period)) continue;
    const [reserve, [, high]] = [reserves?.[period] ?? ZERO, plan.rangeOf(index, period)];
    const [level, top] = reserve.length > 0 ? [plus(output, reserve), upperLimit(unit, period)] : [output, high];
    holdUnder(period, level, top);
    if (top > high) holdUnder(period, output, high);
    holdRise(period, level, top);
    if (period > 0) holdFall(period);
  }
}
