// Which bus or branch each row of a block goes to. Data belongs to a bus or a branch, and not to the row that it is in.
import { InputError } from '../../core/errors';
import { branchNames } from '../../core/model/lines/branches';
import type { DraftBranch, DraftBus } from '../../core/model/scenario';
import { quoted } from '../../core/text';

/** An index for each row of a block; undefined where the row has none, and so adds one. */
export type Targets = (number | undefined)[];

function indicesBy<T>(items: T[], keyOf: (item: T) => string): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const [index, item] of items.entries()) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(index);
    groups.set(key, group);
  }
  return groups;
}

/** Of two buses with one number, the one in the row counts. `covered` has the bus that each row lies on. */
export function busTargets(buses: DraftBus[], rows: Partial<DraftBus>[], covered: Targets): Targets {
  const known = indicesBy(buses, ({ id }) => String(id));
  const seen = new Set<string | number>();
  return rows.map(({ id = '' }, k) => {
    if (typeof id !== 'number')
      throw new InputError(
        `Nothing was changed: ${id === '' ? 'a row has no bus number' : `${quoted(id)} is not a bus number`}. Give each bus a number, and put its name under Name.`,
      );
    const namesakes = known.get(String(id));
    const target = namesakes?.find((index) => index === covered[k]) ?? namesakes?.[0];
    if (seen.size === seen.add(target ?? `new ${id}`).size)
      throw new InputError(`Nothing was pasted: more than one row is for bus ${id}. Give each bus one row.`);
    return target;
  });
}

/** The same whichever way the branch runs. */
const corridorOf = ({ from = '', to = '' }: Partial<DraftBranch>) => [String(from), String(to)].sort().join(' and ');

/**
 * By their two buses. Parallel circuits are told apart by their names, or else taken in order; where a block has rows
 * for only some of them, by the rows that those lie on.
 */
export function branchTargetsByEnds(branches: DraftBranch[], rows: Partial<DraftBranch>[], covered: Targets): Targets {
  const known = indicesBy(branches, corridorOf);
  const blank = new Set(known.get(corridorOf({})));
  const targets: Targets = rows.map(() => undefined);
  for (const [corridor, places] of indicesBy(rows, corridorOf)) {
    const free = new Set(known.get(corridor));
    function take(k: number, fits: (index: number) => boolean): boolean {
      const index = (targets[k] = [...free].find(fits));
      return index !== undefined && free.delete(index);
    }
    const isNamed = (k: number, index: number) => rows[k].name !== undefined && rows[k].name === branches[index].name;
    // A row with a name of its own is not for a branch that has another.
    const mayBe = (k: number, index: number) => !rows[k].name || !branches[index].name || index === covered[k];
    const rest = places.filter((k) => !take(k, (index) => isNamed(k, index)));
    const isPartial = rest.length < free.size;
    for (const k of rest) {
      if (take(k, (index) => (isPartial ? index === covered[k] : mayBe(k, index)))) continue;
      if (isPartial && [...free].some((index) => mayBe(k, index)))
        throw new InputError(
          `Nothing was pasted: several branches join buses ${corridor}, and the block does not say which it means. Give each a row, or paste on the row of the one that you mean.`,
        );
      if (blank.delete(covered[k] ?? -1)) targets[k] = covered[k];
    }
  }
  return targets;
}

const nameKey = (name: string) => name.toLowerCase().replace(/\s*[-–]\s*/g, '-');

/** By their names, or by the labels that results give them, such as "4–5". */
export function branchTargetsByName(branches: DraftBranch[], rows: Partial<DraftBranch>[]): number[] {
  const known = indicesBy(branchNames(branches), ({ label }) => nameKey(label));
  const seen = new Map<string, number>();
  return rows.map(({ name = '' }) => {
    const key = nameKey(name);
    const circuit = (seen.get(key) ?? 0) + 1;
    seen.set(key, circuit);
    const index = known.get(key)?.at(circuit - 1) ?? known.get(`${key} #${circuit}`)?.at(0);
    if (index !== undefined) return index;
    throw new InputError(
      known.has(key)
        ? `Nothing was pasted: more than one row is named ${quoted(name)}. Give each branch one row.`
        : `Nothing was pasted: no branch is named ${quoted(name)}. Copy the From and To columns too.`,
    );
  });
}
