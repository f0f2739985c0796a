// B, B0 and B00 from a table: n rows of n numbers, then perhaps B0 and B00, with or without labels.
import { InputError } from '../errors';
import { decimalMarkOf, type DecimalMark } from '../formats/number';
import { tidy } from '../math';
import type { Losses } from '../model/scenario';
import { count, listed } from '../text';
import { factorsByTerm, splitFactors, UNSCALED, type StatedFactor } from './loss/factors';
import { classify, isB0, isB00, key, rowsOf, type Parts, type Row } from './loss/rows';
import { borderedRows, numbersOf, readBordered, readPlain } from './loss/terms';

export interface LossTable {
  /** `baseMva` is set only if the table states it. */
  losses: Losses;
  /** What was skipped or assumed. */
  notes: string[];
  /** Where a title states it. */
  scale?: 'per-unit' | 'per-mw';
  /** Where B0 and B00 came from a further row and column of the matrix. */
  border?: { isFirst: boolean; isClear: boolean };
  /** Lines that were not read, and may be a part of the formula. */
  doubts?: string[];
}

function scale({ losses, notes, border }: LossTable, parts: Parts, stated: StatedFactor[]): void {
  const exceeds = (cells: number[], size: number) => cells.some((cell) => Math.abs(cell) >= size);
  const linesOf = (...rows: (Row | undefined)[]) => rows.flatMap((row) => row?.line ?? []);
  const lines = { B: linesOf(...parts.body), B0: linesOf(parts.B0), B00: linesOf(parts.B00) };
  const factors = factorsByTerm(stated, lines, exceeds(losses.B0 ?? [], UNSCALED.B0));
  const { B00: last = 0 } = losses;
  if (
    !factors.B &&
    !border &&
    parts.B00?.label === '' &&
    /^1e-[2-9]$/.test(last.toExponential()) &&
    exceeds(losses.B.flat(), UNSCALED.B)
  ) {
    factors.B = last;
    delete losses.B00;
    notes.splice(
      notes.findIndex((note) => note.endsWith('as B00.')),
      1,
      `Line ${parts.B00.line} is a power of ten under large numbers, and was read as their factor.`,
    );
  }
  if (border) factors.B0 = factors.B00 = factors.B ??= factors.B0 ?? factors.B00;
  else if (!parts.B0 && exceeds(losses.B0 ?? [], UNSCALED.B0)) factors.B0 ??= factors.B;
  const times = (factor?: number) => (cell: number) => (factor ? tidy(cell * factor) : cell);
  losses.B = losses.B.map((row) => row.map(times(factors.B)));
  if (losses.B0) losses.B0 = losses.B0.map(times(factors.B0));
  if (losses.B00) losses.B00 = times(factors.B00)(losses.B00);
  const scaled = (['B', 'B0', 'B00'] as const).flatMap((term) =>
    factors[term] && losses[term] ? [`${term} by ${factors[term].toExponential()}`] : [],
  );
  if (scaled.length > 0) notes.push(`As the table says, its numbers were multiplied: ${listed(scaled)}.`);
}

export function readLossTable(given: string[][], names: string[], givenMark?: DecimalMark): LossTable {
  const size = names.length;
  const notes: string[] = [];
  const { table, factors } = splitFactors(given);
  const rows = rowsOf(table, new Set(names.map(key)), notes);
  const mark = givenMark ?? decimalMarkOf(rows.flatMap((row) => row.cells));
  const parts = classify(rows, names, notes);
  if (size > 1 && String(parts.body.at(0)?.cells) === String(size) && parts.body.length > size) parts.body.shift();
  if (parts.body.length === 0)
    throw new InputError(`No rows of numbers were found. Give ${count(size, 'row')} of ${size}, one for each unit.`);

  const titles = rows
    .filter(({ cells }) => cells.length === 0)
    .map(({ label }) => label.replaceAll('\t', ' '))
    .filter((label) => !isB0(label) && !isB00(label))
    .join(' ');
  const bordered = borderedRows(parts, names, notes);
  const read = bordered
    ? readBordered(bordered, parts, names, titles, notes, mark)
    : readPlain(parts, names, notes, mark);
  scale(read, parts, factors);

  const { losses } = read;
  const base = /(\d+(?:\.\d+)?) ?MVA/i.exec(titles) ?? /base\D{0,12}(\d+(?:\.\d+)?)/i.exec(titles);
  if (base) losses.baseMva = Number(base[1]);
  if (parts.base)
    [losses.baseMva] = numbersOf(
      { ...parts.base, cells: parts.base.cells.filter((cell) => key(cell) !== 'mva') },
      1,
      'the base',
      mark,
    );
  const basis = /per[ -]unit|por unidade|\bp\.?u\b/i.test(titles)
    ? 'per-unit'
    : /per MW|por MW|1\/MW/i.test(titles)
      ? 'per-mw'
      : undefined;
  return { ...read, ...(basis && { scale: basis }), ...(parts.doubts.length > 0 && { doubts: parts.doubts }) };
}
