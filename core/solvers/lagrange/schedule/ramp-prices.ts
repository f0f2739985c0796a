// Refines the multipliers of the ramps. Where many schedules tie, the interior-point method leaves these with only a few
// digits right, and the bound loses that error times a unit's whole range. Given the other multipliers, the KKT
// conditions limit the difference between a unit's successive ones, so a pass forwards and one backwards recover them.
import { clamp, type Interval } from '../../../math';
import { emissionSlope } from '../../../model/emission';
import { TOLERANCE } from '../../../model/tolerances';
import { Balance } from '../../balance';
import { inPeriod, type Horizon } from '../../horizon';
import type { SupplyCurve } from '../supply-curve';
import type { Point } from './iterate';

const { onEdgeMw } = TOLERANCE;
/** A change below this share of a multiplier is not worth another bound. */
const NEGLIGIBLE_CHANGE = 1e-9;

/** The envelope's slope just above an output (side 1) or just below it. Beyond its ends it is infinitely steep. */
function slopeBeside({ outputs, prices }: SupplyCurve, output: number, side: 1 | -1): number {
  const beside = output + side * onEdgeMw;
  const k = outputs.findIndex((end) => end > beside);
  if (k <= 0) return k === 0 ? -Infinity : Infinity;
  return prices[k - 1] + ((prices[k] - prices[k - 1]) * (output - outputs[k - 1])) / (outputs[k] - outputs[k - 1]);
}

/** The multipliers that the ramp into a unit-period may have: only zero, unless it binds. */
function signsAllowed({ size, unitPeriods }: Horizon, outputs: Float64Array, c: number): Interval {
  if (c >= outputs.length) return [0, 0];
  const step = outputs[c] - outputs[c - size];
  const { rise, fall } = unitPeriods[c];
  return [-step > fall - onEdgeMw ? -Infinity : 0, step > rise - onEdgeMw ? Infinity : 0];
}

/** Undefined when they are right already. */
export function refinedRampPrices(horizon: Horizon, supplies: SupplyCurve[], point: Point): Float64Array | undefined {
  const { size, unitPeriods, demand } = horizon;
  const { outputs, price, reservePrice, capPrice, rampPrice } = point;
  if (demand.length === 1) return undefined;
  const count = outputs.length;
  // The limits on the multiplier out of each unit-period less the one into it, and on the one into it.
  const [minDifference, maxDifference] = [new Float64Array(count), new Float64Array(count)];
  const [least, most] = [new Float64Array(count + size), new Float64Array(count + size)];
  const balance = new Balance({ ...horizon, demand: 0 });
  for (let period = 0; period < demand.length; period++) {
    balance.reset(inPeriod(horizon, outputs, period));
    for (let unit = 0, c = period * size; unit < size; unit++, c++) {
      const { emission, reserveThreshold } = unitPeriods[c];
      const x = outputs[c];
      const charge = emission ? (horizon.emissionPrice + capPrice) * emissionSlope(emission, x) : 0;
      const worth = price[period] * balance.deliveryFactor(unit) - charge;
      const netSlope = (side: 1 | -1) =>
        slopeBeside(supplies[c], x, side) + (x + side * onEdgeMw > reserveThreshold ? reservePrice[period] : 0) - worth;
      minDifference[c] = netSlope(-1);
      maxDifference[c] = netSlope(1);
      const [low, high] = signsAllowed(horizon, outputs, c + size);
      least[c + size] = clamp(least[c] + minDifference[c], low, high);
      most[c + size] = clamp(most[c] + maxDifference[c], low, high);
    }
  }

  const refined = new Float64Array(count);
  let hasChanged = false;
  for (let c = count - 1; c >= size; c--) {
    const out = c + size < count ? refined[c + size] : 0;
    refined[c] = clamp(clamp(rampPrice[c], out - maxDifference[c], out - minDifference[c]), least[c], most[c]);
    const scale = Math.abs(rampPrice[c]) + Math.abs(price[Math.floor(c / size)]);
    hasChanged ||= Math.abs(refined[c] - rampPrice[c]) > NEGLIGIBLE_CHANGE * scale;
  }
  return hasChanged ? refined : undefined;
}
