// The B matrix of a scenario's network, at the case's own set points.
import { lossAt } from '../model/losses';
import type { Losses, Scenario } from '../model/scenario';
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
