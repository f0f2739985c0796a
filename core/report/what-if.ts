// The answers to what-if questions, as tables and words.
import { costUnit, currencyOf, periodCount, type Scenario } from '../model/scenario';
import type { Alternative, WhatIf } from '../studies/alternatives';
import type { SweepPoint } from '../studies/sweep';
import { brief, count, listed, mw } from '../text';
import { column, difference, figure, tableOf, type Table } from './tables';
import { statusName } from './verdict';

/** Each row against the first, which is the scenario as it is. */
export function alternativesTable(scenario: Scenario, whatIf: WhatIf, found: Alternative[]): Table {
  const [unit, base] = [costUnit(scenario), found.at(0)?.objective ?? null];
  const [isOutage, isDay] = [whatIf === 'outages', periodCount(scenario) > 1];
  const rows = found.map(({ label, status, objective, shortfall, reasons }, k) => {
    const change =
      k === 0 ? figure(null, 2) : isOutage ? difference(base, objective, 2) : difference(objective, base, 2);
    return [
      label,
      figure(objective, 2),
      change,
      figure((100 * (change.value ?? NaN)) / Math.abs(base ?? NaN), 3),
      ...(isOutage ? [figure(shortfall || null, 2)] : []),
      status === 'infeasible'
        ? ['Infeasible', reasons.slice(0, shortfall === 0 ? undefined : isDay ? 1 : 0).join(' ')]
            .filter(Boolean)
            .join('. ')
        : `${statusName({ status, cost: objective })}${status === 'feasible' ? ', not proven' : ''}`,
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

export function sweepVerdict(points: SweepPoint[], isStopped = false): string {
  if (points.length === 0) return isStopped ? 'It was stopped before the first point.' : 'No demand can be met.';
  const gaps = gapsOf(points).map(([from, to]) => `${brief(from)} to ${mw(to)}`);
  const unproven = points.filter(({ isProven }) => !isProven).length;
  const range = `${isStopped ? 'Stopped early. So far, demands' : 'Demands'} from ${brief(points[0].demand)} to ${mw(points[points.length - 1].demand)} can be met`;
  return `${range}${gaps.length > 0 ? `, but for ${count(gaps.length, 'gap')}: ${listed(gaps, 'and', 5)}.` : ', with no gap.'}${unproven > 0 ? ` ${count(unproven, 'point is', 'points are')} not proven optimal.` : ''}`;
}

export function sweepTable(scenario: Scenario, points: SweepPoint[]): Table {
  return tableOf(
    [
      column('Demand', 'MW'),
      column('Cost', costUnit({ ...scenario, demand: 0 })),
      column('Price λ', `${currencyOf(scenario)}/MWh`),
      ...scenario.units.map(({ name }) => column(name, 'MW')),
    ],
    points.map(({ demand, cost, price, outputs }) => [
      figure(demand, 4),
      figure(cost, 2),
      figure(price, 4),
      ...outputs.map((output) => figure(output, 4)),
    ]),
  );
}
