// A demand table whose rows become the scenario's periods.
import { isoIn, minutesOf, periodStart, type Timed } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { allSeries, seriesHeading, setPeriodCount, setSeries, takePeriods } from '../../model/series';
import { matchPeriods } from '../../model/timeline';
import { count, listed } from '../../text';
import type { Reading } from '../reading';
import type { Layout } from './layout';
import { Periods } from './periods';
import { timesOf } from './times';
import type { Timetable } from './timetable';
import type { Target } from './unit-series';
import { storedValue, valueReader } from './values';

/** Gives the draft that many periods at its new times. Series that the table does not give stay at their clock times. */
function carryOver(before: Timed, draft: Draft, periods: number, targets: Target[], reading: Reading): void {
  const others = [...allSeries(draft)].filter(
    ({ field, owner, value }) =>
      Array.isArray(value) && !targets.some(({ series }) => series.field === field && series.owner === owner),
  );
  const names = listed(
    others.map((series) => seriesHeading(draft, series)),
    'and',
    5,
  );
  const say = (text: string) =>
    others.length > 0 && reading.omissions.push(`The table does not give ${names}. Their earlier values ${text}`);
  if (periodStart(before, 0) === periodStart(draft, 0) && minutesOf(before) === minutesOf(draft)) {
    if (periods !== periodCount(draft)) say('were cut short, or go on with their last values.');
    return setPeriodCount(draft, periods);
  }
  const { sources, copied, dropped } = matchPeriods(before, draft, periods);
  const losses = [
    copied > 0 && `, take copies in ${count(copied, 'period')}`,
    dropped > 0 && `, and lose their values in ${count(dropped, 'period')}`,
  ];
  say(`stay at their clock times${losses.filter(Boolean).join('')}.`);
  takePeriods(draft, sources);
}

export function replacePeriods(
  draft: Draft,
  layout: Layout,
  table: Timetable,
  targets: Target[],
  reading: Reading,
): void {
  const times = timesOf(table, draft, reading);
  const { periodMinutes } = reading.choices;
  const minutes = times.minutes ?? periodMinutes ?? minutesOf(draft);
  if (periodMinutes && periodMinutes !== minutes)
    reading.errors.push({
      part: 'demand',
      text: `The table's times are ${minutes} minutes apart, not ${periodMinutes}.`,
    });
  const periods = new Periods({ ...times, minutes: times.minutes ?? (times.zone ? minutes : 60) }, reading);
  const valueAt = valueReader(draft, layout, targets, minutes, reading);
  const lists = targets.map((target) => periods.series((row) => valueAt(target, row)));
  const [{ length }] = lists;
  if (lists.some((list) => list.length !== length))
    reading.errors.push({
      part: 'demand',
      text: 'Its columns have values for different rows, so they would not stay at the same times. Fill in the blank cells.',
    });
  if (length === 0) return;

  const before = { ...draft };
  // Times with an offset are instants, so the present periods are compared with them in the table's zone.
  if (times.zone && table.rows[0].offset !== undefined && periodStart(draft, 0))
    Object.assign(before, { start: isoIn(times.zone, Date.parse(draft.start ?? '')), timeZone: times.timeZone });
  if (minutes !== (draft.periodMinutes ?? 60)) draft.periodMinutes = minutes;
  if (times.zone) draft.start = isoIn(times.zone, periods.first);
  if (times.timeZone) draft.timeZone = times.timeZone;
  carryOver(before, draft, length, targets, reading);
  for (const [k, target] of targets.entries())
    setSeries(
      draft,
      target.series,
      0,
      lists[k].map((value) => storedValue(target, value)),
    );
  if (!times.minutes && !periodMinutes && length > 24)
    reading.notes.push(`The table has no times, so each of its ${length} periods lasts ${minutes} minutes.`);
}
