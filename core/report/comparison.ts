// The two methods side by side: over the horizon, in one period, and unit by unit.
import { sum } from '../math';
import { shortfallCharge } from '../model/check';
import { hasEmission } from '../model/emission';
import { METHOD_NAMES, METHODS, POSITIONS, relativeGap, type Result, type Results } from '../model/result';
import type { Position } from '../model/result-schema';
import {
  costUnit,
  currencyOf,
  emissionUnitOf,
  hasCommitment,
  massOf,
  periodCount,
  periodHours,
  type Scenario,
} from '../model/scenario';
import { count, decimalsOf, duration } from '../text';
import { lineMoves } from './lines';
import { hasRenewables, meanPrice, periodFigures, quantitiesOf, showsLosses, type PeriodFigures } from './periods';
import { hasShortfall, pricedShortfalls, SHORTFALLS, totalShortfall } from './shortfall';
import { column, difference, figure, headingOf, tableOf, type Column, type Figure, type Table } from './tables';
import { statusName } from './status';
import { stateName } from './unit-state';

type Line = [heading: string, cell: (result: Result) => string | Figure];

function effortOf({ lagrange, pso, elapsedMs }: Result): string {
  const steps = lagrange ? count(lagrange.nodes, 'node') : pso && count(pso.iterations, 'iteration');
  return steps ? `${steps} in ${duration(elapsedMs)}` : duration(elapsedMs);
}

const resultsIn = (results: Results) => METHODS.flatMap((method) => results[method] ?? []);
const dispatchesIn = (results: Results) => resultsIn(results).filter(({ periods }) => periods.length > 0);
const nameOf = ({ method, status }: Result) => `${METHOD_NAMES[method]}${status === 'failed' ? ', failed' : ''}`;

export const WHY_THERE: Column = { name: 'Why there' };

export const shadowPriceColumn = (scenario: Scenario): Column => ({
  name: 'Shadow price',
  unit: `${currencyOf(scenario)}/MWh`,
  exportName: 'Limit multiplier',
});

/** Every period's figures, for each method that has a dispatch. */
export const figuresByResult = (scenario: Scenario, results: Results): Map<Result, PeriodFigures[]> =>
  new Map(dispatchesIn(results).map((result) => [result, periodFigures(scenario, result)]));

function periodLines(scenario: Scenario, results: Results, period: number, except: string[] = []): Line[] {
  const figures = figuresByResult(scenario, results);
  return quantitiesOf(scenario, [...figures.values()].at(0)?.[period].emission ?? 0)
    .filter(({ name }) => !except.includes(name))
    .map(({ name, column, decimals }) => [
      headingOf(column),
      (result) => figure(figures.get(result)?.[period][name], decimals.compared),
    ]);
}

function energyLines(scenario: Scenario, results: Results): Line[] {
  const days = figuresByResult(scenario, results);
  function total(result: Result, of: (figures: PeriodFigures) => number): number {
    const day = days.get(result);
    return day ? periodHours(scenario) * sum(day.map(of)) : NaN;
  }
  const energy = (heading: string, name: 'generation' | 'losses' | 'curtailed'): Line => [
    `${heading} (MWh)`,
    (result) =>
      figure(
        total(result, (figures) => figures[name]),
        2,
      ),
  ];
  return [
    [`Mean price (${currencyOf(scenario)}/MWh)`, (result) => figure(meanPrice(result), 4)],
    energy('Generation', 'generation'),
    ...(showsLosses(scenario) ? [energy('Losses', 'losses')] : []),
    ...(hasRenewables(scenario) ? [energy('Curtailed', 'curtailed')] : []),
    ...pricedShortfalls(scenario).map((kind): Line => [
      `${SHORTFALLS[kind].label} (MWh)`,
      (result) => figure(days.has(result) ? totalShortfall(scenario, result, kind) : null, 2),
    ]),
  ];
}

function byMethod(
  results: Result[],
  lines: (Line | false)[],
  name = ({ method }: Result) => METHOD_NAMES[method],
): Table {
  return tableOf(
    ['', ...results.map((result) => ({ name: name(result), method: result.method }))],
    lines.filter((line) => line !== false).map(([heading, cell]) => [heading, ...results.map(cell)]),
  );
}

/** A column for each method. */
export function summaryTable(scenario: Scenario, results: Results): Table {
  const unit = costUnit(scenario);
  const decimals = decimalsOf(dispatchesIn(results).at(0)?.emission ?? 0);
  // With a shortfall they count its charge, which is no cost.
  const ofLines = resultsIn(results).some(hasShortfall) ? undefined : results.lagrange?.lineCosts;
  return byMethod(resultsIn(results), [
    ['Status', statusName],
    [`Cost (${unit})`, ({ cost }) => figure(cost, 2)],
    Boolean(scenario.emissionPrice) && [
      `With emission (${unit})`,
      ({ objective, periods }) => figure(objective && objective - shortfallCharge(scenario, periods), 2),
    ],
    resultsIn(results).some(hasShortfall) && [
      `With shortfall charge (${unit})`,
      ({ objective }) => figure(objective, 2),
    ],
    [`Lower bound (${unit})`, ({ lowerBound }) => figure(lowerBound, 2)],
    results.lagrange?.status === 'feasible' && ['Gap (%)', (result) => figure(100 * (relativeGap(result) ?? NaN), 4)],
    ...(periodCount(scenario) > 1
      ? energyLines(scenario, results)
      : periodLines(scenario, results, 0, ['cost', 'emission'])),
    hasEmission(scenario) && [`Emission (${emissionUnitOf(scenario)})`, ({ emission }) => figure(emission, decimals)],
    scenario.emissionCap !== undefined && [
      `Price of the cap (${currencyOf(scenario)}/${massOf(scenario)})`,
      ({ lagrange }) => figure(lagrange?.capPrice, 4),
    ],
    ofLines !== undefined && [`Cost of congestion (${unit})`, ({ lineCosts }) => figure(lineCosts?.congestion, 2)],
    ofLines?.security !== undefined && [
      `Cost of N-1 security (${unit})`,
      ({ lineCosts }) => figure(lineCosts?.security, 2),
    ],
    ['Search', effortOf],
  ]);
}

export function periodTable(scenario: Scenario, results: Results, period: number): Table {
  return byMethod(dispatchesIn(results), periodLines(scenario, results, period), nameOf);
}

/** One name where the methods agree. */
function fuelsOf(dispatches: Result[], unit: number, period: number): string {
  const [first, second = first] = dispatches.map(({ periods }) => periods[period].fuels?.[unit] ?? '');
  return first === second ? first : `${first} (PSO: ${second})`;
}

/** A row for each unit: each method's output, their difference, and the Lagrange conditions. */
export function unitTable(scenario: Scenario, results: Results, period = 0): Table {
  const price = `${currencyOf(scenario)}/MWh`;
  const dispatches = dispatchesIn(results);
  const [first, second] = dispatches.map(({ periods }) => periods[period].outputs);
  const hasFuels = scenario.units.some(({ cost, heat }) => (heat ?? cost).segments);
  const committed = hasCommitment(scenario) ? dispatches.at(0) : undefined;
  const priced = results.lagrange?.periods.at(period);
  const conditions = priced?.units;
  const moves = priced && lineMoves(scenario, priced);
  const whyThere = (position: Position, unit: number) =>
    moves?.has(unit) ? `${POSITIONS[position]}, ${moves.get(unit)}` : POSITIONS[position];
  const hasBusPrices = priced?.busPrices !== undefined;
  const busPriceAt = (congestion?: number | null) => figure((priced?.price ?? NaN) + (congestion ?? NaN), 4);
  return tableOf(
    [
      'Unit',
      ...dispatches.map((result) => ({ name: nameOf(result), unit: 'MW', method: result.method })),
      ...(dispatches.length > 1 ? [column('Difference', 'MW')] : []),
      ...(hasFuels ? ['Fuel'] : []),
      ...(committed ? ['On or off'] : []),
      ...(conditions
        ? [WHY_THERE, column('Incremental cost', price), 'Penalty factor', shadowPriceColumn(scenario)]
        : []),
      ...(hasBusPrices ? [column('Bus price', price)] : []),
    ],
    (dispatches.length > 0 ? scenario.units : []).map(({ name }, i) => [
      name,
      ...dispatches.map(({ periods }) => figure(periods[period].outputs[i], 4)),
      ...(dispatches.length > 1 ? [difference(first[i], second[i], 4)] : []),
      ...(hasFuels ? [fuelsOf(dispatches, i, period)] : []),
      ...(committed ? [stateName(scenario, committed, period, i)] : []),
      ...(conditions
        ? [
            whyThere(conditions[i].position, i),
            ...[conditions[i].incrementalCost, conditions[i].penaltyFactor, conditions[i].limitMultiplier].map(
              (value) => figure(value, 4),
            ),
          ]
        : []),
      ...(hasBusPrices ? [busPriceAt(conditions?.[i].congestion)] : []),
    ]),
  );
}
