// The rules of a network. What keeps it from having flows is an error where line limits are enforced, and otherwise a
// notice, since the dispatch then does not depend on it.
import { sum } from '../../math';
import { count, listed, mw } from '../../text';
import { networkSizeProblem } from '../limits';
import { branchNames, enforcesLines, isInService, limitOf } from '../lines/branches';
import { DcNetwork } from '../lines/dc-network';
import { Topology } from '../lines/topology';
import { error, notice, type Problem } from '../problem';
import { periodCount, type BusNetwork, type Scenario, type Unit } from '../scenario';
import type { Problems } from './values';

/** Per unit. Below it, rounding in the angles would show in the flows. */
const MIN_REACTANCE = 1e-8;
/** The loads must add up to more than this share of their sizes, which negative ones may not. */
const MIN_NET_LOAD = 1e-6;

const noSuchBus = (id: number) => `The network has no bus ${id}. Correct the number, or add the bus.`;

function* branchProblems({ branches }: BusNetwork, ids: Set<number>): Problems {
  for (const [k, branch] of branches.entries()) {
    const at = (field: string) => ['network', 'branches', k, field];
    for (const end of ['from', 'to'] as const) if (!ids.has(branch[end])) yield error(at(end), noSuchBus(branch[end]));
    if (!isInService(branch)) continue;
    if (branch.from === branch.to) yield error(at('to'), 'The branch starts and ends at one bus. Correct one end.');
    if (branch.ratio < 0) yield error(at('ratio'), 'A tap ratio cannot be negative. Give 1 for a line.');
    else if (Math.abs(branch.x * (branch.ratio || 1)) < MIN_REACTANCE)
      yield error(
        at('x'),
        'The reactance is zero or too near it, so its flow is not defined. Give a small one, or join the two buses.',
      );
  }
}

const everRuns = ({ online = true }: Unit) => [online].flat().includes(true);

/** What does not take the whole network to see. */
function* itemProblems(scenario: Scenario, network: BusNetwork): Problems {
  const ids = new Set<number>();
  for (const [k, { id }] of network.buses.entries())
    if (ids.size === ids.add(id).size)
      yield error(['network', 'buses', k, 'id'], 'Another bus has this number. Change one of them.');
  yield* branchProblems(network, ids);
  for (const [i, unit] of scenario.units.entries()) {
    const bus = unit.terminal?.bus;
    if (ids.has(bus ?? NaN) || !everRuns(unit)) continue;
    const text = bus === undefined ? 'The unit has no bus. Give the number of the bus that it feeds.' : noSuchBus(bus);
    yield error(['units', i, 'terminal', 'bus'], text);
  }
  const loads = network.buses.map(({ pd }) => pd);
  if (!(sum(loads) > MIN_NET_LOAD * sum(loads.map(Math.abs))))
    yield error(
      ['network', 'buses'],
      `The loads of the buses add up to ${mw(sum(loads))}. The demand is shared among them in proportion, so give some a load.`,
    );
}

/** A bus that is cut off with nothing on it does no harm. */
function* splitProblems(scenario: Scenario, network: BusNetwork): Problems {
  const { isLive, root } = new Topology(network);
  const fed = new Set(scenario.units.filter((unit) => everRuns(unit)).map(({ terminal }) => terminal?.bus));
  const cutOff = network.buses.filter(({ id, pd }, k) => !isLive[k] && (pd !== 0 || fed.has(id)));
  if (cutOff.length === 0) return;
  const which = `${cutOff.length > 1 ? 'buses' : 'bus'} ${listed(cutOff.map(({ id }) => String(id)))}`;
  yield error(
    ['network', 'branches'],
    `The network is split: ${which}, with load or generation, cannot be reached from bus ${network.buses[root].id}. Put a branch in service, or solve each island by itself.`,
  );
}

/** The errors that keep a network from having flows. */
export function flowProblems(scenario: Scenario, network: BusNetwork): Problem[] {
  const tooLarge = networkSizeProblem(network, periodCount(scenario));
  if (tooLarge) return [tooLarge];
  const ofItems = [...itemProblems(scenario, network)];
  const problems = ofItems.length > 0 ? ofItems : [...splitProblems(scenario, network)];
  const negative = network.branches.findIndex((branch) => isInService(branch) && branch.x < 0);
  if (problems.length > 0 || negative < 0 || !new DcNetwork(network, []).isSingular) return problems;
  const text = 'Negative reactances cancel the others around a loop, so the flows are not defined. Check them.';
  return [error(['network', 'branches', negative, 'x'], text)];
}

function* valueProblems({ baseMva, branches }: BusNetwork): Problems {
  if (baseMva <= 0) yield error(['network', 'baseMva'], 'The base must be above zero. It is usually 100 MVA.');
  for (const [k, branch] of branches.entries())
    for (const field of ['limit', 'emergencyLimit'] as const)
      if ((branch[field] ?? Infinity) <= 0)
        yield error(['network', 'branches', k, field], 'Give a limit above zero, or leave it blank for none.');
}

function* securityNotices(network: BusNetwork): Problems {
  const { branches } = network;
  const labelsOf = (places: number[], names = branchNames(branches)) => listed(places.map((k) => names[k].label));
  const lower = [...branches.keys()].filter((k) => limitOf(branches[k], true) < (branches[k].limit ?? 0));
  if (lower.length > 0)
    yield notice(
      ['network', 'branches', lower[0], 'emergencyLimit'],
      `The emergency limit is below the normal one on ${labelsOf(lower)}, so N-1 holds the flow to the lower.`,
    );
  const bridges = new Topology(network).bridges();
  if (bridges.length > 0)
    yield notice(
      ['lineLimits'],
      `N-1 skips ${count(bridges.length, 'branch', 'branches')} whose loss would split the network: ${labelsOf(bridges)}.`,
    );
}

export function* networkProblems(scenario: Scenario): Problems {
  const { network, lineLimits } = scenario;
  if (!network) {
    if (enforcesLines(scenario))
      yield error(['lineLimits'], 'There is no network to hold the limits on. Add one, or turn line limits off.');
    return;
  }
  yield* valueProblems(network);
  const problems = flowProblems(scenario, network);
  if (!enforcesLines(scenario)) {
    if (problems.length > 0) yield notice(problems[0].path, `${problems[0].text} Until then, no flows are given.`);
    return;
  }
  yield* problems;
  if (problems.length > 0) return;
  if (!network.branches.some((branch) => isInService(branch) && limitOf(branch, lineLimits === 'n-1') < Infinity))
    yield notice(['lineLimits'], 'No branch in service has a limit, so this changes nothing.');
  if (lineLimits === 'n-1') yield* securityNotices(network);
}
