// Changes to the periods of a draft. Each works in place, and keeps every series as long as the demand.
import { rounded } from '../math';
import { periodsInDay, periodStart } from './clock';
import { freeName } from './edits';
import { requireSize } from './limits';
import {
  isAvailable,
  periodCount,
  type Draft,
  type DraftUnit,
  type Entry,
  type Scenario,
  type Series,
} from './scenario';

/** A list that is too short goes on with its last value. */
function listOf<T>(series: Series<T>, periods: number): T[] {
  const values = [series].flat() as T[];
  return Array.from({ length: periods }, (_, period) => values[Math.min(period, values.length - 1)]);
}

/** One value where all are alike, and none where that is the usual one. */
function shortest<T>(values: T[], usual: T): Series<T> | undefined {
  return values.some((value) => value !== values[0]) ? values : values[0] === usual ? undefined : values[0];
}

/** The series that a scenario or a unit may leave out, and what each is then. */
function change<T, K extends string>(
  owner: { [key in K]?: Series<T> },
  key: K,
  usual: T,
  periods: number,
  edit?: (values: T[]) => void,
): void {
  const values = listOf<T>(owner[key] ?? usual, periods).map((value) => value ?? usual);
  edit?.(values);
  const series = shortest(values, usual);
  if (series === undefined) Reflect.deleteProperty(owner, key);
  else owner[key] = series;
}

export function setPeriodCount(draft: Draft, periods: number): void {
  if (periods > periodCount(draft)) requireSize(draft.units.length, periods, false);
  const demand = listOf(draft.demand, periods).map((value) => value ?? '');
  draft.demand = periods === 1 ? demand[0] : demand;
  change<Entry, 'reserve'>(draft, 'reserve', 0, periods);
  for (const unit of draft.units) {
    change(unit, 'online', true, periods);
    change(unit, 'capacity', unit.pMax, periods);
  }
}

/** Repeats each period a number of times. */
export function splitPeriods(draft: Draft, parts: number): void {
  requireSize(draft.units.length, parts * periodCount(draft), false);
  const repeated = <T>(series: Series<T>) =>
    Array.isArray(series) ? series.flatMap((value) => Array<T>(parts).fill(value)) : series;
  draft.demand = repeated([draft.demand].flat());
  draft.reserve &&= repeated(draft.reserve);
  for (const unit of draft.units) {
    unit.online &&= repeated(unit.online);
    unit.capacity &&= repeated(unit.capacity);
  }
}

/** Values for the periods from `first` on. A blank is what the field is when it is absent. */
type Values<T> = [first: number, values: (T | undefined)[]];

const overwrite =
  <T>(usual: T, [first, values]: Values<T>) =>
  (all: T[]) =>
    values.forEach((value, k) => (all[first + k] = value ?? usual));

export function setDemand(draft: Draft, ...values: Values<Entry>): void {
  const demand = listOf(draft.demand, periodCount(draft));
  overwrite<Entry>('', values)(demand);
  draft.demand = demand.length === 1 ? demand[0] : demand;
}

export function setReserve(draft: Draft, ...values: Values<Entry>): void {
  change<Entry, 'reserve'>(draft, 'reserve', 0, periodCount(draft), overwrite<Entry>(0, values));
}

export function setCapacity(draft: Draft, unit: DraftUnit, ...values: Values<Entry>): void {
  change(unit, 'capacity', unit.pMax, periodCount(draft), overwrite(unit.pMax, values));
}

export function setOnline(draft: Draft, unit: DraftUnit, ...values: Values<boolean>): void {
  change(unit, 'online', true, periodCount(draft), overwrite<boolean>(true, values));
}

/**
 * The horizon that follows a scenario's, with each unit starting from its last output. Its series are copies, and
 * a whole day is followed by a whole day, whatever the clocks do.
 */
export function nextHorizon(scenario: Scenario, lastOutputs: number[]): Draft {
  const draft = JSON.parse(JSON.stringify(scenario)) as Draft;
  const periods = periodCount(scenario);
  for (const [i, unit] of draft.units.entries()) {
    const initial = isAvailable(unit, periods - 1) ? rounded(lastOutputs[i], 6) : undefined;
    if (initial !== undefined) unit.ramp = { ...unit.ramp, initial };
    else delete unit.ramp?.initial;
  }
  const start = periodStart(scenario, periods);
  if (start) draft.start = start;
  if (periods === periodsInDay(scenario) && periods !== periodsInDay(draft)) setPeriodCount(draft, periodsInDay(draft));
  const stem = scenario.name.replace(/, (continued|from \d{4}-\d\d-\d\d)( \d+)?$/, '');
  draft.name = freeName(`${stem}, ${start ? `from ${start.slice(0, 10)}` : 'continued'}`, [scenario.name]);
  return draft;
}
