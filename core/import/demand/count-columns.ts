// The columns that say when with plain numbers: years, months, days, hours, periods and minutes.
import type { Reading } from '../reading';
import type { Heading } from '../sheet';
import { isSupply, namesPlaces } from './headings';
import { timeFormOf, type TimeForm } from './numeric-times';
import type { StampColumns } from './stamp-columns';
import { mostly, topOf, type Table } from './table';
import { CLOCK_NAME, countIn, countsLabelled, HOUR_NAME, HOURS_NAME, PERIOD_NAME, wordsOf } from './time-columns';

export interface CountColumns {
  all: (number | undefined)[];
  /** The year, the month and the day. */
  date: (number | undefined)[];
  count?: number;
  /** Whether the heading of `count` says that it is about time. */
  isHeaded: boolean;
  minute?: number;
  /** A column that numbers the parts of each hour, such as its four quarters. */
  part?: { column: number; perHour: number };
}

export const DATE_PARTS = [/^(year|ano|yyyy)$/, /^(month|mes|mm)$/, /^(day|dia|dd)$/];
const MINUTE_NAME = /^(minute|minuto|min)s?$/;
const INDEX_NAME = /^(index|no|n|#)$/;

/** Each once, from enough rows to have a day of them. */
const numbersIn = (table: Table, column: number) =>
  [...new Set(topOf(table, column, 3000))].flatMap((cell) => countIn(cell)?.count ?? []);

/** The form of a column's numbers, where they are times and not the numbers of periods. */
export const formIn = (table: Table, column: number): TimeForm | undefined =>
  INDEX_NAME.test(table.headings[column].name)
    ? undefined
    : timeFormOf(table.headings[column], numbersIn(table, column));

/** Whether a column shows by its numbers alone that it says when. Under a heading, that takes more of them. */
function showsTimes(table: Table, column: number, isPaste: boolean): boolean {
  const [cells, heading] = [topOf(table, column), table.headings[column]];
  if (countsLabelled(cells)) return true;
  const isTelling = cells.length > (heading.text && !/^0\d/.test(cells[0]) ? 7 : 3) && Number(cells[0]) <= 1;
  return isTelling && !isPaste && !isSupply(heading) && /hours|day/.test(formIn(table, column)?.name ?? '');
}

/** `holdsValues` tells the columns whose headings name a series, which are no times even if they count up. */
export function countColumns(
  table: Table,
  stamps: StampColumns,
  holdsValues: (heading: Heading) => boolean,
  reading: Reading,
): CountColumns {
  const { headings } = table;
  const others = [...headings.keys()].filter((k) => !stamps.all.includes(k));
  const named = (name: RegExp) =>
    others.find(
      (k) =>
        name.test(wordsOf(headings[k])) &&
        !/w/.test(headings[k].unit) &&
        !namesPlaces(headings[k]) &&
        mostly(topOf(table, k), countIn),
    );

  /** The first of several columns of numbers. In a paste into the grid, all that follows the times is for the grid. */
  function unnamed(): number | undefined {
    const [k, next] = others.filter((each) => topOf(table, each).some(countIn));
    const isPaste = reading.choices.selection !== undefined;
    if (next === undefined || headings[k].unit || holdsValues(headings[k]) || namesPlaces(headings[k]))
      return undefined;
    return !(isPaste && k > (stamps.timed ?? k)) && showsTimes(table, k, isPaste) ? k : undefined;
  }

  const date = DATE_PARTS.map(named);
  const minute = headings.some(({ name }) => name === 'max') ? undefined : named(MINUTE_NAME);
  const [hour, period, index] = [HOURS_NAME, PERIOD_NAME, INDEX_NAME].map(named);
  const isFiner = hour !== undefined && period !== undefined && new Set(topOf(table, hour, 2)).size === 1;
  const perHour = isFiner ? Math.max(...numbersIn(table, period)) : 0;
  const part = isFiner && [2, 4, 6, 12].includes(perHour) ? { column: period, perHour } : undefined;
  const headed = (perHour > 12 ? period : hour) ?? named(CLOCK_NAME) ?? named(HOUR_NAME);
  const count = headed ?? index ?? unnamed();
  return {
    all: [...date, count, minute, hour, period, index],
    date,
    count,
    isHeaded: headed !== undefined,
    minute,
    part,
  };
}
