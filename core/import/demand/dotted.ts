// Clock times written with a point, as in 18.30, which could also be numbers.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { isNumber } from '../sheet';
import { CLOCK_NAME, HOUR_NAME, wordsOf } from './time-columns';
import { stampIn } from './timestamps';
import type { Table } from './table';

const DOTTED = /^([01]?\d|2[0-4])\.([0-5][05])(?: ?[-–] ?\d\d?\.\d\d| ?h)?$/;
const PERIOD_MINUTES = [5, 10, 15, 20, 30, 60];

/** 18.30 as 18:30. Other text stays as it is. */
export const withColon = (cell: string): string => cell.replace(DOTTED, '$1:$2');

/** A column of times such as 0630, with points. Without a heading, only a leading zero tells them from values. */
export function withPoints(cells: string[], isHeaded = false): string[] {
  const areTimes = cells.every((cell) => /^\d{4}$/.test(cell)) && (isHeaded || cells.some((cell) => cell[0] === '0'));
  return areTimes ? cells.map((cell) => `${cell.slice(0, 2)}.${cell.slice(2)}`) : cells;
}

/** Whether the numbers of a column could all be times. Those that end in .25 or .50 alone are fractions of an hour. */
export function mayBeDottedTimes(cells: string[]): boolean {
  const times = cells.filter((cell) => DOTTED.test(cell));
  const fractions = times.filter((cell) => !/^\d+\.00/.test(cell));
  return (
    times.length > cells.length / 2 &&
    cells.every((cell) => DOTTED.test(cell) || !isNumber(cell)) &&
    !(fractions.length > 0 && fractions.every((cell) => /\.(25|50)$/.test(cell)))
  );
}

/** Whether a column shows by itself that it holds times: by an hour such as 06, or by steps of a period's length. */
export function areDottedTimes(cells: string[]): boolean {
  if (!mayBeDottedTimes(cells)) return false;
  const minutes = cells.map((cell) => DOTTED.exec(cell) ?? []).map(([, hour, minute]) => 60 * +hour + +minute);
  const steps = minutes.slice(1).map((time, k) => (time - minutes[k] + 1440) % 1440);
  const isUsual = (length: number) => 2 * steps.filter((step) => step === length).length >= Math.max(1, steps.length);
  return cells.some((cell) => /^0\d\./.test(cell)) || PERIOD_MINUTES.some(isUsual);
}

/** Whether cells without a heading could be times. With no values beside them, only minutes at even steps could. */
export function mayBeUnheadedTimes(cells: string[], hasValues: boolean): boolean {
  if (!hasValues) return cells.length > 2 && areDottedTimes(cells) && cells.some((cell) => !cell.endsWith('.00'));
  return areDottedTimes(cells) || (mayBeDottedTimes(cells) && 2 * new Set(cells).size > Math.min(cells.length, 24));
}

/** Whether cells without a heading are times. Where they do not show it by themselves, that is asked. */
export function areUnheadedTimes(cells: string[], hasValues: boolean, reading: Reading): boolean {
  if (!mayBeUnheadedTimes(cells, hasValues)) return false;
  const such = `such as ${quoted(cells[0])}`;
  const because = `Numbers ${such} were taken for clock times.`;
  const clear = hasValues && areDottedTimes(cells) ? ({ answer: 'times', because } as const) : undefined;
  return reading.settle('dotted', `Are numbers ${such} clock times or values?`, clear) === 'times';
}

/** The column of times such as 18.30, if any. Under a heading such as Hour, 1.00, 2.00 and so on are numbers. */
export function dottedColumn({ sheet, headings, rows }: Table, reading: Reading): number | undefined {
  const cellsOf = (column: number) =>
    withPoints(
      rows.map((row) => sheet.rows[row].at(column) ?? ''),
      headings[column].text !== '',
    );
  const top = sheet.rows[rows[0]];
  if (top.some((cell) => stampIn(cell)?.minutes !== undefined && !stampIn(cell)?.date)) return undefined;
  const first = top.findIndex((cell) => cell && !stampIn(cell));
  return [...headings.keys()].find((column) => {
    const { text, unit } = headings[column];
    const name = wordsOf(headings[column]);
    if (!text)
      return column === first && areUnheadedTimes(cellsOf(column), top.slice(column + 1).some(isNumber), reading);
    if (/w|^(s|min)/.test(unit)) return false;
    if (CLOCK_NAME.test(name)) return mayBeDottedTimes(cellsOf(column));
    if (!HOUR_NAME.test(name)) return false;
    const isNumbered = /^[01]\.00$/.test(top[column]) && cellsOf(column).every((cell) => cell.endsWith('.00'));
    if (isNumbered || !mayBeDottedTimes(cellsOf(column))) return false;
    reading.notes.push(
      `Numbers such as ${quoted(top[column])} were taken for clock times. If they are values, head their column with the name of its series.`,
    );
    return true;
  });
}
