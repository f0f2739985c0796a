// The demand grid's columns, and what a block of text does to them.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import type { Path } from '../../core/model/problem';
import { isRenewable, periodCount, type Draft, type Entry } from '../../core/model/scenario';
import { MOST_PERIODS, setCapacity, setDemand, setPeriodCount, setReserve } from '../../core/model/series';
import { splitHeading } from '../../core/report/tables';
import { count, listed, quoted } from '../../core/text';
import { hasHeader, requireRoom, transposed, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

export interface SeriesColumn {
  label: string;
  /** Other headings that a pasted block may give it, in lower case. */
  aliases: string[];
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
      aliases: ['load'],
      meaning: 'The load to serve; the units cover the losses on top of it',
      path: ['demand'],
      usual: '',
      set: setDemand,
    },
    {
      label: 'Reserve',
      aliases: [],
      meaning: 'Spinning reserve that the units must hold',
      path: ['reserve'],
      usual: 0,
      set: setReserve,
    },
    ...forecasts.map(([i, { name, pMax }]): SeriesColumn => ({
      label: name,
      aliases: [`${name.toLowerCase()} forecast`],
      meaning: `The forecast for ${name}; blank is its maximum`,
      path: ['units', i, 'capacity'],
      usual: pMax,
      set: (draft, first, values) => setCapacity(draft, draft.units[i], first, values),
    })),
  ];
}

function columnNamed(heading: string, columns: SeriesColumn[]): SeriesColumn {
  const name = splitHeading(heading)[0].toLowerCase();
  const found = columns.find(({ label, aliases }) => label.toLowerCase() === name || aliases.includes(name));
  if (found) return found;
  const known = listed(
    columns.map(({ label }) => label),
    'or',
  );
  throw new InputError(
    `Nothing was pasted: the heading ${quoted(heading)} is not ${known}. Rename it, or copy the rows without their headings.`,
  );
}

/** Clock times, dates, or a count from 0 or 1. */
function isLabels(column: string[]): boolean {
  const isCount = (from: number) => column.length > 2 && column.every((text, k) => text === String(from + k));
  return isCount(0) || isCount(1) || column.every((text) => /\d[:/h]\d|\d-\d+-\d|\dh$/.test(text));
}

/** Rows past the last period add periods. Returns what the operator should know of how the block was read. */
export function writeSeries(draft: Draft, { row: top, column: left, cells }: Block): string[] {
  const all = seriesColumns(draft);
  if (cells.flat().every((text) => text === ''))
    cells = cells.slice(0, periodCount(draft) - top).map((line) => line.slice(0, Math.max(0, all.length - left)));
  else if (left >= all.length) throw new InputError('Nothing was pasted: that column is worked out from the units.');
  if (widthOf(cells) === 0) return [];

  const isSideways = cells.length === 1 && widthOf(cells) > all.length + 1;
  const table = isSideways ? transposed(cells) : cells;
  const [headings, rows] = hasHeader(table) ? [table[0], table.slice(1)] : [undefined, table];
  const lists = transposed(rows);
  const labels = lists.slice(0, -1).findIndex((list) => !isLabels(list));
  const skipped = labels < 0 ? lists.length - 1 : labels;
  const columns = headings?.slice(skipped).map((heading) => columnNamed(heading, all)) ?? all.slice(left);
  const values = lists.slice(skipped);
  requireRoom(transposed(values), { rows: MOST_PERIODS - top, columns: columns.length });

  const before = periodCount(draft);
  if (top + rows.length > before) setPeriodCount(draft, top + rows.length);
  const mark = decimalMarkOf(values.flat());
  values.forEach((list, k) =>
    columns[k].set(
      draft,
      top,
      list.map((text) => toEntry(text, mark)),
    ),
  );
  const notes = [
    skipped > 0 &&
      'The first column was taken for labels, and not read: the start and the period length set the times.',
    rows.length > 1 && periodCount(draft) > before && `There are now ${count(periodCount(draft), 'period')}.`,
  ];
  return notes.filter((note) => note !== false);
}
