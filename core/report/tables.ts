// The result tables, once, for the window, the clipboard and the command line.
import type { Cell } from '../formats/table';
import { rounded, sum } from '../math';
import { POSITIONS } from '../model/marginal';
import { METHOD_NAMES, METHODS, relativeGap, type Result } from '../model/result';
import { costUnit, currencyOf, type Scenario } from '../model/scenario';
import { count, duration, fixed } from '../text';
import { statusName, type Results } from './verdict';

/** A number with the decimals that it is shown to. */
export interface Figure {
  value: number | null | undefined;
  decimals: number;
}

export interface Table {
  header: string[];
  rows: (string | Figure)[][];
}

export const figure = (value: Figure['value'], decimals: number): Figure => ({ value, decimals });

export const shown = (cell: string | Figure): string =>
  typeof cell === 'string' ? cell : fixed(cell.value, cell.decimals);

/** "Cost ($/h)" → ["Cost", "$/h"]. */
export function splitHeading(heading: string): [name: string, unit?: string] {
  const parts = /^(.*?) \((.*)\)$/.exec(heading);
  return parts ? [parts[1], parts[2]] : [heading];
}

/** For a spreadsheet: real numbers, without thousands marks. */
export function plainRows({ header, rows }: Table): Cell[][] {
  const plain = (cell: string | Figure) =>
    typeof cell === 'string'
      ? cell
      : typeof cell.value === 'number' && Number.isFinite(cell.value)
        ? rounded(cell.value, cell.decimals)
        : null;
  return [header, ...rows.map((row) => row.map(plain))];
}

/** The difference between two figures as they are shown, so that the columns add up. */
export function difference(from: Figure['value'], to: Figure['value'], decimals: number): Figure {
  const isKnown = typeof from === 'number' && typeof to === 'number';
  return figure(isKnown ? rounded(to, decimals) - rounded(from, decimals) : null, decimals);
}

function effortOf({ lagrange, pso, elapsedMs }: Result): string {
  const steps = lagrange ? count(lagrange.nodes, 'node') : pso && count(pso.iterations, 'iteration');
  return steps ? `${steps} in ${duration(elapsedMs)}` : duration(elapsedMs);
}

const resultsIn = (results: Results) => METHODS.flatMap((method) => results[method] ?? []);

/** A column for each method. */
export function summaryTable(scenario: Scenario, results: Results): Table {
  const unit = costUnit(scenario);
  const hasEmission = scenario.units.some(({ emission }) => emission);
  const lines: ([string, (result: Result) => string | Figure] | false)[] = [
    ['Status', statusName],
    [`Cost (${unit})`, ({ cost }) => figure(cost, 2)],
    [`Lower bound (${unit})`, ({ lowerBound }) => figure(lowerBound, 2)],
    results.lagrange?.status === 'feasible' && ['Gap (%)', (result) => figure(100 * (relativeGap(result) ?? NaN), 4)],
    [`Price λ (${currencyOf(scenario)}/MWh)`, ({ periods }) => figure(periods.at(0)?.price, 4)],
    ['Generation (MW)', ({ periods }) => figure(periods.length > 0 ? sum(periods[0].outputs) : null, 4)],
    ['Losses (MW)', ({ periods }) => figure(periods.at(0)?.losses, 4)],
    hasEmission && ['Emission', ({ emission }) => figure(emission, 6)],
    ['Search', effortOf],
  ];
  return {
    header: ['', ...resultsIn(results).map(({ method }) => METHOD_NAMES[method])],
    rows: lines.filter((line) => line !== false).map(([label, cell]) => [label, ...resultsIn(results).map(cell)]),
  };
}

/** One name where the methods agree. */
function fuelsOf(dispatches: Result[], unit: number): string {
  const [first, second = first] = dispatches.map(({ periods }) => periods[0].fuels?.[unit] ?? '');
  return first === second ? first : `${first} (PSO: ${second})`;
}

/** A row for each unit: each method's output, their difference, and the Lagrange conditions. */
export function unitTable(scenario: Scenario, results: Results): Table {
  const price = `${currencyOf(scenario)}/MWh`;
  const dispatches = resultsIn(results).filter(({ periods }) => periods.length > 0);
  const [first, second] = dispatches.map(({ periods }) => periods[0].outputs);
  const hasFuels = scenario.units.some(({ cost }) => cost.segments);
  const conditions = results.lagrange?.periods.at(0)?.units;
  return {
    header: [
      'Unit',
      ...dispatches.map(({ method, status }) => `${METHOD_NAMES[method]}${status === 'failed' ? ', failed' : ''} (MW)`),
      ...(dispatches.length > 1 ? ['Difference (MW)'] : []),
      ...(hasFuels ? ['Fuel'] : []),
      ...(conditions
        ? ['Why there', `Incremental cost (${price})`, 'Penalty factor', `Limit multiplier (${price})`]
        : []),
    ],
    rows: (dispatches.length > 0 ? scenario.units : []).map(({ name }, i) => [
      name,
      ...dispatches.map(({ periods }) => figure(periods[0].outputs[i], 4)),
      ...(dispatches.length > 1 ? [difference(first[i], second[i], 4)] : []),
      ...(hasFuels ? [fuelsOf(dispatches, i)] : []),
      ...(conditions
        ? [
            POSITIONS[conditions[i].position],
            ...[conditions[i].incrementalCost, conditions[i].penaltyFactor, conditions[i].limitMultiplier].map(
              (value) => figure(value, 4),
            ),
          ]
        : []),
    ]),
  };
}
