// Which rows of a units table belong to one unit: one for each fuel, bid block or prohibited zone.
import { requireSize } from '../../model/limits';
import { count, quoted } from '../../text';
import { isBlank } from '../sheet';
import { isCost, ROLES, type Role } from './roles';
import type { Row, UnitTable } from './table';

const isZone = (role: Role) => role.startsWith('zone');

/** What each of a unit's rows may have its own value of. */
const isOfRow = (role: Role) =>
  isZone(role) || isCost(role) || /^(-|name|kind|fuel|fuelPrice|offerMw|pMin|pMax|cost\..*)$/.test(role);

/** Whether a row has nothing but zones, and at most a name. */
export const hasOnlyZones = ({ cells, table }: Row): boolean =>
  table.mapping.roles.some(isZone) &&
  cells.every((cell, column) => cell === '' || /^(zone|name|-)/.test(table.mapping.roles[column] ?? ''));

/** Whether a row has as many cells as the table has columns, as far as that matters. */
function isEven(row: Row): boolean {
  const { sheet, mapping } = row.table;
  const { roles, headings, rows } = mapping;
  const { cells } = row;
  const lastTerm = Math.max(
    ...roles.map((role, column) => (/^(pM|cost\.(quadratic|linear|constant))/.test(role) ? column : 0)),
  );
  const width = Math.max(...headings.map(({ text }, column) => (text || roles[column] !== '-' ? column + 1 : 0)));
  const isRagged =
    sheet.separator === ' ' && cells.length !== width && !roles.some((role) => /^(zone|offer)/.test(role));
  // The last cells may be blank, or text, in a row that a thousands comma has made too long.
  const hasSplitNumber =
    sheet.separator === ',' &&
    cells.some((cell, k) => /^\d{3}(\.\d*)?$/.test(cell) && /^\d\d?$/.test(cells[k - 1] ?? '')) &&
    rows.some((other) => sheet.rows[other].length < cells.length);
  const isLong =
    sheet.separator !== undefined &&
    cells.length > Math.max(width, sheet.rows[rows[0] - 1]?.length ?? 0) &&
    (hasSplitNumber || cells.slice(width).some((cell) => /^\d/.test(cell)));
  if (!isRagged && !isLong && cells.length > lastTerm) return true;
  row.error(
    `It has ${count(cells.length, 'cell')}, and the table has ${count(width, 'column')}. Look for a missing value, or a separator inside one.`,
  );
  return false;
}

/** Whether a row's range of output is next to another's, or it gives only its upper end. */
const adjoins = (row: Row, other: Row) =>
  row.table.has('pMin') &&
  (row.pMin === other.pMax || row.pMax === other.pMin || (isBlank(row.text('pMin')) && row.pMax > other.pMax));

/** Whether a row without a name goes on with the unit above. In a table of fuels it does, and its range must fit. */
function continues(row: Row, above: Row): boolean {
  const { table } = row;
  if (hasOnlyZones(row)) return table.has('pMax', 'name');
  if (table.has('offerMw') && isBlank(row.text('pMax'))) return true;
  const isOfFuels = table.mapping.headings.some(({ name }) => /fuel|combust|segment|range/.test(name));
  return (
    table.has('pMax') && (isOfFuels || row.pMin === above.pMax || (isBlank(row.text('pMin')) && adjoins(row, above)))
  );
}

function requireAlike([first, ...rest]: Row[]): void {
  const { roles } = first.table.mapping;
  const isOfUnit = (role: Role) => !isOfRow(role) || (first.table.has('offerMw') && /^(pM|cost\.constant)/.test(role));
  for (const row of rest) {
    const column = roles.findIndex(
      (role, k) => isOfUnit(role) && !isBlank(row.cells[k]) && row.cells[k] !== first.cells[k],
    );
    if (column >= 0)
      row.error(
        `${row.name} has several rows, which differ in ${quoted(ROLES[roles[column]].label)}. Give it once, or each unit a name of its own.`,
        roles[column],
      );
  }
}

/** Units that are numbered within their plants go by both. */
function nameWithPlants({ rows, mapping }: UnitTable): void {
  const column = mapping.fullRoles.indexOf('plant');
  const placed = rows.filter(({ name, cells }) => name && cells[column]);
  const plants = new Map(placed.map(({ name, cells }) => [name, cells[column]]));
  if (placed.every(({ name, cells }) => plants.get(name) === cells[column])) return;
  let plant = '';
  for (const row of rows) {
    plant = row.cells[column] || plant;
    row.name &&= `${plant} ${row.name}`.trim();
  }
}

/** Whether a row may be a further one of a unit, and not just have its name by mistake. */
function mayJoin(row: Row, unit: Row[]): boolean {
  if (hasOnlyZones(row) || row.table.has('offerMw')) return true;
  return row.table.mapping.roles.some(isCost) && (unit.length > 1 || adjoins(row, unit[0]));
}

/** The rows of each unit, which all have its name afterwards. A row that cannot be read is in none. */
export function rowGroups(table: UnitTable): Row[][] {
  nameWithPlants(table);
  const isNamed = table.rows.some(({ name }) => name !== '');
  const units = new Map<string, Row[]>();
  const namesakes: Row[] = [];
  let above: Row | undefined;
  for (const row of table.rows) {
    if (!(above && hasOnlyZones(row)) && !isEven(row)) continue;
    const goesOn = row.name === '' && above !== undefined && (isNamed || hasOnlyZones(row)) && continues(row, above);
    if (row.name === '') {
      row.name = above && goesOn ? above.name : `G${units.size + 1}`;
      if (isNamed && !goesOn) row.note((names) => `A row without a name was taken for a unit of its own: ${names}.`);
    }
    const unit = units.get(row.name);
    if (!unit) units.set(row.name, [row]);
    else if (goesOn || mayJoin(row, unit)) unit.push(row);
    else namesakes.push(row);
    if (!(goesOn && hasOnlyZones(row))) above = row;
  }
  requireSize(units.size + namesakes.length, 1, false);
  for (const row of namesakes)
    row.error(`Another unit is named ${quoted(row.name)}. Give each unit one row and a name of its own.`, 'name');
  for (const rows of units.values()) requireAlike(rows);
  return [...units.values()];
}
