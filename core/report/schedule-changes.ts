// Who must do what differently: two schedules compared by clock time and unit name.
import { rounded } from '../math';
import { initialHours } from '../model/commitment';
import { periodCount } from '../model/scenario';
import type { SetPoint, TimedSchedule } from '../model/timed-schedule';
import { unitFinder } from '../model/unit-names';
import { count, fixed, listed, mw } from '../text';
import { commonTime, type CommonTime, type Slice } from './common-time';
import { column, figure, tableWith, type Figure, type Table } from './tables';

/** In MW. */
export const DEFAULT_THRESHOLD = 1;

const ACTIONS = {
  start: 'Start',
  stayOn: 'Stay on',
  stop: 'Stop',
  stayOff: 'Stay off',
  added: 'New unit',
  removed: 'Unit removed',
  up: 'Up',
  down: 'Down',
};

/** One unit's change over periods that follow each other. */
export interface ScheduleChange {
  unit: string;
  action: keyof typeof ACTIONS;
  from: number;
  until: number;
  /** A set point for each slice of its time, or undefined where the run has no such unit. */
  was: (SetPoint | undefined)[];
  now: (SetPoint | undefined)[];
  /** MW up, for a unit that runs in both schedules. */
  move?: number;
}

export interface ScheduleChanges {
  /** Starts and stops first, then moves; each in the order of time. */
  changes: ScheduleChange[];
  notes: string[];
  time: CommonTime;
  /** Of a MW. A difference that they do not show is no change. */
  decimals: number;
  isOnePeriod: boolean;
}

/** Whether the unit is running just before an instant, where the schedule or its initial state says so. */
function runsBefore(schedule: TimedSchedule, name: string, instant: number): boolean | undefined {
  const before = schedule.setPointAt(name, instant - 1);
  if (before !== undefined) return before !== null;
  const unit = schedule.scenario.units.find((each) => each.name === name);
  return unit?.commitment && initialHours(unit) > 0;
}

function changesOf(unit: string, first: TimedSchedule, second: TimedSchedule, slices: Slice[], decimals: number) {
  const changes: ScheduleChange[] = [];
  for (const { periods, from, until } of slices) {
    const [was, now] = [first.setPointAt(unit, first.instants[periods[0]]), second.setPointAt(unit, from)];
    const ran = typeof was === 'number';
    const runs = typeof now === 'number';
    const move = ran && runs ? rounded(now - was, decimals) : undefined;
    if (move === 0 || !(ran || runs)) continue;

    const last = changes.at(-1);
    if (last?.until === from && last.move === move && (typeof last.now[0] === 'number') === runs) {
      last.until = until;
      last.was.push(was);
      last.now.push(now);
      continue;
    }
    const actionOf = (): ScheduleChange['action'] => {
      if (move !== undefined) return move > 0 ? 'up' : 'down';
      if (was === undefined || now === undefined) return runs ? 'added' : 'removed';
      if (runsBefore(second, unit, from) === runs) return runs ? 'stayOn' : 'stayOff';
      return runs ? 'start' : 'stop';
    };
    changes.push({ unit, action: actionOf(), from, until, was: [was], now: [now], move });
  }
  return changes;
}

const isMove = ({ move }: ScheduleChange) => move !== undefined;
const sizeOf = ({ move = Infinity }: ScheduleChange) => Math.abs(move);

/** Units this small, in MW, are a laboratory's or a microgrid's. */
const SMALL_UNITS = 10;

export function scheduleChanges(was: TimedSchedule, now: TimedSchedule): ScheduleChanges {
  const time = commonTime(was.scenario, now.scenario);
  const decimals = now.scenario.units.every(({ pMax }) => pMax < SMALL_UNITS) ? 3 : 1;
  const namesOnlyIn = (one: TimedSchedule, other: TimedSchedule) => {
    const find = unitFinder(other.scenario.units);
    return one.scenario.units.flatMap(({ name }) => (find(name) === undefined ? name : []));
  };
  const [added, removed] = [namesOnlyIn(now, was), namesOnlyIn(was, now)];
  const changes = [...now.scenario.units.map(({ name }) => name), ...removed]
    .flatMap((name) => changesOf(name, was, now, time.slices, decimals))
    .sort((a, b) => +isMove(a) - +isMove(b) || a.from - b.from || (isMove(a) ? sizeOf(b) - sizeOf(a) : 0));
  const notes = [
    ...time.notes,
    ...(added.length > 0 ? [`New: ${listed(added)}.`] : []),
    ...(removed.length > 0 ? [`Removed: ${listed(removed)}.`] : []),
  ];
  const isOnePeriod = [was, now].every(({ scenario }) => periodCount(scenario) === 1);
  return { changes, notes, time, decimals, isOnePeriod };
}

/** An output that varies over the row's time is given as its least and its greatest. */
function outputCell([first, ...rest]: ScheduleChange['was'], decimals: number): string | Figure {
  if (typeof first !== 'number') return first === null ? 'off' : '–';
  const outputs = [first, ...rest.map(Number)];
  const [least, most] = [Math.min(...outputs), Math.max(...outputs)].map((output) => fixed(output, decimals));
  return least === most ? figure(first, decimals) : `${least} to ${most}`;
}

function summaryOf(shown: ScheduleChange[], hidden: number, threshold: number): string {
  const unitsIn = (changes: ScheduleChange[]) => new Set(changes.map(({ unit }) => unit)).size;
  const [switching, moving] = [unitsIn(shown.filter((change) => !isMove(change))), unitsIn(shown.filter(isMove))];
  const clauses = [
    ...(switching > 0 ? [`${count(switching, 'unit starts or stops', 'units start or stop')} differently`] : []),
    ...(moving > 0 ? [count(moving, 'unit changes its output', 'units change their outputs')] : []),
  ];
  const small = `${count(hidden, 'move')} under ${mw(threshold)} ${hidden === 1 ? 'is' : 'are'} hidden.`;
  if (clauses.length === 0) return hidden > 0 ? `No unit starts or stops differently. ${small}` : 'Nothing changes.';
  return `${clauses.join(', and ')}.${hidden > 0 ? ` ${small}` : ''}`;
}

/** The changes, but for moves under `threshold` MW, with a sentence that counts both. */
export function changesTable(
  { changes, time, decimals, isOnePeriod }: ScheduleChanges,
  threshold = DEFAULT_THRESHOLD,
): { table: Table; summary: string } {
  const shown = changes.filter((change) => sizeOf(change) >= threshold);
  const table = tableWith(shown, [
    ['Unit', ({ unit }) => unit],
    ['Change', ({ action }) => ACTIONS[action]],
    !isOnePeriod && [time.heading, ({ from, until }) => time.label(from, until)],
    [column('Was', 'MW'), ({ was }) => outputCell(was, decimals)],
    [column('Now', 'MW'), ({ now }) => outputCell(now, decimals)],
    [column('Move', 'MW'), ({ move }) => (move === undefined ? '' : { ...figure(move, decimals), isSigned: true })],
  ]);
  const isCompared = time.slices.length > 0;
  return {
    table,
    summary: isCompared ? summaryOf(shown, changes.length - shown.length, threshold) : 'Nothing can be compared.',
  };
}
