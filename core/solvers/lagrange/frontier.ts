// The open nodes of a branch-and-bound search, and the lower bound that they leave.
import Queue from 'tinyqueue';

/** Past this many queued nodes the search goes depth first, which needs no more memory. */
const MAX_QUEUED = 100_000;

export class Frontier<Node extends { bound: number }> {
  private readonly bestFirst = new Queue<Node>([], (a, b) => a.bound - b.bound);
  /** Nodes taken depth first: until there is an incumbent, and when memory is short. */
  private readonly depthFirst: Node[] = [];
  /** The lowest bound of the closed nodes that may hold a dispatch. */
  private closedBound = Infinity;

  /** Infinite when no node holds a dispatch. */
  get bound(): number {
    const queued = Math.min(this.bestFirst.peek()?.bound ?? Infinity, this.closedBound);
    return this.depthFirst.reduce((min, node) => Math.min(min, node.bound), queued);
  }

  hasNodeBelow(cutoff: number): boolean {
    return this.depthFirst.length > 0 || (this.bestFirst.peek()?.bound ?? Infinity) < cutoff;
  }

  /** The last one added is the next one taken. */
  add(...nodes: Node[]): void {
    this.depthFirst.push(...nodes);
  }

  take(): Node | undefined {
    return this.depthFirst.pop() ?? this.bestFirst.pop();
  }

  close(bound: number): void {
    this.closedBound = Math.min(this.closedBound, bound);
  }

  /** Goes on with the best bound first, while memory allows. */
  resumeBestFirst(): void {
    if (this.bestFirst.length < MAX_QUEUED) for (const node of this.depthFirst.splice(0)) this.bestFirst.push(node);
  }
}
