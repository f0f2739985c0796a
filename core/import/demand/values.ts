// The cells of a table of periods as values of its series, in MW.
import { decimalMarkOf, parsePercent, readsTwoWays, type DecimalMark } from '../../formats/number';
import { sum, tidy } from '../../math';
import type { Draft } from '../../model/scenario';
import { mw, quoted } from '../../text';
import type { Reading } from '../reading';
import { isBlank, markOf, numberReader } from '../sheet';
import { isOnIn } from '../units/words';
import { isState } from './body';
import { powerFactor, priceFactor } from './factors';
import type { Layout } from './layout';
import { isOutIn } from './outages';
import { maximumOf, shareFactors } from './shares';
import { cellsOf, sampleOf } from './table';
import type { Target } from './unit-series';

/** A demand of 1.200 is asked about where the units could give 1,200 MW, and 1.2 MW is next to nothing for them. */
function markByFleet({ units }: Draft, cells: string[], reading: Reading): DecimalMark | undefined {
  const doubtful = cells.filter((cell) => cell.includes('.') && readsTwoWays(cell));
  if (doubtful.length === 0 || decimalMarkOf(cells)) return undefined;
  const peak = doubtful.reduce((most, cell) => Math.max(most, Number(cell)), 0);
  const capacity = sum(units.map(({ pMax }) => Number(pMax) || 0));
  if (!(peak < capacity / 50 && 1000 * peak < 5 * capacity)) return undefined;
  const [cell] = doubtful;
  const text = `${quoted(cell)} may be ${cell.replace('.', '')} or ${Number(cell)}, and the units can give ${mw(capacity)}. Which decimal mark does the table use?`;
  return reading.settle('decimal', text) === 'point' ? '.' : ',';
}

/** A yes is 1 and a no is 0. A blank cell is undefined, or Infinity for a limit that may be absent. */
export type ValueReader = (target: Target, row: number) => number | undefined;

/** `minutes` is how long a row lasts. */
export function valueReader(
  draft: Draft,
  layout: Layout,
  targets: Target[],
  minutes: number,
  reading: Reading,
): ValueReader {
  const { sheet, rows, values } = layout;
  const shares = shareFactors(layout, targets, reading);
  const factorsOf = (target: Target) =>
    target.columns.map((column) => {
      if (target.series.field.type.kind === 'boolean') return 1;
      if (target.series.field.name === 'price') return priceFactor(draft, layout, target, reading);
      return shares.get(target) ?? powerFactor(layout, target, column, minutes, reading);
    });
  const factors = new Map(targets.map((target) => [target, factorsOf(target)]));
  const sample = sampleOf(rows, 300);
  const shown = markOf(
    sheet,
    values.map((column) => cellsOf(layout, column, sample)),
    reading,
  );
  const demand = targets.find(({ series }) => series.field.name === 'demand');
  const inMw = demand?.columns.filter((_, k) => (factors.get(demand)?.[k] ?? 1) < 1000) ?? [];
  const mark =
    markByFleet(
      draft,
      inMw.flatMap((column) => cellsOf(layout, column, sample)),
      reading,
    ) ?? shown;
  const numberAt = numberReader(sheet, mark, 'demand', reading);
  const cellAt = (row: number, column: number) => sheet.rows[row].at(column) ?? '';

  /** A share or a number of MW, as the column has them, or a percentage of the unit's maximum. */
  function amountAt(target: Target, row: number, k: number): number | undefined {
    const [column, maximum] = [target.columns[k], maximumOf(target)];
    const percent = maximum === undefined ? undefined : parsePercent(cellAt(row, column), mark);
    if (maximum !== undefined && percent !== undefined) return tidy((percent * maximum) / 100);
    const [number, factor = 1] = [numberAt(row, column), factors.get(target)?.[k]];
    return number === undefined || factor === 1 ? number : tidy(number * factor);
  }

  const limits = targets.filter((target) => target.isLost && maximumOf(target) !== undefined);
  /** The MW that a unit still has, where the cells give what it loses. */
  const leftAt = (limit: Target, row: number) => tidy((maximumOf(limit) ?? Infinity) - (amountAt(limit, row, 0) ?? 0));

  function isOnAt({ series, columns: [column], isAvailability, isLost }: Target, row: number): boolean | undefined {
    const cell = cellAt(row, column);
    if (isBlank(cell)) return series.usual === true;
    const amount = isAvailability ? (parsePercent(cell, mark) ?? layout.peek(row, column)) : NaN;
    if (!isLost) return Number.isNaN(amount) ? isOnIn(cell) : amount > 0;
    const limit = limits.find((each) => each.series.owner === series.owner && each.columns[0] === column);
    if (limit && !Number.isNaN(amount)) return leftAt(limit, row) > 0;
    const isOut = isOutIn(cell);
    return isOut === undefined ? undefined : !isOut;
  }

  function stateAt(target: Target, row: number): number {
    const [isOn, [column]] = [isOnAt(target, row), target.columns];
    if (isOn === undefined) reading.errors.push({ part: 'demand', row, column, text: 'This is neither yes nor no.' });
    return Number(isOn);
  }

  return (target, lead) => {
    const { series, columns, groups, isAvailability } = target;
    const own = groups?.flatMap(({ rowAt }) => rowAt.get(lead) ?? []) ?? [lead];
    if (groups && own.length < groups.length) return undefined;
    if (series.field.type.kind === 'boolean') return stateAt(target, own[0]);
    // Where a unit is out, or simply available, it has no limit of its own.
    const unlimited = series.usual === null ? Infinity : maximumOf(target);
    if (isAvailability && isState(cellAt(own[0], columns[0]))) return unlimited;
    if (target.isLost) {
      const left = leftAt(target, own[0]);
      return left === maximumOf(target) || (isAvailability && left <= 0) ? unlimited : Math.max(0, left);
    }
    const parts = own.flatMap((row) => columns.map((_, k) => amountAt(target, row, k)));
    if (parts.includes(undefined)) return series.usual === null ? Infinity : undefined;
    if (isAvailability && parts[0] === 0) return unlimited;
    const scaled = parts.map((part, k) => Number(part) * (groups?.[Math.floor(k / columns.length)].scale ?? 1));
    return scaled.length === 1 && scaled[0] === parts[0] ? parts[0] : tidy(sum(scaled));
  };
}

/** A value that was read, as its series holds it. */
export function storedValue({ series }: Target, value: number): number | boolean | null {
  if (series.field.type.kind === 'boolean') return value === 1;
  return series.usual === null && !Number.isFinite(value) ? null : value;
}
