// A demand of 1.2 MW for a fleet of 1,800 MW was most likely typed as 1.200.
import { sum, tidy } from '../../math';
import { mw } from '../../text';
import { notice, type Problem } from '../problem';
import type { Draft } from '../scenario';

export const fleetCapacity = ({ units }: Draft): number => sum(units.map(({ pMax }) => Number(pMax) || 0));

/** What a demand would be if its point marked thousands, where the units could give that much. */
export function asThousands(demand: number, capacity: number): number | undefined {
  const whole = tidy(1000 * demand);
  return demand >= 1 && demand < 1000 && Number.isInteger(whole) && whole <= capacity ? whole : undefined;
}

/** Not a part of `validate`: a number in a scenario file has only one reading. */
export function thousandsNotices(draft: Draft): Problem[] {
  const capacity = fleetCapacity(draft);
  return [draft.demand].flat().flatMap((demand, period) => {
    const whole = asThousands(Number(demand), capacity);
    if (whole === undefined) return [];
    const text = `${mw(Number(demand))} is far below the ${mw(capacity)} that the units can give. If you meant ${mw(whole)}, type ${whole}.`;
    return notice(Array.isArray(draft.demand) ? ['demand', period] : ['demand'], text);
  });
}
