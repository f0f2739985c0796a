import { InputError } from '../errors';
import { count, shortened } from '../text';
import { entryAt } from './fields';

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

/** A field as the window's forms call it, where they show it. */
export function labelled(path: Path): string {
  const labelOf = (part: Path) => (part.some((key) => typeof key === 'number') ? undefined : entryAt(part)?.label);
  const [head, second, third, ...rest] = path;
  const ordinal = (index: Path[number]) => Number(index) + 1;
  if (head === 'zones') return typeof second === 'number' ? `zone ${ordinal(second)}` : 'zones';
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

/** Names the unit and the field that a path leads to; by default in the words of the scenario file. */
export function placeOf(scenario: unknown, path: Path, nameField = spelled): string {
  const [head, second, ...rest] = path;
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

export function describe(scenario: unknown, { path, text }: Problem, nameField = spelled): string {
  return `${placeOf(scenario, path, nameField)}: ${text}`;
}

const MAX_ERRORS_SHOWN = 20;

export function refusal(scenario: unknown, errors: Problem[]): InputError {
  const lines = errors.slice(0, MAX_ERRORS_SHOWN).map((problem) => describe(scenario, problem));
  if (errors.length > lines.length) lines.push(`… and ${count(errors.length - lines.length, 'more error')}.`);
  return new InputError(lines.join('\n'));
}
