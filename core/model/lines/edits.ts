// Changes to a draft's network. Each returns a new draft that shares every bus, branch and unit that it left alone:
// editing thousands of them in place, through the editor's proxies, would be slow.
import { count } from '../../text';
import type { Draft, DraftBranch, DraftBus, DraftNetwork, DraftUnit, Entry } from '../scenario';

export type NetworkList = 'buses' | 'branches';
export type DraftWithNetwork = Draft & { network: DraftNetwork };

const USUAL_BASE_MVA = 100;

/** A voltage bus with no unit acts as a load bus, so the AC power flow runs wherever the units are put. */
export const NEW_BUS: DraftBus = { id: '', type: 'voltage', pd: 0, qd: 0, gs: 0, bs: 0, vm: 1, va: 0 };
export const NEW_BRANCH: DraftBranch = { from: '', to: '', r: 0, x: '', b: 0, ratio: 1, shift: 0 };

export const sizeOf = ({ buses, branches }: DraftNetwork): string =>
  `${count(buses.length, 'bus', 'buses')} and ${count(branches.length, 'branch', 'branches')}`;

export const withLists = (draft: DraftWithNetwork, lists: Partial<DraftNetwork>): DraftWithNetwork => ({
  ...draft,
  network: { ...draft.network, ...lists },
});

export const nextBusNumber = (buses: DraftBus[]): number =>
  1 + buses.reduce((highest, { id }) => (typeof id === 'number' ? Math.max(highest, Math.floor(id)) : highest), 0);

export const withBuses = (draft: DraftWithNetwork, numbers: number[]): DraftWithNetwork =>
  withLists(draft, { buses: [...draft.network.buses, ...numbers.map((id) => ({ ...NEW_BUS, id }))] });

/** The numbers that branches or units give, and no bus has. */
export function missingBuses({ units, network: { buses, branches } }: DraftWithNetwork): number[] {
  const known = new Set<Entry | undefined>(buses.map(({ id }) => id));
  const missing = new Set<number>();
  const note = (id?: Entry) => typeof id === 'number' && !known.has(id) && missing.add(id);
  for (const { from, to } of branches) [from, to].forEach(note);
  for (const { terminal } of units) note(terminal?.bus);
  return [...missing].sort((a, b) => a - b);
}

/** It starts with the buses that the units name. */
export function withNewNetwork(draft: Draft): DraftWithNetwork {
  const empty = { ...draft, network: { baseMva: USUAL_BASE_MVA, buses: [], branches: [] } };
  return withBuses(empty, missingBuses(empty));
}

function without<T extends object>(record: T, ...keys: (keyof T)[]): T {
  const rest = { ...record };
  for (const key of keys) Reflect.deleteProperty(rest, key);
  return rest;
}

/** The line limits and the units' terminals go with it. A loss matrix that was derived from it stays. */
export const withoutNetwork = (draft: Draft): Draft => ({
  ...without(draft, 'network', 'lineLimits'),
  units: draft.units.map((unit) => (unit.terminal ? without(unit, 'terminal') : unit)),
});

/** The indices of the branches and units that only these buses connect. A number that another bus has too is not lost. */
export function connectedTo({ units, network: { buses, branches } }: DraftWithNetwork, indices: number[]) {
  const chosen = new Set(indices);
  const numbers = new Set<Entry | undefined>(indices.map((index) => buses[index].id));
  numbers.delete('');
  for (const [index, { id }] of buses.entries()) if (!chosen.has(index)) numbers.delete(id);
  return {
    branches: [...branches.keys()].filter((k) => numbers.has(branches[k].from) || numbers.has(branches[k].to)),
    units: [...units.keys()].filter((i) => numbers.has(units[i].terminal?.bus)),
  };
}

function changedAt<T>(items: T[], indices: number[], change: (item: T) => T): T[] {
  const chosen = new Set(indices);
  return chosen.size === 0 ? items : items.map((item, index) => (chosen.has(index) ? change(item) : item));
}

function removedAt<T>(items: T[], indices: number[]): T[] {
  const chosen = new Set(indices);
  return items.filter((_, index) => !chosen.has(index));
}

/** Its branches and units follow. */
export function withBusNumber(draft: DraftWithNetwork, index: number, id: number): DraftWithNetwork {
  const { buses, branches } = draft.network;
  const connected = connectedTo(draft, [index]);
  const end = (bus: Entry) => (bus === buses[index].id ? id : bus);
  const units = changedAt(draft.units, connected.units, (unit) => ({
    ...unit,
    terminal: { ...unit.terminal, bus: id },
  }));
  return withLists(
    { ...draft, units },
    {
      buses: changedAt(buses, [index], (bus) => ({ ...bus, id })),
      branches: changedAt(branches, connected.branches, (each) => ({
        ...each,
        from: end(each.from),
        to: end(each.to),
      })),
    },
  );
}

export const withoutBranches = (draft: DraftWithNetwork, indices: number[]): DraftWithNetwork =>
  withLists(draft, { branches: removedAt(draft.network.branches, indices) });

function disconnected(unit: DraftUnit): DraftUnit {
  const terminal = without(unit.terminal ?? {}, 'bus');
  return Object.keys(terminal).length > 0 ? { ...unit, terminal } : without(unit, 'terminal');
}

/** Their branches go with them, and their units are left without a bus. */
export function withoutBuses(draft: DraftWithNetwork, indices: number[]): DraftWithNetwork {
  const { branches, units } = connectedTo(draft, indices);
  const rest = withoutBranches({ ...draft, units: changedAt(draft.units, units, disconnected) }, branches);
  return withLists(rest, { buses: removedAt(draft.network.buses, indices) });
}
