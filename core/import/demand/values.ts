// The cells of a demand table as values of its series, in MW.
import { sum, tidy } from '../../math';
import { quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { markOf, numberReader, powerIn, titleOf } from '../sheet';
import { isOnIn } from '../units/words';
import type { Target } from './columns';
import type { Layout } from './layout';

/** For each of some columns, what turns it into MW: from kW or GW, or from energy in a period. */
function factorsOf(
  { sheet, headings, rows }: Layout,
  columns: number[],
  minutes: number,
  reading: Reading,
): Map<number, number> {
  const factors = columns.map((column): [number, number] => {
    const heading = { ...headings[column], unit: headings[column].unit || powerIn(titleOf(sheet, rows[0])) };
    const { multiple, size, isPercent, error, remark } = measureOf(heading);
    if (isPercent || error)
      reading.errors.push({ part: 'demand', text: error ?? `${quoted(heading.text)} is a percentage. Give it in MW.` });
    else if (remark) reading.notes.push(remark);
    return [column, multiple * size * (/[kmg]wh$/.test(heading.unit) ? 60 / minutes : 1)];
  });
  if (factors.some(([, factor]) => factor !== 1)) reading.notes.push('The values were turned into MW.');
  return new Map(factors);
}

const isPrice = ({ series }: Target) => series.field.name === 'price';

/** From cents, or per kWh. A fuel's price is per unit of the fuel, whatever that is. */
function priceFactor({ headings }: Layout, { series, columns }: Target): number {
  const { multiple, size } = measureOf(headings[columns[0]]);
  return series.field.unit === '¤/MWh' ? multiple / size : multiple;
}

/** A yes is 1 and a no is 0. A blank cell is undefined, or Infinity for a limit that may be absent. */
export type ValueReader = (target: Target, row: number) => number | undefined;

/** `minutes` is how long a row lasts. */
export function valueReader(layout: Layout, targets: Target[], minutes: number, reading: Reading): ValueReader {
  const { sheet, rows, values } = layout;
  const cellsOf = (column: number) => rows.map((row) => sheet.rows[row].at(column) ?? '');
  const numberAt = numberReader(sheet, markOf(sheet, values.map(cellsOf), reading), 'demand', reading);
  const factors = new Map([
    ...factorsOf(
      layout,
      targets.flatMap((target) => (isPrice(target) ? [] : target.columns)),
      minutes,
      reading,
    ),
    ...targets.filter(isPrice).map((target) => [target.columns[0], priceFactor(layout, target)] as const),
  ]);

  function stateAt(row: number, column: number, usual: boolean): number {
    const cell = sheet.rows[row].at(column) ?? '';
    const isOn = cell === '' ? usual : isOnIn(cell);
    if (isOn === undefined) reading.errors.push({ part: 'demand', row, column, text: 'This is neither yes nor no.' });
    return Number(isOn);
  }

  return ({ series, columns }, row) => {
    if (series.field.type.kind === 'boolean') return stateAt(row, columns[0], series.usual === true);
    const parts = columns.map((column) => numberAt(row, column));
    const total = sum(parts.map((part = 0, k) => part * (factors.get(columns[k]) ?? 1)));
    if (parts.includes(undefined)) return series.usual === null ? Infinity : undefined;
    return total === parts[0] ? total : tidy(total);
  };
}

/** A value that was read, as its series holds it. */
export function storedValue({ series }: Target, value: number): number | boolean | null {
  if (series.field.type.kind === 'boolean') return value === 1;
  return series.usual === null && !Number.isFinite(value) ? null : value;
}
