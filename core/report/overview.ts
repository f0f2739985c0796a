// A day for a manager: its key figures, its energy, fuel and cost, and what to watch.
import { sum } from '../math';
import { periodLabels } from '../model/clock';
import { hasEmission } from '../model/emission';
import { isSolved, type Result } from '../model/result';
import { currencyOf, massOf, periodHours, requiresReserve, type Scenario } from '../model/scenario';
import { timeOf } from '../model/timeline';
import { decimalsOf, fixed, mwh } from '../text';
import { sourceOf, totalOf, unitAccounts } from './accounts';
import { pastOf, pastTotal, revisionsText, type Past, type PastEntry } from './day-accounts';
import type { RunRecord } from './identity';
import { hasClock, localTimes } from './local-time';
import { periodFigures } from './periods';
import { column, figure, tableWith, type Figure, type Table } from './tables';
import { warningsOf } from './warnings';

export interface KeyFigure {
  name: string;
  unit?: string;
  value: Figure;
  /** For a re-dispatch: with the hours before it. */
  wholeDay?: Figure;
  remark: string;
}

export interface Overview {
  /** For a re-dispatch: what its figures cover. */
  coverage?: string;
  figures: KeyFigure[];
  /** Each ends with its total. */
  byFuel: Table;
  byUnit: Table;
  warnings: string[];
}

interface Line {
  name: string;
  source: string;
  energy: number;
  cost: number;
  starts: number;
  fuelBurnt: number | null;
  past: PastEntry[];
}

function added(name: string, source: string, lines: Line[]): Line {
  const total = (of: 'energy' | 'cost' | 'starts') => sum(lines.map((line) => line[of]));
  const burnt = lines.flatMap(({ fuelBurnt }) => fuelBurnt ?? []);
  return {
    name,
    source,
    energy: total('energy'),
    cost: total('cost'),
    starts: total('starts'),
    fuelBurnt: source && burnt.length > 0 ? sum(burnt) : null,
    past: lines.flatMap(({ past }) => past),
  };
}

/** With those that only an earlier revision had. */
function unitLines(scenario: Scenario, result: Result, past: PastEntry[]): Line[] {
  const lines = new Map<string, Line>();
  for (const [i, { energy, costs, starts, fuelBurnt }] of unitAccounts(scenario, result).entries()) {
    const [{ name }, source] = [scenario.units[i], sourceOf(scenario.units[i])];
    lines.set(name, { name, source, energy, cost: totalOf(costs), starts, fuelBurnt, past: [] });
  }
  for (const entry of past) {
    if (!lines.has(entry.unit)) lines.set(entry.unit, added(entry.unit, entry.source, []));
    lines.get(entry.unit)?.past.push(entry);
  }
  return [...lines.values()];
}

function linesTable(scenario: Scenario, heading: string, lines: Line[], hasPast: boolean): Table {
  const currency = currencyOf(scenario);
  const burns = lines.some(({ fuelBurnt }) => fuelBurnt !== null);
  const measureOf = (source: string) => scenario.fuels?.find(({ name }) => name === source)?.unit ?? '';
  const measures = new Set(lines.flatMap(({ source, fuelBurnt }) => (fuelBurnt === null ? [] : measureOf(source))));
  const shared = measures.size === 1 ? [...measures][0] || undefined : undefined;
  return tableWith(
    [...lines, added('Total', '', lines)],
    [
      [heading, ({ name }) => name],
      [column('Energy', 'MWh'), ({ energy }) => figure(energy, 1)],
      burns && [column('Fuel burnt', shared), ({ fuelBurnt }) => (fuelBurnt === null ? '' : figure(fuelBurnt, 0))],
      measures.size > 1 && ['In', ({ source, fuelBurnt }) => (fuelBurnt === null ? '' : measureOf(source))],
      ['Starts', ({ starts }) => figure(starts, 0)],
      [column('Cost', currency), ({ cost }) => figure(cost, 0)],
      hasPast && [column('Whole day', 'MWh'), ({ energy, past }) => figure(energy + pastTotal(past, 'energy'), 1)],
      hasPast && [column('Whole day', currency), ({ cost, past }) => figure(cost + pastTotal(past, 'cost'), 0)],
    ],
  );
}

function keyFigures(scenario: Scenario, result: Result, total: Line, hasPast: boolean): KeyFigure[] {
  const [periods, labels] = [periodFigures(scenario, result), periodLabels(scenario)];
  const when = (period: number) => `${hasClock(scenario) ? 'at' : 'in period'} ${labels[period]}`;
  const [demands, margins] = [periods.map(({ demand }) => demand), periods.map((p) => p.reserveHeld - p.reserve)];
  const [peak, tightest] = [demands.indexOf(Math.max(...demands)), margins.indexOf(Math.min(...margins))];
  const { reserveHeld, reserve } = periods[tightest];
  const curtailed = periodHours(scenario) * sum(periods.map((period) => period.curtailed));
  const emission = hasEmission(scenario) ? result.emission : null;
  const amount = (value: number | null, name: Parameters<typeof pastTotal>[1], decimals: number) => ({
    value: figure(value, decimals),
    wholeDay: hasPast && value !== null ? figure(value + pastTotal(total.past, name), decimals) : undefined,
  });
  const perMwh =
    total.energy > 0 && !hasPast ? `${fixed(total.cost / total.energy, 2)} ${currencyOf(scenario)}/MWh` : '';
  return [
    { name: 'Cost', unit: currencyOf(scenario), ...amount(result.cost, 'cost', 0), remark: perMwh },
    {
      name: 'Energy',
      unit: 'MWh',
      ...amount(total.energy, 'energy', 0),
      remark: curtailed >= 0.05 ? `${mwh(curtailed)} ${hasPast ? 'still to be ' : ''}curtailed` : '',
    },
    { name: 'Starts', ...amount(total.starts, 'starts', 0), remark: '' },
    { name: 'Peak demand', unit: 'MW', value: figure(demands[peak], 1), remark: when(peak) },
    {
      name: 'Lowest reserve margin',
      unit: 'MW',
      value: figure(margins[tightest], 1),
      remark: `${when(tightest)}: ${fixed(reserveHeld, 1)} held, ${requiresReserve(scenario) ? fixed(reserve, 1) : 'none'} required`,
    },
    {
      name: 'Emissions',
      unit: massOf(scenario),
      ...amount(emission, 'emission', Math.abs(emission ?? 0) >= 1000 ? 0 : decimalsOf(emission ?? 0) - 2),
      remark: emission === null ? 'No emission data' : '',
    },
  ];
}

function coverageOf({ scenario }: RunRecord, past?: Past): string | undefined {
  if (!past && scenario.units.every(({ planned }) => planned === undefined)) return undefined;
  const timeAt = localTimes(scenario);
  const start = hasClock(scenario) ? timeAt(timeOf(scenario, 0).instant).label : undefined;
  const rest = `Re-dispatch: the figures cover only the rest of the day${start ? `, from ${start}` : ''}.`;
  if (!past) return `${rest} No issued revision covers the time before it.`;
  return `${rest} “Whole day” adds ${timeAt(past.from).label} to ${start} as scheduled in ${revisionsText(past.revisions)}.`;
}

/** A schedule that failed the check has none, so that its figures cannot pass as good. */
export function overviewOf(run: RunRecord, result?: Result): Overview | undefined {
  if (!result || !isSolved(result)) return undefined;
  const { scenario } = run;
  const past = pastOf(run);
  const hasPast = past !== undefined;
  const units = unitLines(scenario, result, past?.entries ?? []);
  const unitsOf = (source: string) => units.filter((line) => line.source === source);
  const fuels = [...new Set(units.map(({ source }) => source))].map((source) => added(source, source, unitsOf(source)));
  return {
    coverage: coverageOf(run, past),
    figures: keyFigures(scenario, result, added('', '', units), hasPast),
    byFuel: linesTable(scenario, 'Fuel', fuels, hasPast),
    byUnit: linesTable(scenario, 'Unit', units, hasPast),
    warnings: warningsOf(run, result, past),
  };
}
