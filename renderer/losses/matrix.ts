// The losses as a grid: a row of B for each unit, then a row for B0 and one for B00.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import { setAt } from '../../core/model/edits';
import type { Path } from '../../core/model/problem';
import type { DraftLosses } from '../../core/model/scenario';
import type { Block } from '../components/grid/types';

/** Undefined for a place in the grid that holds nothing. */
export function cellPath(size: number, row: number, column: number): Path | undefined {
  if (column >= size) return undefined;
  if (row < size) return ['B', row, column];
  if (row === size) return ['B0', column];
  return row === size + 1 && column === 0 ? ['B00'] : undefined;
}

/** A blank is zero. With `mirrors`, a cell of B is written to its mirror too, unless the block covers that. */
export function writeLosses(
  losses: DraftLosses,
  size: number,
  { row: top, column: left, cells }: Block,
  mirrors: boolean,
): void {
  const mark = decimalMarkOf(cells.flat());
  const covers = (row: number, column: number) =>
    row >= top && column >= left && cells.at(row - top)?.at(column - left) !== undefined;
  for (const [down, line] of cells.entries()) {
    for (const [across, text] of line.entries()) {
      const [row, column] = [top + down, left + across];
      const path = cellPath(size, row, column);
      if (!path && text !== '')
        throw new InputError(
          'Nothing was pasted: the block does not fit from this cell. For a whole matrix with labels, use Import.',
        );
      if (!path) continue;
      if (path[0] === 'B0') losses.B0 ??= Array<number>(size).fill(0);
      const entry = toEntry(text, mark) ?? 0;
      setAt(losses, path, entry);
      if (mirrors && path[0] === 'B' && !covers(column, row)) setAt(losses, ['B', column, row], entry);
    }
  }
}
