// Which sheet of a file holds the units, which the demand and which the losses.
import { InputError } from '../errors';
import type { Draft } from '../model/scenario';
import { listed, quoted } from '../text';
import { isProfile, updatesSeries } from './demand';
import type { Part } from './reading';
import { isSettings } from './settings';
import { folded, isNumber, widthOf, type Sheet } from './sheet';
import { updatesByName } from './units';
import { hasUnitHeadings, isWholeFleet } from './units/layout';

const SHEET_NAMES: Record<Part, RegExp> = {
  units: /^inputs$|unit|unidade|gerador|generator/,
  demand: /demand|load|carga|periods/,
  losses: /loss|perda|^b\b|matri/,
};
const NOTES = /^(notes?|notas?|read ?me|about|cover|leia-?me)$/;

/** Rows of small numbers, as many as each has cells. */
function isMatrix({ rows }: Sheet): boolean {
  const body = rows.map((row) => row.filter(isNumber)).filter((row) => row.length > 1);
  const small = body.flat().filter((cell) => /^-?0([.,]|$)|e-/i.test(cell));
  return (
    rows.some((row) => /^B_?0/i.test(row.at(0) ?? '')) ||
    (body.length > 1 && Math.abs(body.length - body[0].length) < 2 && small.length > body.flat().length / 2)
  );
}

/** What a year of rows holds is told by its first ones, and no matrix has more than these. */
export const topOf = (sheet: Sheet): Sheet => ({ ...sheet, rows: sheet.rows.slice(0, widthOf(sheet.rows) + 100) });

/** Whether a sheet has a row for each of some of the draft's units or fuels. */
export const isByName = (sheet: Sheet, draft: Draft): boolean =>
  updatesByName(topOf(sheet), draft) && !updatesSeries(sheet, draft);

function partOf(whole: Sheet, draft: Draft): Part | undefined {
  if (whole.exported) return whole.exported.part;
  const sheet = topOf(whole);
  if (updatesSeries(whole, draft)) return 'demand';
  if (updatesByName(sheet, draft) && !isMatrix(sheet)) return 'units';
  if (!sheet.rows.some((row) => row.some(isNumber)) || isSettings(sheet)) return undefined;
  if (hasUnitHeadings(sheet) && !isProfile(sheet)) return 'units';
  if (isMatrix(sheet)) return 'losses';
  if (NOTES.test(folded(sheet.name)) && !hasUnitHeadings(sheet)) return undefined;
  return isProfile(sheet) && !(hasUnitHeadings(sheet) && sheet.rows.flat().some((cell) => /max/i.test(cell)))
    ? 'demand'
    : 'units';
}

/** A further sheet of load may be another day, or another part of the demand. */
export const holdsDemand = (sheet: Sheet, draft: Draft): boolean =>
  !sheet.exported && SHEET_NAMES.demand.test(folded(sheet.name)) && partOf(sheet, draft) === 'demand';

export function sheetNamed(name: string, sheets: Sheet[]): Sheet {
  const found = sheets.find((sheet) => folded(sheet.name) === folded(name));
  if (found) return found;
  const others = sheets[0].name ? ` There are ${listed(sheets.map((sheet) => quoted(sheet.name)))}.` : '';
  throw new InputError(`There is no sheet ${quoted(name)}.${others}`);
}

/** A whole fleet or a demand comes before a sheet that only updates them. With `isAskedFor`, some sheet is always given. */
export function sheetFor(part: Part, sheets: Sheet[], draft: Draft, isAskedFor: boolean): Sheet | undefined {
  const exported = sheets.find((sheet) => sheet.exported?.part === part);
  if (exported) return exported;
  const parts = new Map(sheets.map((sheet) => [sheet, partOf(sheet, draft)]));
  const fitting = sheets.filter((sheet) => parts.get(sheet) === part);
  const isHeaded = (sheet: Sheet) => hasUnitHeadings(topOf(sheet));
  const headed = part === 'units' && sheets.length > 1 ? fitting.filter(isHeaded) : fitting;
  const whole = headed.filter((sheet) =>
    part === 'units' ? isWholeFleet(topOf(sheet)) : !updatesSeries(sheet, draft),
  );
  const named = (among: Sheet[]) => among.find((sheet) => SHEET_NAMES[part].test(folded(sheet.name)));
  const found =
    named(whole) ??
    whole.at(0) ??
    named(headed) ??
    headed.at(0) ??
    named(sheets.filter((sheet) => !sheet.exported && parts.get(sheet) && !isHeaded(sheet)));
  return found ?? (isAskedFor ? (sheets.find((sheet) => parts.get(sheet)) ?? sheets.at(0)) : undefined);
}
