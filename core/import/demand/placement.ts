// Which of a scenario's own periods each row of a demand table is for.
import { instantsAt, MINUTE_MS, minutesOf } from '../../model/clock';
import { LIMITS } from '../../model/limits';
import { periodCount, type Draft } from '../../model/scenario';
import { brief, count } from '../../text';
import type { Choices, ImportError } from '../reading';
import { wallOf } from './clocked';
import type { Layout } from './layout';
import { extentOf, fromMidnight, instantsOn, NO_START } from './own-times';
import { HOURS_NAME, usualStep } from './time-columns';
import { clockText } from './timestamps';
import type { Timetable } from './timetable';

export interface Placement {
  /** A row without a time or a number may lie past the last period. */
  rows: { row: number; period: number }[];
  /** How far apart the rows are, where they follow each other at a longer step than the periods. Else a period's length. */
  minutes: number;
  errors: ImportError[];
  /** What was assumed. */
  notes: string[];
}

/** One error for all the rows that have it, at the first of them. */
function errorOf<Row extends { row: number }>(
  rows: Row[],
  textOf: (row: Row) => string,
  remedy: string,
): ImportError[] {
  const more = rows.length > 1 ? ` The same goes for ${count(rows.length - 1, 'more row')}.` : '';
  return rows
    .slice(0, 1)
    .map((first) => ({ part: 'demand', row: first.row, text: `${textOf(first)}${more} ${remedy}` }));
}

/** From the selected period on, unless they are a whole column. A blank row stands for a period. */
function placeInOrder(draft: Draft, { sheet, rows }: Layout, { selection }: Choices): Placement {
  const isBlank = (row: number) => !sheet.rows[row].some(Boolean);
  let top = rows[0];
  while (top > 0 && isBlank(top - 1)) top--;
  const used = new Set(rows);
  const lines = [...sheet.rows.keys()]
    .slice(top, rows[rows.length - 1] + 1)
    .filter((row) => used.has(row) || isBlank(row));
  const isWholeColumn = top > 0 && lines.length === periodCount(draft);
  const first = isWholeColumn ? 0 : (selection?.period ?? 0);
  const placed = lines.map((row, k) => ({ row, period: first + k }));
  const beyond = placed.filter(({ period }) => period >= LIMITS.periods);
  const errors = errorOf(
    beyond,
    () => `It is past the limit of ${count(LIMITS.periods, 'period')}.`,
    'Copy fewer rows.',
  );
  return { rows: placed, minutes: minutesOf(draft), errors, notes: [] };
}

function placeByNumber(draft: Draft, { rows }: Timetable): Placement {
  const placed = rows.map(({ row, index = 0 }) => ({ row, period: index }));
  const errors = errorOf(
    placed.filter(({ period }) => !Number.isInteger(period) || period < 0 || period >= periodCount(draft)),
    ({ period }) => `There is no period ${period + 1}: the scenario has ${count(periodCount(draft), 'period')}.`,
    'Leave it out, or let the table change the periods too.',
  );
  return {
    rows: placed,
    minutes: minutesOf(draft),
    errors,
    notes: ['The rows were placed by the numbers of their periods.'],
  };
}

function placeByTime(draft: Draft, table: Timetable, choices: Choices): Placement {
  const { zone, first, clocked, instants, isWithin } = instantsOn(draft, table, choices);
  const step = minutesOf(draft) * MINUTE_MS;
  const rows = clocked.map((each) => {
    const instant = instants.get(each.row) ?? NaN;
    const isSkipped =
      each.offset === undefined &&
      instantsAt(zone, wallOf(each)).length === 0 &&
      (each.index ?? each.length) === undefined;
    const time = clockText(wallOf(each) + each.elapsed).slice(table.span ? 0 : 11);
    return { row: each.row, period: (instant - first) / step, isSkipped, isInside: isWithin(instant), time };
  });

  const remedy = 'Leave it out, or let the table change the periods too.';
  const errors = [
    ...errorOf(
      rows.filter((row) => !row.isInside),
      ({ time }) => `${time} is not in the scenario, which ${extentOf(draft)}.`,
      remedy,
    ),
    ...errorOf(
      rows.filter((row) => row.isInside && row.isSkipped),
      ({ time }) => `There is no ${time} on that day, since the clocks go forward.`,
      'Leave it out.',
    ),
    ...errorOf(
      rows.filter((row) => row.isInside && !Number.isInteger(row.period)),
      ({ time }) => `No period starts at ${time}: each lasts ${minutesOf(draft)} minutes.`,
      remedy,
    ),
  ];
  const apart = (usualStep([...instants.values()]) ?? step) / MINUTE_MS;
  const isCoarser = apart <= 60 && apart > minutesOf(draft);
  const notes = draft.start ? [] : [NO_START];
  return { rows, minutes: isCoarser ? apart : minutesOf(draft), errors, notes };
}

function placeFromMidnight(draft: Draft, table: Timetable, minutes: number, choices: Choices): Placement {
  const { rows } = fromMidnight(table, minutes);
  const placement = placeByTime(draft, { ...table, rows }, choices);
  const note = `Row ${rows[0].row + 1} was taken to start ${brief((rows[0].clock + rows[0].elapsed) / MINUTE_MS / 60)} h after midnight.`;
  return { ...placement, minutes, notes: [...placement.notes, note] };
}

function placementOf(draft: Draft, layout: Layout, table: Timetable, choices: Choices): Placement {
  if (table.hasClock) return placeByTime(draft, table, choices);
  if (table.rows[0].index === undefined) return placeInOrder(draft, layout, choices);
  const { headedMinutes = minutesOf(draft) } = table;
  if (headedMinutes !== minutesOf(draft)) return placeFromMidnight(draft, table, headedMinutes, choices);
  const countsHours = HOURS_NAME.test(layout.times.countName ?? '') && table.rows.every(({ index = 0 }) => index < 25);
  if (countsHours || table.span)
    return placeFromMidnight(draft, table, countsHours ? Math.max(60, minutesOf(draft)) : minutesOf(draft), choices);
  return placeByNumber(draft, table);
}

export function placeRows(draft: Draft, layout: Layout, table: Timetable, choices: Choices): Placement {
  const placement = placementOf(draft, layout, table, choices);
  if (placement.errors.length > 0) return placement;
  const firstRows = new Map([...placement.rows].reverse().map(({ row, period }) => [period, row]));
  const errors = errorOf(
    placement.rows.filter(({ row, period }) => firstRows.get(period) !== row),
    ({ period }) => `It is for the same period as row ${(firstRows.get(period) ?? 0) + 1}.`,
    'Keep one row for each period.',
  );
  return { ...placement, errors };
}
