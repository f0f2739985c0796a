// The optimum of a scenario beside that of others which differ from it in one thing.
import { FEATURES, type Feature } from '../model/features';
import { isSolved, reasonsOf, type Result } from '../model/result';
import { isAvailable, type Scenario, type Unit } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { delivered } from '../solvers/balance';
import { tightenBounds } from '../solvers/bound-tightening';
import { horizonOf, periodsOf } from '../solvers/horizon';
import { Solve } from '../solvers/solve';
import { highestOutputs } from '../solvers/system';

export interface Alternative extends Pick<Result, 'status' | 'objective'> {
  label: string;
  /** Whether its share of the time limit ended the solve. */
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
    const allowed = periodsOf(horizon, period, period + 1).unitPeriods.map(({ allowed }) => allowed);
    return allowed.every((intervals) => intervals.length > 0)
      ? demand - delivered(horizon.network, highestOutputs({ allowed }))
      : 0;
  });
  return Math.max(0, ...lacking);
}

/** No solve gets less than this many seconds, however many share the time limit. */
const MIN_SECONDS = 1;

/** Yields each solve for the caller to finish, and adds its outcome. The first is the scenario as it is. */
export function* alternatives(
  scenario: Scenario,
  whatIf: WhatIf,
  settings: Settings,
  found: Alternative[],
): Generator<Solve, void, undefined> {
  const variants: Variant[] = [['As it is', scenario], ...WHAT_IFS[whatIf](scenario)];
  const timeLimit = Math.max(MIN_SECONDS, (settings.timeLimit ?? LAGRANGE_TIME_LIMIT) / variants.length);
  for (const [label, variant] of variants) {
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
