// The DC power flow, by a solve for the bus angles. A branch carries baseMva·(θ_from − θ_to − shift) / (x·ratio), and the
// buses take the units' whole output in the shares of their loads, so there is no slack bus.
import { InputError } from '../../errors';
import { RADIANS, sum, type Vector } from '../../math';
import { SymmetricFactors, SymmetricMatrix } from '../../sparse';
import type { Branch, BusNetwork, Unit } from '../scenario';
import { branchNames, isInService } from './branches';
import { Topology } from './topology';

/** By branch: the largest flow after the loss of any one other, and which that is; −1 where none can be lost. */
export interface WorstOutages {
  flows: Float64Array;
  outages: Int32Array;
}

/** An outage must give this many MW more than another to count as worse, so that rounding does not choose. */
const SAME_MW = 1e-9;
/** If the other paths between a branch's ends take less than this share of a transfer, their reactances cancel. */
const NO_OTHER_PATH = 1e-10;

/** For a network that `flowProblems` has passed. Buses, branches and units go by their places in the scenario's lists. */
export class DcNetwork {
  readonly topology: Topology;
  readonly branches: Branch[];
  /** By branch, in MW per radian; zero for one that is out of service or cut off. */
  readonly susceptances: Float64Array;
  /** By bus: its share of the load. */
  readonly shares: Float64Array;
  /** By unit: its bus, or −1 for one that never runs and is on no live bus. */
  readonly unitBuses: Int32Array;
  private readonly factors: SymmetricFactors;
  private losable?: number[];

  constructor(network: BusNetwork, units: Unit[]) {
    const { baseMva, buses, branches } = network;
    const { from, to, isLive, root, placeOf } = (this.topology = new Topology(network));
    this.branches = branches;
    this.susceptances = Float64Array.from(branches, (branch, k) =>
      isInService(branch) && isLive[from[k]] ? baseMva / (branch.x * (branch.ratio || 1)) : 0,
    );
    const load = sum(buses.map(({ pd }) => pd));
    this.shares = Float64Array.from(buses, ({ pd }) => pd / load);
    this.unitBuses = Int32Array.from(units, ({ terminal }) => {
      const bus = placeOf.get(terminal?.bus ?? NaN);
      return bus !== undefined && isLive[bus] ? bus : -1;
    });

    // The root's angle is zero, so it has no equation, and nor has a bus that is cut off.
    const matrix = new SymmetricMatrix(buses.length);
    for (const bus of buses.keys()) if (bus === root || !isLive[bus]) matrix.add(bus, bus, 1);
    for (const [k, susceptance] of this.susceptances.entries()) {
      if (susceptance === 0) continue;
      if (from[k] !== root) matrix.add(from[k], from[k], susceptance);
      if (to[k] !== root) matrix.add(to[k], to[k], susceptance);
      if (from[k] !== root && to[k] !== root) matrix.add(from[k], to[k], -susceptance);
    }
    this.factors = new SymmetricFactors(matrix);
  }

  /** Whether negative reactances cancel others, so that the angles have no one solution. */
  get isSingular(): boolean {
    return this.factors.isSingular;
  }

  /** The branches whose loss N-1 covers: all that carry power, but those that would split the network. */
  get outages(): number[] {
    if (this.losable) return this.losable;
    const bridges = new Set(this.topology.bridges());
    return (this.losable = [...this.branches.keys()].filter((k) => this.susceptances[k] !== 0 && !bridges.has(k)));
  }

  /** Turns MW into each bus into its angle, in place. The root takes what does not balance. */
  solveForAngles(injections: Float64Array): Float64Array {
    injections[this.topology.root] = 0;
    return this.factors.solve(injections);
  }

  /** Radians, by bus. */
  anglesAt(outputs: Vector): Float64Array {
    const { from, to } = this.topology;
    const total = sum(outputs);
    const injections = this.shares.map((share) => -share * total);
    for (const [unit, bus] of this.unitBuses.entries()) if (bus >= 0) injections[bus] += outputs[unit];
    for (let k = 0; k < from.length; k++) {
      const shifted = this.susceptances[k] * this.branches[k].shift * RADIANS;
      injections[from[k]] += shifted;
      injections[to[k]] -= shifted;
    }
    return this.solveForAngles(injections);
  }

  /** MW on each branch, from its `from` bus. Adding zero turns −0 into 0. */
  flowsAt(outputs: Vector): Float64Array {
    const { from, to } = this.topology;
    const angles = this.anglesAt(outputs);
    return this.susceptances.map(
      (susceptance, k) => susceptance * (angles[from[k]] - angles[to[k]] - this.branches[k].shift * RADIANS) + 0,
    );
  }

  /**
   * By bus: how far its angle moves when one of `outages` is lost, for each MW that it carried. The network without a
   * branch is the whole one with a transfer between its ends that the branch carries all of.
   */
  anglesOnLosing(outage: number, angles = new Float64Array(this.shares.length)): Float64Array {
    const [from, to] = [this.topology.from[outage], this.topology.to[outage]];
    angles.fill(0);
    [angles[from], angles[to]] = [1, -1];
    this.solveForAngles(angles);
    const elsewhere = 1 - this.susceptances[outage] * (angles[from] - angles[to]);
    if (Math.abs(elsewhere) < NO_OTHER_PATH)
      throw new InputError(
        `Without ${branchNames(this.branches)[outage].phrase}, the other reactances cancel or are too large to carry its flow. Check them.`,
      );
    for (let bus = 0; bus < angles.length; bus++) angles[bus] /= elsewhere;
    return angles;
  }

  /** For the flows of each of some periods, with one solve for each outage. `onOutage` is called before each. */
  worstOutages(flows: Float64Array[], onOutage?: () => void, among: Iterable<number> = this.outages): WorstOutages[] {
    const { susceptances, topology } = this;
    const { from, to } = topology;
    const worst = flows.map(({ length }) => ({
      flows: new Float64Array(length),
      outages: new Int32Array(length).fill(-1),
    }));
    const [angles, taken] = [new Float64Array(this.shares.length), new Float64Array(from.length)];
    for (const outage of among) {
      onOutage?.();
      this.anglesOnLosing(outage, angles);
      for (let k = 0; k < taken.length; k++) taken[k] = susceptances[k] * (angles[from[k]] - angles[to[k]]);
      for (let period = 0; period < flows.length; period++) noteOutage(worst[period], flows[period], outage, taken);
    }
    for (const { outages } of worst) susceptances.forEach((each, k) => each === 0 && (outages[k] = -1));
    return worst;
  }
}

/** `taken` is each branch's share of what the lost one carried. */
function noteOutage({ flows, outages }: WorstOutages, before: Float64Array, outage: number, taken: Float64Array): void {
  const lost = before[outage];
  for (let k = 0; k < before.length; k++) {
    const flow = before[k] + taken[k] * lost;
    if ((Math.abs(flow) > Math.abs(flows[k]) + SAME_MW || outages[k] < 0) && k !== outage) {
      flows[k] = flow;
      outages[k] = outage;
    }
  }
}
