// A units table into a draft: in place of its units, or onto those of the same names.
import { addUnits, reorderUnits, setAt } from '../../model/edits';
import { LIMITS } from '../../model/limits';
import { valueAt } from '../../model/problem';
import { isStorageOrTie, type Draft, type DraftUnit } from '../../model/scenario';
import { isPlaceholder } from '../../model/unit-data';
import { repeatedName, unitFinder } from '../../model/unit-names';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { unguarded, type Sheet } from '../sheet';
import { mappingOf, type Mapping } from './mapping';
import { clearReplaced, onTopNotes } from './planning';
import { isOwnRole, type Role } from './roles';
import { givesCost, unitRowsOf, type UnitRow } from './rows';

/** The fields that a table with these columns sets, even where its cells are blank. */
function fieldsOf(roles: Role[]): string[][] {
  const fields = roles.flatMap((role): string[] => {
    if (role === 'ramp') return ['ramp.up', 'ramp.down'];
    if (role === 'zoneEdge') return ['zones'];
    return /^(heat[A-Z]|variableCost|cost\.(segments|points))/.test(role)
      ? ['cost']
      : ['-', 'name', 'fuelPrice', 'commitment'].includes(role)
        ? []
        : [role];
  });
  return (fields.includes('cost') ? fields.filter((field) => !field.startsWith('cost.')) : fields).map((field) =>
    field.split('.'),
  );
}

/** Returns the index of each row's unit. */
function update(draft: Draft, rows: UnitRow[], roles: Role[], { notes, errors }: Reading): number[] {
  const names = rows.map(({ name }) => name);
  const found = names.map(unitFinder(draft.units));
  const repeated = repeatedName(names, found);
  if (repeated !== undefined) {
    const text = `More than one row stands for the unit ${quoted(repeated)}. Give each unit one row.`;
    // The rows' own errors tell of a name that is repeated exactly.
    if (new Set(names).size === names.length) errors.push({ part: 'units', text });
    return [];
  }
  const added = names.filter((_, k) => found[k] === undefined);
  const given = new Set(found);
  const others = draft.units.filter((_, index) => !given.has(index)).map(({ name }) => name);
  let next = draft.units.length;
  const places = found.map((index) => index ?? next++);
  addUnits(draft, added.length);
  for (const [k, row] of rows.entries()) {
    const unit = draft.units[places[k]];
    if (found[k] === undefined) Object.assign(unit, { name: row.name, pMin: 0 });
    if (givesCost(roles) && (unit.cost.segments ?? unit.cost.points)) unit.cost = {};
    clearReplaced(unit, row, roles);
    for (const path of fieldsOf(roles)) {
      const isKept =
        (path[0] === 'kind' && !row.kind && isStorageOrTie(unit)) ||
        (path[0] === 'storage' && !row.storage && !unit.storage);
      if (!isKept) setAt(unit, path, valueAt(row, path));
    }
  }
  if (givesCost(roles) && !roles.some(isOwnRole)) notes.push(...onTopNotes(places.map((place) => draft.units[place])));
  notes.push(
    `${count(rows.length - added.length, 'unit was', 'units were')} updated by name${added.length > 0 ? `, and ${listed(added)} added` : ''}.`,
  );
  if (others.length > 0) notes.push(`Not in the table, and left unchanged: ${listed(others)}.`);
  if (added.length > 0 && !roles.includes('pMin'))
    notes.push('No column holds the minimum, so it is 0 MW for added units.');
  if (added.length > 0 && draft.losses)
    notes.push('Added units have loss coefficients of zero, unless the file gives B.');
  return places;
}

/** The losses stay, in the new order, if the units have the same names as before. */
function replace(draft: Draft, rows: UnitRow[], notes: string[]): number[] {
  const find = unitFinder(draft.units);
  const order = rows.flatMap(({ name }) => find(name) ?? []);
  const isSameFleet = rows.length === draft.units.length && new Set(order).size === rows.length;
  if (isSameFleet) reorderUnits(draft, order);
  const { losses, network } = draft;
  const terminalOf = (k: number) => isSameFleet && draft.units[k].terminal;
  draft.units = rows.map(({ name, ...row }, k): DraftUnit => ({
    name,
    pMin: 0,
    pMax: '',
    cost: {},
    ...row,
    ...(terminalOf(k) && { terminal: { ...terminalOf(k), ...row.terminal } }),
  }));
  if (isSameFleet) return [...rows.keys()];
  // Units that name their buses can go on the network as it is.
  const dropsNetwork = network && !rows.every(({ terminal }) => terminal?.bus !== undefined);
  for (const part of [losses && 'B matrix', dropsNetwork && 'network'])
    if (part) notes.push(`The ${part} belongs to other units, so it is removed.`);
  delete draft.losses;
  if (dropsNetwork) for (const field of ['network', 'lineLimits'] as const) delete draft[field];
  return [...rows.keys()];
}

/** Whether any row of the table has the name of a unit that holds data. */
function namesKnownUnit(draft: Draft, sheet: Sheet, { roles, rows }: Mapping): boolean {
  const find = unitFinder(draft.units);
  return rows.some((row) => {
    const index = find(unguarded(sheet.rows[row][roles.indexOf('name')] ?? ''));
    return index !== undefined && !isPlaceholder(draft, index);
  });
}

interface UnitImport extends Mapping {
  isUpdate: boolean;
  /** The index in the draft of each of the table's units. */
  places: number[];
}

export function importUnits(draft: Draft, sheet: Sheet, reading: Reading): UnitImport {
  const mapping = mappingOf(sheet, reading);
  const { roles, rows } = mapping;
  const lacking = [
    ...(roles.includes('pMax') ? [] : ['the maximum']),
    ...(givesCost(roles) || roles.some((role) => role.startsWith('heat.')) ? [] : ['the cost']),
  ];
  const isUpdate =
    reading.choices.updatesUnits ??
    (namesKnownUnit(draft, sheet, mapping) ||
      (lacking.length > 0 && roles.includes('name') && draft.units.some(({ pMax }) => pMax !== '')));
  const refused = (text: string, choice?: 'columns') => {
    reading.errors.push({ part: 'units', text, choice });
    return { ...mapping, isUpdate, places: [] };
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
  const places = isUpdate ? update(draft, units, roles, reading) : replace(draft, units, reading.notes);
  return { ...mapping, isUpdate, places };
}
