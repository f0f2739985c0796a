import { checkSchedule, type Violation } from './check';
import { fuelAt } from './cost';
import type { UnitConditions } from './marginal';
import { isAvailable, valueIn, type Scenario } from './scenario';
import type { PsoVariant, StoppingRule } from './settings';
import { isProven } from './tolerances';

export const METHODS = ['lagrange', 'pso'] as const;
export type Method = (typeof METHODS)[number];
export const METHOD_NAMES: Record<Method, string> = { lagrange: 'Lagrange', pso: 'PSO' };

/**
 * optimal: proven by a lower bound. feasible: passes the check, with no proof.
 * infeasible: proven impossible. failed: nothing found passes the check.
 */
export type Status = 'optimal' | 'feasible' | 'infeasible' | 'failed';

export type Interruption = 'time-limit' | 'cancelled' | 'interrupted';

export interface Message {
  /** A `reason` says why the status is not a better one; a `notice` is about the input. */
  kind: 'reason' | 'notice';
  text: string;
}

export interface PeriodResult {
  demand: number;
  losses: number;
  /** λ, the marginal cost per MWh of demand; null where it is not defined. */
  price: number | null;
  /** In a period that asks for reserve: the marginal cost of holding one more MW for an hour. */
  reservePrice?: number | null;
  outputs: number[];
  /** Where any unit has fuel segments: each unit's fuel, or null. */
  fuels?: (string | null)[];
  units?: UnitConditions[];
}

export interface Spread {
  least: number;
  mean: number;
  most: number;
}

export interface Result {
  status: Status;
  method: Method;
  cost: number | null;
  emission: number | null;
  objective: number | null;
  lowerBound: number | null;
  elapsedMs: number;
  periods: PeriodResult[];
  /** `capPrice` is what one more unit of emission under the cap would save. */
  lagrange?: {
    nodes: number;
    stoppedBy: 'exhausted' | Interruption;
    capPrice?: number | null;
    /** For a demand in a gap that zones leave: the nearest that can be met on either side. */
    nearestDemands?: [number, number];
  };
  pso?: {
    variant: PsoVariant;
    seed: number;
    iterations: number;
    evaluations: number;
    stoppedBy: StoppingRule | Interruption;
    /** How far the other particles' best values are above the swarm's, penalty included. */
    spread?: Spread;
  };
  violations?: Violation[];
  messages: Message[];
}

/** What a solver says it found. Only `certify` turns that into a result, and gives it its status. */
export interface Claim extends Pick<Result, 'method' | 'lowerBound' | 'elapsedMs' | 'lagrange' | 'pso' | 'messages'> {
  isInfeasible?: boolean;
  periods: Pick<PeriodResult, 'price' | 'reservePrice' | 'outputs' | 'units'>[];
}

export function certify(scenario: Scenario, claim: Claim): Result {
  const { method, lowerBound, elapsedMs, lagrange, pso, messages } = claim;
  const details = { ...(lagrange && { lagrange }), ...(pso && { pso }) };
  if (claim.periods.length === 0) {
    const figures = { cost: null, emission: null, objective: null, lowerBound, elapsedMs, periods: [] };
    return claim.isInfeasible
      ? { status: 'infeasible', method, ...figures, ...details, messages }
      : { status: 'failed', method, ...figures, ...details, violations: [], messages };
  }

  const { cost, emission, objective, losses, violations } = checkSchedule(
    scenario,
    claim.periods.map(({ outputs }) => outputs),
  );
  const hasFuels = scenario.units.some((unit) => unit.cost.segments);
  const periods = claim.periods.map(({ price, reservePrice, outputs, units }, period) => ({
    demand: valueIn(scenario.demand, period),
    losses: losses[period],
    price,
    ...(reservePrice !== undefined && { reservePrice }),
    outputs,
    ...(hasFuels && {
      fuels: scenario.units.map((unit, i) => (isAvailable(unit, period) ? fuelAt(unit, outputs[i]) : null)),
    }),
    ...(units && { units }),
  }));
  const figures = { cost, emission, objective, lowerBound, elapsedMs, periods };
  if (violations.length > 0) return { status: 'failed', method, ...figures, ...details, violations, messages };

  // A bound may pass the objective by rounding. One that is really above a feasible objective proves nothing.
  const isOptimal = lowerBound !== null && isProven(objective, lowerBound);
  if (lowerBound !== null && lowerBound > objective) figures.lowerBound = isOptimal ? objective : null;
  return { status: isOptimal ? 'optimal' : 'feasible', method, ...figures, ...details, messages };
}

/** Puts a stored result through the check again. */
export function recheck(scenario: Scenario, result: Result): Result {
  return certify(scenario, { ...result, isInfeasible: result.status === 'infeasible' });
}

export const isSolved = (result?: Result): boolean => result?.status === 'optimal' || result?.status === 'feasible';

export const scheduleOf = ({ periods }: { periods: Pick<PeriodResult, 'outputs'>[] }): number[][] =>
  periods.map(({ outputs }) => outputs);

/** How far the objective may be above the optimum, as a share of itself. */
export function relativeGap({ objective, lowerBound }: Pick<Result, 'objective' | 'lowerBound'>): number | null {
  if (objective === null || lowerBound === null) return null;
  return Math.max(0, objective - lowerBound) / (Math.abs(objective) || 1);
}

/** Why the status is not a better one. */
export const reasonsOf = ({ messages }: Result): string[] =>
  messages.flatMap(({ kind, text }) => (kind === 'reason' ? text : []));
