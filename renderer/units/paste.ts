// Which unit each row of a block of text goes to. A unit has more data than its row shows, and that stays with its name.
import { InputError } from '../../core/errors';
import { decimalMarkOf } from '../../core/formats/number';
import { unguarded } from '../../core/import/sheet';
import { addUnits, removeUnits } from '../../core/model/edits';
import type { Field } from '../../core/model/fields';
import type { Draft, DraftUnit } from '../../core/model/scenario';
import { dataBesides, isPlaceholder, namesOf } from '../../core/model/unit-data';
import { unitFinder } from '../../core/model/unit-names';
import { listed, quoted } from '../../core/text';
import { hasHeader, requireOneRowEach, requireRoom, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';
import { isWithoutGroup, writeCell } from './cells';
import { columnNamed, COMMITTED, FULL_LOAD } from './columns';
import { lossBy } from './removals';

/** A block would give units' other data to new names. It is written once the operator agrees. */
export class RenameError extends InputError {}

/** A block would remove the data that the message names. It is written once the operator agrees. */
export class RemovalError extends InputError {}

export interface PasteOptions {
  /** The unit in each row, where the grid is sorted or filtered. */
  order?: number[];
  /** The columns that a heading may name, where there are more than the grid shows. */
  known?: Field[];
  mayRemove?: boolean;
}

/** The index of a unit for each row, or undefined where it has none. */
type Targets = (number | undefined)[];

/** A placeholder's name stands for nothing. Of two units with one name, the one in the row counts. */
function unitsNamed(draft: Draft, covered: Targets, names: string[]): Targets {
  if (!names.some(Boolean)) return names.map(() => undefined);
  const known = draft.units.map(({ name }, index) => ({ name: isPlaceholder(draft, index) ? '' : name }));
  const find = unitFinder(known);
  const named = names.map((name, k) => {
    const index = covered[k];
    return name !== '' && index !== undefined && known[index].name === name ? index : find(name);
  });
  requireOneRowEach(names, named);
  return named;
}

/** Once any row names a unit elsewhere, position means nothing, and a new name may only fill a placeholder. */
function targetsOf(draft: Draft, covered: Targets, named: Targets, isByName: boolean): Targets {
  if (!isByName) return covered;
  const free = covered.filter((index) => index !== undefined && isPlaceholder(draft, index));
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

/** Rows that name no unit and lie past the last would add units, which a sorted or filtered grid has no place for. */
function requireUnitForEach(rows: string[][], targets: Targets): void {
  if (rows.some((line, k) => targets[k] === undefined && line.some(Boolean)))
    throw new InputError(
      'Nothing was pasted: the block has rows for units that are not in the grid. To add units, clear the search, the filter and the sorting.',
    );
}

/**
 * A row that names a unit goes to that unit. Others go to the units in order, and those past the last add units.
 * Returns what the operator should be told.
 */
export function writeUnits(
  draft: Draft,
  block: Block,
  grid: Field[],
  mayRename = false,
  { order, known: headings = grid, mayRemove = false }: PasteOptions = {},
): string[] {
  const { row: top, column: left, cells } = block;
  const isHeaded = hasHeader(cells);
  const [columns, rows] = isHeaded
    ? [cells[0].map((heading) => columnNamed(heading, [...grid, ...headings])), cells.slice(1)]
    : [grid.slice(left), cells];
  requireRoom(rows, { columns: columns.length });
  const twice = columns.find((column, k) => columns.findIndex(({ name }) => name === column.name) !== k);
  if (twice) throw new InputError(`Nothing was pasted: two headings stand for ${twice.label}. Copy only one of them.`);

  const isOneCell = rows.length === 1 && widthOf(rows) === 1;
  const isOneColumn = widthOf(rows) === 1;
  const nameColumn = columns.findIndex(({ name }) => name === 'name');
  const names = rows.map((line) => unguarded((line[nameColumn] ?? '').trim()));
  const inRows = order ?? [...draft.units.keys()];
  const covered = rows.map((_, k) => inRows.at(top + k));
  const named = isOneCell ? [undefined] : unitsNamed(draft, covered, names);
  const elsewhere = names.filter((_, k) => named[k] !== undefined && named[k] !== covered[k]);
  if (isOneColumn && elsewhere.length > 0)
    throw new InputError(
      `Nothing was pasted: ${quoted(elsewhere[0])} is the name of a unit in another row. To reorder the units, use Move up and Move down on Units.`,
    );
  const targets = targetsOf(draft, covered, named, elsewhere.length > 0);
  if (order) requireUnitForEach(rows, targets);
  if (!isOneCell && !mayRename) requireNoRenames(draft, names, named, targets, grid);

  const known = draft.units.length;
  let total = known;
  const written = rows.map((line, k) => targets[k] ?? (line.some(Boolean) ? total++ : undefined));
  addUnits(draft, total - known);

  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type.kind === 'number')));
  const keptNames: string[] = [];
  // The cells that say which groups a unit has come first. Without them, a value under a heading gives it its group.
  const isSwitch = (place: number) => columns[place] === COMMITTED || columns[place].name === 'kind';
  const places = [...columns.keys()].sort((a, b) => Number(isSwitch(b)) - Number(isSwitch(a)));
  const givesGroups = isHeaded && !columns.includes(COMMITTED);
  const before = draft.units.map((unit) => ({ ...unit }));
  const leftOut = { commitment: new Set<DraftUnit>(), storage: new Set<DraftUnit>() };
  for (const [k, index] of written.entries()) {
    if (index === undefined || (elsewhere.length > 0 && !rows[k].some(Boolean))) continue;
    const unit = draft.units[index];
    for (const place of places.filter((each) => each < rows[k].length)) {
      const text = rows[k][place];
      const lacking = givesGroups ? undefined : isWithoutGroup(unit, columns[place]);
      if (lacking) {
        if (text !== '') leftOut[lacking].add(unit);
      } else if (place !== nameColumn) writeCell(unit, columns[place], text, mark);
      else if (names[k] === '' && !isOneCell && dataBesides(draft, index, grid).length > 0) keptNames.push(unit.name);
      else if (isOneColumn || named[k] === undefined) unit.name = names[k];
    }
  }

  const removed = mayRemove ? undefined : lossBy(before, draft.units);
  if (removed) throw new RemovalError(removed);

  const committed = givesGroups
    ? draft.units.filter((unit, i) => unit.commitment && before[i].commitment === undefined)
    : [];
  const derived = columns.indexOf(FULL_LOAD);
  const added = isOneCell || !draft.losses ? [] : draft.units.slice(known).map(({ name }) => name);
  if (!isOneCell) removeNamesakes(draft, names, written);
  return [
    elsewhere.length > 0 && `Pasted by name into ${listed(elsewhere, 'and', 4)}. No unit was moved or copied.`,
    keptNames.length > 0 && 'The names stay, since those units have data on other pages. Delete a unit to remove it.',
    ...Object.entries(leftOut).map(
      ([group, units]) => units.size > 0 && `Not pasted into ${namesOf([...units])}, for lack of ${group}.`,
    ),
    committed.length > 0 && `Commitment is on for ${namesOf(committed)}.`,
    rows.some((line) => line[derived]) && 'The cost at full load is worked out, so that column was not pasted.',
    added.length > 0 && `Added ${listed(added, 'and', 4)}, with loss coefficients of zero.`,
  ].filter((note) => note !== false);
}
