// Which rows of a table of periods hold its data.
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isComment, isNumber, widthOf, type Sheet } from '../sheet';
import { isOnIn } from '../units/words';
import { stampIn } from './timestamps';

const isData = (cell: string) => isNumber(cell) || stampIn(cell) !== undefined;

/** Yes or no, in words. */
export const isState = (cell: string): boolean => cell !== '' && !isNumber(cell) && isOnIn(cell) !== undefined;

/** A heading may be a number, as that of a region is, and the first row of data may have an error where its value is. */
export function firstRowOf({ rows }: Sheet): number {
  const top = [...rows.slice(0, 120).keys()].filter((row) => !isComment(rows[row]) && rows[row].some(Boolean));
  const numbered = top.filter((row) => rows[row].some(isNumber));
  if (numbered.length === 0) return top.slice(1).find((row) => rows[row].some(isState)) ?? -1;
  const shares = new Map(
    numbered.map((row) => [row, rows[row].filter((cell) => isData(cell) || isState(cell)).length]),
  );
  const usual = [...shares.values()].sort((a, b) => a - b)[numbered.length >> 1];
  let place = top.indexOf(numbered.find((row) => (shares.get(row) ?? 0) >= usual) ?? -1);
  const [cells, column] = [rows[top[place]], rows[top[place]].findIndex(isData)];
  const isSpoilt = (cell: string) => /^(#|nan$|n\/?a$|inf|\D{0,8}\d[\d.,]*\D{0,4}$)/i.test(cell);
  const isLike = (row: string[]) =>
    cells.filter(Boolean).length > 1
      ? isData(row[column] ?? '') && row.length >= cells.length - 1 && isNumber(row[column]) === isNumber(cells[column])
      : place > 1 && isSpoilt(row[column] ?? '');
  while (place > 0 && top[place - 1] === top[place] - 1 && isLike(rows[top[place - 1]])) place--;
  return top[place];
}

const TOTAL = /^((sub|grand )?tota(l|ls|is|le)|summ?[ae]?|soma|average|mean|media)(?![a-z])/;
const EXTREME = /^(peak|m(ax|in)(im(um|[oa]))?)(?![a-z])/;

export function dataRows({ rows }: Sheet, first: number, reading: Reading): number[] {
  const heading = new Set(rows.slice(0, first).map(String));
  const starts = new Set(rows.slice(0, first).map(([cell]) => cell));
  // In a column by itself, a blank among values that otherwise follow each other is a missing one.
  const isColumn = widthOf(rows.slice(first)) === 1 && rows.at(first + 1)?.some(Boolean) === true;
  const last = isColumn ? rows.map(([cell]) => isNumber(cell)).lastIndexOf(true) : 0;
  // Among rows that have names, Peak is one more name.
  const areNamed = !rows[first].some((cell) => stampIn(cell)) && !/\d/.test(rows[first].find(Boolean) ?? '');
  const skipped: number[] = [];
  const data = [...rows.keys()].slice(first).filter((row) => {
    const words = rows[row].filter(Boolean);
    if (words.length === 0) return isColumn && row < last;
    if (starts.has(rows[row][0]) && heading.has(String(rows[row]))) return false;
    const hasData = /^\d+(\.\d+)?$/.test(words[words.length - 1]) || words.some(isData);
    const isProse = !hasData && !words.every(isState) && /^\*|:|\S+ \S+ \S/.test(words.join(' '));
    const label = /^\d/.test(words[0]) ? '' : folded(words[0]);
    const isSkipped = isComment(words) || isProse || TOTAL.test(label) || (!areNamed && EXTREME.test(label));
    if (isSkipped) skipped.push(row);
    return !isSkipped;
  });
  if (skipped.length > 0) {
    const numbers = listed(skipped.map((row) => String(row + 1)));
    const such = quoted(rows[skipped[0]].filter(Boolean).join(' '));
    reading.notes.push(
      skipped.length === 1
        ? `Row ${numbers} is not a period, and was not used: ${such}.`
        : `Rows ${numbers} are not periods, and were not used. The first is ${such}.`,
    );
  }
  return data;
}
