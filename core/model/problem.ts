import { InputError } from '../errors';
import { count, shortened } from '../text';
import { groupedBy, likewiseFor, likewiseIn, wordingOf } from './alike';
import { entryAt } from './fields';
import { branchNames, busLabel } from './lines/branches';
import type { Bus, DraftBranch } from './scenario';

export type Path = readonly (string | number)[];

/** Something wrong with, or odd about, one field. An error stops a solve; a notice does not. */
export interface Problem {
  severity: 'error' | 'notice';
  path: Path;
  /** What is wrong and how to correct it. It is shown at the field, so it need not name the field. */
  text: string;
}

export const error = (path: Path, text: string): Problem => ({ severity: 'error', path, text });
export const notice = (path: Path, text: string): Problem => ({ severity: 'notice', path, text });
export const isError = (problem: Problem): boolean => problem.severity === 'error';

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<string | number, unknown> | undefined)?.[key], root);
}

/** ['zones', 1, 0] → "zones #2 #1": people count from one. */
function spelled(path: Path): string {
  return path.map((key, i) => (typeof key === 'number' ? ` #${key + 1}` : i > 0 ? `.${key}` : key)).join('');
}

/** Gives a field's name. That of a bus or a branch comes with the path to its list. */
export type FieldNamer = (path: Path, list?: Path) => string;

/** A field as the window's forms call it, where they show it. */
export function labelled(path: Path, list?: Path): string {
  if (list) return entryAt([...list, ...path])?.label ?? spelled(path);
  const labelOf = (part: Path) => (part.some((key) => typeof key === 'number') ? undefined : entryAt(part)?.label);
  const [head, second, third, ...rest] = path;
  const ordinal = (index: Path[number]) => Number(index) + 1;
  if (head === 'zones') return typeof second === 'number' ? `zone ${ordinal(second)}` : 'zones';
  if (head === 'network' && second === 'baseMva') return 'Network base';
  if (head === 'emission' && second !== undefined && labelOf(path)) return `${labelOf(path)} emission`;
  if (typeof second === 'number' && labelOf([head])) return `${labelOf([head])}, period ${ordinal(second)}`;
  if (second === 'B0' && typeof third === 'number') return `${labelOf([head, second])}, unit ${ordinal(third)}`;
  if (second === 'mustRun' && typeof third === 'number') return `${labelOf([head, second])}, period ${ordinal(third)}`;
  if (second === 'startCosts' && typeof third === 'number') return `start cost ${ordinal(third)}`;
  const curve = head === 'heat' ? 'heat ' : '';
  if (second === 'points' && typeof third === 'number') return `${curve}point ${ordinal(third)}`;
  if (second === 'segments' && typeof third === 'number') {
    const field = rest.length > 0 && labelOf(rest);
    return `${curve}segment ${ordinal(third)}${field ? `, ${field}` : ''}`;
  }
  return labelOf(path) ?? spelled(path);
}

const MAX_NAME_SHOWN = 60;

/** A file that is being refused may have anything in the place of a bus or a branch. */
function identityOf(item: unknown): Partial<Pick<Bus & DraftBranch, 'id' | 'from' | 'to'>> & { name: string } {
  const { name, id, from, to } = (item ?? {}) as Record<string, unknown>;
  const numbered = (value: unknown) => (typeof value === 'number' ? value : undefined);
  return {
    name: typeof name === 'string' ? name.trim() : '',
    id: numbered(id),
    from: numbered(from),
    to: numbered(to),
  };
}

/** "Bus 7" or "Branch 4–5". One that lacks its numbers goes by its place in the list. */
function networkItem(list: 'buses' | 'branches', items: unknown[], index: number): string {
  const { name, id, from, to } = identityOf(items[index]);
  if (list === 'buses') return `Bus ${id === undefined ? `#${index + 1}` : busLabel({ id, name })}`;
  if (!name && (from === undefined || to === undefined)) return `Branch #${index + 1}`;
  // Only its namesakes bear on its label, and labelling thousands of branches for each problem would be slow.
  const namesakes = items
    .slice(0, index + 1)
    .map(identityOf)
    .filter((other) => other.name === name && (name !== '' || (other.from === from && other.to === to)));
  return `Branch ${branchNames(namesakes as DraftBranch[])[namesakes.length - 1].label}`;
}

/** Names the unit, bus or branch and the field that a path leads to; by default in the words of the scenario file. */
export function placeOf(scenario: unknown, path: Path, nameField: FieldNamer = spelled): string {
  const [head, second, ...rest] = path;
  if (head === 'network' && (second === 'buses' || second === 'branches') && typeof rest[0] === 'number') {
    const items = valueAt(scenario, [head, second]);
    const owner = shortened(networkItem(second, Array.isArray(items) ? items : [], rest[0]), MAX_NAME_SHOWN);
    return rest.length > 1 ? `${owner}, ${nameField(rest.slice(1), [head, second])}` : owner;
  }
  if ((head === 'units' || head === 'fuels') && typeof second === 'number') {
    const [name, noun] = [valueAt(scenario, [head, second, 'name']), head === 'units' ? 'Unit' : 'Fuel'];
    const owner =
      typeof name === 'string' && name.trim() ? `${noun} ${shortened(name, MAX_NAME_SHOWN)}` : `${noun} #${second + 1}`;
    return rest.length > 0 ? `${owner}, ${nameField(rest)}` : owner;
  }
  if (head === 'losses' && second === 'B' && rest.length > 0) {
    return [
      nameField([head, second]),
      ...rest.map((index, i) => `${i === 0 ? 'row' : 'column'} ${Number(index) + 1}`),
    ].join(', ');
  }
  return path.length > 0 ? nameField(path) : 'Scenario';
}

export function describe(scenario: unknown, { path, text }: Problem, nameField: FieldNamer = spelled): string {
  return `${placeOf(scenario, path, nameField)}: ${text}`;
}

const OWNERS: Partial<Record<Path[number], [noun: string, plural: string]>> = {
  units: ['unit', 'units'],
  fuels: ['fuel', 'fuels'],
  buses: ['bus', 'buses'],
  branches: ['branch', 'branches'],
};

/** Problems that are the same but for their figures, at the same field of any unit or period. */
export const likeProblems = <P extends Problem>(problems: readonly P[]): P[][] =>
  groupedBy(
    problems,
    ({ severity, path, text }) =>
      `${severity} ${String(path.filter((key) => typeof key === 'string'))} ${wordingOf(text)}`,
  );

/** Like problems in one line: the first in full, then whose the others are. */
export function describeAll(scenario: unknown, [first, ...others]: Problem[], nameField?: FieldNamer): string {
  const at = first.path.findIndex((key) => typeof key === 'number');
  const [noun = '', plural] = OWNERS[first.path[at - 1]] ?? [];
  const owners = noun ? [...new Set(others.map(({ path }) => path[at]))].filter((key) => key !== first.path[at]) : [];
  const nameOf = (key: Path[number]) => placeOf(scenario, [...first.path.slice(0, at), key]).replace(/^\S+ /, '');
  const rest = owners.length > 0 ? likewiseFor(owners, nameOf, noun, plural) : likewiseIn(others.length);
  return describe(scenario, first, nameField) + rest;
}

/** A line for each problem, or for each group of like ones. */
export const problemLines = (scenario: unknown, problems: Problem[], nameField?: FieldNamer): string[] =>
  likeProblems(problems).map((group) => describeAll(scenario, group, nameField));

const MAX_ERRORS_SHOWN = 20;

export function refusal(scenario: unknown, errors: Problem[]): InputError {
  const groups = likeProblems(errors);
  const lines = groups.slice(0, MAX_ERRORS_SHOWN).map((group) => describeAll(scenario, group));
  const rest = groups.slice(MAX_ERRORS_SHOWN).flat();
  if (rest.length > 0) lines.push(`… and ${count(rest.length, 'more error')}.`);
  return new InputError(lines.join('\n'));
}
