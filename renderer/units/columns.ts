// The units grid's columns, and what a block of text does to the units.
import { unitFieldsOn, type Page } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntryAt, type DecimalMark } from '../../core/formats/number';
import { splitHeading } from '../../core/formats/table';
import { addUnits, setAt } from '../../core/model/edits';
import type { Field } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { seriesOf } from '../../core/model/series';
import { quoted } from '../../core/text';
import { hasHeader, requireRoom, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

/** Columns that show only when a unit uses their group come last, so that a pasted block goes to the same fields with or without them. */
export function unitColumns(page: Page, { units }: Draft): Field[] {
  const fields = unitFieldsOn(page).filter(({ grid }) => grid);
  const isUsed = ({ path }: Field) => {
    const group = path.length > 1 ? path.slice(0, -1) : path;
    return units.some((unit) => valueAt(unit, group) !== undefined);
  };
  return [
    ...fields.filter(({ grid }) => !grid?.isOnlyWhenUsed),
    ...fields.filter((field) => field.grid?.isOnlyWhenUsed && isUsed(field)),
  ];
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

function writeCell(unit: DraftUnit, column: Field, text: string, mark?: DecimalMark): void {
  const form = otherCostForm(unit, column);
  if (text === 'varies' && column.type.series) return;
  if (!form) setAt(unit, column.path, valueFor(unit, column, text, mark));
  else if (text !== '' && text !== form)
    throw new InputError(`Nothing was pasted: the cost of ${unit.name} is given by ${form}, not by these terms.`);
}

function columnNamed(heading: string, among: Field[]): Field {
  const name = splitHeading(heading)[0]
    .toLowerCase()
    .replace(/^(unit|generator)$/, 'name');
  const found = among.find((field) =>
    [field.label, field.export, field.name, field.path.at(-1)].some((known) => known?.toLowerCase() === name),
  );
  if (found) return found;
  throw new InputError(
    `Nothing was pasted: the heading ${quoted(heading)} is not one of this grid's. Rename it, or copy the rows without their headings, in the grid's order.`,
  );
}

/**
 * Rows go to the units in order, and those past the last add units. But rows that name the units in another order
 * go to the units they name: each unit's zones and losses must stay its own. Returns whether they did.
 */
export function writeUnits(draft: Draft, { row: top, column: left, cells }: Block, shown: Field[]): boolean {
  const [columns, rows] = hasHeader(cells)
    ? [cells[0].map((heading) => columnNamed(heading, shown)), cells.slice(1)]
    : [shown.slice(left), cells];
  requireRoom(rows, { columns: columns.length });

  const places = new Map(draft.units.map(({ name }, index) => [name, index]));
  const nameColumn = columns.findIndex(({ name }) => name === 'name');
  const named = rows.map((line) => places.get(line[nameColumn]));
  const isByName =
    rows.length > 1 &&
    widthOf(rows) > 1 &&
    top < draft.units.length &&
    named.some((place, k) => place !== undefined && place !== top + k);

  const known = draft.units.length;
  /** The unit that each row goes to, unless it is a new one. */
  const targets = isByName ? named : rows.map((_, k) => (top + k < known ? top + k : undefined));
  addUnits(draft, rows.filter((line, k) => targets[k] === undefined && line.some(Boolean)).length);

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type.kind === 'number')));
  let added = 0;
  for (const [k, line] of rows.entries()) {
    if (targets[k] === undefined && !line.some(Boolean)) continue;
    const unit = draft.units[targets[k] ?? known + added++];
    line.forEach((text, place) => writeCell(unit, columns[place], text, mark));
  }
  return isByName;
}
