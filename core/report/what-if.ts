// The answers to what-if questions, as tables and words.
import { FEATURES, type Feature } from '../model/features';
import { costUnit, currencyOf, periodCount, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import type { Alternative, WhatIf } from '../studies/alternatives';
import type { SweepPoint } from '../studies/sweep';
import { brief, capitalised, count, listed, mw } from '../text';
import { hasShortfall, shortfallLines, SHORTFALLS } from './shortfall';
import { column, difference, figure, tableOf, type Table } from './tables';
import { provenWithin, statusName } from './status';

const UNDECIDED = 'Undecided: out of time';
const UNPROVEN = 'Feasible, not proven';

function outcomeOf({ status, objective, shortfall, reasons, gap, isOutOfTime }: Alternative, isDay: boolean): string {
  if (status === 'infeasible') {
    const why = reasons.slice(0, shortfall === 0 ? undefined : isDay ? 1 : 0).join(' ');
    return why ? `Infeasible. ${why}` : 'Infeasible';
  }
  if (status === 'feasible')
    return `${gap === undefined ? UNPROVEN : provenWithin(gap)}${isOutOfTime ? ': out of time' : ''}`;
  return status === 'failed' && isOutOfTime ? UNDECIDED : statusName({ status, cost: objective });
}

const isShort = ({ shortfalls = [] }: Alternative) => hasShortfall({ periods: shortfalls });

/** Each row against the first, which is the scenario as it is. Costs are not compared where either has a shortfall. */
export function alternativesTable(scenario: Scenario, whatIf: WhatIf, found: Alternative[]): Table {
  const [unit, base] = [costUnit(scenario), found.at(0)?.objective ?? null];
  const [isOutage, isDay] = [whatIf === 'outages', periodCount(scenario) > 1];
  const lacksReserve = isOutage && found.some(({ reserveShortfall = 0 }) => reserveShortfall > TOLERANCE.checkMw);
  const lack = (size = 0) => figure(size > TOLERANCE.checkMw ? size : null, 2);
  const rows = found.map((alternative, k) => {
    const { label, objective, shortfall, reserveShortfall, shortfalls: periods = [] } = alternative;
    const outcome = outcomeOf(alternative, isDay);
    const change =
      k === 0 || isShort(alternative) || isShort(found[0])
        ? figure(null, 2)
        : isOutage
          ? difference(base, objective, 2)
          : difference(objective, base, 2);
    return [
      label,
      figure(objective, 2),
      change,
      figure((100 * (change.value ?? NaN)) / Math.abs(base ?? NaN), 3),
      ...(isOutage ? [lack(shortfall)] : []),
      ...(lacksReserve ? [lack(reserveShortfall)] : []),
      isShort(alternative)
        ? ['Shortfall:', ...shortfallLines(scenario, { periods }), `${outcome}.`].join(' ')
        : outcome,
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
      ...(lacksReserve ? [column(SHORTFALLS.reserveShortfall.label, 'MW')] : []),
      'Outcome',
    ],
    rows,
  );
}

/** How to read a table of alternatives. */
export function alternativesRemarks(scenario: Scenario, whatIf: WhatIf, found: Alternative[]): string[] {
  const isOutage = whatIf === 'outages';
  const remarks = [
    !isOutage && 'Constraints act together, so their costs need not add up.',
    isOutage && 'A unit that is out also stops paying its no-load cost, so its extra cost can be below zero.',
    isOutage &&
      scenario.units.some(({ energy, storage }) => energy ?? storage) &&
      'It is not held to its least energy or content.',
    found.some(({ gap }) => gap !== undefined) && 'A difference is as uncertain as the gaps of its two solves.',
    found.some(isShort) && 'No cost has a shortfall charge in it, and one with a shortfall is not compared.',
  ];
  return remarks.filter((remark) => remark !== false);
}

/** How a sweep treats what ties its period to the others. */
export function sweepAssumptions(scenario: Scenario, period: number): string[] {
  const isPart = periodCount(scenario) > 1;
  const uses = (feature: Feature) => FEATURES[feature].isUsedBy(scenario);
  const sentences = [
    isPart &&
      'The period is taken alone, with no emission cap and no ramps but those from the initial outputs into the first.',
    uses('commitment') &&
      (period === 0
        ? 'Units start and stop from the initial state, and the cost has their starts and stops in it.'
        : 'Any unit may be on or off, with no minimum times or start costs, unless it must run.'),
    isPart && uses('budgets') && 'A unit may use an equal share of its max energy, and its min energy does not apply.',
    isPart && uses('storage') && 'Storage has its initial content, and ends the period with no less.',
    uses('shortfall') && 'No shortfall is allowed, whatever its price.',
  ];
  return sentences.filter((sentence) => sentence !== false);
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
  const gaps = points.flatMap(({ gap }) => gap ?? []);
  const unproven = points.filter(({ isProven }) => !isProven).length - undecided.length - gaps.length;
  const unsearched = points.findIndex(({ mayHideGap }) => mayHideGap);
  const sentences = [
    isStopped ? `Stopped early. So far, ${range}` : capitalised(range),
    undecided.length > 0 && `The time limit left ${count(undecided.length, 'demand')} ${spanOf(undecided)} undecided.`,
    unsearched === 0 && 'A gap narrower than a step is not ruled out.',
    unsearched > 0 && `A narrow gap above ${mw(points[unsearched - 1].demand)} is not ruled out.`,
    gaps.length > 0 &&
      `${count(gaps.length, 'point is', 'points are')} ${provenWithin(Math.max(...gaps)).toLowerCase()}.`,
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
    points.map(({ demand, cost, price, outputs, isProven, gap, isUndecided }) => [
      figure(demand, 4),
      figure(cost, 2),
      figure(price, 4),
      ...outputs.map((output) => figure(output, 4)),
      isUndecided
        ? UNDECIDED
        : isProven
          ? statusName({ status: 'optimal', cost })
          : gap === undefined
            ? UNPROVEN
            : provenWithin(gap),
    ]),
  );
}
