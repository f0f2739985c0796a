// Demand that a schedule does not serve, and reserve that it does not hold.
import { sum } from '../math';
import { shortfallCharge } from '../model/check';
import { periodName } from '../model/clock';
import { costText, costUnit, periodHours, type Scenario } from '../model/scenario';
import type { PeriodSolution } from '../model/solution';
import { TOLERANCE } from '../model/tolerances';
import { count, mw, mwh } from '../text';

export const SHORTFALLS = {
  shortfall: { noun: 'demand', verb: 'served', label: 'Unserved demand' },
  reserveShortfall: { noun: 'reserve', verb: 'held', label: 'Reserve shortfall' },
} as const;
export type ShortfallKind = keyof typeof SHORTFALLS;
export const SHORTFALL_KINDS = Object.keys(SHORTFALLS) as ShortfallKind[];

/** The kinds that a scenario allows. */
export const pricedShortfalls = (scenario: Scenario): ShortfallKind[] =>
  SHORTFALL_KINDS.filter((kind) => scenario[`${kind}Price`] !== undefined);

/** For an axis of the figure that the solvers minimise. */
export const objectiveHeading = (scenario: Scenario): string =>
  `${pricedShortfalls(scenario).length > 0 ? 'Cost and shortfall charge' : 'Cost'} (${costUnit(scenario)})`;

type Shortfalls = Pick<PeriodSolution, ShortfallKind>;
type Schedule = { periods: Shortfalls[] };

/** MW. What the check would let pass is none. */
export function shortfallIn(period: Shortfalls, kind: ShortfallKind): number {
  const size = period[kind] ?? 0;
  return size > TOLERANCE.checkMw ? size : 0;
}

export const isShort = (period: Shortfalls): boolean => SHORTFALL_KINDS.some((kind) => shortfallIn(period, kind) > 0);

export const hasShortfall = ({ periods }: Schedule): boolean => periods.some(isShort);

/** MWh over the horizon. */
export const totalShortfall = (scenario: Scenario, { periods }: Schedule, kind: ShortfallKind): number =>
  periodHours(scenario) * sum(periods.map((period) => shortfallIn(period, kind)));

/** A sentence for each kind: how much, and when it is largest. */
export function shortfallLines(scenario: Scenario, result: Schedule): string[] {
  return SHORTFALL_KINDS.flatMap((kind) => {
    const { noun, verb } = SHORTFALLS[kind];
    const sizes = result.periods.map((period) => shortfallIn(period, kind));
    const [peak, periods] = [Math.max(0, ...sizes), sizes.filter(Boolean).length];
    if (periods === 0) return [];
    const when = sizes.length > 1 ? ` in ${periodName(scenario, sizes.indexOf(peak), 'period')}` : '';
    if (periods === 1) return `${mw(peak)} of ${noun} is not ${verb}${when}.`;
    const total = mwh(totalShortfall(scenario, result, kind));
    return `${total} of ${noun} is not ${verb} over ${count(periods, 'period')}, up to ${mw(peak)}${when}.`;
  });
}

export const chargeLine = (scenario: Scenario, { periods }: Schedule): string =>
  `The shortfall charge of ${costText(scenario, shortfallCharge(scenario, periods))} is not part of the cost.`;
