// Branch and bound on the Lagrangian dual, best bound first. Costs here are per hour.
import { sum } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import { delivered, isDeliveryMonotone } from '../balance';
import type { NearestDemands } from '../infeasibility';
import { totalCost, type System } from '../system';
import { chainsOf } from '../twins';
import { chooseSplit, childRanges, type Half, type Split } from './branching';
import { Frontier } from './frontier';
import { costOn, piecesOf, type Piece } from './pieces';
import { rangeOf, Relaxation, type Range } from './relaxation';

/** An open node holds its parent's ranges, bound and price, and the branch to apply to them. */
interface Node {
  ranges: Range[];
  bound: number;
  price: number;
  branch?: [Split, Half];
}

/**
 * Relative gaps: tight for the first nodes, so that the cents are right too, then just inside the optimality tolerance.
 */
const GAP = { tight: 1e-10, loose: 0.9 * TOLERANCE.provenGap, tightUpToNodes: 2000 };

/** No dispatch costs more than this, so a bound above it proves that a node has none. */
function costUpperBound(fleet: Piece[][]): number {
  const maxOnPiece = ({ costAtLow, slope, low, high, arc }: Piece) =>
    costAtLow + Math.abs(slope) * (high - low) + Math.abs(arc.quadratic) * (high - low) ** 2 + arc.amplitude;
  const total = sum(
    fleet.map((pieces) => pieces.reduce((highest, piece) => Math.max(highest, maxOnPiece(piece)), -Infinity)),
  );
  return total + Math.abs(total) + 1;
}

/** The units' mean slopes, weighted by their ranges. */
function typicalPrice(fleet: Piece[][]): number {
  const pieces = fleet.flat();
  const rise = sum(pieces.map(({ slope, low, high }) => Math.abs(slope) * (high - low)));
  return rise / sum(pieces.map(({ low, high }) => high - low)) || 1;
}

export class BranchAndBound {
  nodes = 0;
  best?: { cost: number; outputs: Float64Array };
  readonly nearest: NearestDemands = { below: -Infinity, above: Infinity };

  private readonly open = new Frontier<Node>();
  /** The bound of the node being solved, which is not among the open ones. */
  private currentBound = Infinity;
  private readonly relaxation: Relaxation;
  private readonly chains: number[][];
  private readonly maxCost: number;
  private readonly isDeliveryMonotone: boolean;
  private readonly extreme: Float64Array;

  constructor(private readonly system: System) {
    const fleet = system.curves.map((curve, i) => piecesOf(curve, system.allowed[i]));
    const price = typicalPrice(fleet);
    this.relaxation = new Relaxation(system, price);
    this.chains = chainsOf(system);
    this.maxCost = costUpperBound(fleet);
    this.isDeliveryMonotone = isDeliveryMonotone(system);
    this.extreme = new Float64Array(system.size);
    this.open.add({ ranges: fleet.map(rangeOf), bound: -Infinity, price });
  }

  get isDone(): boolean {
    return this.currentBound === Infinity && !this.open.hasNodeBelow(this.cutoff);
  }

  /** Infinite when there is proven to be no dispatch. */
  get lowerBound(): number {
    return Math.min(this.open.bound, this.currentBound, this.best?.cost ?? Infinity);
  }

  private get cutoff(): number {
    if (!this.best) return this.maxCost;
    const gap = this.nodes < GAP.tightUpToNodes ? GAP.tight : GAP.loose;
    return this.best.cost - Math.max(gap * Math.abs(this.best.cost), TOLERANCE.provenGapFloor / 2);
  }

  step(): void {
    const node = this.open.take();
    if (!node) return;
    this.currentBound = node.bound;
    const ranges = node.branch
      ? childRanges(node.ranges, ...node.branch, this.chains[node.branch[0].unit])
      : node.ranges;
    if (ranges && this.mayBalance(ranges)) this.explore(ranges, node);
    this.currentBound = Infinity;
    if (this.best) this.open.resumeBestFirst();
  }

  private explore(ranges: Range[], parent: Node): void {
    this.nodes++;
    const { price, isBalanced, bound: own } = this.relaxation.solve(ranges, parent.price, this.cutoff);
    const { dispatch, terms } = this.relaxation;
    const bound = Math.max(own, parent.bound);
    const isAllowed = ranges.every(({ pieces }, i) => costOn(pieces, dispatch.outputs[i]) < Infinity);
    if (isAllowed && isBalanced) this.updateIncumbent(dispatch.outputs);
    else if (isAllowed) this.noteDelivery(dispatch.surplus + this.system.demand);

    const split = bound < this.cutoff ? chooseSplit(ranges, dispatch.outputs, terms) : undefined;
    if (!split) {
      if (bound < this.maxCost) this.open.close(bound);
      return;
    }
    const farther = split.nearer === 'below' ? 'above' : 'below';
    this.open.add(
      { ranges, bound, price, branch: [split, farther] },
      { ranges, bound, price, branch: [split, split.nearer] },
    );
  }

  private updateIncumbent(outputs: Float64Array): void {
    const cost = totalCost(this.system, outputs);
    if (cost < (this.best?.cost ?? Infinity)) this.best = { cost, outputs: outputs.slice() };
  }

  /** Where delivery is monotone, a node's lowest and highest outputs bound what it can deliver. */
  private mayBalance(ranges: Range[]): boolean {
    if (!this.isDeliveryMonotone) return true;
    const { extreme, system } = this;
    ranges.forEach(({ pieces }, i) => (extreme[i] = pieces[0].low));
    const minDelivery = delivered(system.network, extreme);
    ranges.forEach(({ pieces }, i) => (extreme[i] = pieces[pieces.length - 1].high));
    const maxDelivery = delivered(system.network, extreme);
    if (minDelivery - TOLERANCE.balanceMw <= system.demand && system.demand <= maxDelivery + TOLERANCE.balanceMw)
      return true;
    this.noteDelivery(minDelivery > system.demand ? minDelivery : maxDelivery);
    return false;
  }

  private noteDelivery(delivery: number): void {
    if (delivery < this.system.demand) this.nearest.below = Math.max(this.nearest.below, delivery);
    else this.nearest.above = Math.min(this.nearest.above, delivery);
  }
}
