// A unit's derating, apart from its forecast. Version 1 of the scenario file has only `capacity` for both.
import { unitField } from './fields';
import type { Path } from './problem';
import { isRenewable, valueIn, type Draft, type DraftUnit, type Entry, type Series } from './scenario';
import { seriesOf, setSeries } from './series';

/** A thermal unit has no forecast, so its `capacity` is a derating unless it has one beside that. */
const isDeratedByCapacity = ({ kind = 'thermal', capacity, derating }: DraftUnit): boolean =>
  kind === 'thermal' && capacity !== undefined && derating === undefined;

/** The field that holds a unit's derating. */
export const deratingField = (unit: DraftUnit) => (isDeratedByCapacity(unit) ? 'capacity' : 'derating');

export const hasForecast = (unit: DraftUnit): boolean =>
  isRenewable(unit) || (unit.capacity !== undefined && !isDeratedByCapacity(unit));

export function deratingIn(unit: DraftUnit, period: number): Entry | undefined {
  if (!isDeratedByCapacity(unit)) return valueIn(unit.derating, period) ?? undefined;
  const capacity = valueIn(unit.capacity, period);
  return capacity === unit.pMax ? undefined : capacity;
}

/** A `capacity` at the maximum stands for no derating. */
function moveCapacityToDerating(unit: DraftUnit, pMax = unit.pMax): void {
  const { capacity } = unit;
  if (capacity === undefined || !isDeratedByCapacity(unit)) return;
  const deratingOf = (entry: Entry) => (entry === pMax ? null : entry);
  const derating: Series<Entry | null> = Array.isArray(capacity) ? capacity.map(deratingOf) : deratingOf(capacity);
  delete unit.capacity;
  if ([derating].flat().some((entry) => entry !== null)) unit.derating = derating;
}

/** For the periods from `first` on. A blank is no derating. */
export function setDerating(draft: Draft, unit: DraftUnit, first: number, values: (Entry | undefined)[]): void {
  if (values.every((value, k) => value === deratingIn(unit, first + k))) return;
  moveCapacityToDerating(unit);
  setSeries(draft, seriesOf(unit, unitField('derating')), first, values);
}

const isAlike = (a: DraftUnit['capacity'], b: DraftUnit['capacity']) => String(a) === String(b);

const hasLimitsByPeriod = (unit: DraftUnit) => isDeratedByCapacity(unit) || Array.isArray(unit.minimum);

/** In a list of limits, the unit's own maximum or minimum stands for none, and so has to change with it. */
function withSameLimits(old: DraftUnit, unit: DraftUnit): DraftUnit {
  const next = { ...unit };
  if (old.pMax !== unit.pMax && isDeratedByCapacity(old) && isAlike(old.capacity, unit.capacity))
    moveCapacityToDerating(next, old.pMax);
  if (old.pMin !== unit.pMin && Array.isArray(unit.minimum) && isAlike(old.minimum, unit.minimum))
    next.minimum = unit.minimum.map((entry) => (entry === old.pMin ? unit.pMin : entry));
  return next.capacity === unit.capacity && next.minimum === unit.minimum ? unit : next;
}

/** The units after an edit. One whose limits changed has its deratings and raised minimums in the same periods as before. */
export function withSameDeratings(before: DraftUnit[], after: DraftUnit[]): DraftUnit[] {
  const limited = new Map(before.filter(hasLimitsByPeriod).map((unit) => [unit.name, unit]));
  if (limited.size === 0) return after;
  const names = new Set(after.map(({ name }) => name));
  const units = after.map((unit, i) => {
    const { name = unit.name } = before.at(i) ?? {};
    const isRenamed = !names.has(name) && !limited.has(unit.name);
    const old = limited.get(isRenamed ? name : unit.name);
    return old ? withSameLimits(old, unit) : unit;
  });
  return units.some((unit, i) => unit !== after[i]) ? units : after;
}

/** The path under which the window shows a field of a draft. */
export function shownAs({ units }: Draft, path: Path): Path {
  const [list, index, field, ...rest] = path;
  const unit = list === 'units' && field === 'capacity' ? units.at(Number(index)) : undefined;
  return unit && !hasForecast(unit) ? [list, index, 'derating', ...rest] : path;
}
