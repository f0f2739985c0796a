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

/** The columns that hold fractions. `maxima` has that of each row's unit. */
export function shareColumns(grid: Grid, measures: Measure[], maxima: number[], reading: Reading): number[] {
  const named = (columns: number[]) => listed(columns.map((column) => quoted(grid.headings[column].text)));
  const fractions = [...grid.headings.keys()].filter((column) => {
    const { unit } = grid.headings[column];
    const values = grid.numbersOf(column).map(Math.abs);
    const isMeasured = /w|\/\d*(min|s)/.test(unit) || grid.cellsOf(column).some((cell) => cell.endsWith('%'));
    return (
      mayBeShare(grid.roles[column] ?? '-') &&
      !isMeasured &&
      values.some(Boolean) &&
      values.every((value) => value <= 1)
    );
  });
  const isStated = (column: number) =>
    measures[column].isPerUnit ||
    measures[column].isPercent ||
    /^(availability|storage)/.test(grid.roles[column] ?? '') ||
    SHARE_ENDING.test(keyOf(grid.headings[column].name)) ||
    /share|fraction/.test(grid.headings[column].unit);
  const stated = fractions.filter(isStated);
  const sizeBeside = (column: number) => median(maxima.filter((_, k) => grid.numbersOf(column)[k] !== 0));
  const open = fractions.filter(
    (column) =>
      !isStated(column) &&
      grid.numbersOf(column).some((value) => !Number.isInteger(value)) &&
      sizeBeside(column) >= MAXIMA.small,
  );
  const said = stated.filter(
    (column) =>
      grid.numbersOf(column).some((value) => !Number.isInteger(value)) || grid.roles[column] !== 'availability',
  );
  if (said.length > 0)
    reading.notes.push(`${named(said)} ${said.length > 1 ? 'hold' : 'holds'} shares, with 1 for the whole.`);
  if (open.length === 0) return stated;

  // A ramp of 0.5 may as well be MW a minute, unless the table has other shares.
  const isLimit = (column: number) => !grid.roles[column]?.startsWith('ramp');
  const isClear =
    (stated.length > 0 || open.some(isLimit)) && open.every((column) => sizeBeside(column) >= MAXIMA.large);
  const because = `No number under ${named(open)} is above 1, so they were taken for shares of the maximum${open.every(isLimit) ? '' : ', in an hour for a ramp'}.`;
  const text = `No number under ${named(open)} is above 1. What are they? If they are MW a minute, say so in the heading.`;
  return reading.settle('shares', text, isClear ? { answer: 'shares', because } : undefined) === 'shares'
    ? [...stated, ...open]
    : stated;
}
