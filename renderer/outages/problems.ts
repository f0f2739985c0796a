// What a cell's limits come to beside the unit's others, where validation has no error for that period.
import type { DraftUnit } from '../../core/model/scenario';
import { aboveMaximum } from '../../core/model/validation/unit';
import { mw } from '../../core/text';
import type { GridCell } from '../components/grid/types';
import { ceilingIn, stateIn } from './state';

export function outsideLimits(unit: DraftUnit, period: number): GridCell['problem'] {
  const { pMin, pMax } = unit;
  const { online, minimum, derating } = stateIn(unit, period);
  if (!online) return undefined;
  const conflict = (text: string, remedy: string): GridCell['problem'] =>
    unit.commitment
      ? { severity: 'notice', text: `${text}, so it counts as an outage.` }
      : { severity: 'error', text: `${text}. ${remedy}` };
  if (typeof derating === 'number') {
    if (typeof pMax === 'number' && derating > pMax) return { severity: 'notice', text: aboveMaximum(pMax) };
    if (typeof pMin === 'number' && derating < pMin)
      return conflict(`This is below the minimum, ${mw(pMin)}`, 'For an outage, type off.');
  }
  if (typeof minimum !== 'number') return undefined;
  if (typeof pMin === 'number' && minimum < pMin)
    return { severity: 'notice', text: `This is below the minimum, ${mw(pMin)}, so the minimum applies.` };
  const ceiling = ceilingIn(unit, period);
  const limit = ceiling === derating ? 'derating' : 'forecast';
  return minimum > ceiling ? conflict(`${mw(minimum)} is above the ${limit}, ${mw(ceiling)}`, 'Lower it.') : undefined;
}
