// Rows whose labels were not read as times: buses, periods in their order, or times in an unknown spelling.
import { count, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isBlank, isNumber, plainHeading, titleOf } from '../sheet';
import { isState } from './body';
import { scaleAt, servedRows } from './bus-states';
import type { Group } from './groups';
import { isDemand, isReactive, namesPlaces } from './headings';
import { isSumOf, type Layout } from './layout';
import { chosenRegions, namesWhole } from './regions';
import { cellsOf, topOf } from './table';
import { countsLabelled, countsPeriods, HOURS_NAME, namesDays, WHEN_NAME, wordsOf } from './time-columns';

const SEQUENCE = /^(load )?(case|caso|scenario|cenario|level|nivel|patamar|block|bloco|stage|step)/;

const isNumbered = (cells: string[]) => countsPeriods(cells.map((cell) => /(\d+)\D*$/.exec(cell)?.[1] ?? ''));

/** The columns of words that stand before the values. */
function labelColumns(layout: Layout): number[] {
  const { headings, times } = layout;
  const isValue = (cell: string) => isNumber(cell) || isState(cell);
  const columns = [...headings.keys()].filter((k) => !times.all.includes(k));
  const end = columns.filter((k) => topOf(layout, k).every((cell) => isValue(cell) || isBlank(cell))).at(-1) ?? 0;
  return columns.filter((k) => k < end && topOf(layout, k).filter(isValue).length < topOf(layout, k).length / 2);
}

/** A column that seems to give times, in a table for which none were read. */
export function unreadColumn(layout: Layout): number | undefined {
  const { headings, times, values } = layout;
  if (times.clockName !== undefined) return undefined;
  const isHeaded = (k: number) =>
    WHEN_NAME.test(wordsOf(headings[k])) && !isDemand(headings[k].name) && !/w/.test(headings[k].unit);
  const looksTimed = (cell: string) =>
    /\d[a-z]?[:h'’]\d|\d{6}|\d[-/.]\d+[-/.]\d|\d ?[ap]m|^(noon|midnight)$|half past|o'clock/i.test(cell);
  return [...headings.keys()].find((k) => {
    const cells = topOf(layout, k);
    if (times.all.includes(k) || namesPlaces(headings[k]) || countsLabelled(cells)) return false;
    if (!cells.some((cell) => /\d/.test(cell) || looksTimed(cell))) return false;
    if (cells.every(isNumber)) return isHeaded(k) && !times.isTimed && k < Math.max(...values);
    return (isHeaded(k) && !isNumbered(cells)) || (labelColumns(layout).includes(k) && cells.some(looksTimed));
  });
}

/** Stops the import, unless numbered rows make do without those times. */
export function checkUnread(layout: Layout, column: number, reading: Reading): void {
  const { times, rows } = layout;
  const cells = topOf(layout, column);
  const text = `${quoted(cells[0])} cannot be read as a time`;
  const isOnlyDay = times.countName !== undefined && cells[0] === cells.at(1);
  if (rows.length === 1 || isOnlyDay || HOURS_NAME.test(times.countName ?? ''))
    reading.omissions.push(`${text}, so its column was not used.`);
  else if (times.whenOf(rows[0])?.date)
    reading.errors.push({ part: 'demand', row: rows[0], column, text: `${text}. Write one as 06:00.` });
  else if (
    reading.settle('demandRows', `${text}. Write one as 2026-03-01 06:00, or say what the rows are.`) === 'parts'
  )
    reading.errors.push({ part: 'demand', choice: 'demandRows', text: 'Rows at different times cannot be added up.' });
  else reading.notes.push(`${text}, so the rows were taken in their order.`);
}

/** The column that names the rows, if they are the parts of one demand. Where that is open, it is asked. */
export function busColumn(layout: Layout, reading: Reading): number | undefined {
  const { sheet, headings, rows, times } = layout;
  if (times.isTimed || rows.length < 2) return undefined;
  const variety = (k: number) => new Set(cellsOf(layout, k)).size;
  const labels = labelColumns(layout).filter((k) => variety(k) > 1);
  const arePlaces = (k: number) =>
    labels.includes(k) && topOf(layout, k).every((cell) => namesPlaces(plainHeading(cell.replace(/[\s\d_-]+$/, ''))));
  const place = [...headings.keys()]
    .filter((k) => (namesPlaces(headings[k]) || arePlaces(k)) && variety(k) > 1)
    .sort((a, b) => variety(b) - variety(a))
    .at(0);
  const isSequence = (k: number) =>
    [SEQUENCE, WHEN_NAME].some((name) => name.test(wordsOf(headings[k]))) || namesDays(headings[k], topOf(layout, k));
  const isTitled = /\b(bus(es)?|barras?|nodes?|nodal)\b/.test(`${titleOf(sheet, rows[0])} ${folded(sheet.name)}`);
  const hasReactive = headings.some(isReactive);
  const numbered = hasReactive || (isTitled && layout.values.length === 1) ? times.used.at(0) : undefined;
  const column = place ?? [...labels, numbered].find((k) => k !== undefined && !isSequence(k));
  if (column === undefined && !reading.choices.demandRows) return undefined;

  const isClear = place === undefined ? isTitled && hasReactive : 2 * variety(place) > rows.length;
  const because = `The ${count(rows.length, 'row')} are loads by place and not by time, so the demand is their sum, for one period.`;
  const text = `The table has no times, and its first row is ${quoted(sheet.rows[rows[0]].join(' '))}. What are its rows?`;
  const answer = reading.settle('demandRows', text, isClear ? { answer: 'parts', because } : undefined);
  return answer === 'parts' ? (column ?? 0) : undefined;
}

/** The rows to add up. `key` names them and `column` has their loads. A bus with a blank has none. */
export function chosenBuses(layout: Layout, key: number, column: number, reading: Reading): Group[] {
  const { sheet, rows } = layout;
  const served = servedRows(layout, reading);
  const loaded = served.filter((row) => !isBlank(sheet.rows[row].at(column)));
  if (loaded.length < served.length)
    reading.notes.push(`No load was counted for ${count(served.length - loaded.length, 'row')} with a blank.`);
  const groupOf = (row: number) => ({
    name: sheet.rows[row].at(key) ?? '',
    rowAt: new Map([[rows[0], row]]),
    scale: scaleAt(layout, row, reading),
  });
  const loadIn = (row: number) => [layout.peek(row, column)];
  const total = [loaded[0], loaded[loaded.length - 1]].find(
    (row) =>
      loaded.length > 2 &&
      !/\d/.test(groupOf(row).name) &&
      isSumOf(loadIn(row), loaded.filter((other) => other !== row).map(loadIn)),
  );
  const { name = '' } = total === undefined ? {} : groupOf(total);
  const isStray = loaded.every((row) => row === total || /\d/.test(groupOf(row).name));
  const isTotal = total !== undefined && (name === '' || namesWhole(name) || isStray);
  if (isTotal) reading.notes.push(`Row ${total + 1} is the total of the others, and was not added to them.`);
  const groups = loaded.filter((row) => !isTotal || row !== total).map(groupOf);
  const isOpen = (total !== undefined && !isTotal) || reading.choices.region !== undefined;
  if (isOpen && total !== undefined && !isTotal)
    reading.notes.push(`${quoted(name)} equals the sum of the other rows. If it is their total, choose it alone.`);
  return isOpen && groups.length > 0
    ? chosenRegions(layout, { groups, leads: [rows[0]] }, [], column, reading)
    : groups;
}
