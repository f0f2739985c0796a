// The demand grid's columns, and what a block of text does to them.
import { InputError } from '../../core/errors';
import { decimalMarkOf, parseNumber, readsTwoWays, toEntry } from '../../core/formats/number';
import { countsPeriods } from '../../core/import/demand/layout';
import type { Path } from '../../core/model/problem';
import { isRenewable, periodCount, type Draft, type Entry } from '../../core/model/scenario';
import { LIMITS } from '../../core/model/limits';
import { setCapacity, setDemand, setPeriodCount, setReserve } from '../../core/model/series';
import { count } from '../../core/text';
import { requireRoom, transposed, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

export interface SeriesColumn {
  label: string;
  meaning: string;
  path: Path;
  /** What it is when the scenario leaves it out. */
  usual: Entry;
  set(draft: Draft, first: number, values: (Entry | undefined)[]): void;
}

export function seriesColumns({ units }: Draft): SeriesColumn[] {
  const forecasts = [...units.entries()].filter(([, unit]) => isRenewable(unit));
  return [
    {
      label: 'Demand',
      meaning: 'The load to serve; the units cover the losses on top of it',
      path: ['demand'],
      usual: '',
      set: setDemand,
    },
    {
      label: 'Reserve',
      meaning: 'Spinning reserve that the units must hold',
      path: ['reserve'],
      usual: 0,
      set: setReserve,
    },
    ...forecasts.map(([i, { name, pMax }]): SeriesColumn => ({
      label: name,
      meaning: `The forecast for ${name}; blank is its maximum`,
      path: ['units', i, 'capacity'],
      usual: pMax,
      set: (draft, first, values) => setCapacity(draft, draft.units[i], first, values),
    })),
  ];
}

/** Whether a block has more to it than numbers for the cells that it is put on: headings, times, or a doubtful mark. */
export function needsImport(cells: string[][]): boolean {
  const texts = cells.flat().filter(Boolean);
  if (texts.length < 2) return false;
  const isLabelled = widthOf(cells) > 1 && cells.length > 2 && countsPeriods(cells.map(([first]) => first));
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
    columns[k].set(
      draft,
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
