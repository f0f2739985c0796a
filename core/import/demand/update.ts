// A demand table that changes its series at its times, and nothing else.
import { minutesOf, periodLabels } from '../../model/clock';
import { periodCount, valueIn, type Draft } from '../../model/scenario';
import { seriesOf, setPeriodCount, setSeries } from '../../model/series';
import { count, listed } from '../../text';
import type { Reading } from '../reading';
import type { Target } from './columns';
import type { Layout } from './layout';
import type { Placement } from './placement';
import { storedValue, valueReader } from './values';

const nameOf = (draft: Draft, { series: { field, owner } }: Target) => (owner === draft ? field.label : owner.name);

/** "18:00 to 20:00", or each of a few periods that do not follow each other. */
function periodsText(draft: Draft, periods: number[]): string {
  const labels = periodLabels(draft);
  const names = [...periods].sort((a, b) => a - b).map((period) => labels[period]);
  const isRun = periods.length > 2 && Math.max(...periods) - Math.min(...periods) === periods.length - 1;
  const text = isRun ? `${names[0]} to ${names[names.length - 1]}` : listed(names, 'and', 4);
  return `${count(periods.length, 'period')} (${text})`;
}

/** How many periods each row is for. */
function periodsPerRow(draft: Draft, { minutes }: Placement, reading: Reading): number {
  if (minutes === minutesOf(draft)) return 1;
  const text = `The table's rows are ${minutes} minutes apart, and a period lasts ${minutesOf(draft)}. What is to be done between them?`;
  return reading.settle('between', text) === 'hold' ? Math.round(minutes / minutesOf(draft)) : 1;
}

/** Returns what was changed, in words. */
export function updatePeriods(
  draft: Draft,
  layout: Layout,
  placement: Placement,
  targets: Target[],
  reading: Reading,
): string | undefined {
  reading.errors.push(...placement.errors);
  reading.notes.push(...placement.notes);
  if (placement.errors.length > 0) return undefined;
  const [before, needed] = [periodCount(draft), Math.max(...placement.rows.map(({ period }) => period + 1))];
  if (needed > before) setPeriodCount(draft, needed);

  const held = periodsPerRow(draft, placement, reading);
  const rowOf = new Map<number, number>();
  for (const { row, period } of [...placement.rows].sort((a, b) => a.period - b.period))
    for (let each = period; each < Math.min(period + held, periodCount(draft)); each++) rowOf.set(each, row);

  const valueAt = valueReader(layout, targets, held * minutesOf(draft), reading);
  const changed = new Set<number>();
  for (const target of targets) {
    const read = new Map(placement.rows.map(({ row }) => [row, valueAt(target, row)]));
    const { value: present, usual } = seriesOf(target.series.owner, target.series.field);
    const values = Array.from({ length: periodCount(draft) }, (_, period) => {
      const value = read.get(rowOf.get(period) ?? -1);
      if (value === undefined) return valueIn(present ?? usual, period);
      changed.add(period);
      return storedValue(target, value);
    });
    setSeries(draft, target.series, 0, values);
    if ([...read.values()].includes(undefined)) reading.notes.push('A blank cell leaves its period as it is.');
  }
  if (changed.size === 0) return 'No value is changed.';
  const names = listed([...new Set(targets.map((target) => nameOf(draft, target)))], 'and', 4);
  const rest = needed > before ? `That makes ${count(needed, 'period')}.` : 'Nothing else is changed.';
  return `New values for ${names} in ${periodsText(draft, [...changed])}. ${rest}`;
}
