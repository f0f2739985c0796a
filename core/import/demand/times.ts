// When each row of a demand table starts, and the time zone that makes sense of that.
import { MINUTE_MS, namedZone, periodStart, zoneOf, type Zone } from '../../model/clock';
import type { Draft } from '../../model/scenario';
import { midnightBefore, timeOf } from '../../model/timeline';
import type { Reading } from '../reading';
import { instantsByClock, instantsIn, type Timed } from './clock-change';
import { daysLater, type Clocked } from './clocked';
import { irregularities, usualStep } from './time-columns';
import { clockText } from './timestamps';
import type { Timetable } from './timetable';

/** One zone for each usual way of changing the clocks. */
const USUAL_ZONES = [
  'Europe/Berlin',
  'Europe/Lisbon',
  'Europe/Helsinki',
  'America/New_York',
  'America/Chicago',
  'America/Denver',
  'America/Los_Angeles',
  'America/Sao_Paulo',
  'America/Santiago',
  'Australia/Sydney',
  'Pacific/Auckland',
];

export interface Times {
  /** In the table's order. Without dates, instants only tell how far apart the rows are. */
  rows: Timed[];
  /** Absent where the table does not tell. */
  minutes?: number;
  /** These are absent where its periods are only numbered. */
  zone?: Zone;
  timeZone?: string;
  /** Whether the table has times without dates. */
  isUndated?: boolean;
}

function zonedTimes(rows: Clocked[], draft: Draft, reading: Reading): Omit<Times, 'minutes'> {
  const { timeZone: given = draft.timeZone } = reading.choices;
  const timesIn = (timeZone: string) => ({
    rows: instantsIn(namedZone(timeZone), rows),
    zone: namedZone(timeZone),
    timeZone,
  });
  if (given) return timesIn(given);
  const usualOffset = zoneOf(draft)(0);
  const zone = () => rows[0].offset ?? usualOffset;
  const plain = { rows: instantsIn(zone, rows), zone };
  const irregularityOf = (times: Pick<Times, 'rows'>) => irregularities(times.rows.map(({ instant }) => instant));
  const hasOffsets = rows[0].offset !== undefined;
  const hasOffsetOf = (own: Zone, { midnight, clock, offset = 0, length = 0 }: Clocked) =>
    [0, length].some((later) => own(midnight + clock + later - offset * MINUTE_MS) === offset);
  const fitsBy = (instantsOf: typeof instantsIn) => (timeZone: string) =>
    hasOffsets
      ? rows.every((row) => hasOffsetOf(namedZone(timeZone), row))
      : irregularityOf({ rows: instantsOf(namedZone(timeZone), rows) }) < irregularityOf(plain);
  const changes = hasOffsets ? rows.some(({ offset }) => offset !== rows[0].offset) : irregularityOf(plain) > 0;
  const found = changes
    ? (USUAL_ZONES.find(fitsBy(instantsByClock)) ?? USUAL_ZONES.find(fitsBy(instantsIn)))
    : undefined;
  if (found)
    reading.notes.push(
      `The clocks change as they do in ${found}, which was taken for the time zone. Set the zone if it is another.`,
    );
  else if (!hasOffsets && usualOffset === 0) reading.notes.push('The times have no zone, and were kept as UTC.');
  return found ? timesIn(found) : plain;
}

/**
 * The midnight that times without dates count from: that of the chosen day, of the scenario's start, or of today.
 * Times from 00:00 need none in a scenario without a start, since its numbered periods count from midnight.
 */
function dayFor(rows: Clocked[], draft: Draft, reading: Reading): number | undefined {
  if (reading.choices.from) return Date.parse(reading.choices.from);
  if (periodStart(draft, 0)) return midnightBefore(timeOf(draft, 0).wall);
  if (rows.some(({ midnight, clock }) => midnight + clock === 0)) return undefined;
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  reading.notes.push(`The times have no date, and were taken for today's, ${clockText(today).slice(0, 10)}.`);
  return today;
}

/** The times of a table that gives the scenario its periods. */
export function timesOf({ rows, hasClock, minutes, span }: Timetable, draft: Draft, reading: Reading): Times {
  const day = span ? 0 : hasClock ? dayFor(rows, draft, reading) : undefined;
  const found =
    day === undefined
      ? { rows: rows.map(({ row, midnight, clock, elapsed }) => ({ row, instant: midnight + clock + elapsed })) }
      : zonedTimes(daysLater(rows, day), draft, reading);
  const step = usualStep(found.rows.map(({ instant }) => instant));
  return { ...found, minutes: hasClock ? step && step / MINUTE_MS : minutes, isUndated: hasClock && !span };
}
