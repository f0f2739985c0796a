// Changes to a draft. Each works in place, and keeps the loss matrix in step with the units.
import { clamp, rounded } from '../math';
import { entryAt, requiredNumbersIn } from './fields';
import { REQUIRED } from './fields/definition';
import { requireSize } from './limits';
import { fits } from './losses';
import { valueAt, type Path } from './problem';
import {
  periodCount,
  SCENARIO_FORMAT,
  SCENARIO_VERSION,
  type Draft,
  type DraftLosses,
  type DraftUnit,
} from './scenario';

export function blankDraft(name: string): Draft {
  return { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, name, demand: '', units: [blankUnit('G1')] };
}

const blankUnit = (name: string): DraftUnit => ({ name, pMin: '', pMax: '', cost: {} });

export function zeroLosses({ units }: Draft): DraftLosses {
  requireSize(units.length, 1, true);
  return { B: units.map(() => units.map(() => 0)) };
}

/** The name itself if it is free, otherwise with the first free number after it. */
export function freeName(name: string, taken: string[]): string {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** A path may start at the document that holds the draft. */
const inDraft = (path: Path) => (path[0] === 'draft' ? path.slice(1) : path);
const definitionAt = (path: Path) => entryAt(inDraft(path));

const blankGroup = (path: Path) => Object.fromEntries(requiredNumbersIn(inDraft(path)).map((key) => [key, '']));

/** Whether a blank stays as empty text. Any other field is removed, and takes its default. */
function keepsBlank(path: Path): boolean {
  if (typeof path.at(-1) === 'number') return true;
  const field = definitionAt(path);
  if (!field || field.type === 'group' || field.type.kind === 'structure') return false;
  return field.absent === REQUIRED || field.keepsBlank === true;
}

function isOptionalGroup(path: Path): boolean {
  const entry = typeof path.at(-1) === 'string' ? definitionAt(path) : undefined;
  return entry?.type === 'group' && entry.absent !== REQUIRED && !entry.keepsEmpty;
}

/** Sets the value at a path, making the objects on the way. An optional group goes when its last field does. */
export function setAt(root: object, path: Path, value: unknown): void {
  const key = path[path.length - 1];
  const parentPath = path.slice(0, -1);
  const kept = value ?? (keepsBlank(path) ? '' : undefined);
  const parent = valueAt(root, parentPath) as Record<string | number, unknown> | undefined;
  if (parent === undefined) {
    if (kept !== undefined) setAt(root, parentPath, { ...blankGroup(parentPath), [key]: kept });
  } else if (kept !== undefined) {
    parent[key] = kept;
  } else {
    Reflect.deleteProperty(parent, key);
    if (Object.keys(parent).length === 0 && isOptionalGroup(parentPath)) setAt(root, parentPath, undefined);
  }
}

/** A new unit has no losses. A copy shares its original's row and column, as a unit on the same bus would. */
function insertUnit(draft: Draft, at: number, unit: DraftUnit, original?: number): void {
  draft.units.splice(at, 0, unit);
  if (!draft.losses) return;
  const { B, B0 } = draft.losses;
  const copyIn = (row: DraftLosses['B'][number]) => (original === undefined ? 0 : (row.at(original) ?? 0));
  for (const row of B0 ? [...B, B0] : B) row.splice(at, 0, copyIn(row));
  B.splice(at, 0, original === undefined ? draft.units.map(() => 0) : [...(B.at(original) ?? [])]);
}

export function requireRoomFor(draft: Draft, added: number): void {
  if (added > 0) requireSize(draft.units.length + added, periodCount(draft), draft.losses !== undefined);
}

export function addUnits(draft: Draft, added: number): void {
  requireRoomFor(draft, added);
  const names = new Set(draft.units.map(({ name }) => name));
  const total = draft.units.length + added;
  for (let number = draft.units.length + 1; draft.units.length < total; number++) {
    if (!names.has(`G${number}`)) insertUnit(draft, draft.units.length, blankUnit(`G${number}`));
  }
}

export const addUnit = (draft: Draft): void => addUnits(draft, 1);

/** Copies the units from `first` to `last`, and puts the copies after them. */
export function duplicateUnits(draft: Draft, first: number, last: number): void {
  requireRoomFor(draft, last - first + 1);
  const names = draft.units.map(({ name }) => name);
  for (let original = first; original <= last; original++) {
    const copy = JSON.parse(JSON.stringify(draft.units[original])) as DraftUnit;
    copy.name = freeName(`${copy.name} copy`, names);
    names.push(copy.name);
    insertUnit(draft, last + 1 + original - first, copy, original);
  }
}

export function removeUnits(draft: Draft, first: number, last: number): void {
  const { B = [], B0 = [] } = draft.losses ?? {};
  for (const list of [draft.units, B0, ...B, B]) list.splice(first, last - first + 1);
}

/** Puts the units in the order of their indices in `order`. A matrix that does not fit them has no order to keep. */
export function reorderUnits({ units, losses }: Draft, order: number[]): void {
  if (order.every((index, place) => index === place)) return;
  const ordered = <T>(list: T[]) => order.map((index) => list[index]);
  Object.assign(units, ordered(units));
  if (!losses || !fits(losses, units.length)) return;
  losses.B = ordered(losses.B).map(ordered);
  if (losses.B0) losses.B0 = ordered(losses.B0);
}

/** Moves the units from `first` to `last` so that they start at `to`, or as near to it as they can. */
export function moveUnits(draft: Draft, first: number, last: number, to: number): void {
  const order = [...draft.units.keys()];
  const moved = order.splice(first, last - first + 1);
  order.splice(clamp(to, 0, order.length), 0, ...moved);
  reorderUnits(draft, order);
}

/** Storage gets its required fields, blank. A unit that was storage and is no more loses them. */
export function setKind(unit: DraftUnit, kind: DraftUnit['kind']): void {
  if (kind === 'storage') unit.storage ??= { energyMax: '', initial: '' };
  else if (unit.kind === 'storage') delete unit.storage;
  if ((kind ?? 'thermal') !== (unit.kind ?? 'thermal')) setAt(unit, ['kind'], kind);
}

/** Turned on, it has every default. A unit that has it already keeps its fields. */
export function setCommitment(unit: DraftUnit, isOn: boolean): void {
  if (isOn) unit.commitment ??= {};
  else delete unit.commitment;
}

/** The decimals that a drawn zone snaps to: whole MW, or finer where that leaves under 50 steps. */
export function zoneDecimals(pMin: number, pMax: number): number {
  return Math.min(6, Math.max(0, Math.ceil(-Math.log10((pMax - pMin) / 50))));
}

/** A zone in the middle of the widest stretch that has none. */
export function suggestedZone(free: readonly (readonly [number, number])[], decimals: number): [number, number] {
  const [low, high] = free.reduce((widest, next) => (next[1] - next[0] > widest[1] - widest[0] ? next : widest));
  return [rounded(low + 0.4 * (high - low), decimals), rounded(low + 0.6 * (high - low), decimals)];
}

export function removeZone(unit: DraftUnit, index: number): void {
  unit.zones?.splice(index, 1);
  if (unit.zones?.length === 0) delete unit.zones;
}
