// The B matrix of a scenario's network: at the case's own set points, or refined until it agrees with its dispatch.
import { InputError } from '../errors';
import { clamp, sum } from '../math';
import { lossAt } from '../model/losses';
import { isSolved } from '../model/result';
import { valueIn, type Losses, type Scenario } from '../model/scenario';
import { LAGRANGE_TIME_LIMIT, type Settings } from '../model/settings';
import { Solve } from '../solvers/solve';
import { circuitOf } from './circuit';
import { kronLosses } from './kron';
import { powerFlow } from './power-flow';

export interface Derivation {
  losses: Losses;
  /** The loss in MW by the formula and by the power flow, at the same outputs. */
  byFormula: number;
  byFlow: number;
}

export function deriveLosses(scenario: Scenario): Derivation {
  const circuit = circuitOf(scenario, 0);
  const flow = powerFlow(
    circuit,
    scenario.units,
    scenario.units.map(({ terminal }) => terminal?.mw ?? 0),
  );
  const losses = kronLosses(circuit, flow);
  return { losses, byFormula: lossAt(losses, flow.outputs), byFlow: flow.losses };
}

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
function nextStride(stride: number, before: number[], gaps: number[]): number {
  const changes = gaps.map((gap, i) => gap - before[i]);
  const estimate =
    (-stride * sum(changes.map((change, i) => change * before[i]))) / sum(changes.map((change) => change ** 2));
  return clamp(estimate > 0 ? estimate : stride / 2, 0.02, 1);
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
  for (let stride = 1; rounds.length < MAX_ROUNDS;) {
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

    if (before) stride = nextStride(stride, before, gaps);
    const flow = flowAt(from.map((output, i) => output + stride * gaps[i]));
    [before, point, losses] = [point && gaps, flow.outputs, kronLosses(circuit, flow)];
  }
}

/** The round that is nearest to agreement. */
export const bestRound = (rounds: Round[]): Round | undefined => [...rounds].sort((a, b) => a.apart - b.apart).at(0);
