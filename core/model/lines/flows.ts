// The flows of a schedule as the check gives them, and where they stand against their limits.
import type { Vector } from '../../math';
import type { PeriodResult } from '../result-schema';
import type { Branch, Scenario } from '../scenario';
import { flowProblems } from '../validation/network';
import { branchNames, limitOf } from './branches';
import { DcNetwork } from './dc-network';
import { Topology } from './topology';

const ROUNDING_MW = 1e-8;

export type Flows = Pick<PeriodResult, 'flows' | 'outageFlows' | 'worstOutages'>;

/** Undefined without a network, or with one that has no flows. Validation then says why. */
export function dcNetworkOf(scenario: Scenario): DcNetwork | undefined {
  const { network, units } = scenario;
  return network && flowProblems(scenario, network).length === 0 ? new DcNetwork(network, units) : undefined;
}

/** For each period. Those after an outage are worked out under N-1 alone, for all outages or `among` some. */
export function flowsOf(
  { lineLimits }: Pick<Scenario, 'lineLimits'>,
  network: DcNetwork,
  schedule: Vector[],
  onOutage?: () => void,
  among?: Iterable<number>,
): Flows[] {
  const flows = schedule.map((outputs) => network.flowsAt(outputs));
  if (lineLimits !== 'n-1') return flows.map((own) => ({ flows: Array.from(own) }));
  return network.worstOutages(flows, onOutage, among).map(({ flows: after, outages }, period) => ({
    flows: Array.from(flows[period]),
    outageFlows: Array.from(after, (flow, k) => (outages[k] < 0 ? null : flow)),
    worstOutages: Array.from(outages, (outage) => (outage < 0 ? null : outage)),
  }));
}

/** Under N-1: the names of the branches whose loss would split the network. */
export function skippedOutages({ lineLimits, network }: Scenario): string[] | undefined {
  if (lineLimits !== 'n-1' || !network) return undefined;
  const names = branchNames(network.branches);
  return new Topology(network).bridges().map((branch) => names[branch].label);
}

/** The limit on a branch, or on it after the loss of another. Both go by their places in the network's list. */
export interface LineLimit {
  branch: number;
  outage?: number;
}

export interface LimitedFlow extends LineLimit {
  flow: number;
  limit: number;
}

/** The MW above the limit; negative within it. */
export const overloadOf = ({ flow, limit }: Pick<LimitedFlow, 'flow' | 'limit'>): number => Math.abs(flow) - limit;

/**
 * The flows that are more than `above` MW over their limits, which may be negative. A branch's worst outage is among
 * them only where it is worse than none.
 */
export function flowsOver(
  branches: Branch[],
  { flows = [], outageFlows, worstOutages }: Flows,
  above: number,
): LimitedFlow[] {
  const found: LimitedFlow[] = [];
  for (let branch = 0; branch < flows.length; branch++) {
    const intact = { branch, flow: flows[branch], limit: limitOf(branches[branch]) };
    if (overloadOf(intact) > above) found.push(intact);
    const outage = worstOutages?.[branch] ?? undefined;
    if (outage === undefined) continue;
    const after = { branch, outage, flow: outageFlows?.[branch] ?? 0, limit: limitOf(branches[branch], true) };
    if (overloadOf(after) > Math.max(above, overloadOf(intact) + ROUNDING_MW)) found.push(after);
  }
  return found;
}
