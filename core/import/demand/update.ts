// A demand table that changes its series at its times, and nothing else.
import { minutesOf, periodLabels } from '../../model/clock';
import { periodCount, valueIn, type Draft } from '../../model/scenario';
import { seriesOf, setPeriodCount, setSeries } from '../../model/series';
import { count, listed } from '../../text';
import type { Reading } from '../reading';
import type { Layout } from './layout';
import type { Placement } from './placement';
import type { Target } from './unit-series';
import { storedValue, valueReader } from './values';

const nameOf = (draft: Draft, { series: { field, owner } }: Target) => (owner === draft ? field.label : owner.name);

/** "18:00 to 20:00", or each of a few periods that do not follow each other. */
export function periodsText(draft: Draft, periods: number[]): string {
  const labels = periodLabels(draft);
  const names = [...periods].sort((a, b) => a - b).map((period) => labels[period]);
  const isRun = periods.length > 2 && Math.max(...periods) - Math.min(...periods) === periods.length - 1;
  const text = isRun ? `${names[0]} to ${names[names.length - 1]}` : listed(names, 'and', 4);
  return `${count(periods.length, 'period')} (${text})`;
}

/** Leaves a period with no value as it is, and returns the others. */
export function writeValues(draft: Draft, target: Target, values: (number | undefined)[]): number[] {
  const { value: present, usual } = seriesOf(target.series.owner, target.series.field);
  const stored = values.map((value, period) =>
    value === undefined ? valueIn(present ?? usual, period) : storedValue(target, value),
  );
  setSeries(draft, target.series, 0, stored);
  return [...values.keys()].filter((period) => values[period] !== undefined);
}

export function changeText(draft: Draft, targets: Target[], periods: number[], rest: string): string {
  if (periods.length === 0) return 'No value is changed.';
  const names = listed([...new Set(targets.map((target) => nameOf(draft, target)))], 'and', 4);
  return `New values for ${names} in ${periodsText(draft, [...new Set(periods)])}. ${rest}`;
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

  const valueAt = valueReader(draft, layout, targets, held * minutesOf(draft), reading);
  const changed = targets.flatMap((target) => {
    const read = new Map(placement.rows.map(({ row }) => [row, valueAt(target, row)]));
    if ([...read.values()].includes(undefined)) reading.notes.push('A blank cell leaves its period as it is.');
    return writeValues(
      draft,
      target,
      Array.from({ length: periodCount(draft) }, (_, period) => read.get(rowOf.get(period) ?? -1)),
    );
  });
  return changeText(
    draft,
    targets,
    changed,
    needed > before ? `That makes ${count(needed, 'period')}.` : 'Nothing else is changed.',
  );
}
