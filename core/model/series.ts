// Changes to the periods of a draft. Each works in place, and keeps every series as long as the demand.
import { rounded } from '../math';
import { periodStart } from './clock';
import { freeName, setAt } from './edits';
import { scenarioField, scenarioFields, unitField, type Field } from './fields';
import { fieldsOf, REQUIRED } from './fields/definition';
import { LIMITS, requireSize } from './limits';
import { mergedValue } from './merge';
import { valueAt, type Path } from './problem';
import {
  isAvailable,
  periodCount,
  type Draft,
  type DraftUnit,
  type Entry,
  type Scenario,
  type Series,
} from './scenario';
import { coversDay, matchPeriods, periodsToMatch } from './timeline';

/** One series of a draft, whether or not the draft gives it. */
export interface DraftSeries {
  field: Field;
  /** The draft itself, or the item of a list that has the series, such as a unit. */
  owner: { name: string };
  /** From the draft. */
  path: Path;
  value: Series<Value> | undefined;
  /** What it is where it is absent. */
  usual: Value;
}

type Value = Entry | boolean | null;

export function seriesOf(owner: DraftSeries['owner'], field: Field, ownerPath: Path = []): DraftSeries {
  const { series = { usual: '' } } = field.type;
  return {
    field,
    owner,
    path: [...ownerPath, ...field.path],
    value: valueAt(owner, field.path) as DraftSeries['value'],
    usual: 'usual' in series ? series.usual : (valueAt(owner, [series.sameAs]) as Value),
  };
}

const seriesAmong = (fields: Field[]) => fields.filter(({ type }) => type.series);
const LISTS = scenarioFields.map(({ path, type }) => ({ path, fields: seriesAmong(fieldsOf(type.items ?? {})) }));

/** Every series of the table of fields: the scenario's own, and then those of each unit. */
export function* allSeries(draft: Draft): Iterable<DraftSeries> {
  for (const field of seriesAmong(scenarioFields)) yield seriesOf(draft, field);
  for (const { path, fields } of LISTS.filter((list) => list.fields.length > 0)) {
    for (const [index, item] of ((valueAt(draft, path) ?? []) as DraftSeries['owner'][]).entries())
      for (const field of fields) yield seriesOf(item, field, [...path, index]);
  }
}

/** A list that is too short goes on with its last value. */
function listOf({ owner, field, usual }: DraftSeries, periods: number): Value[] {
  const values = [(valueAt(owner, field.path) as DraftSeries['value']) ?? usual].flat();
  return Array.from({ length: periods }, (_, period) => values[Math.min(period, values.length - 1)] ?? usual);
}

/** As one value where all are alike, and as none where that is the usual one. The demand's length counts the periods. */
function store({ field, owner, usual }: DraftSeries, values: Value[]): void {
  const [first] = values;
  const isList = field.name === 'demand' ? values.length > 1 : values.some((value) => value !== first);
  setAt(owner, field.path, isList ? values : first === usual && field.absent !== REQUIRED ? undefined : first);
}

export function setPeriodCount(draft: Draft, periods: number): void {
  if (periods > periodCount(draft)) requireSize(draft.units.length, periods, false);
  for (const series of allSeries(draft)) if (series.value !== undefined) store(series, listOf(series, periods));
}

/** Makes a period of each list of present periods, with their values. */
export function takePeriods(draft: Draft, sources: number[][]): void {
  const before = periodCount(draft);
  if (sources.length > before) requireSize(draft.units.length, sources.length, false);
  for (const series of allSeries(draft)) {
    if (series.value === undefined) continue;
    const values = listOf(series, before);
    const taken = sources.map((periods) => periods.map((period) => values[period]));
    store(
      series,
      taken.map((own) => mergedValue(own, series.usual)),
    );
  }
}

/** A copy of a scenario in which every series has its value in one period. */
export function atPeriod(scenario: Scenario, period: number): Scenario {
  const copy = JSON.parse(JSON.stringify(scenario)) as Scenario;
  for (const { field, owner, value } of allSeries(copy))
    if (Array.isArray(value)) setAt(owner, field.path, value[period]);
  return copy;
}

/** Values for the periods from `first` on. A blank is what the field is when it is absent. */
type Values<T> = [first: number, values: (T | undefined)[]];

export function setSeries(draft: Draft, series: DraftSeries, ...[first, values]: Values<Value>): void {
  const all = listOf(series, periodCount(draft));
  values.forEach((value, k) => (all[first + k] = value ?? series.usual));
  store(series, all);
}

export function setDemand(draft: Draft, ...values: Values<Entry>): void {
  setSeries(draft, seriesOf(draft, scenarioField('demand')), ...values);
}

export function setCapacity(draft: Draft, unit: DraftUnit, ...values: Values<Entry>): void {
  setSeries(draft, seriesOf(unit, unitField('capacity')), ...values);
}

export function setOnline(draft: Draft, unit: DraftUnit, ...values: Values<boolean>): void {
  setSeries(draft, seriesOf(unit, unitField('online')), ...values);
}

/**
 * The horizon that follows a scenario's, with each unit starting from its last output. Its series are copies. Those of
 * a day or more stay at their clock times, and whole days are followed by whole days, whatever the clocks do.
 */
export function nextHorizon(scenario: Scenario, lastOutputs: number[], lastOn?: boolean[]): Draft {
  const draft = JSON.parse(JSON.stringify(scenario)) as Draft;
  const periods = periodCount(scenario);
  for (const [i, unit] of draft.units.entries()) {
    const wasRunning = lastOn?.[i] ?? isAvailable(unit, periods - 1);
    const initial = wasRunning ? rounded(lastOutputs[i], 6) : undefined;
    if (initial !== undefined) unit.ramp = { ...unit.ramp, initial };
    else delete unit.ramp?.initial;
  }
  const start = periodStart(scenario, periods);
  if (start) draft.start = start;
  if (start && coversDay(scenario)) {
    const wanted = Math.min(LIMITS.periods, periodsToMatch(scenario, draft));
    takePeriods(draft, matchPeriods(scenario, draft, wanted).sources);
  }
  const stem = scenario.name.replace(/, (continued|from \d{4}-\d\d-\d\d)( \d+)?$/, '');
  draft.name = freeName(`${stem}, ${start ? `from ${start.slice(0, 10)}` : 'continued'}`, [scenario.name]);
  return draft;
}
