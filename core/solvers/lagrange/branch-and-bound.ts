// Branch and bound on the Lagrangian dual, best bound first. Costs here are per hour.
import { sum } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import { delivered, isDeliveryMonotone } from '../balance';
import type { NearestDemands } from '../infeasibility';
import { totalCost, type System } from '../system';
import { chainsOf } from '../twins';
import { chooseSplit, narrowed, type Half, type Split } from './branching';
import { Frontier } from './frontier';
import { costOn, piecesOf, type Piece } from './pieces';
import { rangeOf, Relaxation, type Range } from './relaxation';

/** A node waits as its parent's ranges, bound and price, plus the half of them that it stands for. */
interface Node {
  ranges: Range[];
  bound: number;
  price: number;
  branch?: [Split, Half];
}

/** A small search is taken far past the proof, so that the cents are right too. A long one stops at the proof. */
const GAP = { small: 1e-10, long: 0.9 * TOLERANCE.provenGap, smallUpToNodes: 2000 };

/** No dispatch costs more than this, so a bound above it proves that a node has none. */
function costCeiling(fleet: Piece[][]): number {
  const top = ({ costAtLow, slope, low, high, arc }: Piece) =>
    costAtLow + Math.abs(slope) * (high - low) + Math.abs(arc.quadratic) * (high - low) ** 2 + arc.amplitude;
  const most = sum(fleet.map((pieces) => pieces.reduce((highest, piece) => Math.max(highest, top(piece)), -Infinity)));
  return most + Math.abs(most) + 1;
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
  private readonly relaxation: Relaxation;
  private readonly chains: number[][];
  private readonly ceiling: number;
  private readonly isDeliveryMonotone: boolean;
  private readonly corner: Float64Array;

  constructor(private readonly system: System) {
    const fleet = system.curves.map((curve, i) => piecesOf(curve, system.allowed[i]));
    const price = typicalPrice(fleet);
    this.relaxation = new Relaxation(system, price);
    this.chains = chainsOf(system);
    this.ceiling = costCeiling(fleet);
    this.isDeliveryMonotone = isDeliveryMonotone(system);
    this.corner = new Float64Array(system.size);
    this.open.add({ ranges: fleet.map(rangeOf), bound: -Infinity, price });
  }

  get isDone(): boolean {
    return !this.open.hasNodeBelow(this.cutoff);
  }

  /** Infinite when there is proven to be no dispatch. */
  get lowerBound(): number {
    return Math.min(this.open.bound, this.best?.cost ?? Infinity);
  }

  private get cutoff(): number {
    if (!this.best) return this.ceiling;
    const gap = this.nodes < GAP.smallUpToNodes ? GAP.small : GAP.long;
    return this.best.cost - Math.max(gap * Math.abs(this.best.cost), TOLERANCE.provenGapFloor / 2);
  }

  step(): void {
    const node = this.open.take();
    if (!node) return;
    const ranges = node.branch ? narrowed(node.ranges, ...node.branch, this.chains[node.branch[0].unit]) : node.ranges;
    if (ranges && this.mayBalance(ranges)) this.explore(ranges, node);
    if (this.best) this.open.surface();
  }

  private explore(ranges: Range[], parent: Node): void {
    this.nodes++;
    const { price, isBalanced, bound: own } = this.relaxation.solve(ranges, parent.price, this.cutoff);
    const { dispatch, terms } = this.relaxation;
    const bound = Math.max(own, parent.bound);
    const isAllowed = ranges.every(({ pieces }, i) => costOn(pieces, dispatch.outputs[i]) < Infinity);
    if (isAllowed && isBalanced) this.offer(dispatch.outputs);
    else if (isAllowed) this.noteDelivery(dispatch.surplus + this.system.demand);

    const split = bound < this.cutoff ? chooseSplit(ranges, dispatch.outputs, terms) : undefined;
    if (!split) {
      if (bound < this.ceiling) this.open.close(bound);
      return;
    }
    const farther = split.nearer === 'below' ? 'above' : 'below';
    this.open.add(
      { ranges, bound, price, branch: [split, farther] },
      { ranges, bound, price, branch: [split, split.nearer] },
    );
  }

  private offer(outputs: Float64Array): void {
    const cost = totalCost(this.system, outputs);
    if (cost < (this.best?.cost ?? Infinity)) this.best = { cost, outputs: outputs.slice() };
  }

  /** Where delivery rises with output, a node's two corners give all that it can deliver. */
  private mayBalance(ranges: Range[]): boolean {
    if (!this.isDeliveryMonotone) return true;
    const { corner, system } = this;
    ranges.forEach(({ pieces }, i) => (corner[i] = pieces[0].low));
    const least = delivered(system.network, corner);
    ranges.forEach(({ pieces }, i) => (corner[i] = pieces[pieces.length - 1].high));
    const most = delivered(system.network, corner);
    if (least - TOLERANCE.balanceMw <= system.demand && system.demand <= most + TOLERANCE.balanceMw) return true;
    this.noteDelivery(least > system.demand ? least : most);
    return false;
  }

  private noteDelivery(delivery: number): void {
    if (delivery < this.system.demand) this.nearest.below = Math.max(this.nearest.below, delivery);
    else this.nearest.above = Math.min(this.nearest.above, delivery);
  }
}
