// What data a unit holds, in the words of a message.
import { unitFields, type Field } from './fields';
import { valueAt } from './problem';
import type { Draft, DraftUnit } from './scenario';

/** For the fields and groups whose labels do not read well in a sentence. */
const WORDS: Partial<Record<string, string>> = {
  'cost.quadratic': 'quadratic cost',
  'cost.linear': 'linear cost',
  'cost.constant': 'constant cost',
  'cost.valve': 'valve terms',
  'ramp.initial': 'initial output',
  ramp: 'ramp limits',
  online: 'outages',
  capacity: 'forecast or derating',
  terminal: 'terminal',
  emission: 'emission terms',
};

export const wordsFor = ({ name, path, label }: Field): string =>
  WORDS[name] ?? WORDS[path.slice(0, -1).join('.')] ?? label.toLowerCase();

/** Whether a field says anything that its absence would not. */
export function holds(unit: DraftUnit, { path, absent, type: { series } }: Field): boolean {
  const value = valueAt(unit, path);
  if (value === undefined || value === '' || value === absent || (value === 0 && absent === '0')) return false;
  return Array.isArray(value) ? value.length > 0 : !(series && 'usual' in series && value === series.usual);
}

/** All that a unit holds besides its name and the values in some columns, which cannot show a series. */
export function dataBesides({ units, losses }: Draft, index: number, columns: Field[] = []): string[] {
  const unit = units[index];
  const isShown = ({ name, path }: Field) =>
    name === 'name' || (columns.some((column) => column.name === name) && !Array.isArray(valueAt(unit, path)));
  const words = unitFields.filter((field) => holds(unit, field) && !isShown(field)).map(wordsFor);
  const hasLosses = Boolean(losses?.B0?.at(index)) || losses?.B.at(index)?.some(Boolean);
  return [...new Set(words), ...(hasLosses ? ['loss coefficients'] : [])];
}

/** A unit as it was added, with nothing entered yet. */
export const isPlaceholder = (draft: Draft, index: number): boolean =>
  /^(G\d+)?$/.test(draft.units[index].name) && draft.units[index].pMax === '' && dataBesides(draft, index).length === 0;
