// The curvature shifts of a schedule's dual bound. A negative price makes a period's losses concave in the Lagrangian.
// It comes from binding ramps as a rule, which tie each output to one in a period whose losses are convex. So
// curvature is transferred along those ramps, and their slack pays for it.
//
// Let Δ = P − x at the two ends a and b of a ramp, s ≥ 0 its slack, μ its multiplier, and W the most that |Δa| + |Δb|
// can be. The Lagrangian leaves out |μ|·s(P), and |Δb² − Δa²| ≤ W·(s(P) + |s(x)|). So any curvature τ up to |μ| / W can
// go from one end to the other, for τ·W·|s(x)| off the bound.
import { TOLERANCE } from '../../../model/tolerances';
import { checkDeadline } from '../../deadline';
import type { Horizon } from '../../horizon';
import type { CurvatureShifts } from '../curvature';
import type { Parabola } from '../pieces';
import type { Point } from './iterate';

export interface LossShifts {
  /** For each unit-period. None is above zero. */
  shifts: Float64Array;
  /** What the transfers take off the bound. */
  allowance: number;
}

export function lossShifts(
  { size, unitPeriods }: Horizon,
  ranges: { pieces: Parabola[] }[],
  { outputs, price, rampPrice }: Point,
  curvature: CurvatureShifts,
): LossShifts {
  const shifts = new Float64Array(outputs.length);
  price.forEach((own, period) => shifts.set(curvature.at(own) ?? [], period * size));
  if (price.length === 1 || !shifts.some(Boolean)) return { shifts, allowance: 0 };

  const reach = (c: number) => {
    const { pieces } = ranges[c];
    return Math.max(outputs[c] - pieces[0].low, pieces[pieces.length - 1].high - outputs[c]);
  };
  const width = (c: number) => reach(c) + reach(c - size);
  const slack = (c: number) =>
    Math.abs(outputs[c] - outputs[c - size] - (rampPrice[c] > 0 ? unitPeriods[c].rise : -unitPeriods[c].fall));
  const separable = curvature.separablePart();
  // The curvature that each unit-period can give, and that the ramp into it can carry.
  const spare = outputs.map((_, c) => Math.max(0, price[Math.floor(c / size)]) * separable[c % size]);
  const capacity = rampPrice.map((multiplier, c) =>
    multiplier !== 0 && slack(c) < TOLERANCE.onEdgeMw ? Math.abs(multiplier) / width(c) : 0,
  );

  let allowance = 0;
  function transferTo(c: number, step: number): void {
    const ramps: number[] = [];
    for (let from = c + step, room = Infinity; shifts[c] < 0 && from >= 0 && from < shifts.length; from += step) {
      const ramp = Math.max(from, from - step);
      room = Math.min(room, capacity[ramp]);
      if (!(room > 0)) return;
      checkDeadline(ramps.push(ramp));
      const amount = Math.min(-shifts[c], spare[from], room);
      shifts[c] += amount;
      spare[from] -= amount;
      room -= amount;
      for (const used of ramps) {
        capacity[used] -= amount;
        allowance += amount * width(used) * slack(used);
      }
    }
  }
  for (const step of [-size, size]) for (let c = 0; c < shifts.length; c++) if (shifts[c] < 0) transferTo(c, step);
  return { shifts, allowance };
}
