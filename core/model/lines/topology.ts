// Which buses the branches in service join, and the branches whose loss would part them.
import type { BusNetwork } from '../scenario';
import { isInService } from './branches';

/** Buses and branches go by their places in the network's lists. Every branch must end at two of its buses. */
export class Topology {
  readonly placeOf: Map<number, number>;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** By bus: whether it is in the island that has the most load. */
  readonly isLive: boolean[];
  /** The first bus of that island. */
  readonly root: number;
  /** By bus: its branches in service. */
  private readonly links: number[][];

  constructor({ buses, branches }: BusNetwork) {
    this.placeOf = new Map(buses.map(({ id }, place) => [id, place]));
    this.from = new Int32Array(branches.map(({ from }) => this.placeOf.get(from) ?? 0));
    this.to = new Int32Array(branches.map(({ to }) => this.placeOf.get(to) ?? 0));
    this.links = buses.map(() => []);
    branches.forEach((branch, k) => {
      if (!isInService(branch)) return;
      this.links[this.from[k]].push(k);
      this.links[this.to[k]].push(k);
    });

    const roots = new Int32Array(buses.length).fill(-1);
    let main = { root: 0, load: -1 };
    for (const root of buses.keys()) {
      if (roots[root] >= 0) continue;
      const load = this.markIsland(root, roots).reduce((total, bus) => total + Math.abs(buses[bus].pd), 0);
      if (load > main.load) main = { root, load };
    }
    this.root = main.root;
    this.isLive = Array.from(roots, (root) => root === main.root);
  }

  private across(branch: number, bus: number): number {
    return this.from[branch] === bus ? this.to[branch] : this.from[branch];
  }

  private markIsland(root: number, roots: Int32Array): number[] {
    const island = [root];
    roots[root] = root;
    for (const bus of island) {
      for (const branch of this.links[bus]) {
        const next = this.across(branch, bus);
        if (roots[next] < 0) island.push(next);
        roots[next] = root;
      }
    }
    return island;
  }

  /** The branches whose loss would split the live island, in order: Tarjan's bridges, with a stack for the recursion. */
  bridges(): number[] {
    const [reached, lowest] = [new Int32Array(this.links.length), new Int32Array(this.links.length)];
    const path = [{ bus: this.root, by: -1, next: 0 }];
    const bridges: number[] = [];
    let visits = (reached[this.root] = lowest[this.root] = 1);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { bus, by } = top;
      const branch = this.links[bus].at(top.next++);
      if (branch === undefined) {
        path.pop();
        if (by < 0) continue;
        const parent = this.across(by, bus);
        if (lowest[bus] > reached[parent]) bridges.push(by);
        lowest[parent] = Math.min(lowest[parent], lowest[bus]);
      } else if (branch !== by) {
        const next = this.across(branch, bus);
        if (reached[next] > 0) lowest[bus] = Math.min(lowest[bus], reached[next]);
        else {
          reached[next] = lowest[next] = ++visits;
          path.push({ bus: next, by: branch, next: 0 });
        }
      }
    }
    return bridges.sort((a, b) => a - b);
  }
}
