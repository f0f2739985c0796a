// Instants of a horizon as the clocks on the wall show them.
import { instantsAt, isoIn, MINUTE_MS, minutesOf, periodStart, zoneOf } from '../model/clock';
import { periodCount, type Scenario } from '../model/scenario';
import { timeOf } from '../model/timeline';

export interface LocalTime {
  /** "14:00", with the date if the horizon has several, and the offset if the hour repeats. Or the period's number. */
  label: string;
  /** Milliseconds, as if the clock showed UTC. Undefined where periods are only numbered. */
  wall?: number;
  /** "UTC-03:00". */
  offset?: string;
  isRepeated?: boolean;
}

const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });

export const hasClock = (scenario: Scenario): boolean => periodStart(scenario, 0) !== undefined;

/** Remembers its answers, since every unit asks for the same few. */
export function localTimes(scenario: Scenario): (instant: number) => LocalTime {
  if (!hasClock(scenario)) return (instant) => ({ label: String(instant / MINUTE_MS / minutesOf(scenario) + 1) });
  const zone = zoneOf(scenario);
  const [first, last] = [0, periodCount(scenario) - 1].map((period) => periodStart(scenario, period)?.slice(0, 10));
  const known = new Map<number, LocalTime>();

  function localTime(instant: number): LocalTime {
    const [iso, wall] = [isoIn(zone, instant), instant + zone(instant) * MINUTE_MS];
    const [offset, isRepeated] = [`UTC${iso.slice(19)}`, instantsAt(zone, wall).length > 1];
    const date = first === last ? '' : `${DAY_AND_MONTH.format(wall)} `;
    return { label: `${date}${iso.slice(11, 16)}${isRepeated ? ` (${offset})` : ''}`, wall, offset, isRepeated };
  }
  return (instant) => {
    const time = known.get(instant) ?? localTime(instant);
    known.set(instant, time);
    return time;
  };
}

/** "14:00 to 24:00, local time (America/Sao_Paulo)", or "Periods 1 to 24". */
export function spanOf(scenario: Scenario): string {
  if (!hasClock(scenario)) return `Periods 1 to ${periodCount(scenario)}`;
  const timeAt = localTimes(scenario);
  const [from, to] = [0, periodCount(scenario)].map((period) => timeAt(timeOf(scenario, period).instant));
  return `${from.label} to ${to.label === '00:00' ? '24:00' : to.label}, local time (${scenario.timeZone ?? from.offset})`;
}
