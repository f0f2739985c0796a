// What a solution without integers has already decided. On a large day that is most of the commitment.
import type { Vector } from '../../math';
import type { Choices, Formulation } from './formulation';
import { valueOf } from './program';

/** A unit stays free this many periods either side of a change in its `on`, and of a value that is not whole. */
const MARGIN = 2;
const WHOLE = 1e-6;

export function settledIn({ units }: Formulation, values: Vector): Choices['decided'] {
  const ons = units.map(({ periods }) => periods.map(({ on }) => valueOf(on, values)));
  return (unit, period) => {
    const around = ons[unit].slice(Math.max(0, period - MARGIN), period + MARGIN + 1);
    return [true, false].find((isOn) => around.every((on) => Math.abs(on - Number(isOn)) <= WHOLE));
  };
}
