// The optimum of a scenario beside that of others which differ from it in one thing.
import { shortfallCharge } from '../model/check';
import { initialHours } from '../model/commitment';
import { needsPlanning } from '../model/features';
import { isSolved, reasonsOf, type Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import type { PeriodSolution } from '../model/solution';
import { delivered } from '../solvers/balance';
import { tightenBounds } from '../solvers/bound-tightening';
import { horizonOf, unitPeriodsIn } from '../solvers/horizon';
import { provenGap } from '../solvers/proven-gap';
import { SharedLimit } from '../solvers/shared-limit';
import { Solve } from '../solvers/solve';
import { highestOutputs } from '../solvers/system';
import { outages, relaxations, type Variant } from './variants';

export interface Alternative extends Pick<Result, 'status'> {
  label: string;
  /** The cost with any charge on emission, and with none on a shortfall. */
  objective: number | null;
  /** As `provenGap` gives it. */
  gap?: number;
  /** Whether its share of the time limit ended the solve, or no time was left to start it. */
  isOutOfTime: boolean;
  /**
   * The most MW by which a period's demand is above what the units can ramp up to and deliver; zero if none is. Where
   * the solver decides which units run, the largest in its schedule, or in the one that breaks the rules least.
   */
  shortfall: number;
  /** Likewise of reserve, where the solver decides which units run. */
  reserveShortfall?: number;
  /** Each period's, in a schedule with a priced shortfall. */
  shortfalls?: Pick<PeriodSolution, 'shortfall' | 'reserveShortfall'>[];
  reasons: string[];
}

export const WHAT_IFS = { outages, relaxations };
export type WhatIf = keyof typeof WHAT_IFS;

function shortfallOf(scenario: Scenario): number {
  const whole = horizonOf(scenario);
  const horizon = tightenBounds(whole) ?? whole;
  const lacking = horizon.demand.map((demand, period) => {
    const allowed = unitPeriodsIn(horizon, period).map(({ allowed }) => allowed);
    return allowed.every((intervals) => intervals.length > 0)
      ? demand - delivered(horizon.network, highestOutputs({ allowed }))
      : 0;
  });
  return Math.max(0, ...lacking);
}

function alternativeOf(label: string, scenario: Scenario, result: Result): Alternative {
  const { status, objective, lagrange } = result;
  const periods = isSolved(result) ? result.periods : [];
  const shortfalls = periods.map(({ shortfall = 0, reserveShortfall = 0 }) => ({ shortfall, reserveShortfall }));
  const isBeyondReach = status === 'infeasible' && !needsPlanning(scenario);
  const most = (kind: 'shortfall' | 'reserveShortfall') =>
    lagrange?.lacking?.[kind] ?? Math.max(0, ...shortfalls.map((period) => period[kind]));
  return {
    label,
    status,
    objective: isSolved(result) && objective !== null ? objective - shortfallCharge(scenario, periods) : null,
    gap: provenGap(result),
    isOutOfTime: lagrange?.stoppedBy === 'time-limit',
    reasons: reasonsOf(result),
    shortfall: isBeyondReach ? shortfallOf(scenario) : most('shortfall'),
    reserveShortfall: most('reserveShortfall'),
    shortfalls,
  };
}

/** The outage of a unit that is off from before the first period to the last leaves the schedule, and its bound, valid. */
const isIdle = ({ units }: Scenario, result: Result, unit: number): boolean =>
  isSolved(result) &&
  initialHours(units[unit]) < 0 &&
  !(units[unit].energy ?? units[unit].storage) &&
  result.periods.every(({ on }) => on?.[unit] === false);

/** A solve gets at least this while the limit lasts, since some proven rows are of more use than all rows undecided. */
const MIN_SECONDS = 1;
/** Likewise the share of the whole limit, where the solver decides which units run. */
const MIN_PLANNING_SHARE = 1 / 3;

/**
 * Yields each solve for the caller to finish, and adds its outcome. The first is the scenario as it is. They share the
 * time limit, and those that it leaves no time for are undecided.
 */
export function* alternatives(
  scenario: Scenario,
  whatIf: WhatIf,
  settings: Settings,
  found: Alternative[],
): Generator<Solve, void, undefined> {
  const limit = new SharedLimit(settings.timeLimit ?? LAGRANGE_TIME_LIMIT);
  const minSeconds = Math.max(MIN_SECONDS, needsPlanning(scenario) ? MIN_PLANNING_SHARE * limit.seconds : 0);
  const variants: Variant[] = [['As it is', scenario], ...WHAT_IFS[whatIf](scenario)];
  let base: Result | undefined;
  for (const [k, [label, variant, lost]] of variants.entries()) {
    const timeLimit = Math.max(limit.shareOf(variants.length - k), Math.min(minSeconds, limit.secondsLeft));
    if (base && lost !== undefined && isIdle(scenario, base, lost)) found.push(alternativeOf(label, variant, base));
    else if (timeLimit === 0)
      found.push({ label, status: 'failed', objective: null, isOutOfTime: true, reasons: [], shortfall: 0 });
    else {
      const solve = new Solve(variant, 'lagrange', { timeLimit, gap: settings.gap, skipsLineCosts: true });
      yield solve;
      const result = solve.result();
      base ??= result;
      found.push(alternativeOf(label, variant, result));
    }
  }
}
