// Which unit each row of a block of text goes to. A unit has more data than its row shows, and that stays with its name.
import { InputError } from '../../core/errors';
import { decimalMarkOf } from '../../core/formats/number';
import { unguarded } from '../../core/import/sheet';
import { addUnits, removeUnits } from '../../core/model/edits';
import type { Field } from '../../core/model/fields';
import type { Draft } from '../../core/model/scenario';
import { dataBesides, isPlaceholder } from '../../core/model/unit-data';
import { unitFinder } from '../../core/model/unit-names';
import { listed, quoted } from '../../core/text';
import { hasHeader, requireOneRowEach, requireRoom, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';
import { columnNamed, writeCell } from './columns';

/** A block would give units' other data to new names. It is written once the operator agrees. */
export class RenameError extends InputError {}

/** The index of a unit for each row, or undefined where it has none. */
type Targets = (number | undefined)[];

/** A placeholder's name stands for nothing. Of two units with one name, the one in the row counts. */
function unitsNamed(draft: Draft, top: number, names: string[]): Targets {
  if (!names.some(Boolean)) return names.map(() => undefined);
  const known = draft.units.map(({ name }, index) => ({ name: isPlaceholder(draft, index) ? '' : name }));
  const find = unitFinder(known);
  const named = names.map((name, k) => (name !== '' && known.at(top + k)?.name === name ? top + k : find(name)));
  requireOneRowEach(names, named);
  return named;
}

/** Once any row names a unit elsewhere, position means nothing, and a new name may only fill a placeholder. */
function targetsOf(draft: Draft, top: number, named: Targets, isByName: boolean): Targets {
  const covered = named.map((_, k) => top + k).filter((index) => index < draft.units.length);
  if (!isByName) return named.map((_, k) => covered.at(k));
  const free = covered.filter((index) => isPlaceholder(draft, index));
  return named.map((index) => index ?? free.shift());
}

function requireNoRenames(draft: Draft, names: string[], named: Targets, targets: Targets, grid: Field[]): void {
  const renames = targets.flatMap((index, k) => {
    const data = index !== undefined && index !== named[k] && names[k] !== '' ? dataBesides(draft, index, grid) : [];
    return index !== undefined && data.length > 0 ? { from: draft.units[index].name, to: names[k], data } : [];
  });
  if (renames.length === 0) return;
  const some = (names: string[]) => listed(names, 'and', 4);
  const data = listed([...new Set(renames.flatMap((each) => each.data))]);
  const from = some(renames.map((each) => each.from || 'a unit with no name'));
  throw new RenameError(`Nothing was pasted: ${some(renames.map(({ to }) => to))} would take the ${data} of ${from}.`);
}

/** A placeholder gives way to a pasted unit of its name. */
function removeNamesakes(draft: Draft, names: string[], written: Targets): void {
  const [pasted, kept] = [new Set(names.filter(Boolean)), new Set(written)];
  for (let index = draft.units.length - 1; index >= 0; index--)
    if (pasted.has(draft.units[index].name) && !kept.has(index) && isPlaceholder(draft, index))
      removeUnits(draft, index, index);
}

/**
 * A row that names a unit goes to that unit. Others go to the units in order, and those past the last add units.
 * Returns what the operator should be told.
 */
export function writeUnits(draft: Draft, block: Block, grid: Field[], mayRename = false): string[] {
  const { row: top, column: left, cells } = block;
  const [columns, rows] = hasHeader(cells)
    ? [cells[0].map((heading) => columnNamed(heading, grid)), cells.slice(1)]
    : [grid.slice(left), cells];
  requireRoom(rows, { columns: columns.length });
  const twice = columns.find((column, k) => columns.indexOf(column) !== k);
  if (twice) throw new InputError(`Nothing was pasted: two headings stand for ${twice.label}. Copy only one of them.`);

  const isOneCell = rows.length === 1 && widthOf(rows) === 1;
  const isOneColumn = widthOf(rows) === 1;
  const nameColumn = columns.findIndex(({ name }) => name === 'name');
  const names = rows.map((line) => unguarded((line[nameColumn] ?? '').trim()));
  const named = isOneCell ? [undefined] : unitsNamed(draft, top, names);
  const elsewhere = names.filter((_, k) => named[k] !== undefined && named[k] !== top + k);
  if (isOneColumn && elsewhere.length > 0)
    throw new InputError(
      `Nothing was pasted: ${quoted(elsewhere[0])} is the name of a unit in another row. To reorder the units, use Move up and Move down on Units.`,
    );
  const targets = targetsOf(draft, top, named, elsewhere.length > 0);
  if (!isOneCell && !mayRename) requireNoRenames(draft, names, named, targets, grid);

  const known = draft.units.length;
  let total = known;
  const written = rows.map((line, k) => targets[k] ?? (line.some(Boolean) ? total++ : undefined));
  addUnits(draft, total - known);

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type.kind === 'number')));
  const keptNames: string[] = [];
  for (const [k, index] of written.entries()) {
    if (index === undefined || (elsewhere.length > 0 && !rows[k].some(Boolean))) continue;
    const unit = draft.units[index];
    for (const [place, text] of rows[k].entries()) {
      if (place !== nameColumn) writeCell(unit, columns[place], text, mark);
      else if (names[k] === '' && !isOneCell && dataBesides(draft, index, grid).length > 0) keptNames.push(unit.name);
      else if (isOneColumn || named[k] === undefined) unit.name = names[k];
    }
  }

  const added = isOneCell || !draft.losses ? [] : draft.units.slice(known).map(({ name }) => name);
  if (!isOneCell) removeNamesakes(draft, names, written);
  return [
    elsewhere.length > 0 && `Pasted by name into ${listed(elsewhere, 'and', 4)}. No unit was moved or copied.`,
    keptNames.length > 0 && 'The names stay, since those units have data on other pages. Delete a unit to remove it.',
    added.length > 0 && `Added ${listed(added, 'and', 4)}, with loss coefficients of zero.`,
  ].filter((note) => note !== false);
}
