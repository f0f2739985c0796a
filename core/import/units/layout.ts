// Where in a sheet its table of units lies.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { headingsOf, isComment, isMeasure, isNumber, plainHeading, stacked, turned, type Sheet } from '../sheet';
import { roleNamed } from './roles';
import { isAvailableIn } from './words';

const numbersIn = (row: string[]) => row.filter(isNumber).length;
const roleIn = (cell: string) => roleNamed(plainHeading(cell))?.role;

/** The first row of a table that updates by name. It may have no number, as with "G1, no". */
function firstUpdateRow(rows: string[][]): number | undefined {
  const isName = (cell: string) => /^(name|kind)$/.test(roleIn(cell) ?? '');
  const top = rows.findIndex((row) => numbersIn(row) === 0 && row.filter(Boolean).length > 1 && row.some(isName));
  const first = rows.findIndex((row, k) => k > top && row.some(Boolean));
  if (top < 0 || first < 0 || rows.slice(0, top).some((row) => numbersIn(row) > 1)) return undefined;
  const cells = rows[first].filter(Boolean);
  const isHeading = (cell: string) => isMeasure(cell) || (roleIn(cell) && isAvailableIn(cell) === undefined);
  const name = rows[first][rows[top].findIndex(isName)];
  const isFleet = rows[top].length > 4 || rows[top].some((cell) => roleIn(cell) === 'pMax');
  const isData = isFleet ? cells.some((cell) => isAvailableIn(cell) !== undefined) : !cells.some(isHeading);
  return name && !roleIn(name) && !isComment(cells) && isData ? first : undefined;
}

/** The row under one that names the columns, or else the first with several numbers. */
export function firstRowOf(sheet: Sheet): number {
  const top = sheet.rows.slice(0, 200);
  const candidates = [...top.keys()].filter((row) => !isComment(top[row]) && numbersIn(top[row]) > 0);
  const isHeaded = (row: number) =>
    headingsOf(sheet, row).filter((heading) => roleNamed(heading) ?? /^[abc]i?$/.test(heading.name)).length > 1;
  const numbered = candidates.slice(0, 12).find(isHeaded) ?? candidates.find((row) => numbersIn(top[row]) > 1);
  const updating = firstUpdateRow(top);
  return updating === undefined ? (numbered ?? -1) : Math.min(updating, numbered ?? Infinity);
}

/** A table with a column for each unit, or in blocks side by side, as one with a row for each. */
export function upright(sheet: Sheet): Sheet {
  if (sheet.exported?.roles) return sheet;
  const lines = sheet.rows.filter((row) => row.filter(Boolean).length > 1);
  const named = lines.filter(([first, ...rest]) => rest.some(isNumber) && /^(pM|cost)/.test(roleIn(first) ?? ''));
  return named.length > 1 ? { ...sheet, rows: turned(lines) } : stacked(sheet);
}

function rolesNamedIn(given: Sheet): string[] {
  const sheet = upright(given);
  const first = firstRowOf(sheet);
  return first < 0 ? [] : headingsOf(sheet, first).map((heading) => roleNamed(heading)?.role ?? '');
}

/** Whether a sheet's headings are those of units. */
export const hasUnitHeadings = (sheet: Sheet): boolean =>
  rolesNamedIn(sheet).some((role) => /^(pM|cost|emission|ramp|zone|fuelPrice)/.test(role));

/** Whether a sheet gives units their maximum and more, as a fleet does and an update does not. */
export function isWholeFleet(sheet: Sheet): boolean {
  const roles = rolesNamedIn(sheet);
  return roles.includes('pMax') && roles.filter((role) => !/^(name|kind|pMin|pMax)$/.test(role)).length > 0;
}

/** The rows of the table, without its rules, remarks and repeated headings. */
export function tableRows({ rows }: Sheet, first: number, reading: Reading): number[] {
  const heading = new Set(rows.slice(0, first).map(String));
  const filled = [...rows.keys()].slice(first).filter((row) => rows[row].some(Boolean));
  const hasNumbers = numbersIn(rows[first]) > 0;
  const isTitle = (row: number) => rows[row].filter(Boolean).length === 1 && !/continu/i.test(String(rows[row]));
  const isHeading = (row?: number) => row !== undefined && numbersIn(rows[row]) === 0 && !isTitle(row);
  const next = filled.findIndex(
    (row, k) =>
      hasNumbers && k > 0 && isTitle(row) && isHeading(filled.at(k + 1)) && !heading.has(String(rows[filled[k + 1]])),
  );
  if (next >= 0) reading.omissions.push(`Another table starts on row ${filled[next] + 1}, and was not used.`);
  return filled.slice(0, next < 0 ? undefined : next).filter((row) => {
    const words = rows[row].filter(Boolean);
    if (heading.has(String(rows[row])) || /^[-=:+ ]+$/.test(words.join(''))) return false;
    const isProse =
      numbersIn(words) === 0 &&
      /^\*|:|\S+ \S+ \S|\b(units|plants|generators|usinas|unidades)$/i.test(words.join(' ')) &&
      (words.length === 1 || /:$/.test(words[0]));
    const isSkipped = isComment(words) || isProse;
    if (isSkipped) reading.remarks.push(`Row ${row + 1} is not a unit, and was not used: ${quoted(words.join(' '))}.`);
    return !isSkipped;
  });
}
