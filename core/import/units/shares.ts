// Limits that are given as shares of a unit's maximum, or of its storage, and not in MW or MWh.
import { listed, quoted } from '../../text';
import type { Measure } from '../measure';
import type { Reading } from '../reading';
import { median, type Grid } from './grid';
import { keyOf, SHARE_ENDING, type Role } from './roles';

const OF_MAXIMUM = /^(pMin|ramp(\.up|\.down)?|reserveMax|capacity|availability|offerMw|commitment\.(start|stop)Limit)$/;
const OF_STORAGE = /^storage\.(initial|final|energyMin)$/;

/** Beside a maximum below the first, 0.35 is MW. Beside one from the second, it can only be a share. */
const MAXIMA = { small: 5, large: 50 };

export const mayBeShare = (role: Role): boolean => OF_MAXIMUM.test(role) || OF_STORAGE.test(role);

/** A ramp of less than this share is more likely for a minute than for an hour. */
const SLOWEST_RAMP = 0.1;

/** What turns a column's numbers into percent, and how long a ramp's are for. */
type Share = Partial<Pick<Measure, 'multiple' | 'hours'>>;

/** The columns that hold shares without saying so by a percent sign. `maxima` has that of each row's unit. */
export function shareColumns(grid: Grid, measures: Measure[], maxima: number[], reading: Reading): Map<number, Share> {
  const named = (columns: number[]) => listed(columns.map((column) => quoted(grid.headings[column].text)));
  const unmeasured = [...grid.headings.keys()].filter(
    (column) =>
      mayBeShare(grid.roles[column] ?? '-') &&
      !/w|\/\d*(min|s)/.test(grid.headings[column].unit) &&
      !grid.cellsOf(column).some((cell) => cell.endsWith('%')) &&
      grid.numbersOf(column).some(Boolean),
  );
  const fractions = unmeasured.filter((column) => grid.numbersOf(column).every((value) => Math.abs(value) <= 1));
  const isNamedShare = (column: number) => SHARE_ENDING.test(keyOf(grid.headings[column].name));
  const isStated = (column: number) =>
    measures[column].isPerUnit ||
    measures[column].isPercent ||
    isNamedShare(column) ||
    /^(availability|storage)/.test(grid.roles[column] ?? '') ||
    /share|fraction/.test(grid.headings[column].unit);
  const hasFractions = (column: number) => !grid.numbersOf(column).every(Number.isInteger);
  const sizeBeside = (column: number) => median(grid.numbersOf(column).flatMap((value, k) => (value ? maxima[k] : [])));

  const stated = fractions.filter(isStated);
  const percents = unmeasured.filter(
    (k) => !fractions.includes(k) && isNamedShare(k) && !/pu$/.test(keyOf(grid.headings[k].name)),
  );
  const said = stated.filter((column) => hasFractions(column) || grid.roles[column] !== 'availability');
  if (said.length > 0) reading.notes.push(`Taken for shares, with 1 for the whole: ${named(said)}.`);
  if (percents.length > 0) reading.notes.push(`Taken for percentages: ${named(percents)}.`);
  const shares = new Map<number, Share>([
    ...stated.map((k) => [k, { multiple: 100 }] as const),
    ...percents.map((k) => [k, {}] as const),
  ]);
  const open = fractions.filter(
    (column) => !isStated(column) && hasFractions(column) && sizeBeside(column) >= MAXIMA.small,
  );
  if (open.length === 0) return shares;

  // A ramp of 0.5 may as well be MW a minute, unless the table has other shares.
  const ramps = open.filter((column) => /^ramp/.test(grid.roles[column] ?? ''));
  const isClear =
    (stated.length > 0 || ramps.length < open.length) &&
    open.every((column) => sizeBeside(column) >= MAXIMA.large) &&
    ramps.every((column) => median(grid.numbersOf(column).filter(Boolean)) > SLOWEST_RAMP);
  const because = `No number under ${named(open)} is above 1, so they were taken for shares of the maximum${ramps.length > 0 ? ', in an hour for a ramp' : ''}.`;
  const text = `No number under ${named(open)} is above 1. What are they?${ramps.length > 0 ? ' If a ramp is in MW a minute, say so in its heading.' : ''}`;
  const answer = reading.settle('shares', text, isClear ? { answer: 'shares', because } : undefined);
  if (answer !== 'mw')
    for (const column of open) shares.set(column, { multiple: 100, hours: answer === 'shares' ? 1 : 1 / 60 });
  return shares;
}
