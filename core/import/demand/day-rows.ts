// A table with a row for each day and its periods along the top, as one with a row for each period.
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, plainHeading } from '../sheet';
import { DATE_PARTS } from './count-columns';
import { mostly } from './table';
import { HOUR_NAME, wordsOf } from './time-columns';
import { stampIn } from './timestamps';

const FEWEST_PERIODS = 12;
const SUMMARY = /total|sum|soma|av(era)?ge?|mean|media|peak|pico|max|min|energ|daily/;

const numberIn = (cell = '') => Number(cell.replace(/^\D+/, '') || NaN);
const isClock = (cell = '') => stampIn(cell)?.minutes !== undefined && !stampIn(cell)?.date;

/** How many cells from `first` on are clock times, or count up from 0 or 1. */
function runFrom(top: string[], first: number): number {
  const start = numberIn(top[first]);
  const goesOn = (cell: string, k: number) =>
    isClock(top[first]) ? isClock(cell) : start <= 1 && numberIn(cell) === start + k;
  return [...top.slice(first), ''].findIndex((cell, k) => !goesOn(cell, k));
}

/** Whether the columns before the periods give a day, and no time within it. If they do that, 1, 2 and 3 are places. */
function giveDays(headings: string[], rows: string[][]): boolean {
  const names = headings.map((text) => wordsOf(plainHeading(text)));
  const stampsIn = (k: number) => rows.slice(0, 30).map((row) => row.at(k) ?? '');
  const hasDates = (k: number) => mostly(stampsIn(k), (cell) => stampIn(cell)?.date);
  const hasTimes = (k: number) =>
    new Set(stampsIn(k).map((cell) => stampIn(cell)?.minutes ?? 0)).size > 1 ||
    (HOUR_NAME.test(names[k]) && !hasDates(k));
  const columns = [...names.keys()];
  const isDated = columns.some(hasDates) || DATE_PARTS.every((part) => names.some((name) => part.test(name)));
  return isDated && !columns.some(hasTimes);
}

/** Undefined if the table is not laid out so. */
export function fromDayRows([top, ...rest]: string[][], reading: Reading): string[][] | undefined {
  const first = top.slice(0, 8).findIndex((_, k) => k > 0 && runFrom(top, k) >= FEWEST_PERIODS);
  if (first < 0 || rest.length === 0 || !giveDays(top.slice(0, first), rest)) return undefined;
  const end = first + runFrom(top, first);
  const after = top.slice(end).filter(Boolean);
  if (after.length > 0) {
    const said = after.every((text) => SUMMARY.test(folded(text))) ? reading.remarks : reading.omissions;
    said.push(`Not used: ${listed(after.map((text) => quoted(text)))}.`);
  }
  const hasClocks = isClock(top[first]);
  const hasNames =
    first > 1 && !top.slice(0, first).every((text) => DATE_PARTS.some((part) => part.test(folded(text))));
  return [
    [...(first === 1 ? ['Date'] : top.slice(0, first)), hasClocks ? 'Time' : 'Period', hasNames ? 'Value' : 'Demand'],
    ...rest.flatMap((row) =>
      // The last columns are blank but on the day when the clocks go back.
      row
        .slice(first, end)
        .flatMap((cell, k, cells) =>
          cell || k < cells.length - 2
            ? [[...row.slice(0, first), hasClocks ? top[first + k] : String(k + 1), cell]]
            : [],
        ),
    ),
  ];
}
