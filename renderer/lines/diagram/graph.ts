// A network as the diagram sees it: buses and branches by their places in its lists, whether in service or not.
import { Topology } from '../../../core/model/lines/topology';
import type { BusNetwork } from '../../../core/model/scenario';

/** A larger network takes many seconds to lay out, and its picture tells less than the tables do. */
export const MAX_BUSES = 1500;

export const isDrawable = ({ buses }: BusNetwork): boolean => buses.length <= MAX_BUSES;

export type Spot = readonly [x: number, y: number];

export const distance = ([ax, ay]: Spot, [bx, by]: Spot): number => Math.hypot(bx - ax, by - ay);

export interface Item {
  kind: 'bus' | 'branch';
  place: number;
}

/** The parallel circuits between two buses. */
export interface Corridor {
  /** The earlier bus first. */
  ends: readonly [number, number];
  /** A reversed one goes from the later bus to the earlier. */
  circuits: { branch: number; isReversed: boolean }[];
}

export interface Graph {
  busCount: number;
  corridors: Corridor[];
}

export function graphOf(network: BusNetwork): Graph {
  const { from, to } = new Topology(network);
  const corridors = new Map<string, Corridor>();
  for (const branch of from.keys()) {
    // Only a branch that is out of service can start and end at one bus.
    if (from[branch] === to[branch]) continue;
    const ends = [Math.min(from[branch], to[branch]), Math.max(from[branch], to[branch])] as const;
    const corridor = corridors.get(ends.join()) ?? { ends, circuits: [] };
    corridor.circuits.push({ branch, isReversed: from[branch] > to[branch] });
    corridors.set(ends.join(), corridor);
  }
  return { busCount: network.buses.length, corridors: [...corridors.values()] };
}
