// The open nodes of a branch-and-bound search, and the lower bound that they leave.
import Queue from 'tinyqueue';

/** Past this many waiting nodes the search goes depth first, which needs no more memory. */
const MAX_WAITING = 100_000;

export class Frontier<Node extends { bound: number }> {
  private readonly waiting = new Queue<Node>([], (a, b) => a.bound - b.bound);
  /** Nodes taken depth first: until there is a dispatch to report, and when memory is short. */
  private readonly diving: Node[] = [];
  /** The least bound of the closed nodes that may hold a dispatch. */
  private closedBound = Infinity;

  /** Infinite when no node holds a dispatch. */
  get bound(): number {
    const waiting = Math.min(this.waiting.peek()?.bound ?? Infinity, this.closedBound);
    return this.diving.reduce((least, node) => Math.min(least, node.bound), waiting);
  }

  hasNodeBelow(cutoff: number): boolean {
    return this.diving.length > 0 || (this.waiting.peek()?.bound ?? Infinity) < cutoff;
  }

  /** The last one added is the next one taken. */
  add(...nodes: Node[]): void {
    this.diving.push(...nodes);
  }

  take(): Node | undefined {
    return this.diving.pop() ?? this.waiting.pop();
  }

  close(bound: number): void {
    this.closedBound = Math.min(this.closedBound, bound);
  }

  /** Goes on with the best bound first, while memory allows. */
  surface(): void {
    if (this.waiting.length < MAX_WAITING) for (const node of this.diving.splice(0)) this.waiting.push(node);
  }
}
