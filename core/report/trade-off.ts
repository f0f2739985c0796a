// One point of the trade-off between cost and emission, set against the cheapest. Points run from clean to cheap.
import { sum } from '../math';
import {
  costText,
  currencyOf,
  emissionUnitOf,
  massOf,
  periodCount,
  periodHours,
  type Draft,
  type Scenario,
} from '../model/scenario';
import type { TradeOffPoint } from '../solvers/trade-off';
import { brief, percent, precise } from '../text';
import { column, difference, figure, tableOf, type Table } from './tables';
import { provenWithin } from './status';

export function pointVerdict(
  draft: Draft,
  points: TradeOffPoint[],
  index: number,
): { headline: string; detail: string } {
  const [{ cost, emission, isProven, gap, isTraceComplete }, cheapest] = [points[index], points[points.length - 1]];
  const [dearer, cleaner] = [cost - cheapest.cost, cheapest.emission - emission];
  const share = (part: number, whole: number) => percent(part / (Math.abs(whole) || 1));
  const alone = isTraceComplete ? 'The cheapest dispatch is also the cleanest.' : 'The only point found so far.';
  const standing =
    index < points.length - 1
      ? `${share(cleaner, cheapest.emission)} less emission than the cheapest for ${share(dearer, cheapest.cost)} more cost: ${brief(dearer / cleaner)} ${currencyOf(draft)}/${massOf(draft)} avoided.`
      : points.length > 1
        ? 'The cheapest dispatch. Pick another point to see what it costs to emit less.'
        : alone;
  const proof = gap === undefined ? 'Not proven: the time limit came first' : provenWithin(gap);
  return {
    headline: `${costText(draft, cost, 3)} and ${precise(emission)} ${emissionUnitOf(draft)}`,
    detail: `${standing}${isProven ? '' : ` ${proof}.`}`,
  };
}

/** Why the points may not be the whole trade-off, if they may not. */
export function traceWarning(points: TradeOffPoint[], isStopped: boolean): string | undefined {
  if (points.every(({ isTraceComplete }) => isTraceComplete)) return undefined;
  return isStopped
    ? 'Stopped early, so points are missing and a cleaner dispatch may exist.'
    : 'Some solves ran out of time, so points may be missing and a cleaner dispatch may exist. Raise the time limit in the solver settings.';
}

export function pointTable(scenario: Scenario, points: TradeOffPoint[], index: number): Table {
  const [unit, hours] = periodCount(scenario) > 1 ? ['MWh', periodHours(scenario)] : ['MW', 1];
  const [own, cheapest] = [points[index], points[points.length - 1]].map(({ schedule }) =>
    scenario.units.map((_, i) => hours * sum(schedule.map((outputs) => outputs[i]))),
  );
  return tableOf(
    ['Unit', ...['This point', 'Cheapest', 'Change'].map((heading) => column(heading, unit))],
    scenario.units.map(({ name }, i) => [
      name,
      figure(own[i], 4),
      figure(cheapest[i], 4),
      difference(cheapest[i], own[i], 4),
    ]),
  );
}
