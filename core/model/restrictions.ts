// A unit's outages, deratings, raised minimums and must-run periods, as stretches of a day.
import { MINUTE_MS, minutesOf } from './clock';
import { deratingField, deratingIn, setDerating } from './derating';
import { isAvailable, periodCount, valueIn, type Draft, type DraftUnit, type Entry } from './scenario';
import { setOnline } from './series';
import { midnightBefore, timeOf } from './timeline';

type Reader = (unit: DraftUnit, period: number) => Entry | true | undefined;

const READERS = {
  out: (unit, period) => !isAvailable(unit, period) || undefined,
  derated: deratingIn,
  minimum: ({ minimum, pMin }, period) => (valueIn(minimum, period) === pMin ? undefined : valueIn(minimum, period)),
  mustRun: ({ commitment }, period) => valueIn(commitment?.mustRun, period) || undefined,
} satisfies Record<string, Reader>;

export interface Restriction {
  kind: keyof typeof READERS;
  /** In MW, or true for a kind that has no figure. */
  value: Entry | true;
  first: number;
  /** The period after its last. */
  end: number;
}

export function restrictionsOf(draft: Draft, unit: DraftUnit): Restriction[] {
  const found: Restriction[] = [];
  for (const kind of Object.keys(READERS) as Restriction['kind'][]) {
    for (let period = 0; period < periodCount(draft); period++) {
      const [value, last] = [READERS[kind](unit, period), found.at(-1)];
      if (value === undefined) continue;
      if (last?.kind === kind && last.value === value && last.end === period) last.end++;
      else found.push({ kind, value, first: period, end: period + 1 });
    }
  }
  return found;
}

/** Times are minutes after midnight by the clock, so that they hold whatever the date and the period length. */
export interface Outage {
  from: number;
  until: number;
  /** In MW, for a derating. */
  limit?: number;
}

/** In every period that it touches. */
export function addOutage(day: Draft, unit: DraftUnit, { from, until, limit }: Outage): void {
  const midnight = midnightBefore(timeOf(day, 0).wall);
  const isTouched = Array.from({ length: periodCount(day) }, (_, period) => {
    const start = (timeOf(day, period).wall - midnight) / MINUTE_MS;
    return start < until && start + minutesOf(day) > from;
  });
  const online = isTouched.map((isOut, period) => !isOut && isAvailable(unit, period));
  const deratings = isTouched.map((isDerated, period) => (isDerated ? limit : deratingIn(unit, period)));
  if (limit === undefined) setOnline(day, unit, 0, online);
  else setDerating(day, unit, 0, deratings);
}

export function clearRestrictions(unit: DraftUnit): void {
  Reflect.deleteProperty(unit, deratingField(unit));
  delete unit.online;
  delete unit.minimum;
  delete unit.commitment?.mustRun;
}
