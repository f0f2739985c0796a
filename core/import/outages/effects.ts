// What each row of a list of outages does to its unit.
import { parsePercent } from '../../formats/number';
import { listed, quoted } from '../../text';
import { isState } from '../demand/body';
import { isNotPower } from '../demand/headings';
import { isAnswer, isOutIn, lostOrLeft } from '../demand/outages';
import { kindIn } from '../demand/series-names';
import { cellsOf } from '../demand/table';
import { wordsOf } from '../demand/time-columns';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { folded, isBlank, isNumber, markOf, numberReader, type Heading } from '../sheet';
import { isOnIn } from '../units/words';
import type { OutageList } from './list';

/** The MW that a unit of that maximum loses: Infinity if it is out, and undefined if the row is called off. */
export type LossReader = (row: number, maximum: number) => number | undefined;

const CALLED_OFF = /^(cancell?(ed|ad[ao])|withdrawn|dismissed|rejected|denied)$/;
const BESIDE = /dura(tion|cao)|hours|days|ticket|number|\bref/;

/** What a column's heading says that it gives. */
function sideOf(heading: Heading): 'lost' | 'left' | undefined {
  const [kind, words] = [kindIn(heading), wordsOf(heading)];
  if (kind === 'outage' || /reduction|derated by|curtail|\bout\b/.test(words)) return 'lost';
  return kind === 'availability' || kind === 'online' || /derated to|remaining/.test(words) ? 'left' : undefined;
}

/** The column of yes and no, and that of MW or percentages. Either may be missing. */
function columnsOf(list: OutageList, reading: Reading): { state?: number; amount?: number } {
  const { headings, name, from, to } = list;
  const others = [...headings.keys()].filter((k) => ![name, ...from, ...to].includes(k));
  const isFlag = (k: number) =>
    !headings[k].unit && cellsOf(list, k).every((cell) => isBlank(cell) || isAnswer(cell) || !/^\d/.test(cell));
  const saysSo = (k: number) =>
    kindIn(headings[k]) === 'availability' || cellsOf(list, k).some((cell) => isAnswer(cell) || isState(cell));
  const state = others.find((k) => sideOf(headings[k]) && isFlag(k) && saysSo(k));
  const isAmount = (k: number) =>
    cellsOf(list, k).some((cell) => isNumber(cell.replace('%', ''))) &&
    !BESIDE.test(headings[k].name) &&
    (!isNotPower(headings[k]) || /%/.test(headings[k].text));
  const amounts = others.filter((k) => k !== state && isAmount(k));
  const amount = amounts.find((k) => sideOf(headings[k])) ?? amounts.at(0);
  const labels = (columns: number[]) => listed(columns.map((k) => quoted(headings[k].text)));
  if (amounts.length > 1 && !amounts.some((k) => sideOf(headings[k])))
    reading.errors.push({ part: 'demand', text: `Of ${labels(amounts)}, head one "Outage (MW)" or "Available (MW)".` });
  const unused = others.filter((k) => k !== state && k !== amount && headings[k].text);
  if (unused.length > 0) reading.remarks.push(`Not used: ${labels(unused)}.`);
  return { state, amount };
}

function amountReader(list: OutageList, column: number, reading: Reading): LossReader {
  const [{ sheet }, heading] = [list, list.headings[column]];
  const side = sideOf(heading) ?? reading.settle('deratings', lostOrLeft(heading));
  const mark = markOf(sheet, [cellsOf(list, column)], reading);
  const numberAt = numberReader(sheet, mark, 'demand', reading);
  const { multiple, size, isPercent, isPerUnit } = measureOf(heading);
  return (row, maximum) => {
    const cell = sheet.rows[row].at(column) ?? '';
    if (isState(cell)) return (side === 'lost' ? isOutIn(cell) : !isOnIn(cell)) ? Infinity : 0;
    const percent = parsePercent(cell, mark);
    const number = percent ?? numberAt(row, column);
    if (number === undefined) return Infinity;
    if (number < 0) reading.errors.push({ part: 'demand', row, column, text: 'This cannot be negative.' });
    const factor = isPercent || percent !== undefined ? maximum / 100 : isPerUnit ? maximum : multiple * size;
    return Math.max(0, side === 'lost' ? number * factor : maximum - number * factor);
  };
}

/** A row that says no more than its unit and its times takes the unit out. */
export function lossReader(list: OutageList, reading: Reading): LossReader {
  const { state, amount } = columnsOf(list, reading);
  const amountAt = amount === undefined ? undefined : amountReader(list, amount, reading);
  return (row, maximum) => {
    const cells = list.sheet.rows[row];
    const calledOff = cells.find((cell) => CALLED_OFF.test(folded(cell)));
    if (calledOff) return void reading.notes.push(`Row ${row + 1} says ${quoted(calledOff)}, and was left out.`);
    if (amountAt && !isBlank(cells[amount ?? -1])) return amountAt(row, maximum);
    const cell = cells[state ?? -1] ?? '';
    if (state === undefined || isBlank(cell)) return Infinity;
    if (kindIn(list.headings[state]) === 'availability' && isOnIn(cell) === undefined)
      reading.errors.push({ part: 'demand', row, column: state, text: 'This is neither yes nor no.' });
    const isOut = sideOf(list.headings[state]) === 'lost' ? isOutIn(cell) !== false : !isOnIn(cell);
    return isOut ? Infinity : 0;
  };
}
