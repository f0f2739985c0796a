// The units grid's columns, and what a block of text does to the units.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry, type DecimalMark } from '../../core/formats/number';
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
  column('online', 52, 'check'),
];

/** What stands in the cost columns of a unit whose curve has another form. */
export function otherCostForm({ cost }: DraftUnit, { path }: UnitColumn): string | undefined {
  if (path[0] !== 'cost') return undefined;
  return cost.segments ? 'fuels' : cost.points && 'points';
}

function valueFor({ type }: UnitColumn, text: string, mark?: DecimalMark): unknown {
  if (type === 'text') return text.trim();
  if (type === 'number') return toEntry(text, mark);
  if (/^(|yes|true|on|online|1|sim|verdadeiro)$/i.test(text)) return undefined;
  if (/^(no|false|off|offline|0|não|nao|falso)$/i.test(text)) return false;
  throw new InputError(`Nothing was pasted: ${quoted(text)} is in the Online column, which takes yes or no.`);
}

/** The columns that a row names, if every cell of it names one. */
function columnsNamedBy(row: string[]): UnitColumn[] | undefined {
  const named = row.map((heading) => {
    const name = splitHeading(heading)[0].toLowerCase();
    return UNIT_COLUMNS.find(({ field, path }) =>
      [FIELDS[field].label, field, path.at(-1)].some((known) => known?.toLowerCase() === name),
    );
  });
  return named.every((each) => each !== undefined) ? named : undefined;
}

/** Rows past the last unit add units. A header row, if the block has one, says which column is which. */
export function writeUnits(draft: Draft, { row, column: left, cells }: Block): void {
  const named = cells.length > 1 ? columnsNamedBy(cells[0]) : undefined;
  const columns = named ?? UNIT_COLUMNS.slice(left);
  const rows = named ? cells.slice(1) : cells;
  const width = rows.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (width > columns.length) {
    throw new InputError(
      `Nothing was pasted: the block has ${count(width, 'column')}, and there is room for ${columns.length} from here. Paste it further left, or copy fewer.`,
    );
  }

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type === 'number')));
  for (const [offset, line] of rows.entries()) {
    if (row + offset >= draft.units.length) addUnit(draft);
    const unit = draft.units[row + offset];
    for (const [k, text] of line.entries()) {
      const form = otherCostForm(unit, columns[k]);
      if (!form) setAt(unit, columns[k].path, valueFor(columns[k], text, mark));
      else if (text !== '' && text !== form)
        throw new InputError(`Nothing was pasted: the cost of ${unit.name} is given by ${form}, not by these terms.`);
    }
  }
}
