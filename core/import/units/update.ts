// A table's units onto those of the same names.
import { deratingIn } from '../../model/derating';
import { addUnits, setAt } from '../../model/edits';
import { unitFields } from '../../model/fields';
import { valueAt } from '../../model/problem';
import { isStorageOrTie, type Draft, type DraftUnit } from '../../model/scenario';
import { repeatedName, unitFinder } from '../../model/unit-names';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { givesCost } from './mapping';
import { clearReplaced, onTopNotes } from './planning';
import { isOwnRole, ROLES, type Role } from './roles';
import type { UnitRow } from './rows';
import { addsUnknown } from './unknown-names';

/** The fields that a table with these columns sets, even where its cells are blank. */
function pathsOf(roles: Role[]): string[][] {
  const fields = roles.flatMap((role) => (/^cost\.(segments|points)/.test(role) ? 'cost' : (ROLES[role].sets ?? [])));
  const whole = fields.includes('cost') ? fields.filter((field) => !field.startsWith('cost.')) : fields;
  return whole.filter((field) => field !== 'name').map((field) => field.split('.'));
}

/** A present output says whether a unit is on, whatever its hours said. */
function contradictsHours({ ramp, commitment }: DraftUnit, row: UnitRow): boolean {
  const hours = commitment?.initialHours;
  if (row.ramp?.initial === undefined || row.commitment?.initialHours !== undefined || typeof hours !== 'number')
    return false;
  return hours > 0 !== Number(ramp?.initial) > 0;
}

function updateUnit(unit: DraftUnit, row: UnitRow, roles: Role[]): void {
  if (givesCost(roles) && (unit.cost.segments ?? unit.cost.points)) unit.cost = {};
  clearReplaced(unit, row, roles);
  const besides = unitFields.filter(({ name, path }) => name !== 'name' && valueAt(row, path) !== undefined);
  for (const path of [...pathsOf(roles), ...besides.map((field) => field.path)]) {
    const isKept =
      (path[0] === 'kind' && !row.kind && isStorageOrTie(unit)) ||
      (path[0] === 'fuel' && !row.fuel && unit.heat !== undefined && !roles.includes('heat.linear')) ||
      (path[0] === 'storage' && !row.storage && !unit.storage);
    if (!isKept) setAt(unit, path, valueAt(row, path));
  }
}

/** Returns the index of each row's unit, or -1 for a row that was left out. */
export function updateUnits(
  draft: Draft,
  rows: UnitRow[],
  roles: Role[],
  isWhole: boolean,
  reading: Reading,
): number[] {
  const { notes, remarks, errors } = reading;
  const names = rows.map(({ name }) => name);
  const found = names.map(unitFinder(draft.units));
  const repeated = repeatedName(names, found);
  if (repeated !== undefined) {
    errors.push({
      part: 'units',
      text: `More than one row stands for the unit ${quoted(repeated)}. Give each unit one row.`,
    });
    return [];
  }
  const unknown = names.filter((_, k) => found[k] === undefined);
  const given = new Set(found);
  const others = draft.units.filter((_, index) => !given.has(index)).map(({ name }) => name);
  // A table that cannot give a whole unit adds none without being asked to.
  const added = isWhole || addsUnknown('unit', unknown, others, reading) ? unknown : [];
  let next = draft.units.length;
  const places = found.map((index) => index ?? (added.length > 0 ? next++ : -1));
  addUnits(draft, added.length);
  const turned: string[] = [];
  for (const [k, row] of rows.entries()) {
    if (places[k] < 0) continue;
    const unit = draft.units[places[k]];
    if (found[k] === undefined) Object.assign(unit, { name: row.name, pMin: 0 });
    updateUnit(unit, row, roles);
    if (!contradictsHours(unit, row)) continue;
    delete unit.commitment?.initialHours;
    turned.push(unit.name);
  }
  if (turned.length > 0)
    notes.push(
      `By their outputs, ${listed(turned)} have started or stopped. Give their hours on or off, or no minimum time holds them at first.`,
    );
  const derated = rows.filter((row, k) => {
    const unit = draft.units.at(places[k]);
    const isFreed =
      !row.capacity &&
      !row.derating &&
      row.online !== false &&
      roles.some((role) => /^(online|availability|outage)$/.test(role));
    return isFreed && places[k] >= 0 && unit && deratingIn(unit, 0) !== undefined;
  });
  if (derated.length > 0) notes.push(`Available, but still derated: ${listed(derated.map(({ name }) => name))}.`);
  if (givesCost(roles) && !roles.some(isOwnRole))
    notes.push(...onTopNotes(places.flatMap((place, k) => (place < 0 || rows[k].heat ? [] : draft.units[place]))));
  (added.length > 0 ? notes : remarks).push(
    unknown.length === rows.length && added.length > 0
      ? `Added to the scenario's units: ${listed(added)}.`
      : `${count(rows.length - unknown.length, 'unit was', 'units were')} updated by name${added.length > 0 ? `, and ${listed(added)} added` : ''}.`,
  );
  if (others.length > 0) remarks.push(`Not in the table, and left unchanged: ${listed(others)}.`);
  if (added.length > 0 && !roles.includes('pMin'))
    notes.push('No column holds the minimum, so it is 0 MW for added units.');
  if (added.length > 0 && draft.losses)
    notes.push('Added units have loss coefficients of zero, unless the file gives B.');
  return places;
}
