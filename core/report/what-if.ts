// The answers to what-if questions, as tables and words.
import { costUnit, currencyOf, periodCount, type Scenario } from '../model/scenario';
import type { Alternative, WhatIf } from '../studies/alternatives';
import type { SweepPoint } from '../studies/sweep';
import { brief, count, listed, mw } from '../text';
import { column, difference, figure, tableOf, type Table } from './tables';
import { statusName } from './verdict';

const UNDECIDED = 'Undecided: out of time';
const UNPROVEN = 'Feasible, not proven';

function outcomeOf({ status, objective, shortfall, reasons, isOutOfTime }: Alternative, isDay: boolean): string {
  if (status === 'infeasible') {
    const why = reasons.slice(0, shortfall === 0 ? undefined : isDay ? 1 : 0).join(' ');
    return why ? `Infeasible. ${why}` : 'Infeasible';
  }
  if (status === 'feasible') return isOutOfTime ? `${UNPROVEN}: out of time` : UNPROVEN;
  return status === 'failed' && isOutOfTime ? UNDECIDED : statusName({ status, cost: objective });
}

/** Each row against the first, which is the scenario as it is. */
export function alternativesTable(scenario: Scenario, whatIf: WhatIf, found: Alternative[]): Table {
  const [unit, base] = [costUnit(scenario), found.at(0)?.objective ?? null];
  const [isOutage, isDay] = [whatIf === 'outages', periodCount(scenario) > 1];
  const rows = found.map((alternative, k) => {
    const { label, objective, shortfall } = alternative;
    const change =
      k === 0 ? figure(null, 2) : isOutage ? difference(base, objective, 2) : difference(objective, base, 2);
    return [
      label,
      figure(objective, 2),
      change,
      figure((100 * (change.value ?? NaN)) / Math.abs(base ?? NaN), 3),
      ...(isOutage ? [figure(shortfall || null, 2)] : []),
      outcomeOf(alternative, isDay),
    ];
  });
  const change = isOutage ? 'Extra cost' : 'It costs';
  return tableOf(
    [
      isOutage ? 'Unit out' : 'Scenario',
      column('Optimum', unit),
      column(change, unit),
      column(change, '%'),
      ...(isOutage ? [column(isDay ? 'Worst shortfall' : 'Shortfall', 'MW')] : []),
      'Outcome',
    ],
    rows,
  );
}

export const gapsOf = (points: SweepPoint[]): [number, number][] =>
  points
    .slice(0, -1)
    .flatMap(({ demand, endsStretch }, k): [number, number][] => (endsStretch ? [[demand, points[k + 1].demand]] : []));

const spanOf = (points: SweepPoint[]) =>
  points.length > 1
    ? `from ${brief(points[0].demand)} to ${mw(points[points.length - 1].demand)}`
    : `of ${mw(points[0].demand)}`;

/** What the sweep has shown of the demands that it solved. Only one with nothing left open says that all can be met. */
function rangeOf(points: SweepPoint[]): string {
  const met = points.filter(({ isUndecided }) => !isUndecided);
  if (met.length === 0) return 'no dispatch was found.';
  const gaps = gapsOf(points).map(([from, to]) => `${brief(from)} to ${mw(to)}`);
  const gapList = `${count(gaps.length, 'gap')}: ${listed(gaps, 'and', 5)}.`;
  if (points.some(({ isUndecided, mayHideGap }) => isUndecided || mayHideGap))
    return `dispatches were found for demands ${spanOf(met)}, with ${gaps.length > 0 ? `at least ${gapList}` : 'no proven gap.'}`;
  return `demands ${spanOf(met)} can be met, ${gaps.length > 0 ? `but for ${gapList}` : 'with no gap.'}`;
}

export function sweepVerdict(points: SweepPoint[], isStopped = false): string {
  if (points.length === 0) return isStopped ? 'It was stopped before the first point.' : 'No demand can be met.';
  const range = rangeOf(points);
  const undecided = points.filter(({ isUndecided }) => isUndecided);
  const unproven = points.filter(({ isProven }) => !isProven).length - undecided.length;
  const unsearched = points.findIndex(({ mayHideGap }) => mayHideGap);
  const sentences = [
    isStopped ? `Stopped early. So far, ${range}` : `${range[0].toUpperCase()}${range.slice(1)}`,
    undecided.length > 0 && `The time limit left ${count(undecided.length, 'demand')} ${spanOf(undecided)} undecided.`,
    unsearched >= 0 && `A narrow gap above ${mw(points[Math.max(0, unsearched - 1)].demand)} is not ruled out.`,
    unproven > 0 && `${count(unproven, 'point is', 'points are')} not proven optimal.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

export function sweepTable(scenario: Scenario, points: SweepPoint[]): Table {
  return tableOf(
    [
      column('Demand', 'MW'),
      column('Cost', costUnit({ ...scenario, demand: 0 })),
      column('Price λ', `${currencyOf(scenario)}/MWh`),
      ...scenario.units.map(({ name }) => column(name, 'MW')),
      'Outcome',
    ],
    points.map(({ demand, cost, price, outputs, isProven, isUndecided }) => [
      figure(demand, 4),
      figure(cost, 2),
      figure(price, 4),
      ...outputs.map((output) => figure(output, 4)),
      isUndecided ? UNDECIDED : isProven ? statusName({ status: 'optimal', cost }) : UNPROVEN,
    ]),
  );
}
