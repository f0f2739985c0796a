// Two runs side by side: what went in differently, and what came out.
import { sum } from '../math';
import { changedFields, scenarioChanges } from '../model/changes';
import { METHOD_NAMES, METHODS, type Method, type PeriodResult, type Result } from '../model/result';
import { costUnit, currencyOf, periodCount } from '../model/scenario';
import { methodsOf, SETTING_FIELDS, type Settings } from '../model/settings';
import type { RunRecord } from './identity';
import { column, difference, figure, tableOf, type Figure, type Table } from './tables';
import { statusName } from './verdict';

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

export function inputChanges(a: Run, b: Run): Table {
  const settings = [...changedFields(a.settings, b.settings)].map(({ path, from, to }) => [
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
    method: Method,
    valueOf: (result: Result) => Figure['value'],
    decimals: number,
    isMoney = true,
  ) => {
    const [from, to] = [a, b].map(({ results }) => results[method] && valueOf(results[method]));
    const cells = figures(from, to, decimals);
    return [
      `${METHOD_NAMES[method]} ${label}`,
      cells[0],
      cells[1],
      isComparable || !isMoney ? cells[2] : figure(null, 0),
    ];
  };
  const rows = METHODS.flatMap((method) => [
    [
      `${METHOD_NAMES[method]} status`,
      ...[a, b].map(({ results, settings }) =>
        results[method] ? statusName(results[method]) : methodsOf(settings).includes(method) ? 'No result' : 'Not run',
      ),
      '',
    ],
    line(`cost (${both(costUnit)})`, method, ({ cost }) => cost, 2),
    line(`${mean}losses (MW)`, method, (result) => meanOf(result, ({ losses }) => losses), 4, false),
    ...(method === 'lagrange'
      ? [line(`${mean}price (${both(currencyOf)}/MWh)`, method, (result) => meanOf(result, ({ price }) => price), 4)]
      : []),
  ]);
  return tableOf(['', ...headings(a, b), 'Change'], rows);
}

/** Units are matched by name. */
export function outputChanges(a: Run, b: Run, method: Method): Table {
  const [before, after] = [a, b].map(
    ({ scenario, results }) =>
      new Map(scenario.units.map(({ name }, i) => [name, meanOf(results[method], ({ outputs }) => outputs[i])])),
  );
  return tableOf(
    ['Unit', ...[...headings(a, b), 'Change'].map((heading) => column(heading, spansPeriods(a, b) ? 'mean MW' : 'MW'))],
    [...new Set([...before.keys(), ...after.keys()])].map((name) => [
      name,
      ...figures(before.get(name), after.get(name), 4),
    ]),
  );
}
