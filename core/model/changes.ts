// What differs between two scenarios, or two sets of settings.
import equal from 'fast-deep-equal';
import { withCost } from './fields/unit';
import { labelled, placeOf, valueAt, type Path } from './problem';
import type { Draft } from './scenario';

export interface Change {
  place: string;
  from: string;
  to: string;
}

/** A key that holds `undefined` counts as absent, as it is once stored. */
function isAlike(one: unknown, other: unknown): boolean {
  if (equal(one, other)) return true;
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, k) => isAlike(item, other[k]));
  if (!isRecord(one) || !isRecord(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isAlike(valueAt(one, [key]), valueAt(other, [key])));
}

/** Whether two scenarios pose the same problem. Their names, sources and versions may differ. */
export function sameInputs(one: Draft, other: Draft): boolean {
  const inputs = (draft: Draft) => ({ ...draft, name: '', source: '', version: 0, units: draft.units.map(withCost) });
  return isAlike(inputs(one), inputs(other));
}

function spelled(value: unknown): string {
  if (value === undefined) return 'not set';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? item.join('–') : spelled(item))).join(', ') || 'none';
  if (isRecord(value))
    return Object.entries(value)
      .map(([name, item]) => `${name} ${spelled(item)}`)
      .join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSeries = (value: unknown): value is unknown[] => Array.isArray(value) && typeof value[0] !== 'object';

export function* changedFields(
  from: unknown,
  to: unknown,
  path: Path = [],
): Iterable<Omit<Change, 'place'> & { path: Path }> {
  if (equal(from, to)) return;
  if (isSeries(from) && isSeries(to) && from.length === to.length) {
    for (const period of from.keys()) yield* changedFields(from[period], to[period], [...path, period]);
    return;
  }
  if (!isRecord(from) || !isRecord(to)) {
    yield { path, from: spelled(from), to: spelled(to) };
    return;
  }
  for (const key of new Set([...Object.keys(from), ...Object.keys(to)])) {
    yield* changedFields(valueAt(from, [key]), valueAt(to, [key]), [...path, key]);
  }
}

/** Units are matched by name. */
export function scenarioChanges(from: Draft, to: Draft): Change[] {
  const horizonOf = (draft: Draft) => ({
    ...draft,
    version: 0,
    units: undefined,
    losses: undefined,
    network: undefined,
  });
  const changes = [...changedFields(horizonOf(from), horizonOf(to))].map(({ path, ...values }) => ({
    place: placeOf(to, path, labelled),
    ...values,
  }));

  const [before, after] = [from, to].map(({ units }) => new Map(units.map((unit) => [unit.name, unit])));
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [one, other] = [before.get(name), after.get(name)];
    if (!one || !other)
      changes.push({ place: `Unit ${name}`, from: one ? 'present' : 'absent', to: other ? 'present' : 'absent' });
    else
      for (const { path, ...values } of changedFields(one, other))
        changes.push({ place: placeOf({ units: [other] }, ['units', 0, ...path], labelled), ...values });
  }

  if (!equal(from.losses, to.losses)) {
    changes.push({
      place: 'Losses',
      from: from.losses ? 'B matrix' : 'none',
      to: !to.losses ? 'none' : from.losses ? 'other coefficients' : 'B matrix',
    });
  }
  return changes;
}
