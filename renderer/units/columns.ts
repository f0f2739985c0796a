// The units grid's columns, and what text in each of them does to a unit.
import { unitFieldsOn, type Page } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { toEntryAt, type DecimalMark } from '../../core/formats/number';
import { splitHeading } from '../../core/formats/table';
import { folded } from '../../core/import/sheet';
import { keyOf } from '../../core/import/units/roles';
import { setAt } from '../../core/model/edits';
import { headingPattern, type Field } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { seriesOf } from '../../core/model/series';
import { quoted } from '../../core/text';

/** Columns that show only when a unit uses their group come last, so that a pasted block goes to the same fields with or without them. */
export function allUnitColumns(page: Page): Field[] {
  const fields = unitFieldsOn(page).filter(({ grid }) => grid);
  return [...fields.filter(({ grid }) => !grid?.isOnlyWhenUsed), ...fields.filter(({ grid }) => grid?.isOnlyWhenUsed)];
}

export function unitColumns(page: Page, { units }: Draft): Field[] {
  const isUsed = ({ path }: Field) => {
    const group = path.length > 1 ? path.slice(0, -1) : path;
    return units.some((unit) => valueAt(unit, group) !== undefined);
  };
  return allUnitColumns(page).filter((field) => !field.grid?.isOnlyWhenUsed || isUsed(field));
}

/** What stands in the cost columns of a unit whose curve has another form. */
export function otherCostForm({ cost }: DraftUnit, { path }: Field): string | undefined {
  if (path[0] !== 'cost') return undefined;
  return cost.segments ? 'fuels' : cost.points && 'points';
}

function valueFor(unit: DraftUnit, field: Field, text: string, mark?: DecimalMark): unknown {
  if (field.type.kind === 'text') return text.trim();
  if (field.type.kind === 'number') return toEntryAt(field.path, text, mark);
  const isYes = /^(yes|true|on|online|1|sim|verdadeiro)$/i.test(text);
  if (text === '' || isYes || /^(no|false|off|offline|0|não|nao|falso)$/i.test(text))
    return text === '' || isYes === seriesOf(unit, field).usual ? undefined : isYes;
  throw new InputError(`Nothing was pasted: ${quoted(text)} is in the ${field.label} column, which takes yes or no.`);
}

export function writeCell(unit: DraftUnit, column: Field, text: string, mark?: DecimalMark): void {
  const form = otherCostForm(unit, column);
  if (text === 'varies' && column.type.series) return;
  if (!form) setAt(unit, column.path, valueFor(unit, column, text, mark));
  else if (text !== '' && text !== form)
    throw new InputError(`Nothing was pasted: the cost of ${unit.name} is given by ${form}, not by these terms.`);
}

/** By the grid's own heading, the field's name, or a heading that an import knows. */
export function columnNamed(heading: string, among: Field[]): Field {
  const name = splitHeading(heading)[0].toLowerCase();
  const found =
    among.find((field) =>
      [field.label, field.export, field.name, field.path.at(-1)].some((known) => known?.toLowerCase() === name),
    ) ?? among.find((field) => field.import?.headings.some((known) => headingPattern(known).test(keyOf(folded(name)))));
  if (found) return found;
  throw new InputError(
    `Nothing was pasted: the heading ${quoted(heading)} is not one of this grid's. Rename it, or copy the rows without their headings, in the grid's order.`,
  );
}
