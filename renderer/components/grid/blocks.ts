// Blocks of text on their way into a grid.
import { InputError } from '../../../core/errors';
import { startsAsNumber } from '../../../core/formats/number';
import { repeatedName } from '../../../core/model/unit-names';
import { count, quoted } from '../../../core/text';

/** A first row with words where the rows below have numbers. */
export function hasHeader(cells: string[][]): boolean {
  const [first, second = []] = cells;
  return (
    !first.some(startsAsNumber) && second.some((cell, k) => startsAsNumber(cell) && /\p{L}/u.test(first.at(k) ?? ''))
  );
}

export const widthOf = (cells: string[][]): number => cells.reduce((widest, line) => Math.max(widest, line.length), 0);

export const transposed = (cells: string[][]): string[][] =>
  Array.from({ length: widthOf(cells) }, (_, k) => cells.map((line) => line.at(k) ?? ''));

/** Refuses a block that would run off the grid, so that no part of it is dropped. */
export function requireRoom(cells: string[][], room: { rows?: number; columns: number }): void {
  const { rows = Infinity, columns } = room;
  const refusal = (size: string, left: number, way: string) =>
    new InputError(
      `Nothing was pasted: the block has ${size}, and there is room for ${left} from here. Paste it further ${way}, or copy fewer.`,
    );
  if (widthOf(cells) > columns) throw refusal(count(widthOf(cells), 'column'), columns, 'left');
  if (cells.length > rows) throw refusal(count(cells.length, 'row'), rows, 'up');
}

/** `units` has the unit that each name stands for, where it is known. */
export function requireOneRowEach(names: string[], units: (number | undefined)[]): void {
  const repeated = repeatedName(names, units);
  if (repeated !== undefined)
    throw new InputError(`Nothing was pasted: more than one row is named ${quoted(repeated)}. Give each unit one row.`);
}
