// The diagram in pixels: where each bus and branch lies, and which of them is under the pointer.
import { clamp, sum } from '../../../core/math';
import { distance, type Graph, type Item, type Spot } from './graph';

export interface Size {
  width: number;
  height: number;
}

export interface Geometry {
  buses: Spot[];
  /** By branch: its corners, from its first bus to its second. */
  paths: Map<number, Spot[]>;
  /** The mean length of a branch. */
  spacing: number;
  /** Of marks and strokes, which grow with the spacing but stay legible. */
  scale: number;
}

/** Room for the labels of the outermost buses. */
const MARGIN = 46;
/** One axis may be stretched this much more than the other, to fill the frame. */
const MAX_STRETCH = 1.6;
/** A large network can be zoomed up to this, and a small one is fitted no larger. */
export const MAX_SPACING = 280;
const CIRCUIT_GAP = 9;
/** The share of a corridor's length over which its circuits fan out from a bus. */
const FAN = 0.18;
const REACH = { bus: 9, branch: 7 };

export const spacingOf = ({ corridors }: Graph, spots: Spot[]): number =>
  sum(corridors.map(({ ends: [a, b] }) => distance(spots[a], spots[b]))) / corridors.length || MAX_SPACING;

/** For each axis. */
const extentsOf = (spots: Spot[]) =>
  [0, 1].map((axis) => {
    const values = spots.map((spot) => spot[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, length: Math.max(1, high - low) };
  });

/** The whole network in the middle of a frame. */
export function fitted(graph: Graph, spots: Spot[], { width, height }: Size): Spot[] {
  const [x, y] = extentsOf(spots);
  const factors = [Math.max(1, width - 2 * MARGIN) / x.length, Math.max(1, height - 2 * MARGIN) / y.length];
  const most = Math.min(MAX_STRETCH * Math.min(...factors), MAX_SPACING / spacingOf(graph, spots));
  const [across, down] = factors.map((factor) => Math.min(factor, most));
  return spots.map((spot) => [width / 2 + (spot[0] - x.middle) * across, height / 2 + (spot[1] - y.middle) * down]);
}

/** Where a spot goes when the network around it is fitted to another frame. */
export function refitted(spot: Spot, before: Spot[], after: Spot[]): Spot {
  const [from, to] = [extentsOf(before), extentsOf(after)];
  const [x, y] = spot.map((value, k) => to[k].middle + ((value - from[k].middle) * to[k].length) / from[k].length);
  return [x, y];
}

/** The spot a share of the way from one to another, and some pixels to the side. */
export function along(from: Spot, to: Spot, share: number, aside = 0): Spot {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const side = aside / (Math.hypot(dx, dy) || 1);
  return [from[0] + share * dx - side * dy, from[1] + share * dy + side * dx];
}

export function geometryOf(graph: Graph, buses: Spot[]): Geometry {
  const spacing = spacingOf(graph, buses);
  const scale = clamp(Math.sqrt(spacing / 70), 0.4, 1.4);
  const paths = new Map<number, Spot[]>();
  for (const { ends, circuits } of graph.corridors) {
    const [from, to] = ends.map((bus) => buses[bus]);
    for (const [k, { branch, isReversed }] of circuits.entries()) {
      const aside = CIRCUIT_GAP * scale * (k - (circuits.length - 1) / 2);
      const path = [from, along(from, to, FAN, aside), along(from, to, 1 - FAN, aside), to];
      paths.set(branch, isReversed ? path.reverse() : path);
    }
  }
  return { buses, paths, spacing, scale };
}

export const middleOf = (path: Spot[], aside = 0): Spot => along(path[1], path[2], 0.5, aside);

export function spotOf({ buses, paths }: Geometry, { kind, place }: Item): Spot | undefined {
  const path = paths.get(place);
  return kind === 'bus' ? buses[place] : path && middleOf(path);
}

function distanceToLine(spot: Spot, from: Spot, to: Spot): number {
  const projection = (spot[0] - from[0]) * (to[0] - from[0]) + (spot[1] - from[1]) * (to[1] - from[1]);
  return distance(spot, along(from, to, clamp(projection / (distance(from, to) ** 2 || 1), 0, 1)));
}

function nearest(kind: Item['kind'], distances: [place: number, away: number][], reach: number): Item | undefined {
  const [place, away] = distances.reduce((best, each) => (each[1] < best[1] ? each : best), [0, Infinity]);
  return away <= reach ? { kind, place } : undefined;
}

/** A bus goes before the branches that meet at it. */
export function itemAt({ buses, paths, scale }: Geometry, spot: Spot): Item | undefined {
  const toPath = (path: Spot[]) => Math.min(...path.slice(1).map((to, k) => distanceToLine(spot, path[k], to)));
  return (
    nearest(
      'bus',
      buses.map((each, bus) => [bus, distance(spot, each)]),
      REACH.bus * scale,
    ) ??
    nearest(
      'branch',
      [...paths].map(([branch, path]) => [branch, toPath(path)]),
      REACH.branch,
    )
  );
}
