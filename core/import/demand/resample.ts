// Forecasts, prices and availability into the periods that a scenario has, whatever the step of their table.
import { sum, tidy } from '../../math';
import { minutesOf } from '../../model/clock';
import { periodCount, type Draft } from '../../model/scenario';
import { brief, count } from '../../text';
import type { Reading } from '../reading';
import type { Layout } from './layout';
import type { Spans } from './spans';
import type { Target } from './unit-series';
import { changeText, periodsText, writeValues } from './update';
import { valueReader } from './values';

/** A row, and how many minutes of a period it is for. */
interface Overlap {
  row: number;
  minutes: number;
}

function overlapsOf(draft: Draft, { rows, minutes }: Spans, reading: Reading): Overlap[][] {
  const step = minutesOf(draft);
  const apart = `The table's rows are ${brief(minutes)} minutes apart, and a period lasts ${brief(step)}`;
  const held = { answer: 'hold', because: `${apart}, so each value holds until the next.` } as const;
  const isHeld =
    minutes <= step || reading.settle('between', `${apart}. What is to be done between them?`, held) === 'hold';
  if (minutes < step) reading.notes.push(`${apart}, so each period takes their mean, or the lowest availability.`);
  else if (minutes === step && rows.some(({ start }) => start % step !== 0))
    reading.notes.push(
      "The table's times fall between the periods' starts, so each period takes the mean of the rows that it overlaps.",
    );

  const overlaps = Array.from({ length: periodCount(draft) }, (): Overlap[] => []);
  for (const { row, start } of rows) {
    const end = start + (isHeld ? minutes : step);
    for (let period = Math.max(0, Math.floor(start / step)); period * step < end && period < overlaps.length; period++)
      overlaps[period].push({ row, minutes: Math.min(end, (period + 1) * step) - Math.max(start, period * step) });
  }
  return overlaps;
}

/** As when periods are merged: an outage or a must-run holds, a limit takes its lowest value, and the rest their mean. */
function merged({ series, isAvailability }: Target, parts: { value: number; minutes: number }[]): number | undefined {
  const values = parts.map(({ value }) => value);
  if (values.length <= 1) return values.at(0);
  if (series.usual === false) return Math.max(...values);
  if (series.usual === true || series.usual === null || isAvailability) return Math.min(...values);
  return tidy(sum(parts.map(({ value, minutes }) => value * minutes)) / sum(parts.map(({ minutes }) => minutes)));
}

/** Returns what was changed, in words. */
export function resampleInto(draft: Draft, layout: Layout, spans: Spans, targets: Target[], reading: Reading): string {
  const overlaps = overlapsOf(draft, spans, reading);
  const valueAt = valueReader(draft, layout, targets, spans.minutes, reading);
  const changed = targets.flatMap((target) => {
    const read = new Map(spans.rows.map(({ row }) => [row, valueAt(target, row)]));
    const known = (own: Overlap[]) =>
      own.flatMap(({ row, minutes }) =>
        [read.get(row)].flatMap((value) => (value === undefined ? [] : { value, minutes })),
      );
    if ([...read.values()].includes(undefined)) reading.notes.push('A blank cell leaves its period as it is.');
    return writeValues(
      draft,
      target,
      overlaps.map((own) => merged(target, known(own))),
    );
  });
  const covered = [...overlaps.keys()].filter((period) => overlaps[period].length > 0);
  if (covered.length < overlaps.length)
    reading.notes.push(
      `The table covers ${periodsText(draft, covered)} of ${count(overlaps.length, 'period')}. The others are as they were.`,
    );
  return changeText(draft, targets, changed, 'Nothing else is changed.');
}
