// What goes with a bus or with the network, in the words of the question that comes first.
import { branchNames } from '../../core/model/lines/branches';
import { connectedTo, sizeOf, type DraftWithNetwork } from '../../core/model/lines/edits';
import { namesOf } from '../../core/model/unit-data';
import { count, listed } from '../../core/text';

/** Undefined where nothing is connected to them. */
export function lossWithBuses(draft: DraftWithNetwork, indices: number[]): string | undefined {
  const { branches, units } = connectedTo(draft, indices);
  const names = branchNames(draft.network.branches);
  const labels = branches.map((k) => names[k].label);
  const effects = [
    branches.length > 0 && `deletes ${branches.length > 1 ? 'branches' : 'branch'} ${listed(labels, 'and', 6)}`,
    units.length > 0 && `leaves ${namesOf(units.map((i) => draft.units[i]))} without a bus`,
  ].filter((effect) => effect !== false);
  const what = indices.length > 1 ? count(indices.length, 'bus', 'buses') : `bus ${draft.network.buses[indices[0]].id}`;
  return effects.length > 0 ? `Deleting ${what} also ${effects.join(', and ')}.` : undefined;
}

export function lossWithNetwork({ network, units, losses }: DraftWithNetwork): string | undefined {
  const connected = units.filter(({ terminal }) => terminal).length;
  if (network.buses.length + network.branches.length + connected === 0) return undefined;
  const terminals = connected > 0 ? `, and the bus and set points of ${count(connected, 'unit')}` : '';
  return `This removes the network's ${sizeOf(network)}${terminals}.${losses ? ' The loss matrix stays.' : ''}`;
}
