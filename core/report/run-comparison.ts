// Two runs side by side: what went in differently, and what came out.
import { sum } from '../math';
import { changedFields, scenarioChanges } from '../model/changes';
import { needsPlanning } from '../model/features';
import { totalCosts } from '../model/figures';
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { costUnit, currencyOf, hasCommitment, periodCount, type Scenario } from '../model/scenario';
import { methodsOf, SETTING_FIELDS, type Settings } from '../model/settings';
import { brief, listed } from '../text';
import { sourceAccounts, unitAccounts } from './accounts';
import { commonTime } from './common-time';
import { costIn, energyIn, horizonText, inputsIn, sharedPart } from './common-totals';
import type { RunRecord } from './identity';
import { meanPrice, showsLosses } from './periods';
import { COST_NAMES, kindsIn } from './plan-tables';
import { statusName } from './status';
import {
  column,
  difference,
  figure,
  fromTo,
  headingOf,
  tableOf,
  tableWith,
  type Field,
  type Figure,
  type Row,
  type Table,
} from './tables';

type Run = RunRecord & { id: number };

const headings = (a: Run, b: Run) => [`Run ${a.id}`, `Run ${b.id}`];

const either = (a: Run, b: Run, holds: (scenario: Scenario) => boolean) => holds(a.scenario) || holds(b.scenario);

const spansPeriods = (a: Run, b: Run) => either(a, b, (scenario) => periodCount(scenario) > 1);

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
  const [one, other] = inputsIn(commonTime(a.scenario, b.scenario).slices, [a.scenario, b.scenario]);
  const scenario = scenarioChanges(one, other).map(({ place, from, to }) => [place, from, to]);
  const counts = [a, b].map((run) => String(periodCount(run.scenario)));
  const periods = counts[0] === counts[1] ? [] : [['Periods', ...counts]];
  return tableOf(['Input', ...headings(a, b)], [...periods, ...scenario, ...settings, ...version]);
}

/** Each run's figure. One that `isMoney` has no change between two currencies, or between an hour and a day. */
interface Line {
  label: string;
  values: Figure['value'][];
  decimals: number;
  isMoney?: boolean;
  /** Of the time that both runs cover, and so comparable whatever their horizons. */
  isShared?: boolean;
}

const bothOf = (a: Run, b: Run, unitOf: typeof costUnit) =>
  [...new Set([unitOf(a.scenario), unitOf(b.scenario)])].join(' and ');

/** What one run gives for its side of a pair, if it has a schedule there. */
function sidesOf<T>(
  a: Run,
  b: Run,
  { methods }: Pair,
  of: (result: Result, run: Run, side: number) => T,
): (T | undefined)[] {
  return [a, b].map((run, k) => {
    const result = run.results[methods[k]];
    return result?.periods.length ? of(result, run, k) : undefined;
  });
}

function rowsOf(a: Run, b: Run, lines: (Line | false)[]): Row[] {
  const isWhole = sharedPart(a, b) === undefined;
  const unitOf = isWhole ? costUnit : currencyOf;
  const isSameMoney = unitOf(a.scenario) === unitOf(b.scenario);
  return lines
    .filter((line) => line !== false)
    .map(({ label, values, decimals, isMoney, isShared }) => {
      const [from, to, change] = figures(values[0], values[1], decimals);
      const isComparable = (isWhole || isShared) && (isSameMoney || !isMoney);
      return [label, from, to, isComparable ? change : figure(null, 0)];
    });
}

const meanLosses = ({ periods }: Result) => sum(periods.map(({ losses }) => losses)) / periods.length;

export function outcomeChanges(a: Run, b: Run): Table {
  const [mean, decimals] = spansPeriods(a, b) ? ['mean ', 2] : ['', 4];
  const statusOf = (run: Run, method: Method) =>
    run.results[method] ? statusName(run.results[method]) : runs(run, method) ? 'No result' : 'Not run';
  const shared = sharedPart(a, b);
  const horizons = shared ? [['Horizon', horizonText(a.scenario), horizonText(b.scenario), '']] : [];
  const rows = pairsOf(a, b).flatMap((pair) => [
    [`${pair.name} status`, statusOf(a, pair.methods[0]), statusOf(b, pair.methods[1]), ''],
    ...rowsOf(a, b, [
      {
        label: `${pair.name} cost (${bothOf(a, b, costUnit)})`,
        values: sidesOf(a, b, pair, ({ cost }) => cost),
        decimals: 2,
        isMoney: true,
      },
      shared !== undefined &&
        shared.length > 0 && {
          label: `In the time both cover (${bothOf(a, b, currencyOf)})`,
          values: sidesOf(a, b, pair, ({ periods }, { scenario }, side) => costIn(shared, side, scenario, periods)),
          decimals: 2,
          isMoney: true,
          isShared: true,
        },
      either(a, b, showsLosses) && {
        label: `${pair.name} ${mean}losses (MW)`,
        values: sidesOf(a, b, pair, meanLosses),
        decimals,
      },
      !pair.methods.includes('pso') && {
        label: `${pair.name} ${mean}price (${bothOf(a, b, currencyOf)}/MWh)`,
        values: sidesOf(a, b, pair, meanPrice),
        decimals,
        isMoney: true,
      },
    ]),
  ]);
  return tableOf(['', ...headings(a, b), 'Change'], [...horizons, ...rows]);
}

/** By a label with the fuel's unit, so that only like amounts are compared. */
function fuelsBurnt(scenario: Scenario, result: Result): Map<string, number> {
  const accounts = sourceAccounts(scenario, result);
  return new Map(
    (scenario.fuels ?? []).flatMap(({ name, unit }) => {
      const amount = accounts.get(name)?.fuelBurnt ?? null;
      return amount === null ? [] : [[headingOf(column(`${name} burnt`, unit)), amount] as const];
    }),
  );
}

/** The starts, each kind of cost and each fuel burnt. It has no rows unless a run needs planning. */
export function planChanges(a: Run, b: Run, pair: Pair): Table {
  const units = sidesOf(a, b, pair, (result, { scenario }) => unitAccounts(scenario, result));
  const costs = units.map((accounts) => accounts && totalCosts(accounts.map((account) => account.costs)));
  const burnt = sidesOf(a, b, pair, (result, { scenario }) => fuelsBurnt(scenario, result));
  const rows = rowsOf(a, b, [
    either(a, b, hasCommitment) && {
      label: 'Number of starts',
      values: units.map((accounts) => accounts && sum(accounts.map(({ starts }) => starts))),
      decimals: 0,
    },
    ...kindsIn(...costs).map((kind) => ({
      label: `${COST_NAMES[kind]} (${bothOf(a, b, currencyOf)})`,
      values: costs.map((own) => own?.[kind]),
      decimals: 2,
      isMoney: true,
    })),
    ...[...new Set(burnt.flatMap((own) => [...(own?.keys() ?? [])]))].map((label) => ({
      label,
      values: burnt.map((own) => own?.get(label)),
      decimals: 1,
    })),
  ]);
  return tableOf(['', ...headings(a, b), 'Change'], either(a, b, needsPlanning) ? rows : []);
}

/** Each unit's output, or over several periods its energy in the time that both runs cover. Units are matched by name. */
export function outputChanges(a: Run, b: Run, pair: Pair): Table {
  const isDay = spansPeriods(a, b);
  const shared = sharedPart(a, b);
  const [before, after] = sidesOf(a, b, pair, (result, { scenario }, side) => {
    const accounts = unitAccounts(scenario, result);
    const amountOf = (i: number) =>
      shared ? energyIn(shared, side, result.periods, i) : isDay ? accounts[i].energy : result.periods[0].outputs[i];
    return new Map(scenario.units.map(({ name }, i) => [name, { ...accounts[i], amount: amountOf(i) }]));
  });
  const names = [...new Set([a, b].flatMap(({ scenario }) => scenario.units.map(({ name }) => name)))];
  const amounts = (name: string) => figures(before?.get(name)?.amount, after?.get(name)?.amount, isDay ? 1 : 4);
  const hasStarts = Boolean(before && after) && !shared && either(a, b, hasCommitment);
  const change = (heading: string, field: 'hoursOn' | 'starts'): Field<string> =>
    hasStarts && [
      heading,
      (name) => {
        const [from, to] = [before, after].map((side) => side?.get(name)).map((own) => (own ? brief(own[field]) : '–'));
        return fromTo(from, to) || from;
      },
    ];
  return tableWith(shared?.length === 0 ? [] : names, [
    ['Unit', (name) => name],
    change('Hours on', 'hoursOn'),
    change('Starts', 'starts'),
    ...[...headings(a, b), 'Change'].map((heading, k): Field<string> => [
      column(heading, isDay ? 'MWh' : 'MW'),
      (name) => amounts(name)[k],
    ]),
  ]);
}
