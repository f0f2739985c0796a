// The optimum of a scenario beside that of others which differ from it in one thing.
import { FEATURES, type Feature } from '../model/features';
import { isSolved, reasonsOf, type Result } from '../model/result';
import { isAvailable, type Scenario, type Unit } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { delivered } from '../solvers/balance';
import { tightenBounds } from '../solvers/bound-tightening';
import { horizonOf, unitPeriodsIn } from '../solvers/horizon';
import { SharedLimit } from '../solvers/shared-limit';
import { Solve } from '../solvers/solve';
import { highestOutputs } from '../solvers/system';

export interface Alternative extends Pick<Result, 'status' | 'objective'> {
  label: string;
  /** Whether its share of the time limit ended the solve, or no time was left to start it. */
  isOutOfTime: boolean;
  /** The most MW by which a period's demand is above what the units can ramp up to and deliver; zero if none is. */
  shortfall: number;
  reasons: string[];
}

type Variant = [label: string, scenario: Scenario];

const withUnits = (scenario: Scenario, change: (unit: Unit) => Partial<Unit>): Scenario => ({
  ...scenario,
  units: scenario.units.map((unit) => ({ ...unit, ...change(unit) })),
});

/** Each unit that is ever available, offline throughout. */
function outages(scenario: Scenario): Variant[] {
  const available = scenario.units.filter((unit) =>
    [unit.online].flat().some((_, period) => isAvailable(unit, period)),
  );
  return available.map((lost) => [
    lost.name,
    { ...scenario, units: scenario.units.map((unit) => (unit === lost ? { ...unit, online: false } : unit)) },
  ]);
}

/** Each kind of constraint that the scenario has, left out; and then all of them. */
function relaxations(scenario: Scenario): Variant[] {
  const kinds: [name: string, feature: Feature, without: (from: Scenario) => Scenario][] = [
    ['losses', 'losses', (from) => ({ ...from, losses: undefined })],
    ['zones', 'zones', (from) => withUnits(from, () => ({ zones: undefined }))],
    ['ramps', 'ramps', (from) => withUnits(from, () => ({ ramp: undefined }))],
    ['reserve', 'reserve', (from) => ({ ...from, reserve: undefined })],
    ['the emission cap', 'emissionCap', (from) => ({ ...from, emissionCap: undefined })],
  ];
  const present = kinds.filter(([, feature]) => FEATURES[feature].isUsedBy(scenario));
  const all: Variant = ['Without any of them', present.reduce((from, [, , without]) => without(from), scenario)];
  return [
    ...present.map(([name, , without]): Variant => [`Without ${name}`, without(scenario)]),
    ...(present.length > 1 ? [all] : []),
  ];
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

/** A solve gets at least this while the limit lasts, since some proven rows are of more use than all rows undecided. */
const MIN_SECONDS = 1;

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
  const variants: Variant[] = [['As it is', scenario], ...WHAT_IFS[whatIf](scenario)];
  for (const [k, [label, variant]] of variants.entries()) {
    const timeLimit = Math.max(limit.shareOf(variants.length - k), Math.min(MIN_SECONDS, limit.secondsLeft));
    if (timeLimit === 0) {
      found.push({ label, status: 'failed', objective: null, isOutOfTime: true, reasons: [], shortfall: 0 });
      continue;
    }
    const solve = new Solve(variant, 'lagrange', { timeLimit });
    yield solve;
    const result = solve.result();
    const { status, objective, lagrange } = result;
    found.push({
      label,
      status,
      objective: isSolved(result) ? objective : null,
      isOutOfTime: lagrange?.stoppedBy === 'time-limit',
      reasons: reasonsOf(result),
      shortfall: status === 'infeasible' ? shortfallOf(variant) : 0,
    });
  }
}
