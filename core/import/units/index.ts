// A units table into a draft: in place of its units, or onto those of the same names.
import { addUnit, setAt } from '../../model/edits';
import { LIMITS } from '../../model/limits';
import { valueAt } from '../../model/problem';
import type { Draft, DraftUnit } from '../../model/scenario';
import { count, listed } from '../../text';
import type { Reading } from '../reading';
import type { Sheet } from '../sheet';
import { mappingOf, type Mapping } from './mapping';
import type { Role } from './roles';
import { givesCost, unitRowsOf, type UnitRow } from './rows';

/** The fields that a table with these columns sets, even where its cells are blank. */
function fieldsOf(roles: Role[]): string[][] {
  const fields = roles.flatMap((role): string[] => {
    if (role === 'ramp') return ['ramp.up', 'ramp.down'];
    if (role === 'zoneEdge') return ['zones'];
    return /^(heat|variableCost|cost\.(segments|points))/.test(role)
      ? ['cost']
      : ['-', 'name', 'fuelPrice'].includes(role)
        ? []
        : [role];
  });
  return (fields.includes('cost') ? fields.filter((field) => !field.startsWith('cost.')) : fields).map((field) =>
    field.split('.'),
  );
}

function update(draft: Draft, rows: UnitRow[], roles: Role[], notes: string[]): void {
  const byName = new Map(draft.units.map((unit) => [unit.name.trim().toLowerCase(), unit]));
  const added = rows.filter(({ name }) => !byName.has(name.toLowerCase())).map(({ name }) => name);
  for (const row of rows) {
    let unit = byName.get(row.name.toLowerCase());
    if (!unit) {
      addUnit(draft);
      unit = Object.assign(draft.units[draft.units.length - 1], { name: row.name });
    }
    if (givesCost(roles) && (unit.cost.segments ?? unit.cost.points)) unit.cost = {};
    for (const path of fieldsOf(roles)) setAt(unit, path, valueAt(row, path));
  }
  notes.push(
    `${count(rows.length - added.length, 'unit was', 'units were')} updated by name${added.length > 0 ? `, and ${listed(added)} added` : ''}.`,
  );
}

/** The losses stay, in the new order, if the units have the same names as before. */
function replace(draft: Draft, rows: UnitRow[], notes: string[]): void {
  const order = rows.map(({ name }) => draft.units.findIndex((unit) => unit.name === name));
  const isSameFleet = order.length === draft.units.length && !order.includes(-1);
  const { losses, network } = draft;
  const terminalOf = (k: number) => isSameFleet && draft.units[order[k]].terminal;
  draft.units = rows.map(({ name, ...row }, k): DraftUnit => ({
    name,
    pMin: 0,
    pMax: '',
    cost: {},
    ...row,
    ...(terminalOf(k) && { terminal: { ...terminalOf(k), ...row.terminal } }),
  }));
  if (losses && isSameFleet) {
    losses.B = order.map((i) => order.map((j) => losses.B[i]?.[j] ?? 0));
    losses.B0 &&= order.map((j) => losses.B0?.[j] ?? 0);
  } else if (losses ?? network) {
    notes.push(`The ${losses ? 'B matrix' : 'network'} belongs to other units, so it is removed.`);
    delete draft.losses;
    delete draft.network;
  }
}

export function importUnits(draft: Draft, sheet: Sheet, reading: Reading): Mapping & { isUpdate: boolean } {
  const mapping = mappingOf(sheet, reading);
  const { roles, rows } = mapping;
  const lacking = [...(roles.includes('pMax') ? [] : ['the maximum']), ...(givesCost(roles) ? [] : ['the cost'])];
  const isUpdate =
    reading.choices.updatesUnits ??
    (lacking.length > 0 && roles.includes('name') && draft.units.some(({ pMax }) => pMax !== ''));
  const refused = (text: string, choice?: 'columns') => {
    reading.errors.push({ part: 'units', text, choice });
    return { ...mapping, isUpdate };
  };
  if (rows.length === 0)
    return refused('No rows of numbers were found. Give a row for each unit, with its limits and its cost.');
  if (rows.length > LIMITS.units)
    return refused(`The table has ${count(rows.length, 'unit')}, and the limit is ${count(LIMITS.units, 'unit')}.`);
  if (roles.every((role) => role === '-' || role === 'name'))
    return refused('It is not clear what the columns hold. Give them headings, as in the template.', 'columns');
  if (isUpdate && !roles.includes('name'))
    return refused('No column holds the names, by which units are updated.', 'columns');
  if (!isUpdate && lacking.length > 0)
    return refused(`No column holds ${listed(lacking, 'or')} of the units.`, 'columns');
  if (!isUpdate && !roles.includes('pMin'))
    reading.notes.push('No column holds the minimum, so it is 0 MW for every unit.');

  const units = unitRowsOf(sheet, mapping, reading);
  if (isUpdate) update(draft, units, roles, reading.notes);
  else replace(draft, units, reading.notes);
  return { ...mapping, isUpdate };
}
