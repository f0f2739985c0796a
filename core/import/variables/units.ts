// The table of units in a script. Numbers that are written out come first; what the code works out only fills gaps.
import { isScalar, isVector, transposed } from '../matlab/matrix';
import { typedNumber, type Sheet } from '../sheet';
import { columnsOf, keyOf } from './columns';
import { doubtPerUnitLimits } from './per-unit';
import { isCellArray, type Known, type Pool } from './pool';
import { asTheCodeHasThem } from './tables';
import { BOUNDS, UnitColumns } from './unit-columns';

const isFirstHand = ({ origin, word }: Known) => origin === 'written' && !BOUNDS.test(word);

/** Scripts shorten alpha, beta and gamma to a, b and g, and spell them in several ways. */
function withUsualLetters(entries: Known[]): Known[] {
  const has = (letter: string) => entries.some(({ word, data }) => word === letter && !isScalar(data));
  const usual = new Map([
    ['alfa', 'alpha'],
    ['gama', 'gamma'],
  ]);
  if (has('a') && has('b') && !has('c')) usual.set('g', 'c');
  const renamed = entries.map((entry) => ({ ...entry, word: usual.get(entry.word) ?? entry.word }));
  // All three are the terms of a curve, and fewer are settings of a search.
  const greek = renamed.filter(({ word, data }) => /^(alpha|beta|gamma)$/i.test(word) && !isScalar(data));
  return greek.length >= 3 ? renamed : renamed.filter((entry) => !greek.includes(entry));
}

/** Vectors c0, c1, c2 and perhaps c3 are a curve's terms. One or two of them are settings of a search. */
function withNumberedTerms(entries: Known[]): Known[] {
  const vectors = entries.filter(({ data }) => isVector(data) && !isScalar(data));
  const has = (name: string) => vectors.some(({ word }) => word.toLowerCase() === name);
  const letter = ['c', 'a', 'k'].find((each) => [0, 1, 2].every((power) => has(`${each}${power}`)));
  if (!letter || (has('a') && has('b'))) return entries;
  return entries.map((entry) => {
    const power = [0, 1, 2, 3].findIndex((each) => entry.word.toLowerCase() === `${letter}${each}`);
    return power >= 0 && vectors.includes(entry) ? { ...entry, word: 'abcd'[power], heading: entry.word } : entry;
  });
}

/** Vectors named as columns are, and matrices with a row for each unit, side by side. */
export function unitsIn(pool: Pool, given: Known[]): Sheet | undefined {
  const entries = asTheCodeHasThem(pool, withNumberedTerms(withUsualLetters(given)));
  const found = new UnitColumns(pool, entries);
  const matrices = entries.filter(({ data }) => !isScalar(data));
  const tables = matrices.filter(
    (entry) => entry.origin !== 'filler' && !isVector(entry.data) && columnsOf(entry).length === 0,
  );
  const written = matrices.filter(isFirstHand).sort((a, b) => Number(isVector(a.data)) - Number(isVector(b.data)));
  const picks = matrices.filter((entry) => entry.origin === 'derived' && found.tableOf(entry));
  for (const entry of written) found.addWritten(entry);
  for (const entry of picks) found.addDerived(entry);
  found.addUnheaded(tables);
  for (const entry of matrices)
    if (!isFirstHand(entry) && !picks.includes(entry) && (found.size ?? entry.origin === 'derived'))
      found.addDerived(entry);
  for (const entry of entries) if (isScalar(entry.data) && entry.origin === 'written') found.addForAll(entry);
  for (const table of tables) found.doubtRest(table);
  for (const entry of pool.unread)
    if (found.lacks(entry.word) && !(isCellArray(entry) && keyOf(entry.word) === 'zones')) pool.take(entry);

  const { columns } = found;
  if (columns.length === 0) return undefined;
  for (const from of new Set(columns.map((column) => column.from))) pool.take(from);
  for (const column of columns) if (column.key === 'pMax') doubtPerUnitLimits(pool, column);
  const body = transposed(columns.map(({ values }) => values)).map((row) => row.map(typedNumber));
  return { name: '', rows: [columns.map(({ heading }) => heading), ...body] };
}
