// Which field each column of a pasted block is for.
import { InputError } from '../../core/errors';
import { startsAsNumber } from '../../core/formats/number';
import { splitRows } from '../../core/formats/table';
import { folded } from '../../core/import/sheet';
import { keyOf } from '../../core/import/units/roles';
import { headingPattern, type Field } from '../../core/model/fields';
import { listed, quoted } from '../../core/text';
import { hasHeader, requireRoom, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';
import { busTypeOf } from './values';
import type { Table } from './tables';

export interface PastedColumn {
  field: Field;
  /** Its place in the block. */
  place: number;
  /** Under MATPOWER's headings, a rating of 0 stands for none. */
  isZeroNone?: boolean;
}

export interface Layout {
  columns: PastedColumn[];
  rows: string[][];
  /** The columns that hold something and are for no field. */
  unknown: string[];
}

const SPELLINGS: Partial<Record<string, string[]>> = {
  MW: ['mw'],
  Mvar: ['mvar'],
  pu: ['pu', 'perunit'],
  '°': ['deg', 'degrees'],
};

/** With DC flows, a rating in MVA is a limit in MW. */
const unitsOf = ({ name, unit }: Field) => [...(SPELLINGS[unit ?? ''] ?? []), ...(/limit$/i.test(name) ? ['mva'] : [])];

/** "X (pu)" → ["x", "pu"]. */
function parted(heading: string): [key: string, unit: string] {
  const [, name = heading, unit = ''] = /^(.+?)\s*[([](.*)[)\]]$/s.exec(heading) ?? [];
  return [keyOf(folded(name)), keyOf(folded(unit.replace('%', 'percent').replace('Ω', 'ohm').replace('°', 'deg')))];
}

/** By the grid's label, the file's name or a usual heading; each may end in the field's unit, as "Load MW" does. */
function fieldsNamed({ columns }: Table, heading: string): Field[] {
  const [key] = parted(heading);
  return columns.filter((field) => {
    const names = [keyOf(folded(field.label)), field.name.toLowerCase(), ...(field.import?.headings ?? [])];
    return headingPattern(`(${names.join('|')})(${unitsOf(field).join('|')})?`).test(key);
  });
}

/** Nothing is converted, so a heading in another unit is refused. */
function fieldFor(table: Table, heading: string): Field | undefined {
  const [named, [, unit]] = [fieldsNamed(table, heading), parted(heading)];
  const field = named.find((each) => !unit || !each.unit || unitsOf(each).includes(unit));
  if (field || named.length === 0) return field;
  throw new InputError(
    `Nothing was pasted: ${named[0].label} is in ${named[0].unit}, and the heading is ${quoted(heading)}. Convert that column first.`,
  );
}

function isHeaded(table: Table, { column, cells }: Block): boolean {
  const [first] = cells;
  if (cells.length === 1 && first.length === 1) return false;
  const under = (place: number) => table.columns.at(column + place);
  // "load" and "voltage" are types of bus as well as headings, and a name may start with a number.
  const isType = (text: string, place: number) => under(place)?.name === 'type' && busTypeOf(text) !== undefined;
  if (first.some(startsAsNumber) || (first.every(isType) && !hasHeader(cells))) return false;
  if (first.every((text) => fieldsNamed(table, text).length > 0)) return true;
  if (first.length === 1) return under(0)?.type.kind !== 'text' && hasHeader(cells);
  return hasHeader(cells) || first.filter((text) => fieldsNamed(table, text).length > 0).length > 1;
}

/** The text of a CSV file arrives as one column. Its headings tell it from names that hold commas. */
function inColumns(table: Table, block: Block): Block {
  if (block.cells.length === 1 || widthOf(block.cells) > 1) return block;
  const text = block.cells.flat().join('\n');
  const cells = [';', ',']
    .map((delimiter) => splitRows(text, delimiter))
    .find(([first = []]) => first.filter((heading) => fieldsNamed(table, heading).length > 0).length > 1);
  return cells ? { ...block, cells } : block;
}

export function layoutOf(table: Table, pasted: Block): Layout {
  const block = inColumns(table, pasted);
  if (!isHeaded(table, block)) {
    const fields = table.columns.slice(block.column);
    requireRoom(block.cells, { columns: fields.length });
    const columns = fields.slice(0, widthOf(block.cells)).map((field, place) => ({ field, place }));
    return { columns, rows: block.cells, unknown: [] };
  }
  const [headings, ...rows] = block.cells;
  if (rows.length === 0) throw new InputError('Nothing was pasted: the block has headings, and no rows under them.');
  const layout: Layout = { columns: [], rows, unknown: [] };
  const width = widthOf(block.cells);
  for (let place = 0; place < width; place++) {
    const heading = headings.at(place) ?? '';
    const field = fieldFor(table, heading);
    const rival = layout.columns.find((each) => each.field === field);
    if (rival)
      throw new InputError(
        `Nothing was pasted: ${quoted(headings[rival.place])} and ${quoted(heading)} both stand for ${rival.field.label}. Copy only one of them.`,
      );
    if (field) layout.columns.push({ field, place, isZeroNone: /^rate[ac]/.test(parted(heading)[0]) });
    else if (rows.some((row) => row[place])) layout.unknown.push(heading ? quoted(heading) : `column ${place + 1}`);
  }
  if (layout.columns.length > 0) return layout;
  const labels = table.columns.slice(0, table.basic).map(({ label }) => label);
  throw new InputError(
    `Nothing was pasted: no heading is one of the ${table.list}', such as ${listed(labels, 'or')}. Rename them, or copy the rows without them, in the grid's order.`,
  );
}
