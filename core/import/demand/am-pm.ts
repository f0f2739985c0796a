// AM and PM in a column of their own.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import type { Sheet } from '../sheet';
import { stampIn } from './timestamps';

export const isAmOrPm = (cell = ''): boolean => /^[ap]\.? ?m\.?$/i.test(cell);

const hourIn = (cell: string) => Math.floor((stampIn(cell)?.minutes ?? 60 * parseFloat(cell)) / 60);

/** Moves each AM or PM into the cell of its time. Times of a 24-hour clock stay as they are. */
export function withAmPmJoined(sheet: Sheet, rows: number[], reading: Reading): Sheet {
  const marks = rows.map((row) => sheet.rows[row].findIndex(isAmOrPm)).find((column) => column >= 0);
  if (marks === undefined) return sheet;
  const cellAt = (row: number, column: number) => sheet.rows[row][column] ?? '';
  const marked = rows.filter((row) => isAmOrPm(cellAt(row, marks)));
  // AM alone may be a region's name.
  const hasPm = marked.some((row) => /^p/i.test(cellAt(row, marks)));
  const joined = (row: number, column: number) => `${cellAt(row, column)} ${cellAt(row, marks).replace(' ', '')}`;
  const isTime = (row: number, column: number) => isAmOrPm(cellAt(row, marks)) && stampIn(joined(row, column));
  const beside = [marks - 1, marks + 1, ...sheet.rows[marked[0]].keys()];
  const times =
    beside.find((column) => stampIn(cellAt(marked[0], column))?.minutes !== undefined) ??
    beside.find((column) => marked.some((row) => isTime(row, column))) ??
    Math.max(0, marks - 1);
  const unread = rows.filter((row) => sheet.rows[row].some(Boolean) && !isTime(row, times));
  if (rows.some((row) => hourIn(cellAt(row, times)) > 12) || (!hasPm && unread.length > 0)) return sheet;
  for (const row of unread)
    reading.errors.push({
      part: 'demand',
      row,
      text: `${quoted(joined(row, times).trim())} is not a time with AM or PM. Write one as 6:00 PM.`,
    });
  const used = new Set(rows);
  const cellOf = (row: number, column: number) =>
    column === marks ? '' : column === times && used.has(row) ? joined(row, times).trim() : cellAt(row, column);
  return { ...sheet, rows: sheet.rows.map((cells, row) => cells.map((_, column) => cellOf(row, column))) };
}
