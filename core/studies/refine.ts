// The B matrix of a scenario's network, refined until it agrees with its dispatch.
import { InputError } from '../errors';
import { clamp, sum } from '../math';
import { needsPlanning } from '../model/features';
import { isSolved, reasonsOf } from '../model/result';
import { valueIn, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { circuitOf } from '../network/circuit';
import { kronLosses } from '../network/kron';
import type { Derivation } from '../network/losses';
import { powerFlow } from '../network/power-flow';
import { SharedLimit } from '../solvers/shared-limit';
import { Solve } from '../solvers/solve';

export interface Round extends Derivation {
  /** Of the dispatch under these losses. */
  cost: number;
  /** The most MW by which a unit's dispatch differs from its output where the formula was derived. */
  apart: number;
}

export const AGREED_MW = 1e-3;
const MAX_ROUNDS = 60;

/** Of several periods, the one with the most demand is refined. */
export function refinedPeriod({ demand }: Scenario): number {
  const demands = [demand].flat();
  return demands.indexOf(Math.max(...demands));
}

/** Units with flat costs overshoot, so the point goes only part of the way: Aitken's estimate from the last two gaps. */
function nextRelaxation(relaxation: number, before: number[], gaps: number[]): number {
  const changes = gaps.map((gap, i) => gap - before[i]);
  const estimate =
    (-relaxation * sum(changes.map((change, i) => change * before[i]))) / sum(changes.map((change) => change ** 2));
  return clamp(estimate > 0 ? estimate : relaxation / 2, 0.02, 1);
}

/**
 * Repeats dispatch, power flow and derivation, with the loads scaled to the demand that is served. Yields each solve for the caller to
 * finish, and adds its round. The first round has the scenario's own losses, or none. With commitment, fuels or storage
 * a round takes seconds, so none after the second starts once the time limit has passed.
 */
export function* refine(scenario: Scenario, settings: Settings, rounds: Round[]): Generator<Solve, void, undefined> {
  const period = refinedPeriod(scenario);
  const load = sum(circuitOf(scenario, period).buses.map(({ pd }) => pd));
  const loading = valueIn(scenario.demand, period) / load;
  if (!(loading > 0 && loading < Infinity))
    throw new InputError('The loads of the network cannot be scaled to this demand. Both must be above zero.');
  const limit = new SharedLimit(settings.timeLimit ?? LAGRANGE_TIME_LIMIT);
  const isPlanned = needsPlanning(scenario);
  const timeLimit = limit.seconds / (isPlanned ? 3 : 10);

  let { losses = { B: scenario.units.map(() => scenario.units.map(() => 0)) } } = scenario;
  let point: number[] | undefined;
  let before: number[] | undefined;
  for (let relaxation = 1; rounds.length < MAX_ROUNDS;) {
    const solve = new Solve({ ...scenario, losses }, 'lagrange', {
      timeLimit,
      gap: settings.gap,
      skipsLineCosts: true,
    });
    yield solve;
    const result = solve.result();
    if (!isSolved(result)) throw new InputError(`There is no dispatch to refine at. ${reasonsOf(result).at(0) ?? ''}`);
    const { outputs, on, shortfall = 0, losses: byFormula } = result.periods[period];
    const circuit = circuitOf(scenario, period, on);
    const flowAt = (at: number[]) => powerFlow(circuit, scenario.units, at, loading - shortfall / load);
    const from = point ?? outputs;
    const gaps = outputs.map((output, i) => output - from[i]);
    const apart = point ? Math.max(...gaps.map(Math.abs)) : Infinity;
    rounds.push({ losses, cost: result.cost ?? NaN, byFormula, byFlow: flowAt(outputs).losses, apart });
    if (apart <= AGREED_MW || (isPlanned && point && limit.secondsLeft === 0)) return;

    if (before) relaxation = nextRelaxation(relaxation, before, gaps);
    const flow = flowAt(from.map((output, i) => output + relaxation * gaps[i]));
    [before, point, losses] = [point && gaps, flow.outputs, kronLosses(circuit, flow)];
  }
}

/** The round that is nearest to agreement. */
export const bestRound = (rounds: Round[]): Round | undefined => [...rounds].sort((a, b) => a.apart - b.apart).at(0);
