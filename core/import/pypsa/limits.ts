// The range of output of a PyPSA generator or storage unit.
import { tidy } from '../../math';
import type { Unit } from '../../model/scenario';
import { compact, type Component } from './folder';

export interface Sized {
  /** Its p_nom. */
  size: number;
  /** What PyPSA's dispatch is multiplied by to be MW into the bus. */
  sign: number;
  /** The dispatch in each period where it is fixed. */
  setPoints: (number | undefined)[];
}

/** Adding zero turns -0 into 0. */
export const times = (value: number, factor: number): number => tidy(value * factor) + 0;

export function limitsOf(
  component: Component,
  { size, sign, setPoints }: Sized,
  leastShare: number,
): Pick<Unit, 'pMin' | 'pMax' | 'minimum' | 'capacity' | 'derating'> {
  const shares = [component.values('p_min_pu', leastShare), component.values('p_max_pu', 1)];
  if (sign < 0) shares.reverse();
  const [least, most] = shares.map((each) => each.map((share) => times(share, size * sign)));
  const [lower, upper] = [least, most].map((each) =>
    each.map((limit, t) => {
      const setPoint = setPoints.at(t);
      return setPoint === undefined ? limit : times(setPoint, sign);
    }),
  );
  // A forecast leaves the unit its full size.
  const isForecast = new Set(most).size > 1 && sign > 0;
  const [pMin, pMax] = [
    Math.min(...least, ...lower),
    Math.max(...most, ...upper, isForecast ? times(size, sign) : -Infinity),
  ];
  const isCapped = upper.some((limit) => limit < pMax);
  return {
    pMin,
    pMax,
    ...(lower.some((limit) => limit > pMin) && { minimum: compact(lower) }),
    ...(isCapped && (upper.some((limit) => limit < 0) ? { derating: compact(upper) } : { capacity: compact(upper) })),
  };
}
