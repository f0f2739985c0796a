// Times as Excel's own date-times, which sort, subtract and chart.
import { DAY_MS, periodLabels, periodStart } from '../model/clock';
import type { Scenario } from '../model/scenario';
import { timeOf } from '../model/timeline';
import type { TimeFields } from '../report/instruction-tables';
import { hasClock, localTimes, type LocalTime } from '../report/local-time';
import { figure, tableOf, tableWith, type Figure, type Row } from '../report/tables';
import type { LongTable } from './sheets';

/** Excel counts days from here. */
const EPOCH = Date.UTC(1899, 11, 30);

function serialOf(wall: number, dateFormat: string): Figure {
  const word = new Date(wall).toISOString().slice(0, dateFormat.length).replace('T', ' ');
  return { value: (wall - EPOCH) / DAY_MS, decimals: 0, word, dateFormat };
}

/** Of a date such as 2026-03-01. */
export const dateCell = (date: string): Figure => serialOf(Date.parse(date), 'yyyy-mm-dd');

/** A date-time has no zone, so the offset has a column of its own wherever an hour repeats. */
export const dateTimeFields: TimeFields = (items) => [
  [
    items.some(({ time }) => time.wall === undefined) ? 'Period' : 'Local time',
    ({ time: { wall, label } }) => (wall === undefined ? figure(Number(label), 0) : serialOf(wall, 'yyyy-mm-dd hh:mm')),
  ],
  items.some(({ time }) => time.isRepeated) && ['Offset', ({ time }) => time.offset ?? ''],
];

export function periodTimes(scenario: Scenario): { period: number; time: LocalTime }[] {
  const timeAt = localTimes(scenario);
  return periodLabels(scenario).map((_, period) => ({ period, time: timeAt(timeOf(scenario, period).instant) }));
}

/** A table that gives its times as text gets date-times too. They come last, so that no column moves. */
export function dateTimeAdder(scenario: Scenario): (table: LongTable) => LongTable {
  if (!hasClock(scenario)) return (table) => table;
  const times = periodTimes(scenario);
  const added = tableWith(times, dateTimeFields(times));
  const byText = new Map<unknown, Row>();
  for (const [period, label] of periodLabels(scenario).entries())
    byText.set(label, added.rows[period]).set(periodStart(scenario, period), added.rows[period]);
  return (table) => {
    const place = table.header[0] === 'Time' ? 0 : table.header[1] === 'Start' ? 1 : undefined;
    if (place === undefined) return table;
    const extended = (row: Row) => [...row, ...(byText.get(row[place]) ?? [])];
    function* moreRows() {
      for (const row of table.moreRows ?? []) yield extended(row);
    }
    return { ...tableOf([...table.columns, ...added.columns], table.rows.map(extended)), moreRows: moreRows() };
  };
}
