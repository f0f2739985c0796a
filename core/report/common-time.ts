// The time that two horizons both cover, cut wherever a period of either begins.
import { DAY_MS, instantsAt, isoIn, MINUTE_MS, minutesOf, periodLabels, periodStart, zoneOf } from '../model/clock';
import { sum } from '../math';
import { periodCount, type Scenario } from '../model/scenario';
import { clockLength, midnightBefore, timeOf } from '../model/timeline';

export interface Slice {
  /** The period of each horizon that it lies in. */
  periods: [was: number, now: number];
  /** Instants on the second horizon's clock. */
  from: number;
  until: number;
}

export interface CommonTime {
  slices: Slice[];
  /** Whether that is all of both horizons. */
  isWhole: boolean;
  /** How they were lined up, where that needs saying. */
  notes: string[];
  /** "14:00–18:00", or "3–5" for periods that are only numbered. */
  label: (from: number, until: number) => string;
  heading: 'Time' | 'Periods';
}

/** The way from an instant of the first horizon to those of the second, and back. */
interface Alignment {
  forth: (instant: number) => number[];
  back: (instant: number) => number | undefined;
  note?: string;
}

const isDated = (scenario: Scenario) => periodStart(scenario, 0) !== undefined;
const stepOf = (scenario: Scenario) => minutesOf(scenario) * MINUTE_MS;
const startOf = (scenario: Scenario) => timeOf(scenario, 0).instant;
const lengthOf = (scenario: Scenario) => periodCount(scenario) * stepOf(scenario);
const endOf = (scenario: Scenario) => startOf(scenario) + lengthOf(scenario);
const dateOf = (scenario: Scenario) => periodStart(scenario, 0)?.slice(0, 10);

export const hoursIn = ({ from, until }: Slice): number => (until - from) / MINUTE_MS / 60;

const shiftedBy = (shift: number, note?: string): Alignment => ({
  forth: (instant) => [instant + shift],
  back: (instant) => instant - shift,
  note,
});

/** Of a repeated hour the first counts, and a skipped hour is left out. */
function byTimeOfDay(was: Scenario, now: Scenario): Alignment {
  const [first, second] = [was, now].map((scenario) => timeOf(scenario, 0).wall);
  const overlap = (shift: number) =>
    Math.min(first + shift + clockLength(was), second + clockLength(now)) - Math.max(first + shift, second);
  const days = midnightBefore(second) - midnightBefore(first);
  // A horizon that runs past midnight may share more with the day before or after.
  const [shift] = [days, days - DAY_MS, days + DAY_MS].sort((a, b) => overlap(b) - overlap(a));
  const across = (from: Scenario, to: Scenario, by: number) => (instant: number) =>
    instantsAt(zoneOf(to), instant + zoneOf(from)(instant) * MINUTE_MS + by);
  const changesClocks = [was, now].some((scenario) => clockLength(scenario) !== lengthOf(scenario));
  const clocks = changesClocks ? ' The clocks change on one of them, so the two differ in length.' : '';
  return {
    forth: across(was, now, shift),
    back: (instant) => across(now, was, -shift)(instant).at(0),
    note: `${dateOf(was)} and ${dateOf(now)} are different days, so they are compared by time of day.${clocks}`,
  };
}

const isRestOf = (rest: Scenario, whole: Scenario) =>
  lengthOf(rest) < lengthOf(whole) && rest.units.some(({ planned }) => planned !== undefined);

function alignmentOf(was: Scenario, now: Scenario): Alignment {
  const atStarts = (note?: string) => shiftedBy(startOf(now) - startOf(was), note);
  if (periodCount(was) === 1 && periodCount(now) === 1) {
    const [one, other] = [was, now].map((scenario) => periodStart(scenario, 0)?.slice(0, 16).replace('T', ' '));
    return atStarts(
      one && other && one !== other ? `The period of ${one} is set against that of ${other}.` : undefined,
    );
  }
  if (isDated(was) && isDated(now))
    return startOf(was) < endOf(now) && startOf(now) < endOf(was) ? shiftedBy(0) : byTimeOfDay(was, now);
  if (isRestOf(now, was) || isRestOf(was, now)) return shiftedBy(endOf(now) - endOf(was));
  const isAlike = isDated(was) === isDated(now) && lengthOf(was) === lengthOf(now) && stepOf(was) === stepOf(now);
  return atStarts(isAlike ? undefined : 'Without a date on both, they are compared from their first periods.');
}

function slicesOf(was: Scenario, now: Scenario, { forth, back }: Alignment): Slice[] {
  const edgesOf = (scenario: Scenario) => {
    const start = startOf(scenario);
    return Array.from({ length: periodCount(scenario) + 1 }, (_, period) => start + period * stepOf(scenario));
  };
  const [before, after] = [edgesOf(was), edgesOf(now)];
  const edges = [...new Set([...before.flatMap(forth), ...after])].sort((a, b) => a - b);
  return edges.slice(1).flatMap((until, k): Slice[] => {
    const from = edges[k];
    const one = Math.floor(((back(from) ?? NaN) - before[0]) / stepOf(was));
    const other = Math.floor((from - after[0]) / stepOf(now));
    const isInBoth = one >= 0 && one < periodCount(was) && other >= 0 && other < periodCount(now);
    return isInBoth ? [{ periods: [one, other], from, until }] : [];
  });
}

const clockText = (ms: number) =>
  [Math.floor(ms / MINUTE_MS / 60), Math.round(ms / MINUTE_MS) % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');

/** Spans of a dated horizon. The date and the offset are given wherever its periods' own labels have them. */
function clockSpans(scenario: Scenario): CommonTime['label'] {
  const [zone, labels, start] = [zoneOf(scenario), periodLabels(scenario), startOf(scenario)];
  const at = (instant: number, period: number) =>
    labels[period].replace(/\d\d:\d\d/, isoIn(zone, instant).slice(11, 16));
  const periodAt = (instant: number) => Math.floor((instant - start) / stepOf(scenario));
  return (from, until) => {
    const time = isoIn(zone, until).slice(11, 16);
    const first = at(from, periodAt(from));
    const isSameDay = isoIn(zone, from).slice(0, 10) === isoIn(zone, until - 1).slice(0, 10);
    const end =
      until < endOf(scenario) && time !== '00:00' ? at(until, periodAt(until)) : at(until, periodAt(until - 1));
    const last = end.replace('00:00', '24:00');
    return `${first}–${isSameDay ? last.replace(/^\d+ \w+ /, '') : last}`;
  };
}

/** Without dates, the longer horizon's period numbers; or where periods differ in length, the time from its start. */
function labelling(was: Scenario, now: Scenario, { forth, back }: Alignment): Pick<CommonTime, 'label' | 'heading'> {
  if (isDated(now)) return { heading: 'Time', label: clockSpans(now) };
  if (isDated(was)) {
    const spans = clockSpans(was);
    return { heading: 'Time', label: (from, until) => spans(back(from) ?? from, back(until) ?? until) };
  }
  const origin = Math.min(0, ...forth(0));
  if (stepOf(was) !== stepOf(now))
    return { heading: 'Time', label: (from, until) => `${clockText(from - origin)}–${clockText(until - origin)}` };
  const numberAt = (instant: number) => Math.round((instant - origin) / stepOf(now));
  return {
    heading: 'Periods',
    label: (from, until) => [...new Set([numberAt(from) + 1, numberAt(until)])].join('–'),
  };
}

/** By date and time where the horizons overlap, by time of day for different days, and without dates by position. */
export function commonTime(was: Scenario, now: Scenario): CommonTime {
  const alignment = alignmentOf(was, now);
  const slices = slicesOf(was, now, alignment);
  const { label, heading } = labelling(was, now, alignment);
  const isWhole = [was, now].every((each) => lengthOf(each) === sum(slices.map(({ from, until }) => until - from)));
  if (slices.length === 0) return { slices, isWhole, label, heading, notes: ['They have no time in common.'] };
  const span = `${heading === 'Periods' ? 'periods ' : ''}${label(slices[0].from, slices[slices.length - 1].until)}`;
  const notes = [alignment.note ?? [], isWhole ? [] : `Only the time that both cover is compared: ${span}.`].flat();
  return { slices, isWhole, label, heading, notes };
}
