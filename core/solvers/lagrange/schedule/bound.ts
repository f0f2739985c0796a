// The dual bound for a schedule: that of ../bound.ts, with a multiplier for every ramp, reserve and the cap as well.
// The Lagrangian is expanded about the point's outputs, which leaves one small minimisation for each unit-period. It
// holds for any outputs and any multipliers of the right signs.
import { emissionAt, emissionCurvature, emissionSlope } from '../../../model/emission';
import { Balance } from '../../balance';
import { headroomUsed, inPeriod, type Horizon, type UnitPeriod } from '../../horizon';
import { minTerm, ROUNDING } from '../bound';
import type { CurvatureShifts } from '../curvature';
import type { Parabola } from '../pieces';
import type { Point } from './iterate';
import { lossShifts } from './loss-shifts';

/** The minimum over a unit-period's pieces, where each MW above the reserve threshold also pays the price of reserve. */
function minOverPieces(
  pieces: Parabola[],
  x: number,
  effectivePrice: number,
  shift: number,
  reserveThreshold: number,
  charge: number,
): number {
  let min = Infinity;
  for (const piece of pieces) {
    const { low, high } = piece;
    if (low <= reserveThreshold)
      min = Math.min(min, minTerm(piece, x, effectivePrice, shift, low, Math.min(high, reserveThreshold)));
    if (high > reserveThreshold) {
      const above = minTerm(piece, x, effectivePrice - charge, shift, Math.max(low, reserveThreshold), high);
      min = Math.min(min, above + charge * (x - reserveThreshold));
    }
  }
  return min - charge * Math.max(0, x - reserveThreshold);
}

/** The part of a ramp's term, multiplier × (step − limit), that does not depend on the outputs. */
export function rampConstant({ rise, fall }: UnitPeriod, price: number): number {
  return price > 0 ? -price * rise : price < 0 ? price * fall : 0;
}

/** Returns the bound, and writes each unit-period's minimum into `terms`. Where that is below its cost, a split can gain. */
export function scheduleBound(
  horizon: Horizon,
  ranges: { pieces: Parabola[] }[],
  point: Point,
  curvature: CurvatureShifts,
  terms: Float64Array,
): number {
  const { size, unitPeriods, demand, headroom } = horizon;
  const { outputs, price, reservePrice, capPrice, rampPrice } = point;
  const { shifts, allowance } = lossShifts(horizon, ranges, point, curvature);
  const emissionPrice = horizon.emissionPrice + capPrice;
  const balance = new Balance({ ...horizon, demand: 0 });
  let bound = capPrice > 0 ? -capPrice * horizon.emissionCap : 0;
  let magnitude = Math.abs(bound);
  for (let period = 0; period < demand.length; period++) {
    balance.reset(inPeriod(horizon, outputs, period));
    const charge = reservePrice[period];
    bound -= price[period] * (balance.surplus - demand[period]);
    if (charge > 0) bound += charge * (headroomUsed(horizon, outputs, period) - headroom[period]);

    for (let unit = 0, c = period * size; unit < size; unit++, c++) {
      const { emission, reserveThreshold } = unitPeriods[c];
      const { pieces } = ranges[c];
      const [x, low, high] = [outputs[c], pieces[0].low, pieces[pieces.length - 1].high];
      const rampOut = c + size < unitPeriods.length ? rampPrice[c + size] : 0;
      let effectivePrice = price[period] * balance.deliveryFactor(unit) - rampPrice[c] + rampOut;
      let shift = shifts[c];
      if (emission) {
        bound += emissionPrice * emissionAt(emission, x);
        effectivePrice -= emissionPrice * emissionSlope(emission, x);
        shift +=
          emissionPrice *
          Math.min(emissionCurvature(emission, Math.min(x, low)), emissionCurvature(emission, Math.max(x, high)));
      }
      if (rampPrice[c] !== 0)
        bound += rampPrice[c] * (x - outputs[c - size]) + rampConstant(unitPeriods[c], rampPrice[c]);
      bound += terms[c] = minOverPieces(pieces, x, effectivePrice, shift, reserveThreshold, charge);
      magnitude += (Math.abs(price[period]) + charge + Math.abs(rampPrice[c])) * (Math.abs(low) + Math.abs(high));
    }
  }
  return bound - allowance - ROUNDING * magnitude;
}
