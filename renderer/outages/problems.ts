// What a cell's limits come to beside the unit's others, where validation has no error for that period.
import type { DraftUnit } from '../../core/model/scenario';
import { aboveMaximum, belowMinimum, countsAsOutage, limitsCross } from '../../core/model/validation/unit';
import type { GridCell } from '../components/grid/types';
import { ceilingIn, stateIn } from './state';

export function outsideLimits(unit: DraftUnit, period: number): GridCell['problem'] {
  const { pMin, pMax } = unit;
  const { online, minimum, derating } = stateIn(unit, period);
  if (!online || typeof pMin !== 'number' || typeof pMax !== 'number') return undefined;
  const [upper, lower] = [ceilingIn(unit, period), typeof minimum === 'number' ? Math.max(pMin, minimum) : pMin];
  const isSetHere = typeof derating === 'number' || typeof minimum === 'number';
  if (isSetHere && upper < lower)
    return unit.commitment
      ? { severity: 'notice', text: countsAsOutage(upper, lower) }
      : { severity: 'error', text: `${limitsCross(upper, lower)}. Change one of them, or type off for an outage.` };
  if (typeof derating === 'number' && derating > pMax) return { severity: 'notice', text: aboveMaximum(pMax) };
  return typeof minimum === 'number' && minimum < pMin ? { severity: 'notice', text: belowMinimum(pMin) } : undefined;
}
