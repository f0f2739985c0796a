// The units grid's columns, and what a block of text does to the units.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntryAt, type DecimalMark } from '../../core/formats/number';
import { addUnits, setAt } from '../../core/model/edits';
import { FIELDS, type FieldName } from '../../core/model/fields';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { splitHeading } from '../../core/report/tables';
import { quoted } from '../../core/text';
import { hasHeader, requireRoom, widthOf } from '../components/grid/blocks';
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

const UNIT_COLUMNS = [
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

const VALVE_COLUMNS = [column('cost.valve.amplitude', 88), column('cost.valve.frequency', 78)];

/** Valve columns come last, so that a pasted block goes to the same fields with or without them. */
export const unitColumns = ({ units }: Draft): UnitColumn[] =>
  units.some(({ cost }) => cost.valve) ? [...UNIT_COLUMNS, ...VALVE_COLUMNS] : UNIT_COLUMNS;

export const EMISSION_COLUMNS = [
  column('name', 72, 'text'),
  column('emission.quadratic', 84),
  column('emission.linear', 76),
  column('emission.constant', 76),
  column('emission.expScale', 80),
  column('emission.expRate', 76),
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
  if (text === 'varies' && column.type === 'check') return;
  if (!form) setAt(unit, column.path, valueFor(column, text, mark));
  else if (text !== '' && text !== form)
    throw new InputError(`Nothing was pasted: the cost of ${unit.name} is given by ${form}, not by these terms.`);
}

function columnNamed(heading: string, among: UnitColumn[]): UnitColumn {
  const name = splitHeading(heading)[0]
    .toLowerCase()
    .replace(/^(unit|generator)$/, 'name');
  const found = among.find(({ field, path }) =>
    [FIELDS[field].label, field, path.at(-1)].some((known) => known?.toLowerCase() === name),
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
export function writeUnits(draft: Draft, { row: top, column: left, cells }: Block, shown: UnitColumn[]): boolean {
  const [columns, rows] = hasHeader(cells)
    ? [cells[0].map((heading) => columnNamed(heading, shown)), cells.slice(1)]
    : [shown.slice(left), cells];
  requireRoom(rows, { columns: columns.length });

  const places = new Map(draft.units.map(({ name }, index) => [name, index]));
  const nameColumn = columns.findIndex(({ field }) => field === 'name');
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

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type === 'number')));
  let added = 0;
  for (const [k, line] of rows.entries()) {
    if (targets[k] === undefined && !line.some(Boolean)) continue;
    const unit = draft.units[targets[k] ?? known + added++];
    line.forEach((text, place) => writeCell(unit, columns[place], text, mark));
  }
  return isByName;
}
