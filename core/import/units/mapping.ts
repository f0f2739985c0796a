// Which rows of a sheet are units, and what each column holds.
import { parseNumber, type DecimalMark } from '../../formats/number';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import {
  bareNumber,
  folded,
  headingsOf,
  isBlank,
  isComment,
  isNumber,
  markOf,
  plainHeading,
  stacked,
  titleOf,
  turned,
  type Heading,
  type Sheet,
} from '../sheet';
import { assignLetters, type Column } from './letters';
import { isOwnRole, REPEATABLE, roleNamed, ROLES, type Role } from './roles';
import { rolesByLayout } from './unheaded';

export interface Mapping {
  headings: Heading[];
  roles: Role[];
  /** The rows that hold units. */
  rows: number[];
  mark?: DecimalMark;
  title: string;
}

const numbersIn = (row: string[]) => row.filter(isNumber).length;

/** The row under one that names the columns, or else the first with several numbers. */
function firstRowOf(sheet: Sheet): number {
  const top = sheet.rows.slice(0, 200);
  const candidates = [...top.keys()].filter((row) => !isComment(top[row]) && numbersIn(top[row]) > 0);
  const isHeaded = (row: number) =>
    headingsOf(sheet, row).filter((heading) => roleNamed(heading) ?? /^[abc]i?$/.test(heading.name)).length > 1;
  return candidates.slice(0, 12).find(isHeaded) ?? candidates.find((row) => numbersIn(top[row]) > 1) ?? -1;
}

/** A table with a column for each unit, or in blocks side by side, as one with a row for each. */
export function upright(sheet: Sheet): Sheet {
  if (sheet.exported?.roles) return sheet;
  const lines = sheet.rows.filter((row) => row.filter(Boolean).length > 1);
  const named = lines.filter(
    ([first, ...rest]) => rest.some(isNumber) && /^(pM|cost)/.test(roleNamed(plainHeading(first))?.role ?? ''),
  );
  return named.length > 1 ? { ...sheet, rows: turned(lines) } : stacked(sheet);
}

/** Whether a sheet's headings are those of units. */
export function hasUnitHeadings(given: Sheet): boolean {
  const sheet = upright(given);
  const first = firstRowOf(sheet);
  const named = first < 0 ? [] : headingsOf(sheet, first).map((heading) => roleNamed(heading)?.role ?? '');
  return named.some((role) => /^(pM|cost|emission|ramp|zone|fuelPrice)/.test(role));
}

function unitRows({ rows }: Sheet, first: number, reading: Reading): number[] {
  const heading = new Set(rows.slice(0, first).map(String));
  const filled = [...rows.keys()].slice(first).filter((row) => rows[row].some(Boolean));
  const isTitle = (row: number) => rows[row].filter(Boolean).length === 1 && !/continu/i.test(String(rows[row]));
  const next = filled.findIndex(
    (row, k) =>
      k > 0 && isTitle(row) && k + 1 < filled.length && numbersIn(rows[filled[k + 1]]) === 0 && !isTitle(filled[k + 1]),
  );
  if (next >= 0) reading.notes.push(`Another table starts on row ${filled[next] + 1}, and was not used.`);
  return filled.slice(0, next < 0 ? undefined : next).filter((row) => {
    const words = rows[row].filter(Boolean);
    if (heading.has(String(rows[row])) || /^[-=:+ ]+$/.test(words.join(''))) return false;
    const isProse =
      numbersIn(words) === 0 && /^\*|:|\S+ \S+ \S/.test(words.join(' ')) && (words.length === 1 || /:$/.test(words[0]));
    const isSkipped = isComment(words) || isProse || /^(grand )?(totals?|totais|sum|soma)\b/.test(folded(words[0]));
    if (isSkipped) reading.notes.push(`Row ${row + 1} is not a unit, and was not used: ${quoted(words.join(' '))}.`);
    return !isSkipped;
  });
}

/** Of several columns that name one role, the best named one has it. Two that are named alike both do, which is an error. */
function rolesByHeading(headings: Heading[], cellsOf: (column: number) => string[]): (Role | undefined)[] {
  const named = headings.map((heading, column) => {
    const found = roleNamed(heading);
    const isUseless =
      found?.role === 'name' && found.rank > 0 && new Set(cellsOf(column)).size < cellsOf(column).length;
    return isUseless && headings.some((other) => other !== heading && roleNamed(other)?.role === 'name')
      ? undefined
      : found;
  });
  const roles = named.map((found, column) => {
    if (!found || REPEATABLE.includes(found.role)) return found?.role;
    const isFirstOfFew = (k: number) => k < column && ['name', 'kind'].includes(found.role);
    const isBeaten = named.some(
      (other, k) =>
        other?.role === found.role && (other.rank < found.rank || (other.rank === found.rank && isFirstOfFew(k))),
    );
    return isBeaten ? undefined : found.role;
  });
  if (!roles.includes('pMax') && roles.includes('capacity') && /^capac/.test(headings[roles.indexOf('capacity')].name))
    roles[roles.indexOf('capacity')] = 'pMax';
  // Without a heat rate, the cost of fuel for each MWh is simply the cost.
  const fuel = roles.indexOf('fuelPrice');
  if (
    fuel >= 0 &&
    /wh$/.test(headings[fuel].unit) &&
    !roles.some((role) => /^(heat[A-Z]|cost\.linear)/.test(role ?? '')) &&
    !headings.some(({ name }) => /^bi?$/.test(name))
  )
    roles[fuel] = 'cost.linear';
  if (!roles.includes('name') && !roles[0] && !cellsOf(0).some(isNumber) && cellsOf(0).some(Boolean)) roles[0] = 'name';
  return roles;
}

function rolesByNumbers(
  width: number,
  cellsOf: (column: number) => string[],
  columnOf: (column: number) => Column,
  reading: Reading,
) {
  const used = Array.from({ length: width }, (_, column) => column).filter((column) => cellsOf(column).some(Boolean));
  const isName = (column: number) =>
    !cellsOf(column).some(isNumber) ||
    (cellsOf(column).length > 1 && columnOf(column).every((value, k) => value === k + 1));
  const names = used.slice(0, Number(isName(used[0])));
  const found = rolesByLayout(used.slice(names.length).map(columnOf));
  if (!found) return [];
  const all: Role[] = [...names.map(() => 'name' as const), ...found];
  reading.notes.push(
    `The table has no headings. By their sizes, its columns were taken for: ${all.map((role) => ROLES[role].label.toLowerCase()).join(', ')}.`,
  );
  return Array.from({ length: width }, (_, column) => all[used.indexOf(column)]);
}

/** A role may be given by its last word, as "quadratic" for "cost.quadratic". */
function givenRoles(names: string[], width: number, reading: Reading): (Role | undefined)[] {
  const reject = (text: string) => void reading.errors.push({ part: 'units', choice: 'columns', text });
  if (names.length !== width) reject(`The table has ${count(width, 'column')}, and ${names.length} are named.`);
  const all = Object.keys(ROLES) as Role[];
  return names.slice(0, width).map((name) => {
    const wanted = name.trim().toLowerCase() || '-';
    const role = all.find(
      (each) => each.toLowerCase() === wanted || (!isOwnRole(each) && each.toLowerCase().endsWith(`.${wanted}`)),
    );
    return role ?? reject(`${quoted(name)} is not something that a column can hold. Use: ${all.join(', ')}.`);
  });
}

/** Every row under the heading is a unit, and every number is in the unit of its field. */
function exportedMapping({ rows }: Sheet, names: string[], reading: Reading): Mapping {
  return {
    headings: rows[0].map((text) => ({ ...plainHeading(''), text })),
    roles: reading.choices.columns
      ? givenRoles(reading.choices.columns, names.length, reading).map((role) => role ?? '-')
      : (names as Role[]),
    rows: [...rows.keys()].filter((row) => row > 0 && rows[row].length > 0),
    title: '',
  };
}

export function mappingOf(sheet: Sheet, reading: Reading): Mapping {
  if (sheet.exported?.roles) return exportedMapping(sheet, sheet.exported.roles, reading);
  const first = firstRowOf(sheet);
  if (first < 0) return { headings: [], roles: [], rows: [], title: '' };
  const [headings, rows] = [headingsOf(sheet, first), unitRows(sheet, first, reading)];
  const cellsOf = (column: number) => rows.map((row) => sheet.rows[row][column] ?? '');
  const named = rolesByHeading(headings, cellsOf);
  const mark = markOf(
    sheet,
    [...headings.keys()].filter((k) => !/^(name|zones|plant|fuel)$/.test(named[k] ?? '')).map(cellsOf),
    reading,
  );
  const columnOf = (column: number) => cellsOf(column).map((cell) => parseNumber(bareNumber(cell), mark) ?? 0);

  const { columns } = reading.choices;
  let roles = columns ? givenRoles(columns, headings.length, reading) : named;
  if (!columns) assignLetters({ headings, roles, columnOf }, reading);
  if (
    !columns &&
    roles.every((role) => (role ?? 'name') === 'name') &&
    headings.filter(({ text }) => text).length < headings.length - 1
  )
    roles = rolesByNumbers(headings.length, cellsOf, columnOf, reading);

  const unused = headings.flatMap(({ text }, k) =>
    (roles[k] ?? '-') === '-' && !cellsOf(k).every(isBlank) ? [text ? quoted(text) : `column ${k + 1}`] : [],
  );
  if (unused.length > 0 && unused.length < headings.length)
    reading.notes.push(`Not used: ${listed(unused, 'and', 12)}.`);
  return { headings, roles: headings.map((_, k) => roles[k] ?? '-'), rows, mark, title: titleOf(sheet, first) };
}
