// The losses as a grid: a row of B for each unit, then a row for B0 and one for B00.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import { setAt } from '../../core/model/edits';
import type { Path } from '../../core/model/problem';
import type { DraftLosses, Entry } from '../../core/model/scenario';
import type { Block } from '../components/grid/types';

/** Undefined for a place in the grid that holds nothing. */
export function cellPath(size: number, row: number, column: number): Path | undefined {
  if (column >= size) return undefined;
  if (row < size) return ['B', row, column];
  if (row === size) return ['B0', column];
  return row === size + 1 && column === 0 ? ['B00'] : undefined;
}

/** An upper triangle whose rows were copied without their leading blanks, with those put back. */
function aligned({ row, column, cells }: Block, size: number): string[][] {
  const lengths = cells.map((line) => line.map(Boolean).lastIndexOf(true) + 1);
  const width = size - column;
  const isUpper =
    row === column && cells.length >= width && lengths.slice(0, width).every((length, k) => length === width - k);
  if (!isUpper) return cells;
  return cells.map((line, k) => (k < width ? [...Array<string>(k).fill(''), ...line.slice(0, lengths[k])] : line));
}

interface Written {
  path: Path;
  /** Undefined for a blank. */
  entry: Entry | undefined;
}

/**
 * Writes each cell of B to its mirror, unless the block gives that too. A blank gives nothing, and nor does a side of
 * the diagonal that is all zeros. Returns whether the block was one triangle of a square.
 */
function mirror(losses: DraftLosses, written: Written[]): boolean {
  const ofB = written.flatMap(({ path: [part, i, j], entry }) => (part === 'B' && i !== j ? { i, j, entry } : []));
  const entries = new Map(ofB.map(({ i, j, entry }) => [`${i},${j}`, entry]));
  const paired = ofB.filter(({ i, j }) => entries.has(`${j},${i}`));
  const [hasUpper, hasLower] = [true, false].map((isUpper) =>
    paired.some(({ i, j, entry }) => entry && i < j === isUpper),
  );
  const isTriangle = hasUpper !== hasLower;
  for (const { i, j, entry } of ofB) {
    const other = entries.get(`${j},${i}`);
    if (!entries.has(`${j},${i}`) || (entry && (other === undefined || isTriangle)))
      setAt(losses, ['B', j, i], entry ?? 0);
  }
  return isTriangle;
}

/** A blank is zero. Returns whether the block was one triangle of B, which `mirrors` then copies to the other. */
export function writeLosses(losses: DraftLosses, size: number, block: Block, mirrors: boolean): boolean {
  const cells = mirrors ? aligned(block, size) : block.cells;
  const mark = decimalMarkOf(cells.flat());
  const written = cells.flatMap((line, down) =>
    line.flatMap((text, across): Written[] => {
      const path = cellPath(size, block.row + down, block.column + across);
      if (!path && text !== '')
        throw new InputError(
          'Nothing was pasted: the block does not fit from this cell. For a whole matrix with labels, use Import.',
        );
      return path ? [{ path, entry: toEntry(text, mark) }] : [];
    }),
  );
  for (const { path, entry } of written) {
    if (path[0] === 'B0') losses.B0 ??= Array<number>(size).fill(0);
    setAt(losses, path, entry ?? 0);
  }
  return mirrors && mirror(losses, written);
}
