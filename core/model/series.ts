// Changes to the periods of a draft. Each works in place, and keeps every series as long as the demand.
import { rounded } from '../math';
import { periodStart } from './clock';
import { freeName, setAt } from './edits';
import { scenarioField, scenarioFields, unitField, type Field } from './fields';
import { fieldsOf, REQUIRED } from './fields/definition';
import { LIMITS, requireSize } from './limits';
import { mergedMinimum, mergedValue } from './merge';
import { valueAt, type Path } from './problem';
import { isRunning } from './solution';
import { copyOf, periodCount, type Draft, type DraftUnit, type Entry, type Scenario, type Series } from './scenario';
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

/** In files, without its unit: "Demand", or "Gas fuel price". */
export const seriesHeading = (draft: Draft, { owner, field }: DraftSeries): string =>
  owner === draft ? (field.export ?? '') : `${owner.name} ${field.export?.toLowerCase()}`;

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

/** A raised minimum is merged together with the upper limits, since with an equal one it is a fixed schedule. */
function mergedLimits(unit: DraftUnit, before: number, sources: number[][]): [DraftSeries, Value[]][] {
  const series = (['minimum', 'capacity', 'derating'] as const).map((name) => seriesOf(unit, unitField(name)));
  const [minimums, capacities, deratings] = series.map((each) => listOf(each, before));
  const merged = sources.map((periods) =>
    mergedMinimum(periods.map((t) => ({ minimum: minimums[t], capacity: capacities[t], derating: deratings[t] }))),
  );
  return [
    [series[0], merged.map(({ minimum }) => minimum)],
    [series[2], merged.map(({ derating }) => derating)],
  ];
}

/** Makes a period of each list of present periods, with their values. */
export function takePeriods(draft: Draft, sources: number[][]): void {
  const before = periodCount(draft);
  if (sources.length > before) requireSize(draft.units.length, sources.length, false);
  const limits = draft.units.flatMap((unit) => (unit.minimum === undefined ? [] : mergedLimits(unit, before, sources)));
  for (const series of allSeries(draft)) {
    if (series.value === undefined) continue;
    const values = listOf(series, before);
    const taken = sources.map((periods) => periods.map((period) => values[period]));
    store(
      series,
      taken.map((own) => mergedValue(own, series.usual)),
    );
  }
  for (const [series, values] of limits) store(series, values);
}

/** A copy of a scenario in which every series has its value in one period. */
export function atPeriod(scenario: Scenario, period: number): Scenario {
  const copy = copyOf(scenario);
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
 * The last period alone does not show hours on and off, or stored energy: `continuation` carries those too.
 */
export function nextHorizon(scenario: Scenario, lastOutputs: number[], lastOn?: boolean[]): Draft {
  const draft = copyOf<Draft>(scenario);
  const periods = periodCount(scenario);
  const last = Array.from({ length: periods }, () => ({ outputs: lastOutputs, on: lastOn }));
  for (const [i, unit] of draft.units.entries()) {
    const whenOff = unit.commitment && 0;
    const initial = isRunning(scenario, last, periods - 1, i) ? rounded(lastOutputs[i], 6) : whenOff;
    delete unit.commitment?.initialHours;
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
