// What differs between two scenarios, or two sets of settings.
import equal from 'fast-deep-equal';
import { count } from '../text';
import { FUEL_FIELDS } from './fields';
import { LINE_LIMIT_NAMES } from './fields/network';
import { withCost } from './fields/unit';
import { branchNames, isInService } from './lines/branches';
import { sizeOf } from './lines/edits';
import { labelled, placeOf, valueAt, type Path } from './problem';
import type { Draft, DraftNetwork } from './scenario';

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

/** More changes than this to one field of the buses or branches are given as their number. */
const MAX_LISTED = 8;

const LISTS = {
  buses: {
    noun: 'bus',
    keyed: ({ buses }: DraftNetwork) => new Map(buses.map((item, index) => [String(item.id), { item, index }])),
  },
  branches: {
    noun: 'branch',
    keyed: ({ branches }: DraftNetwork) => {
      const labels = branchNames(branches.map((branch) => ({ ...branch, name: '' })));
      return new Map(
        branches.map((branch, index) => [
          labels[index].label,
          { item: { ...branch, online: isInService(branch) }, index },
        ]),
      );
    },
  },
};

/** Buses are matched by number, and branches by their ends. `shared` is how many are in both networks. */
function itemChanges(list: keyof typeof LISTS, from: DraftNetwork, to: DraftNetwork) {
  const { noun, keyed } = LISTS[list];
  const [before, after] = [keyed(from), keyed(to)];
  const groups = new Map<Path[number], (Omit<Change, 'place'> & { network: DraftNetwork; path: Path })[]>();
  function add(group: Path[number], network: DraftNetwork, path: Path, values: Omit<Change, 'place'>) {
    const members = groups.get(group) ?? [];
    members.push({ ...values, network, path: ['network', list, ...path] });
    groups.set(group, members);
  }
  for (const [key, { index }] of before) if (!after.has(key)) add('removed', from, [index], presence(true, false));
  for (const [key, { item, index }] of after) {
    const old = before.get(key);
    if (!old) add('added', to, [index], presence(false, true));
    else for (const { path, ...values } of changedFields(old.item, item)) add(path[0], to, [index, ...path], values);
  }
  const changes = [...groups].flatMap(([group, members]): Change[] => {
    if (members.length <= MAX_LISTED)
      return members.map(({ network, path, ...values }) => ({
        place: placeOf({ network }, path, labelled),
        ...values,
      }));
    const many = count(members.length, noun, list);
    const common = (side: 'from' | 'to', otherwise: string) =>
      members.every((each) => each[side] === members[0][side]) ? members[0][side] : otherwise;
    const place = group === 'added' || group === 'removed' ? many : `${many}, ${labelled([group], ['network', list])}`;
    return [{ place, from: common('from', 'various'), to: common('to', 'other values') }];
  });
  return { changes, shared: after.size - (groups.get('added')?.length ?? 0) };
}

function networkChanges(from?: DraftNetwork, to?: DraftNetwork): Change[] {
  if (equal(from, to)) return [];
  const whole = [{ place: 'Network', from: from ? sizeOf(from) : 'none', to: to ? sizeOf(to) : 'none' }];
  if (!from || !to) return whole;
  const [buses, branches] = [itemChanges('buses', from, to), itemChanges('branches', from, to)];
  const most = Math.max(from.branches.length, to.branches.length);
  if (most > MAX_LISTED && branches.shared < most / 2)
    return whole.map((row) => (row.from === row.to ? { ...row, to: `another with ${row.to}` } : row));
  const base = { place: labelled(['network', 'baseMva']), from: spelled(from.baseMva), to: spelled(to.baseMva) };
  return [...(base.from === base.to ? [] : [base]), ...buses.changes, ...branches.changes];
}

export function scenarioChanges(from: Draft, to: Draft): Change[] {
  const apart = { version: 0, units: undefined, fuels: undefined, losses: undefined, network: undefined };
  const ownFields = (draft: Draft) => ({
    ...draft,
    ...apart,
    lineLimits: LINE_LIMIT_NAMES[draft.lineLimits ?? 'none'],
  });
  const changes = [
    ...[...changedFields(ownFields(from), ownFields(to))].map(({ path, ...values }) => ({
      place: placeOf(to, path, labelled),
      ...values,
    })),
    ...listChanges('Fuel', [from.fuels ?? [], to.fuels ?? []], placeInFuel),
    ...listChanges('Unit', [from.units, to.units], (unit, path) =>
      placeOf({ units: [unit] }, ['units', 0, ...path], labelled),
    ),
    ...networkChanges(from.network, to.network),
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
