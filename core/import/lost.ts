// What an import takes away from a scenario without giving something in its place.
import { unitFields, type Field } from '../model/fields';
import { valueAt } from '../model/problem';
import type { Draft, DraftUnit } from '../model/scenario';
import { holds, isPlaceholder, wordsFor } from '../model/unit-data';
import { unitFinder } from '../model/unit-names';
import { listed } from '../text';
import { SETTINGS_ROWS } from './settings';

/** A series is lost to a single value too. */
function isLost(field: Field, before: DraftUnit, after: DraftUnit): boolean {
  if (!holds(before, field)) return false;
  const [from, to] = [before, after].map((unit) => valueAt(unit, field.path));
  if (to === undefined) return true;
  return Array.isArray(from) && new Set(from).size > 1 && !Array.isArray(to);
}

/** These are named as a whole where they go as a whole. */
const GROUP_WORDS = { heat: 'heat curve', energy: 'energy budget', storage: 'storage', commitment: 'commitment' };
const GROUPS = Object.keys(GROUP_WORDS) as (keyof typeof GROUP_WORDS)[];

function lostFuels({ fuels: before = [] }: Draft, { fuels: after = [] }: Draft): string[] {
  const removed = before.filter(({ name }) => !after.some((fuel) => fuel.name === name));
  const flattened = before.filter(({ name, price }) =>
    after.some((fuel) => fuel.name === name && Array.isArray(price) && !Array.isArray(fuel.price)),
  );
  const phrase = (words: string, fuels: typeof before) =>
    fuels.length > 0 ? [`the ${words} ${listed(fuels.map(({ name }) => name))}`] : [];
  return [...phrase(removed.length > 1 ? 'fuels' : 'fuel', removed), ...phrase('prices by period of', flattened)];
}

/** Such as a shortfall price. The period's length always has a value. */
const lostRules = (before: Draft, after: Draft): string[] =>
  SETTINGS_ROWS.filter(({ type, name }) => name === 'lineLimits' || (type.kind !== 'text' && name !== 'periodMinutes'))
    .filter(({ path }) => valueAt(before, path) && valueAt(after, path) === undefined)
    .map(({ label }) => `the ${label.toLowerCase()}`);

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
    const groups = GROUPS.filter((group) => unit[group] && !after.units[place][group]);
    const besides = lost.filter(({ path }) => !groups.some((group) => group === path[0]));
    for (const data of new Set([...besides.map(wordsFor), ...groups.map((group) => GROUP_WORDS[group])])) {
      const names = namesByData.get(data) ?? [];
      names.push(unit.name);
      namesByData.set(data, names);
    }
  }
  return [
    ...(removed.length > 0 ? [`the ${removed.length > 1 ? 'units' : 'unit'} ${listed(removed)}`] : []),
    ...[...namesByData].map(([data, names]) => `the ${data} of ${listed(names)}`),
    ...lostFuels(before, after),
    ...lostRules(before, after),
    ...(before.losses && !after.losses ? ['the B matrix'] : []),
    ...(before.network && !after.network ? ['the network'] : []),
  ];
}
