// Corrections to the standing data of units, carried from one day of a system to others.
import equal from 'fast-deep-equal';
import { withSameDeratings } from './derating';
import { setAt } from './edits';
import { unitFields, type UnitFieldName } from './fields';
import { fuelOf, meanPrice } from './fuel-edits';
import { valueAt } from './problem';
import { copyOf, versionOf, type Draft, type DraftUnit } from './scenario';
import { unitFinder } from './unit-names';

/** Beside the series, these belong to one day. */
const DAILY: UnitFieldName[] = [
  'ramp.initial',
  'commitment.initialHours',
  'storage.initial',
  'storage.final',
  'energy.min',
  'energy.max',
];

/** A unit has these or has not, whatever their fields hold. */
const OPTIONAL = ['commitment', 'storage'] as const;

/** A curve goes as a whole, since its forms exclude each other. */
const STANDING = [
  ...new Set(
    unitFields
      .filter(({ name, type }) => !type.series && !DAILY.includes(name))
      .map(({ name, path: [group] }) => (['ramp', ...OPTIONAL].includes(group) ? name : group)),
  ),
];

export interface Correction {
  /** What the other days call the unit. */
  name: string;
  unit: DraftUnit;
  /** The names of the fields and groups to take from it. */
  fields: string[];
}

export const wholeUnit = (unit: DraftUnit): Correction => ({
  name: unit.name,
  unit,
  fields: [...OPTIONAL, ...STANDING],
});

/** A unit whose name is new, in the row of one that is gone, was renamed. */
export function correctionsBetween(before: DraftUnit[], after: DraftUnit[]): Correction[] {
  const [olds, names] = [new Map(before.map((unit) => [unit.name, unit])), new Set(after.map(({ name }) => name))];
  return after.flatMap((unit, i) => {
    const inRow = before.length === after.length && !names.has(before[i].name) ? before[i] : undefined;
    const old = olds.get(unit.name) ?? inRow;
    if (!old || old === unit) return [];
    const fields = [
      ...OPTIONAL.filter((group) => !old[group] !== !unit[group]),
      ...STANDING.filter((name) => !equal(valueAt(old, name.split('.')), valueAt(unit, name.split('.')))),
    ];
    return fields.length > 0 ? { name: old.name, unit, fields } : [];
  });
}

function correct(target: DraftUnit, { unit, fields }: Correction): void {
  if (fields.includes('commitment')) setAt(target, ['commitment'], unit.commitment && { ...target.commitment });
  if (fields.includes('storage')) setAt(target, ['storage'], unit.storage && { ...(target.storage ?? unit.storage) });
  for (const name of fields.filter((each) => STANDING.includes(each))) {
    const path = name.split('.');
    const isAbsent = OPTIONAL.some((group) => group === path[0] && !target[group]);
    if (!isAbsent) setAt(target, path, valueAt(unit, path));
  }
}

/** Another day with the corrections, and the names of the units that it lacks. A fuel that it lacks comes along. */
export function corrected(day: Draft, source: Draft, corrections: Correction[]): { draft: Draft; lacking: string[] } {
  const draft = copyOf(day);
  const find = unitFinder(day.units);
  const lacking: string[] = [];
  for (const correction of corrections) {
    const index = find(correction.name) ?? find(correction.unit.name);
    if (index === undefined) {
      lacking.push(correction.name);
      continue;
    }
    correct(draft.units[index], correction);
    const fuel = fuelOf(source, draft.units[index]);
    if (fuel && !fuelOf(draft, draft.units[index]))
      draft.fuels = [...(draft.fuels ?? []), { ...fuel, price: meanPrice(fuel.price) ?? '' }];
  }
  draft.units = withSameDeratings(day.units, draft.units);
  return { draft: { ...draft, version: versionOf(draft) }, lacking };
}
