// Which unit each stored set point belongs to. They are stored by name, and in order where a draft repeats one.
import equal from 'fast-deep-equal';
import type { DraftUnit, Entry } from '../../core/model/scenario';

type SetPoints = [name: string, byPeriod: Entry[]][];

/** A row for each name. */
export function rowsFor(names: string[], setPoints: SetPoints = []): Entry[][] {
  const byName = new Map<string, Entry[][]>();
  for (const [name, row] of setPoints) byName.set(name, [...(byName.get(name) ?? []), row]);
  return names.map((name) => byName.get(name)?.shift() ?? []);
}

/** A blank row is kept only to hold the place of a repeated name. */
export const setPointsOf = (names: string[], rows: Entry[][]): SetPoints =>
  names.flatMap((name, i): SetPoints =>
    rows[i].some((entry) => entry !== '') || names.includes(name, i + 1) ? [[name, rows[i]]] : [],
  );

/** A unit was renamed if nothing else about it changed, and its name did not go to another row. */
export function afterRenames(setPoints: SetPoints, before: DraftUnit[], after: DraftUnit[]): SetPoints {
  if (before.length !== after.length) return setPoints;
  const [old, names] = [before, after].map((units) => units.map(({ name }) => name));
  const taken = new Set(names.filter((name, i) => name !== old[i]));
  const isKept = (i: number) =>
    old[i] === names[i] || (!taken.has(old[i]) && equal({ ...before[i], name: names[i] }, after[i]));
  if (!names.some((name, i) => name !== old[i] && isKept(i))) return setPoints;
  const [byRow, byName] = [rowsFor(old, setPoints), rowsFor(names, setPoints)];
  const rows = names.map((_, i) => (isKept(i) ? byRow[i] : byName[i]));
  return setPointsOf(names, rows);
}
