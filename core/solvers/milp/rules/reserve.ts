// The spinning reserve that a unit holds.
import { reserveLimit, upperLimit } from '../../../model/range';
import { valueIn } from '../../../model/scenario';
import { minus, times, ZERO, type Sum } from '../program';
import type { Context, UnitPeriod } from './terms';

/** By period. The rules of ramps and of storage limit it further. */
export function reserveRule({ program, plan }: Context, index: number, terms: UnitPeriod[]): Sum[] {
  const { scenario } = plan;
  const unit = scenario.units[index];
  return terms.map(({ on, output }, period) => {
    const [top, [low]] = [upperLimit(unit, period), plan.rangeOf(index, period)];
    const most = Math.min(reserveLimit(unit), top - low);
    if (valueIn(scenario.reserve ?? 0, period) === 0 || on.length === 0 || most <= 0) return ZERO;
    const room = minus(times(top, on), output);
    if (most === top - low && !unit.storage && !scenario.reserveWithinRamp) return room;
    const reserve = program.variable(0, most);
    if (most < top - low) program.atMost(reserve, times(most, on));
    if (!scenario.reserveWithinRamp) program.atMost(reserve, room);
    return reserve;
  });
}
