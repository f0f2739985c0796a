// The units grid's columns, and what a block of text does to the units.
import { InputError } from '../../core/errors';
import { decimalMarkOf, startsAsNumber, toEntryAt, type DecimalMark } from '../../core/formats/number';
import { addUnit, setAt } from '../../core/model/edits';
import { FIELDS, type FieldName } from '../../core/model/fields';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { splitHeading } from '../../core/report/tables';
import { count, quoted } from '../../core/text';
import type { Block, GridColumn } from '../components/grid/types';

export interface UnitColumn extends Pick<GridColumn, 'width' | 'type'> {
  field: FieldName;
  path: string[];
}

const column = (field: FieldName, width: number, type: GridColumn['type'] = 'number'): UnitColumn => ({
  field,
  path: field.split('.'),
  width,
  type,
});

export const UNIT_COLUMNS = [
  column('name', 72, 'text'),
  column('pMin', 70),
  column('pMax', 72),
  column('cost.quadratic', 84),
  column('cost.linear', 66),
  column('cost.constant', 70),
  column('ramp.initial', 58),
  column('ramp.up', 66),
  column('ramp.down', 82),
  column('online', 54, 'check'),
];

/** What stands in the cost columns of a unit whose curve has another form. */
export function otherCostForm({ cost }: DraftUnit, { path }: UnitColumn): string | undefined {
  if (path[0] !== 'cost') return undefined;
  return cost.segments ? 'fuels' : cost.points && 'points';
}

function valueFor({ type, path }: UnitColumn, text: string, mark?: DecimalMark): unknown {
  if (type === 'text') return text.trim();
  if (type === 'number') return toEntryAt(path, text, mark);
  if (/^(|yes|true|on|online|1|sim|verdadeiro)$/i.test(text)) return undefined;
  if (/^(no|false|off|offline|0|não|nao|falso)$/i.test(text)) return false;
  throw new InputError(`Nothing was pasted: ${quoted(text)} is in the Online column, which takes yes or no.`);
}

function writeCell(unit: DraftUnit, column: UnitColumn, text: string, mark?: DecimalMark): void {
  const form = otherCostForm(unit, column);
  if (!form) setAt(unit, column.path, valueFor(column, text, mark));
  else if (text !== '' && text !== form)
    throw new InputError(`Nothing was pasted: the cost of ${unit.name} is given by ${form}, not by these terms.`);
}

function columnNamed(heading: string): UnitColumn {
  const name = splitHeading(heading)[0]
    .toLowerCase()
    .replace(/^(unit|generator)$/, 'name');
  const found = UNIT_COLUMNS.find(({ field, path }) =>
    [FIELDS[field].label, field, path.at(-1)].some((known) => known?.toLowerCase() === name),
  );
  if (found) return found;
  throw new InputError(
    `Nothing was pasted: the heading ${quoted(heading)} is not one of this grid's. Rename it, or copy the rows without their headings, in the grid's order.`,
  );
}

/** A first row with words where the rows below have numbers. */
function hasHeader(cells: string[][]): boolean {
  const [first, second = []] = cells;
  return (
    !first.some(startsAsNumber) && second.some((cell, k) => startsAsNumber(cell) && /\p{L}/u.test(first.at(k) ?? ''))
  );
}

/**
 * Rows go to the units in order, and those past the last add units. But rows that name the units in another order
 * go to the units they name: each unit's zones and losses must stay its own. Returns whether they did.
 */
export function writeUnits(draft: Draft, { row: top, column: left, cells }: Block): boolean {
  const [columns, rows] = hasHeader(cells)
    ? [cells[0].map(columnNamed), cells.slice(1)]
    : [UNIT_COLUMNS.slice(left), cells];
  const width = rows.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (width > columns.length) {
    throw new InputError(
      `Nothing was pasted: the block has ${count(width, 'column')}, and there is room for ${columns.length} from here. Paste it further left, or copy fewer.`,
    );
  }

  const places = new Map(draft.units.map(({ name }, index) => [name, index]));
  const nameColumn = columns.findIndex(({ field }) => field === 'name');
  const named = rows.map((line) => places.get(line[nameColumn]));
  const isByName =
    rows.length > 1 &&
    width > 1 &&
    top < draft.units.length &&
    named.some((place, k) => place !== undefined && place !== top + k);

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type === 'number')));
  for (const [k, line] of rows.entries()) {
    const index = Math.min(draft.units.length, isByName ? (named[k] ?? Infinity) : top + k);
    if (index === draft.units.length && line.every((text) => text === '')) continue;
    if (index === draft.units.length) addUnit(draft);
    line.forEach((text, place) => writeCell(draft.units[index], columns[place], text, mark));
  }
  return isByName;
}
