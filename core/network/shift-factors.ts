// How a flow changes with the power into each bus. Each MW goes to the loads in their shares, as the units' output does.
import type { Vector } from '../math';
import type { DcNetwork } from '../model/lines/dc-network';
import type { LineLimit } from '../model/lines/flows';

/** A flow in MW: `constant` + Σ factor × output. */
export interface LinearFlow {
  /** What phase shifters drive through it. */
  constant: number;
  /** By unit. */
  factors: Float64Array;
}

export function flowAt({ constant, factors }: LinearFlow, outputs: Vector): number {
  let flow = constant;
  for (let i = 0; i < factors.length; i++) flow += factors[i] * outputs[i];
  return flow;
}

/** A smaller factor is rounding, and HiGHS would drop it. */
const NEGLIGIBLE = 1e-9;

/** Each is worked out when it is first needed, with one sparse solve, so no dense matrix is ever held. */
export class ShiftFactors {
  private readonly known = new Map<number, LinearFlow>();
  private readonly circulating: Float64Array;

  constructor(readonly network: DcNetwork) {
    this.circulating = network.flowsAt(new Float64Array(network.unitBuses.length));
  }

  /** A number that is the limit's own. */
  keyOf({ branch, outage = -1 }: LineLimit): number {
    return branch + (outage + 1) * this.circulating.length;
  }

  /** The flow under a limit as a sum of present flows: the branch's own, and its share (LODF) of a lost branch's. */
  private partsOf({ branch, outage }: LineLimit): [branch: number, share: number][] {
    if (outage === undefined) return [[branch, 1]];
    const { susceptances, topology } = this.network;
    const angles = this.network.anglesOnLosing(outage);
    const share = susceptances[branch] * (angles[topology.from[branch]] - angles[topology.to[branch]]);
    return [
      [branch, 1],
      [outage, share],
    ];
  }

  /** The susceptance matrix is symmetric, so the factors of a sum of flows are the angles of one solve. */
  private byBus(parts: [branch: number, weight: number][]): Float64Array {
    const { susceptances, topology, shares } = this.network;
    const factors = new Float64Array(shares.length);
    for (const [branch, weight] of parts) {
      factors[topology.from[branch]] += weight * susceptances[branch];
      factors[topology.to[branch]] -= weight * susceptances[branch];
    }
    this.network.solveForAngles(factors);
    const ofLoads = factors.reduce((total, factor, bus) => total + factor * shares[bus], 0);
    return factors.map((factor) => factor - ofLoads);
  }

  flowUnder(limit: LineLimit): LinearFlow {
    const known = this.known.get(this.keyOf(limit));
    if (known) return known;
    const parts = this.partsOf(limit);
    const byBus = this.byBus(parts);
    const flow = {
      constant: parts.reduce((total, [branch, share]) => total + share * this.circulating[branch], 0),
      factors: Float64Array.from(this.network.unitBuses, (bus) => (Math.abs(byBus[bus]) > NEGLIGIBLE ? byBus[bus] : 0)),
    };
    this.known.set(this.keyOf(limit), flow);
    return flow;
  }

  /** By bus: Σ weight × shift factor. With multipliers as the weights, that is the congestion part of its price. */
  weightedSum(limits: [limit: LineLimit, weight: number][]): Float64Array {
    return this.byBus(
      limits.flatMap(([limit, weight]) =>
        this.partsOf(limit).map(([branch, share]): [number, number] => [branch, weight * share]),
      ),
    );
  }
}
