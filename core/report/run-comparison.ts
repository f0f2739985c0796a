// Two runs side by side: what went in differently, and what came out.
import { sum } from '../math';
import { changedFields, scenarioChanges } from '../model/changes';
import { METHOD_NAMES, METHODS, type Method, type PeriodResult, type Result } from '../model/result';
import { costUnit, currencyOf, periodCount } from '../model/scenario';
import { methodsOf, SETTING_FIELDS, type Settings } from '../model/settings';
import { listed } from '../text';
import type { RunRecord } from './identity';
import { meanPrice } from './periods';
import { statusName } from './status';
import { column, difference, figure, tableOf, type Figure, type Table } from './tables';

type Run = Required<RunRecord>;

const headings = (a: Run, b: Run) => [`Run ${a.id}`, `Run ${b.id}`];

const spansPeriods = (...runs: Run[]) => runs.some(({ scenario }) => periodCount(scenario) > 1);

function meanOf(result: Result | undefined, of: (period: PeriodResult) => number | null): number | undefined {
  const mean = result && sum(result.periods.map((period) => of(period) ?? NaN)) / result.periods.length;
  return Number.isFinite(mean) ? mean : undefined;
}

function figures(from: Figure['value'], to: Figure['value'], decimals: number): Figure[] {
  return [figure(from, decimals), figure(to, decimals), difference(from, to, decimals)];
}

const runs = ({ settings }: Run, method: Method) => methodsOf(settings).includes(method);

/** Two results to set side by side. */
export interface Pair {
  name: string;
  methods: [Method, Method];
}

/** Each method that either run has with itself; but where they share none, the one's with the other's. */
export function pairsOf(a: Run, b: Run): Pair[] {
  if (METHODS.some((method) => runs(a, method) && runs(b, method)))
    return METHODS.filter((method) => runs(a, method) || runs(b, method)).map((method) => ({
      name: METHOD_NAMES[method],
      methods: [method, method],
    }));
  const [[first], [second]] = [a, b].map(({ settings }) => methodsOf(settings));
  return [{ name: `${METHOD_NAMES[first]} against ${METHOD_NAMES[second]}:`, methods: [first, second] }];
}

export function inputChanges(a: Run, b: Run): Table {
  const comparesSwarms = runs(a, 'pso') && runs(b, 'pso');
  const [before, after] = [a, b].map(({ settings }) => ({
    ...(comparesSwarms ? settings : { timeLimit: settings.timeLimit, gap: settings.gap }),
    methods: listed(methodsOf(settings).map((method) => METHOD_NAMES[method])),
  }));
  const settings = [...changedFields(before, after)].map(({ path, from, to }) => [
    SETTING_FIELDS[path[0] as keyof Settings].label,
    from,
    to,
  ]);
  const version = a.appVersion === b.appVersion ? [] : [['App version', a.appVersion, b.appVersion]];
  const scenario = scenarioChanges(a.scenario, b.scenario).map(({ place, from, to }) => [place, from, to]);
  return tableOf(['Input', ...headings(a, b)], [...scenario, ...settings, ...version]);
}

export function outcomeChanges(a: Run, b: Run): Table {
  const isComparable = costUnit(a.scenario) === costUnit(b.scenario);
  const mean = spansPeriods(a, b) ? 'mean ' : '';
  const both = (unitOf: typeof costUnit) => [...new Set([unitOf(a.scenario), unitOf(b.scenario)])].join(' and ');
  const line = (
    label: string,
    { name, methods }: Pair,
    valueOf: (result: Result) => Figure['value'],
    decimals: number,
    isMoney = true,
  ) => {
    const [from, to] = [a.results[methods[0]], b.results[methods[1]]].map((result) => result && valueOf(result));
    const cells = figures(from, to, decimals);
    return [`${name} ${label}`, cells[0], cells[1], isComparable || !isMoney ? cells[2] : figure(null, 0)];
  };
  const statusOf = (run: Run, method: Method) =>
    run.results[method] ? statusName(run.results[method]) : runs(run, method) ? 'No result' : 'Not run';
  const rows = pairsOf(a, b).flatMap((pair) => [
    [`${pair.name} status`, statusOf(a, pair.methods[0]), statusOf(b, pair.methods[1]), ''],
    line(`cost (${both(costUnit)})`, pair, ({ cost }) => cost, 2),
    line(`${mean}losses (MW)`, pair, (result) => meanOf(result, ({ losses }) => losses), 4, false),
    ...(pair.methods.includes('pso') ? [] : [line(`${mean}price (${both(currencyOf)}/MWh)`, pair, meanPrice, 4)]),
  ]);
  return tableOf(['', ...headings(a, b), 'Change'], rows);
}

/** Units are matched by name. */
export function outputChanges(a: Run, b: Run, { methods }: Pair): Table {
  const [before, after] = [a, b].map(
    ({ scenario, results }, k) =>
      new Map(scenario.units.map(({ name }, i) => [name, meanOf(results[methods[k]], ({ outputs }) => outputs[i])])),
  );
  return tableOf(
    ['Unit', ...[...headings(a, b), 'Change'].map((heading) => column(heading, spansPeriods(a, b) ? 'mean MW' : 'MW'))],
    [...new Set([...before.keys(), ...after.keys()])].map((name) => [
      name,
      ...figures(before.get(name), after.get(name), 4),
    ]),
  );
}
