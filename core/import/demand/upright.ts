// A profile that runs along a row, or a row of hours for each date, is turned into a column.
import type { Reading } from '../reading';
import { folded, isComment, isNumber, plainHeading, stacked, turned, type Sheet } from '../sheet';
import { isAmOrPm } from './am-pm';
import { fromDayRows } from './day-rows';
import { areUnheadedTimes, mayBeDottedTimes, mayBeUnheadedTimes, withColon, withPoints } from './dotted';
import { namesPlaces } from './headings';
import { CLOCK_NAME, countsLabelled, countsPeriods, HOUR_NAME } from './time-columns';
import { stampIn } from './timestamps';

const NAMES_ROWS = /^(unit|unidade|generator|gerador|plant|usina|fuel|name|nome)s?$/;

const isClock = (cell: string) => stampIn(cell)?.minutes !== undefined;
const mayBeClock = (cell = '') => isClock(withColon(cell));

/** The times of a single row in which each is followed by its values, as in 6.00 300 6.30 310. */
function timesAmongValues(row: string[]): string[] {
  if (row.length === 2) return row.slice(0, 1).filter(mayBeClock);
  const times = row.filter(mayBeClock);
  const step = row.length / times.length;
  return step > 1 && row.every((cell, k) => mayBeClock(cell) === (k % step === 0)) ? times : [];
}

/** The cells of the first row that stand over values, unless the first column could hold the times. */
function cellsOverValues([top, ...rest]: string[][]): string[] {
  const firsts = rest.map(([first = '']) => first);
  if (rest.length === 0 || firsts.some((cell) => stampIn(cell)) || mayBeDottedTimes([top[0], ...firsts])) return [];
  const cells = mayBeClock(top[0]) ? top : top.slice(1);
  return cells.length > 1 && cells.every(mayBeClock) ? cells : [];
}

/** Whether a block of numbers could have times such as 6.30 down its side or along its top. */
export function mayHoldDottedTimes(rows: string[][]): boolean {
  const firsts = withPoints(rows.map(([first = '']) => first));
  if (rows.length > 1)
    return mayBeUnheadedTimes(firsts, rows[0].length > 1) || mayBeUnheadedTimes(cellsOverValues(rows), true);
  return mayBeUnheadedTimes(timesAmongValues(rows[0]), true) || mayBeUnheadedTimes(rows[0], false);
}

/** A row for each time, where the first row has the times. */
function rowsByTime(rows: string[][], reading: Reading): string[][] | undefined {
  const [top, ...rest] = rows;
  if (rest.at(0)?.slice(1).every(isAmOrPm)) return turned(rows);
  const times = rest.length > 0 ? cellsOverValues(rows) : timesAmongValues(top);
  if (times.length === 0) return undefined;
  const label = mayBeClock(top[0]) ? '' : folded(top[0]);
  if (label && !times.every(isClock)) return CLOCK_NAME.test(label) || HOUR_NAME.test(label) ? turned(rows) : undefined;
  if (!times.every(isClock) && !areUnheadedTimes(times, true, reading)) return undefined;
  const corner = namesPlaces(plainHeading(top[0])) ? 'Time' : withColon(top[0]);
  if (rest.length > 0) return turned([[corner, ...top.slice(1).map(withColon)], ...rest]);
  const step = top.length / times.length;
  return times.map((time, k) => [withColon(time), ...top.slice(k * step + 1, (k + 1) * step)]);
}

/** Under Hour, a heading such as 1, 2, 3 names buses if the first column has times or counts too. */
function hasTimesDown([[corner], ...rest]: string[][]): boolean {
  const firsts = rest.slice(0, 30).map(([first]) => first);
  return firsts.every((cell) => stampIn(cell)) || (HOUR_NAME.test(folded(corner)) && countsPeriods(firsts));
}

export function upright(sheet: Sheet, reading: Reading): Sheet {
  const rows = sheet.rows.filter((row) => row.filter(Boolean).length > 1 && !isComment(row));
  if (rows.length === 0) return sheet;
  const [top, ...rest] = rows;
  const byDay = fromDayRows(rows, reading);
  if (byDay) return { ...sheet, rows: [...sheet.rows.slice(0, sheet.rows.indexOf(top)), ...byDay] };
  const isOneRow = rest.length === 0 && sheet.rows.filter((row) => row.some(isNumber)).length === 1;
  const isWrapped = rest.some(([first]) => first === top[0]);
  const isAlone = isOneRow && sheet.rows.every((row) => row === top || !row.some(Boolean));
  const timed = (rest.length > 0 ? !isWrapped && rows.length < 20 : isAlone) && rowsByTime(rows, reading);
  if (timed) return { ...sheet, rows: timed };

  const isTimes = (row: string[]) => countsLabelled(row.slice(1)) || row.slice(1).every((cell) => stampIn(cell));
  const isAlong =
    rest.length === 0
      ? isOneRow && top.slice(1).every(isNumber) && !stampIn(top[0])
      : top.length > 5 && isTimes(top) && !isNumber(top[0]) && !hasTimesDown(rows);
  if (!isAlong) return stacked(sheet);
  // A page may wrap the rows, and then repeats their labels. A blank under a time keeps its place.
  const wrapped = new Map<string, string[]>();
  let times = top;
  for (const row of rows) {
    const [label, ...cells] = row;
    if (label === top[0]) times = row;
    wrapped.set(label, [...(wrapped.get(label) ?? [label]), ...cells.filter((cell, k) => cell || times[k + 1])]);
  }
  const [[corner, ...stamps], ...series] = wrapped.values();
  const heading = plainHeading(corner);
  if (!namesPlaces(heading) && !NAMES_ROWS.test(heading.name))
    return series.length < 4 ? { ...sheet, rows: turned([...wrapped.values()]) } : sheet;
  // The corner heads the names of the rows, and would be untrue of the times.
  const titles = sheet.rows.slice(0, sheet.rows.indexOf(top));
  const label = stampIn(stamps[0]) ? 'Time' : stamps.length > 25 ? 'Period' : 'Hour';
  return { ...sheet, rows: [...titles, ...turned([[label, ...stamps], ...series])] };
}
