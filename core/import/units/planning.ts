// The columns of fuels, heat curves, budgets, storage and commitment, which only this app's own tables have.
import { jsonIn } from '../../formats/json';
import { setAt } from '../../model/edits';
import { numberSchema } from '../../model/fields/values';
import type { DraftUnit, Unit } from '../../model/scenario';
import { listed, quoted } from '../../text';
import { isBlank } from '../sheet';
import { fieldsAmong, isHeatRate, isOwnRole, type Role } from './roles';
import { isOnIn } from './words';

/** The cells of one row. */
interface Cells {
  textOf(role: Role): string;
  error(role: Role, text: string): void;
}

/** Sets the texts and lists of a unit that has its numbers, and whether it has commitment. */
export function readOwnColumns(unit: Partial<Unit>, roles: Role[], cells: Cells): void {
  const own = roles.filter(isOwnRole);
  for (const { role, path } of fieldsAmong(own, 'text')) setAt(unit, path, cells.textOf(role) || undefined);
  for (const { role, path, type, label } of fieldsAmong(own, 'structure')) {
    if (isBlank(cells.textOf(role))) continue;
    const list = type.schema(numberSchema).safeParse(jsonIn(cells.textOf(role))).data;
    if (list) setAt(unit, path, list);
    else cells.error(role, `This is not a list of ${label.toLowerCase()} as a scenario file gives them.`);
  }
  const answer = cells.textOf('commitment');
  if (answer === '') return;
  const isCommitted = isOnIn(answer);
  if (isCommitted) unit.commitment ??= {};
  else if (isCommitted === undefined) cells.error('commitment', `${quoted(answer)} is neither yes nor no.`);
  else if (unit.commitment)
    cells.error('commitment', `${unit.name} has other commitment cells filled in. Clear them, or say yes.`);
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
