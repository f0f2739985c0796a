// Which units the rows of a table name.
import type { DraftUnit } from './scenario';

const keyOf = (name: string) => name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

/** Finds a unit's index by its exact name, or else by the only name that differs from it just in case or spacing. */
export function unitFinder(units: readonly Pick<DraftUnit, 'name'>[]): (name: string) => number | undefined {
  const exact = new Map(units.map(({ name }, index) => [name.trim(), index]));
  const alike = new Map<string, number | undefined>();
  for (const [index, { name }] of units.entries()) alike.set(keyOf(name), alike.has(keyOf(name)) ? undefined : index);
  return (name) => (name.trim() === '' ? undefined : (exact.get(name.trim()) ?? alike.get(keyOf(name))));
}

/** The first name that stands for the same unit as an earlier one. `found` has the unit of each name, if it is known. */
export function repeatedName(names: string[], found: (number | undefined)[]): string | undefined {
  const seen = new Set<string | number>();
  for (const [k, name] of names.entries()) {
    if (name !== '' && seen.has(found[k] ?? name)) return name;
    seen.add(found[k] ?? name);
  }
  return undefined;
}
