// The table of units in a script. Numbers that are written out come first; what the code works out only fills gaps.
import { isScalar, isVector, transposed } from '../matlab/matrix';
import { typedNumber, type Sheet } from '../sheet';
import { columnsOf } from './columns';
import type { Known, Pool } from './pool';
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

/** Vectors named as columns are, and matrices with a row for each unit, side by side. */
export function unitsIn(pool: Pool, given: Known[]): Sheet | undefined {
  const entries = withUsualLetters(given);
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
  for (const entry of pool.unread) if (found.lacks(entry.word)) pool.take(entry);

  const { columns } = found;
  if (columns.length === 0) return undefined;
  for (const from of new Set(columns.map((column) => column.from))) pool.take(from);
  const body = transposed(columns.map(({ values }) => values)).map((row) => row.map(typedNumber));
  return { name: '', rows: [columns.map(({ heading }) => heading), ...body] };
}
