// Costs from heat rates and a fuel price.
import { tidy } from '../../math';
import type { Unit } from '../../model/scenario';
import type { Heading } from '../sheet';

/** In MMBtu/MWh or GJ/MWh. No unit burns a hundred of those, so a larger figure is in Btu/kWh or kJ/kWh. */
export const perMwh = (rate: number): number => (Math.abs(rate) > 100 ? rate / 1000 : rate);

/** The measure of heat that a heading's unit is in, if any. */
export const heatIn = ({ unit }: Heading): string | undefined =>
  /btu|[gmk]j|cal/.exec(unit)?.[0].replace(/^[gmk]j/, 'J');

/** Whether a fuel is priced by something other than its heat, such as its weight. */
export const isPricedOtherwise = (price: Heading): boolean => price.unit.includes('/') && !heatIn(price);

/** From an average rate at the first share of the maximum, and an incremental rate up to each further one. */
export function heatCurve(
  shares: number[],
  pMax: number,
  rates: number[],
  price: number,
  variable: number,
): Unit['cost'] {
  const scale = shares.some((share) => share > 1.5) ? pMax / 100 : pMax;
  const points: [number, number][] = [];
  for (let k = 0, heat = 0, before = 0; k < shares.length; k++) {
    const output = shares[k] * scale;
    if (k > 0 && output <= before) continue;
    heat += perMwh(rates[k]) * (output - before);
    points.push([tidy(output), tidy(price * heat + variable * output)]);
    before = output;
  }
  return points.length > 1 ? { points } : { linear: tidy(price * perMwh(rates.at(0) ?? 0) + variable) };
}
