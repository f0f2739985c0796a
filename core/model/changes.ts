// What differs between two scenarios, or two sets of settings.
import equal from 'fast-deep-equal';
import { FUEL_FIELDS } from './fields';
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

/** A pair of numbers, by the field that holds it. Any other is a range. */
const PAIRS: Partial<Record<Path[number], (pair: unknown[]) => string>> = {
  startCosts: ([hours, cost]) => `${spelled(cost)} after ${spelled(hours)} h`,
  points: ([output, amount]) => `${spelled(amount)} at ${spelled(output)} MW`,
};

function spelled(value: unknown, field: Path[number] = ''): string {
  if (value === undefined || value === null) return 'not set';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const pair = PAIRS[field] ?? ((ends) => ends.join('–'));
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? pair(item) : spelled(item))).join(', ') || 'none';
  if (isRecord(value))
    return Object.entries(value)
      .map(([name, item]) => `${name} ${spelled(item)}`)
      .join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isSeries = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => item === null || typeof item !== 'object');

/** What holds in every period where a field is not set. */
const USUAL: Partial<Record<Path[number], boolean>> = { online: true, mustRun: false };

/** One value as a series like the other, so that only the periods that differ are named. One demand is one period. */
const alongside = (value: unknown, other: unknown, field: Path[number]): unknown =>
  isSeries(other) && !Array.isArray(value) && field !== 'demand'
    ? other.map(() => value ?? USUAL[field] ?? null)
    : value;

const presence = (one: unknown, other: unknown) => ({
  from: one ? 'present' : 'absent',
  to: other ? 'present' : 'absent',
});

export function* changedFields(
  from: unknown,
  to: unknown,
  path: Path = [],
): Iterable<Omit<Change, 'place'> & { path: Path }> {
  if (equal(from, to)) return;
  const field = path.at(-1) ?? '';
  const [one, other] = [alongside(from, to, field), alongside(to, from, field)];
  if (isSeries(one) && isSeries(other) && one.length === other.length) {
    for (const period of one.keys()) yield* changedFields(one[period], other[period], [...path, period]);
    return;
  }
  if (!isRecord(from ?? {}) || !isRecord(to ?? {})) {
    yield { path, from: spelled(from, field), to: spelled(to, field) };
    return;
  }
  // Even an empty commitment lets a unit stop.
  if (field === 'commitment' && !(from && to)) yield { path, ...presence(from, to) };
  for (const key of new Set([...Object.keys(from ?? {}), ...Object.keys(to ?? {})])) {
    yield* changedFields(valueAt(from, [key]), valueAt(to, [key]), [...path, key]);
  }
}

/** Items are matched by name. */
function listChanges<Item extends { name: string }>(
  noun: string,
  [from, to]: Item[][],
  placeIn: (item: Item, path: Path) => string,
): Change[] {
  const [before, after] = [from, to].map((items) => new Map(items.map((item) => [item.name, item])));
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [one, other] = [before.get(name), after.get(name)];
    if (!one || !other) return { place: `${noun} ${name}`, ...presence(one, other) };
    return [...changedFields(one, other)].map(({ path, ...values }) => ({ place: placeIn(other, path), ...values }));
  });
}

/** "Gas price", or "Gas price, period 3". */
function placeInFuel({ name }: { name: string }, [field, period]: Path): string {
  const { label } = FUEL_FIELDS[field as keyof typeof FUEL_FIELDS];
  return `${name} ${label.toLowerCase()}${typeof period === 'number' ? `, period ${period + 1}` : ''}`;
}

export function scenarioChanges(from: Draft, to: Draft): Change[] {
  const apart = { version: 0, units: undefined, fuels: undefined, losses: undefined, network: undefined };
  const changes = [
    ...[...changedFields({ ...from, ...apart }, { ...to, ...apart })].map(({ path, ...values }) => ({
      place: placeOf(to, path, labelled),
      ...values,
    })),
    ...listChanges('Fuel', [from.fuels ?? [], to.fuels ?? []], placeInFuel),
    ...listChanges('Unit', [from.units, to.units], (unit, path) =>
      placeOf({ units: [unit] }, ['units', 0, ...path], labelled),
    ),
  ];
  if (!equal(from.losses, to.losses)) {
    changes.push({
      place: 'Losses',
      from: from.losses ? 'B matrix' : 'none',
      to: !to.losses ? 'none' : from.losses ? 'other coefficients' : 'B matrix',
    });
  }
  return changes;
}
