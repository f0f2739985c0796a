import { isError } from '../../core/model/problem';
import { unitSchema, type DraftUnit, type Unit } from '../../core/model/scenario';
import { unitProblems } from '../../core/model/validation/unit';

/** As much of a half-finished unit as its curves and zones need; undefined while its limits or cost are not usable. */
export function drawable({ name, pMin, pMax, cost, zones = [] }: DraftUnit): Unit | undefined {
  const unit = unitSchema.safeParse({ name, pMin, pMax, cost }).data;
  if (!unit || unit.pMin >= unit.pMax || [...unitProblems(unit, 1)].some(isError)) return undefined;
  return {
    ...unit,
    zones: zones.filter(
      (zone): zone is [number, number] => zone.every((edge) => typeof edge === 'number') && zone[0] < zone[1],
    ),
  };
}
