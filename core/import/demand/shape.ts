// Tables whose rows cannot be periods as they stand.
import { LIMITS } from '../../model/limits';
import { count, quoted } from '../../text';
import type { Reading } from '../reading';
import type { Layout } from './layout';
import type { Timetable } from './timetable';

/** Rows such as "1-6", or with a duration of their own. */
function hasBlocks({ sheet, headings, rows }: Layout): boolean {
  const hoursIn = ([, from, to]: string[]) => Number(to) - Number(from);
  return (
    headings.some(({ name }) => /^dura(tion|cao)/.test(name)) ||
    rows.some((row) => hoursIn(/^(\d\d?) ?[-–] ?(\d\d?)$/.exec(sheet.rows[row][0]) ?? []) > 1)
  );
}

const filledLength = (cells: string[]) => cells.map(Boolean).lastIndexOf(true) + 1;

/** Rows with more cells than the table has columns, as when 1,080 has no quotes around it. */
function checkLengths({ sheet, headings, rows, values }: Layout, reading: Reading): void {
  const headed = filledLength(headings.map(({ text }) => text));
  const shortest = rows.reduce((least, row) => Math.min(least, sheet.rows[row].length || least), Infinity);
  const width = Math.max(headed && headings.length, sheet.rows[rows[0]].length);
  const isParted = sheet.separator === ',' || sheet.separator === ' ';
  // A spreadsheet that opened such a file has made 80 of 080, and has filled out the heading with blanks.
  const isPadded = headed > 0 && (sheet.rows[rows[0] - 1]?.length ?? 0) > headed;

  function splitIn(cells: string[]): string | undefined {
    const isLong = headed
      ? filledLength(cells) > headed || cells.length > Math.max(headed, shortest)
      : cells.length > shortest;
    if (!isLong || !(isParted || isPadded)) return undefined;
    const [start, rest] = isPadded ? [/^-?\d\d?$/, /^\d{1,3}(\.\d+)?$/] : [/^-?\d+$/, /^\d+(\.\d+)?$/];
    const starts = values.filter(
      (k) => (!headed || k < headed) && start.test(cells[k]) && rest.test(cells[k + 1] ?? ''),
    );
    const thousands = starts.find((k) => cells[k].length <= 3 && /^\d{3}(\.|$)/.test(cells[k + 1]));
    const at = thousands ?? starts.find((k) => k === headed - 1 && sheet.separator === ',');
    return at === undefined ? undefined : cells.slice(at, at + 2).join(sheet.separator === ' ' ? ' ' : ',');
  }

  for (const row of rows) {
    const split = splitIn(sheet.rows[row]);
    const advice = split
      ? `If ${quoted(split)} is one number, put quotes around it or take out the separator. If not, head each column.`
      : 'Look for a separator inside a number.';
    if (split ?? (sheet.rows[row].length > width && filledLength(sheet.rows[row]) > width))
      reading.errors.push({ part: 'demand', row, text: `It has more cells than the table has columns. ${advice}` });
  }
}

/** False if its cells cannot be trusted to be under their headings. */
export function checkShape(layout: Layout, reading: Reading): boolean {
  const errorsBefore = reading.errors.length;
  if (hasBlocks(layout))
    reading.errors.push({ part: 'demand', text: 'Its rows are blocks of several hours. Give a row for each period.' });
  if (layout.rows.length > 0) checkLengths(layout, reading);
  return reading.errors.length === errorsBefore;
}

/** The error that asks for fewer rows. */
export function askForFewer({ span, numbers }: Timetable, problem: string, reading: Reading): void {
  const [first, last] = span ?? numbers ?? [];
  reading.errors.push({
    part: 'demand',
    choice: span ? 'from' : 'firstPeriod',
    text: `${problem} Choose ${span ? 'some of its days' : 'the first and the last period to take'}, from ${first} to ${last}.`,
  });
}

export function checkLength(table: Timetable, reading: Reading): void {
  const { length } = table.rows;
  if (length > LIMITS.periods)
    askForFewer(
      table,
      `The table has ${count(length, 'row')}, and the limit is ${count(LIMITS.periods, 'period')}.`,
      reading,
    );
}
