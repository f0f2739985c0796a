// Heat rates, and the measures that fuel comes in.
import type { Point } from '../cost-points';
import type { Heading } from '../sheet';

/** In MMBtu/MWh or GJ/MWh. No unit burns a hundred of those, so a larger figure is in Btu/kWh or kJ/kWh. */
export const perMwh = (rate: number): number => (Math.abs(rate) > 100 ? rate / 1000 : rate);

/** How many of each measure of fuel a MWh of heat is. */
export const IN_A_MWH = { MMBtu: 3.412141633, GJ: 3.6, Gcal: 0.859845228, MWh: 1, kWh: 1000, therm: 34.12141633 };
export type FuelMeasure = keyof typeof IN_A_MWH;

export const isFuelMeasure = (name = ''): name is FuelMeasure => Object.hasOwn(IN_A_MWH, name);

/** The measure of heat that a heading's unit is in, other than MWh. */
export function heatIn({ unit }: Pick<Heading, 'unit'>): FuelMeasure | undefined {
  if (/btu/.test(unit)) return 'MMBtu';
  if (/\/therms?$/.test(unit)) return 'therm';
  return /[gmk]j/.test(unit) ? 'GJ' : /cal/.test(unit) ? 'Gcal' : undefined;
}

/** Whether a price is for a far smaller measure of heat than any that a fuel has here. */
export const isPerSmallHeat = ({ unit }: Pick<Heading, 'unit'>): boolean => /\/([km]j|[km]?cal|k?btu)/.test(unit);

/** The measure of fuel that a price or an emission is for. */
export function fuelMeasureIn(heading: Pick<Heading, 'unit'>): FuelMeasure | undefined {
  if (isPerSmallHeat(heading)) return undefined;
  return heatIn(heading) ?? (/kwh/.test(heading.unit) ? 'kWh' : /mwh/.test(heading.unit) ? 'MWh' : undefined);
}

/** Whether a fuel is priced by something other than its heat, such as its weight. */
export const isPricedOtherwise = (price: Heading): boolean => price.unit.includes('/') && !heatIn(price);

/** From an average rate at the first share of the maximum, and an incremental rate up to each further one. */
export function heatPoints(shares: number[], pMax: number, rates: number[]): Point[] {
  const scale = shares.some((share) => share > 1.5) ? pMax / 100 : pMax;
  const points: Point[] = [];
  for (const [k, share] of shares.entries()) {
    const [output, [before, heat] = [0, 0]] = [share * scale, points.at(-1)];
    if (k === 0 || output > before) points.push([output, heat + perMwh(rates[k]) * (output - before)]);
  }
  return points;
}
