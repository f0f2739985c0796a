// What an import takes away from a scenario without giving something in its place.
import { unitFields, type Field } from '../model/fields';
import { valueAt } from '../model/problem';
import type { Draft, DraftUnit } from '../model/scenario';
import { holds, isPlaceholder, wordsFor } from '../model/unit-data';
import { unitFinder } from '../model/unit-names';
import { listed } from '../text';

/** A series is lost to a single value too. */
function isLost(field: Field, before: DraftUnit, after: DraftUnit): boolean {
  if (!holds(before, field)) return false;
  const [from, to] = [before, after].map((unit) => valueAt(unit, field.path));
  if (to === undefined) return true;
  return Array.isArray(from) && new Set(from).size > 1 && !Array.isArray(to);
}

/** Each as a phrase, such as "the zones of G2 and G5". */
export function lostBetween(before: Draft, after: Draft): string[] {
  const find = unitFinder(after.units);
  const removed: string[] = [];
  const namesByData = new Map<string, string[]>();
  for (const [index, unit] of before.units.entries()) {
    const place = find(unit.name);
    if (place === undefined) {
      if (!isPlaceholder(before, index)) removed.push(unit.name || `in row ${index + 1}`);
      continue;
    }
    const lost = unitFields.filter((field) => isLost(field, unit, after.units[place]));
    for (const data of new Set(lost.map(wordsFor))) {
      const names = namesByData.get(data) ?? [];
      names.push(unit.name);
      namesByData.set(data, names);
    }
  }
  return [
    ...(removed.length > 0 ? [`the ${removed.length > 1 ? 'units' : 'unit'} ${listed(removed)}`] : []),
    ...[...namesByData].map(([data, names]) => `the ${data} of ${listed(names)}`),
    ...(before.losses && !after.losses ? ['the B matrix'] : []),
    ...(before.network && !after.network ? ['the network'] : []),
  ];
}
