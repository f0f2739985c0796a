// Where a key takes the selection, as in a spreadsheet.
import { shortcutKey } from '../../../core/bridge/shortcuts';
import { clamp } from '../../../core/math';
import type { CellAddress, Selection } from './types';

export interface Extent {
  rows: number;
  columns: number;
  pageRows: number;
}

export function within({ row, column }: CellAddress, { rows, columns }: Extent): CellAddress {
  return { row: clamp(row, 0, Math.max(0, rows - 1)), column: clamp(column, 0, columns - 1) };
}

/** Undefined when the key is not one that moves. Shift stretches the block; Ctrl goes to the edge. */
export function afterKey(event: KeyboardEvent, selection: Selection, extent: Extent): Selection | undefined {
  const isFar = event.ctrlKey || event.metaKey;
  if (isFar && shortcutKey(event) === 'a')
    return { row: 0, column: 0, corner: within({ row: Infinity, column: Infinity }, extent) };

  const step = isFar ? Infinity : 1;
  const moves: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-extent.pageRows, 0],
    PageDown: [extent.pageRows, 0],
    Home: [isFar ? -Infinity : 0, -Infinity],
    End: [isFar ? Infinity : 0, Infinity],
  };
  const move = moves[event.key];
  if (!move) return undefined;
  const from = event.shiftKey ? (selection.corner ?? selection) : selection;
  const to = within({ row: from.row + move[0], column: from.column + move[1] }, extent);
  return event.shiftKey ? { ...selection, corner: to } : to;
}
