// The demand grid's columns, and what a block of text does to them.
import { scenarioFieldsOn } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { decimalMarkOf, parseNumber, readsTwoWays, toEntry } from '../../core/formats/number';
import { countsPeriods } from '../../core/import/demand/time-columns';
import { mayHoldDottedTimes } from '../../core/import/demand/upright';
import { hasForecast } from '../../core/model/derating';
import { FUEL_FIELDS, unitField, type Labelled } from '../../core/model/fields';
import { named } from '../../core/model/fields/definition';
import { perFuel } from '../../core/model/fuel-edits';
import { LIMITS } from '../../core/model/limits';
import { periodCount, type Draft } from '../../core/model/scenario';
import { seriesOf, setPeriodCount, setSeries, type DraftSeries } from '../../core/model/series';
import { count } from '../../core/text';
import { requireRoom, transposed, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

export interface SeriesColumn extends Labelled {
  series: DraftSeries;
}

const FUEL_PRICE = named('price', FUEL_FIELDS.price);

function priceColumns({ fuels = [], units }: Draft): SeriesColumn[] {
  const price = unitField('price');
  return [
    ...fuels.map((fuel, i) => ({
      label: `${fuel.name} price`,
      unit: perFuel(FUEL_PRICE, fuel),
      meaning: `The price of ${fuel.name}. Under Fuels, one cell sets it for all periods`,
      series: seriesOf(fuel, FUEL_PRICE, ['fuels', i]),
    })),
    ...[...units.entries()]
      .filter(([, unit]) => unit.kind === 'tie' || unit.price !== undefined)
      .map(([i, unit]) => ({
        label: `${unit.name} price`,
        unit: price.unit,
        meaning: `What ${unit.name} pays for each MWh that it gives, and earns for each that it takes`,
        series: seriesOf(unit, price, ['units', i]),
      })),
  ];
}

/** The scenario's own series, the prices of the fuels and the ties, and each unit's forecast. */
export function seriesColumns(draft: Draft): SeriesColumn[] {
  const own = scenarioFieldsOn('demand').filter(({ grid }) => grid);
  const forecast = unitField('capacity');
  return [
    ...own.map((field) => ({ ...field, series: seriesOf(draft, field) })),
    ...priceColumns(draft),
    ...[...draft.units.entries()]
      .filter(([, unit]) => hasForecast(unit))
      .map(([i, unit]) => ({
        label: unit.name,
        unit: forecast.unit,
        meaning: `The forecast for ${unit.name}; blank is its maximum`,
        series: seriesOf(unit, forecast, ['units', i]),
      })),
  ];
}

/** Whether a block has more to it than numbers for the cells that it is put on: headings, times, or a doubtful mark. */
export function needsImport(cells: string[][]): boolean {
  const texts = cells.flat().filter(Boolean);
  if (texts.length < 2) return false;
  const firsts = cells.map(([first]) => first);
  const isLabelled = (widthOf(cells) > 1 && cells.length > 2 && countsPeriods(firsts)) || mayHoldDottedTimes(cells);
  const isDoubtful = !decimalMarkOf(texts) && texts.some(readsTwoWays) && texts.some((text) => /^\d{3}$|,/.test(text));
  return isLabelled || isDoubtful || texts.some((text) => parseNumber(text, '.') === undefined);
}

/** Rows past the last period add periods. Returns what the operator should know of that. */
export function writeSeries(draft: Draft, { row: top, column: left, cells }: Block): string | undefined {
  const columns = seriesColumns(draft).slice(left);
  const before = periodCount(draft);
  const isClearing = cells.flat().every((text) => text === '');
  if (columns.length === 0 && !isClearing)
    throw new InputError('Nothing was pasted: that column is worked out from the units.');
  const isSideways = cells.length === 1 && widthOf(cells) > columns.length + 1;
  const rows = isClearing
    ? cells.slice(0, before - top).map((line) => line.slice(0, columns.length))
    : isSideways
      ? transposed(cells)
      : cells;
  requireRoom(rows, { rows: LIMITS.periods - top, columns: columns.length });

  const end = top + rows.length;
  if (end > before) setPeriodCount(draft, end);
  const mark = decimalMarkOf(rows.flat());
  transposed(rows).forEach((list, k) =>
    setSeries(
      draft,
      columns[k].series,
      top,
      list.map((text) => toEntry(text, mark)),
    ),
  );
  if (isClearing || new Set(rows.map(String)).size < 2) return undefined;
  if (end > before) return `There are now ${count(end, 'period')}.`;
  return top === 0 && end < before
    ? `That is ${count(end, 'period')} of ${before}. The others are as they were.`
    : undefined;
}
