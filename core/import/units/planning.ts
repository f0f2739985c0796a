// The columns of fuels, heat curves, budgets, storage and commitment, as this app's own tables have them.
import { jsonIn } from '../../formats/json';
import { setAt } from '../../model/edits';
import { numberSchema } from '../../model/fields/values';
import type { DraftUnit, Unit } from '../../model/scenario';
import { listed, quoted } from '../../text';
import { isBlank } from '../sheet';
import { fieldsAmong, isHeatRate, isOwnRole, type Role } from './roles';
import type { Row } from './table';
import { isOnIn } from './words';

/** Sets the texts and lists of a unit that has its numbers, and whether it has commitment. */
export function readOwnColumns(unit: Partial<Unit>, row: Row): void {
  const { roles, isOwn } = row.table.mapping;
  const own = roles.filter(isOwnRole);
  for (const { role, path } of fieldsAmong(own, 'text')) setAt(unit, path, row.words(role) || undefined);
  for (const { role, path, type, label } of fieldsAmong(own, 'structure')) {
    if (isBlank(row.words(role))) continue;
    const list = type.schema(numberSchema).safeParse(jsonIn(row.words(role))).data;
    if (list) setAt(unit, path, list);
    else row.error(`This is not a list of ${label.toLowerCase()} as a scenario file gives them.`, role);
  }
  const answer = row.words('commitment');
  if (answer === '' || !isOwn) return;
  const isCommitted = isOnIn(answer);
  if (isCommitted) unit.commitment ??= {};
  else if (isCommitted === undefined) row.error(`${quoted(answer)} is neither yes nor no.`, 'commitment');
  else if (unit.commitment)
    row.error(`${unit.name} has other commitment cells filled in. Clear them, or say yes.`, 'commitment');
}

const hasCurve = ({ quadratic, valve, segments, points }: Unit['cost'] = {}) =>
  Boolean(quadratic) || (valve ?? segments ?? points) !== undefined;

/**
 * Prepares a unit for a row's fields. A heat curve goes where the row has another form of it, or a cost that has the
 * fuel in it. Storage goes with its size, and commitment with its yes.
 */
export function clearReplaced(unit: DraftUnit, row: Partial<Unit>, roles: Role[]): void {
  const isListed = [unit, row].some(({ heat }) => heat?.segments ?? heat?.points);
  const isReplaced = roles.some((role) => role.startsWith('heat.'))
    ? isListed
    : hasCurve(row.cost) || roles.some((role) => isHeatRate(role) || (role === 'fuelPrice' && row.cost));
  if (isReplaced) delete unit.heat;
  if (roles.includes('storage.energyMax') && !row.storage) delete unit.storage;
  if (roles.includes('commitment') && !row.commitment) delete unit.commitment;
  else if (row.commitment) unit.commitment ??= {};
}

/** For units that took a cost from a table without heat curves. */
export function onTopNotes(units: DraftUnit[]): string[] {
  const names = units.filter(({ heat, price }) => (heat ?? price) !== undefined).map(({ name }) => name);
  return names.length > 0 ? [`Fuel and prices by period are paid on top of these costs by ${listed(names)}.`] : [];
}
