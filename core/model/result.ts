// From what a solver claims to a checked result, and what is read off one.
import { checkSolution } from './check';
import { fuelAt } from './cost';
import { needsPlanning } from './features';
import { totalCosts, unitCosts } from './figures';
import { skippedOutages } from './lines/flows';
import type { PeriodResult, Result } from './result-schema';
import { hasCommitment, valueIn, type Scenario } from './scenario';
import type { Method } from './settings';
import type { PeriodSolution } from './solution';
import { isProven } from './tolerances';

export { POSITIONS } from './result-schema';
export { METHODS, type Method } from './settings';
export type { Interruption, Message, PeriodResult, Result, Results, Spread } from './result-schema';

export const METHOD_NAMES: Record<Method, string> = { lagrange: 'Lagrange', pso: 'PSO' };

/** What a solver says it found. Only `certify` turns that into a result, and gives it its status. */
export interface Claim extends Pick<
  Result,
  'method' | 'lowerBound' | 'elapsedMs' | 'lagrange' | 'pso' | 'cause' | 'messages' | 'lineCosts'
> {
  isInfeasible?: boolean;
  periods: (PeriodSolution & Pick<PeriodResult, 'price' | 'reservePrice' | 'units' | 'busPrices' | 'bindingLines'>)[];
}

const withoutAbsent = <T extends object>(fields: T) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

export function certify(scenario: Scenario, claim: Claim): Result {
  const { method, lowerBound, elapsedMs, lagrange, pso, cause, messages, lineCosts } = claim;
  const details = withoutAbsent({ lineCosts, skippedOutages: skippedOutages(scenario), lagrange, pso });
  if (claim.periods.length === 0) {
    const figures = { cost: null, emission: null, objective: null, lowerBound, elapsedMs, periods: [] };
    return claim.isInfeasible
      ? { status: 'infeasible', method, ...figures, ...details, ...(cause && { cause }), messages }
      : { status: 'failed', method, ...figures, ...details, violations: [], messages };
  }

  const { cost, emission, objective, violations, ...checked } = checkSolution(scenario, claim.periods);
  const hasFuels = scenario.units.some((unit) => (unit.heat ?? unit.cost).segments);
  const periods = claim.periods.map((claimed, period) => {
    const { price, reservePrice, outputs, on, shortfall, reserveShortfall, units, busPrices, bindingLines } = claimed;
    const { running, stored, flows, outageFlows, worstOutages } = checked.periods[period];
    const fuels = hasFuels
      ? scenario.units.map((unit, i) => (running[i] ? fuelAt(unit, outputs[i]) : null))
      : undefined;
    const [demand, losses] = [valueIn(scenario.demand, period), checked.losses[period]];
    const decided = {
      outputs,
      on: hasCommitment(scenario) ? running : on,
      shortfall: shortfall ?? (scenario.shortfallPrice === undefined ? undefined : 0),
      reserveShortfall: reserveShortfall ?? (scenario.reserveShortfallPrice === undefined ? undefined : 0),
    };
    const ofLines = { flows, outageFlows, worstOutages, busPrices, bindingLines };
    return withoutAbsent({ demand, losses, price, reservePrice, ...decided, stored, ...ofLines, fuels, units });
  });
  const costs = needsPlanning(scenario) && { costs: totalCosts(unitCosts(scenario, claim.periods, checked.periods)) };
  const figures = { cost, ...costs, emission, objective, lowerBound, elapsedMs, periods };
  if (violations.length > 0) return { status: 'failed', method, ...figures, ...details, violations, messages };

  // A bound may pass the objective by rounding. One that is really above a feasible objective proves nothing.
  const isOptimal = lowerBound !== null && isProven(objective, lowerBound);
  if (lowerBound !== null && lowerBound > objective) figures.lowerBound = isOptimal ? objective : null;
  return { status: isOptimal ? 'optimal' : 'feasible', method, ...figures, ...details, messages };
}

/** Puts a result through the check again. */
export function recheck(scenario: Scenario, result: Result): Result {
  return certify(scenario, { ...result, isInfeasible: result.status === 'infeasible' });
}

export const isSolved = (result?: Result): boolean => result?.status === 'optimal' || result?.status === 'feasible';

export const scheduleOf = ({ periods }: { periods: Pick<PeriodResult, 'outputs'>[] }): number[][] =>
  periods.map(({ outputs }) => outputs);

/** The cost with the charge on emission, and with none on a shortfall. */
export const spentOn = (
  { emissionPrice = 0 }: Scenario,
  { cost, emission }: Pick<Result, 'cost' | 'emission'>,
): number => (cost ?? 0) + emissionPrice * (emission ?? 0);

/** How far the objective may be above the optimum, as a share of itself. */
export function relativeGap({ objective, lowerBound }: Pick<Result, 'objective' | 'lowerBound'>): number | null {
  if (objective === null || lowerBound === null) return null;
  return Math.max(0, objective - lowerBound) / (Math.abs(objective) || 1);
}

/** Why the status is not a better one. */
export const reasonsOf = ({ messages }: Result): string[] =>
  messages.flatMap(({ kind, text }) => (kind === 'reason' ? text : []));
