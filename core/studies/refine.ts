// The B matrix of a scenario's network, refined until it agrees with its dispatch.
import { InputError } from '../errors';
import { clamp, sum } from '../math';
import { isSolved } from '../model/result';
import { valueIn, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { circuitOf } from '../network/circuit';
import { kronLosses } from '../network/kron';
import type { Derivation } from '../network/losses';
import { powerFlow } from '../network/power-flow';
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
 * Repeats dispatch, power flow and derivation, with the loads scaled to the demand. Yields each solve for the caller to
 * finish, and adds its round. The first round has the scenario's own losses, or none.
 */
export function* refine(scenario: Scenario, settings: Settings, rounds: Round[]): Generator<Solve, void, undefined> {
  const period = refinedPeriod(scenario);
  const circuit = circuitOf(scenario, period);
  const loading = valueIn(scenario.demand, period) / sum(circuit.buses.map(({ pd }) => pd));
  if (!(loading > 0 && loading < Infinity))
    throw new InputError('The loads of the network cannot be scaled to this demand. Both must be above zero.');
  const flowAt = (outputs: number[]) => powerFlow(circuit, scenario.units, outputs, loading);
  const timeLimit = (settings.timeLimit ?? LAGRANGE_TIME_LIMIT) / 10;

  let { losses = { B: scenario.units.map(() => scenario.units.map(() => 0)) } } = scenario;
  let point: number[] | undefined;
  let before: number[] | undefined;
  for (let relaxation = 1; rounds.length < MAX_ROUNDS;) {
    const solve = new Solve({ ...scenario, losses }, 'lagrange', { timeLimit });
    yield solve;
    const result = solve.result();
    if (!isSolved(result)) throw new InputError(`There is no dispatch to refine at. ${result.messages[0].text}`);
    const { outputs, losses: byFormula } = result.periods[period];
    const from = point ?? outputs;
    const gaps = outputs.map((output, i) => output - from[i]);
    const apart = point ? Math.max(...gaps.map(Math.abs)) : Infinity;
    rounds.push({ losses, cost: result.cost ?? NaN, byFormula, byFlow: flowAt(outputs).losses, apart });
    if (apart <= AGREED_MW) return;

    if (before) relaxation = nextRelaxation(relaxation, before, gaps);
    const flow = flowAt(from.map((output, i) => output + relaxation * gaps[i]));
    [before, point, losses] = [point && gaps, flow.outputs, kronLosses(circuit, flow)];
  }
}

/** The round that is nearest to agreement. */
export const bestRound = (rounds: Round[]): Round | undefined => [...rounds].sort((a, b) => a.apart - b.apart).at(0);
