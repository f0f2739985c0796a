// Which rows of a sheet are units, and what each column holds.
import type { DecimalMark } from '../../formats/number';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import {
  folded,
  headingsOf,
  isNumber,
  labelsOf,
  markOf,
  plainHeading,
  titleOf,
  type Heading,
  type Sheet,
} from '../sheet';
import { doubtfulColumns } from './doubts';
import { FreeColumns } from './free-columns';
import { Grid } from './grid';
import { firstRowOf, tableRows } from './layout';
import { assignLetters } from './letters';
import { rolesByHeading } from './named-columns';
import { unitRowsIn } from './non-units';
import { assignOffers } from './offer-columns';
import { assignPlainCosts } from './plain-costs';
import { assignPlainLimits } from './plain-limits';
import { isCost, isOwnHeading, isOwnRole, isPlanningRole, REPEATABLE, ROLES, type Role } from './roles';
import { rolesByLayout } from './unheaded';

export interface Mapping {
  headings: Heading[];
  roles: Role[];
  /** The rows that hold units. */
  rows: number[];
  /** The columns that were not understood, and could change the answer. */
  doubtful: number[];
  /** The roles that a full import would give. */
  fullRoles: Role[];
  /** Whether the table has headings that only this app writes. */
  isOwn: boolean;
  mark?: DecimalMark;
  title: string;
}

const NO_TABLE: Mapping = { headings: [], roles: [], rows: [], doubtful: [], fullRoles: [], isOwn: false, title: '' };

function rolesByNumbers(grid: Grid, reading: Reading): (Role | undefined)[] {
  const used = [...grid.headings.keys()].filter((column) => grid.cellsOf(column).some(Boolean));
  const isName = (column: number) =>
    !grid.cellsOf(column).some(isNumber) ||
    (grid.rows.length > 1 && grid.numbersOf(column).every((value, k) => value === k + 1));
  const names = used.slice(0, Number(isName(used[0])));
  const found = rolesByLayout(used.slice(names.length).map((column) => grid.numbersOf(column)));
  if (!found) return [];
  const all: Role[] = [...names.map(() => 'name' as const), ...found];
  reading.notes.push(
    `The table has no headings. By their sizes, its columns were taken for: ${all.map((role) => ROLES[role].label.toLowerCase()).join(', ')}.`,
  );
  return grid.headings.map((_, column) => all[used.indexOf(column)]);
}

/** A role may be given by its last word, as "quadratic" for "cost.quadratic". */
function roleCalled(name: string, choice: 'columns' | 'columnRoles', reading: Reading): Role {
  const all = Object.keys(ROLES) as Role[];
  const wanted = name.trim().toLowerCase() || '-';
  const endsSo = (role: Role) => role.toLowerCase().endsWith(`.${wanted}`);
  const role =
    all.find((each) => each.toLowerCase() === wanted) ??
    all.find((each) => each.toLowerCase() === `p${wanted}` && each.startsWith('pM')) ??
    all.find((each) => !isOwnRole(each) && endsSo(each)) ??
    all.find(endsSo);
  const text = `${quoted(name)} is not something that a column can hold. Use: ${all.join(', ')}.`;
  if (!role) reading.errors.push({ part: 'units', choice, text });
  return role ?? '-';
}

/** The roles that the operator gave, by column. */
function givenRoles(headings: Heading[], reading: Reading): Map<number, Role> {
  const { columns, columnRoles = {} } = reading.choices;
  const reject = (text: string, choice: 'columns' | 'columnRoles') =>
    reading.errors.push({ part: 'units', choice, text });
  if (columns && columns.length !== headings.length)
    reject(`The table has ${count(headings.length, 'column')}, and ${columns.length} are named.`, 'columns');
  const given = new Map(
    columns ? headings.map((_, k) => [k, roleCalled(columns.at(k) ?? '', 'columns', reading)]) : [],
  );
  const labels = labelsOf(headings).map(folded);
  for (const [label, name] of Object.entries(columnRoles)) {
    const wanted = folded(label.trim());
    const byLabel = labels.findIndex((each, k) => each === wanted || `#${k + 1}` === wanted);
    const column = byLabel >= 0 ? byLabel : headings.findIndex((heading) => heading.name === wanted);
    if (column >= 0) given.set(column, roleCalled(name, 'columnRoles', reading));
    else reject(`No column is headed ${quoted(label)}.`, 'columnRoles');
  }
  return given;
}

/** Every row under the heading is a unit, and every number is in the unit of its field. */
function exportedMapping({ rows }: Sheet, names: string[], reading: Reading): Mapping {
  const headings = rows[0].map((text) => ({ ...plainHeading(''), text }));
  const given = givenRoles(headings, reading);
  const roles = names.map((name, column) => given.get(column) ?? (name as Role));
  const filled = [...rows.keys()].filter((row) => row > 0 && rows[row].length > 0);
  return { ...NO_TABLE, headings, roles, fullRoles: roles, rows: filled, isOwn: true };
}

/** A role that the operator gave to one column is no other's. */
function impose(grid: Grid, given: Map<number, Role>): void {
  const taken = [...given.values()].filter((role) => !REPEATABLE.includes(role));
  grid.roles = grid.headings.map((_, column) => {
    const role = grid.roles.at(column);
    return given.get(column) ?? (role && taken.includes(role) ? '-' : role);
  });
}

/** The columns that only a full import reads, unless this is one. */
function planningColumns(grid: Grid, given: Map<number, Role>, reading: Reading): number[] {
  if (reading.choices.full) return [];
  const columns = grid.roles.flatMap((role, k) =>
    role && isPlanningRole(role) && !isOwnHeading(grid.headings[k]) && !given.has(k) ? [k] : [],
  );
  const filled = columns.filter((k) => grid.filledIn(k).length > 0).map((k) => quoted(grid.headings[k].text));
  if (filled.length > 0)
    reading.omissions.push(`Left out, but kept by a full import (--full): ${listed(filled, 'and', 12)}.`);
  return columns;
}

export function mappingOf(sheet: Sheet, reading: Reading): Mapping {
  if (sheet.exported?.roles) return exportedMapping(sheet, sheet.exported.roles, reading);
  const first = firstRowOf(sheet);
  if (first < 0) return NO_TABLE;
  const [headings, title] = [headingsOf(sheet, first), titleOf(sheet, first)];
  const grid = new Grid(sheet, headings, tableRows(sheet, first, reading));
  const given = givenRoles(headings, reading);
  grid.roles = rolesByHeading(grid);
  impose(grid, given);
  const numeric = [...headings.keys()].filter((k) => !/^(name|zones|plant|fuel)$/.test(grid.roles[k] ?? ''));
  grid.mark = markOf(
    sheet,
    numeric.map((column) => grid.cellsOf(column)),
    reading,
  );
  grid.rows = unitRowsIn(grid, reading);

  if (!reading.choices.columns) {
    assignOffers(grid, reading);
    assignLetters(grid, reading);
    const free = new FreeColumns(grid, reading);
    assignPlainCosts(free);
    assignPlainLimits(free, `${title} ${folded(`${sheet.name} ${sheet.fileName ?? ''}`).replaceAll('_', ' ')}`);
    const isUnheaded = headings.filter(({ text }) => text).length < headings.length - 1;
    if (isUnheaded && !grid.has((role) => role !== 'name')) grid.roles = rolesByNumbers(grid, reading);
    impose(grid, given);
  }
  const isRead = grid.has((role) => role !== 'name' && role !== '-') || headings.some(({ text }) => text);
  const doubtful = isRead ? doubtfulColumns(grid, reading) : [];
  const fullRoles = headings.map((_, k) => grid.roles[k] ?? '-');
  const planning = planningColumns(grid, given, reading);
  const roles = fullRoles.map((role, k) => (planning.includes(k) ? '-' : role));
  return {
    headings,
    roles,
    fullRoles,
    rows: grid.rows,
    doubtful,
    isOwn: headings.some(isOwnHeading),
    mark: grid.mark,
    title,
  };
}

export const givesCost = (roles: Role[]): boolean => roles.some(isCost);
