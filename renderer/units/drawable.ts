// The curves of half-finished units.
import { costAt, costCurve } from '../../core/model/cost';
import { fuelOf, wholeCost, type DraftFuel } from '../../core/model/fuel-edits';
import { isError } from '../../core/model/problem';
import { unitSchema, type Draft, type DraftUnit, type Unit } from '../../core/model/scenario';
import { unitProblems } from '../../core/model/validation/unit';

function usable({ name, pMin, pMax }: DraftUnit, cost: DraftUnit['cost'] | undefined): Unit | undefined {
  const unit = unitSchema.safeParse({ name, pMin, pMax, cost }).data;
  return unit && ![...unitProblems(unit, 1)].some(isError) ? unit : undefined;
}

/**
 * As much of a unit as its curves and zones need; undefined while its limits or cost are not usable. With the draft,
 * its cost has its fuel and its price in it.
 */
export function drawable(draftUnit: DraftUnit, draft?: Draft): Unit | undefined {
  const unit = usable(draftUnit, draft ? wholeCost(draft, draftUnit) : draftUnit.cost);
  if (!unit || unit.pMin >= unit.pMax) return undefined;
  return {
    ...unit,
    zones: (draftUnit.zones ?? []).filter(
      (zone): zone is [number, number] => zone.every((edge) => typeof edge === 'number') && zone[0] < zone[1],
    ),
  };
}

function costPerMwh(draft: Draft, draftUnit: DraftUnit): number | undefined {
  const unit = usable(draftUnit, wholeCost(draft, draftUnit));
  const wear = draftUnit.storage?.wearCost ?? 0;
  const output = unit && (unit.pMax > 0 ? unit.pMax : unit.pMin);
  return output && typeof wear === 'number' ? costAt(costCurve(unit), output) / output + wear : undefined;
}

/** An edit leaves most units and fuels the same objects. */
const known = new WeakMap<DraftUnit, { fuel?: DraftFuel; cost?: number }>();

/** Per MWh, at mean prices. A unit that only takes power, such as a sale, is at full load at its minimum. */
export function fullLoadCost(draft: Draft, unit: DraftUnit): number | undefined {
  const fuel = fuelOf(draft, unit);
  if (!known.has(unit) || known.get(unit)?.fuel !== fuel) known.set(unit, { fuel, cost: costPerMwh(draft, unit) });
  return known.get(unit)?.cost;
}
