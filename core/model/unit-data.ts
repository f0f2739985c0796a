// What data a unit holds, in the words of a message.
import { listed } from '../text';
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
  heat: 'heat curve',
  'heat.valve': 'heat curve',
  energy: 'energy budget',
  'storage.energyMax': 'storage size',
  'commitment.minUp': 'min up time',
  'commitment.minDown': 'min down time',
  'commitment.mustRun': 'must-run periods',
};

export function namesOf(units: Pick<DraftUnit, 'name'>[]): string {
  const names = units.map(({ name }) => name);
  return listed(names, 'and', 4);
}

export const wordsFor = ({ name, path, label }: Field): string =>
  WORDS[name] ?? WORDS[path.slice(0, -1).join('.')] ?? label.toLowerCase();

/** Whether a field says anything that its absence would not. */
export function holds(unit: DraftUnit, { path, absent, type: { series } }: Field): boolean {
  const value = valueAt(unit, path);
  if (value === undefined || value === '' || value === absent || (value === 0 && absent === '0')) return false;
  return Array.isArray(value) ? value.length > 0 : !(series && 'usual' in series && value === series.usual);
}

/** What some units hold in a group of fields, as in "the start costs of G1 and G2". Undefined if that is nothing. */
export function dataIn(units: DraftUnit[], group: keyof DraftUnit): string | undefined {
  const fields = unitFields.filter(({ path }) => path[0] === group);
  const holders = units.filter((unit) => fields.some((field) => holds(unit, field)));
  if (holders.length === 0) return undefined;
  const words = new Set(fields.filter((field) => holders.some((unit) => holds(unit, field))).map(wordsFor));
  return `the ${listed([...words])} of ${namesOf(holders)}`;
}

/** All that a unit holds besides its name and the values in some columns, which cannot show a series. */
export function dataBesides({ units, losses }: Draft, index: number, columns: Field[] = []): string[] {
  const unit = units[index];
  const isShown = ({ name, path }: Field) =>
    name === 'name' || (columns.some((column) => column.name === name) && !Array.isArray(valueAt(unit, path)));
  const words = unitFields.filter((field) => holds(unit, field) && !isShown(field)).map(wordsFor);
  if (unit.commitment && !columns.some(({ name }) => name === 'commitment')) words.push('commitment');
  const hasLosses = Boolean(losses?.B0?.at(index)) || losses?.B.at(index)?.some(Boolean);
  return [...new Set(words), ...(hasLosses ? ['loss coefficients'] : [])];
}

/** A unit as it was added, with nothing entered yet. */
export const isPlaceholder = (draft: Draft, index: number): boolean =>
  /^(G\d+)?$/.test(draft.units[index].name) && draft.units[index].pMax === '' && dataBesides(draft, index).length === 0;
