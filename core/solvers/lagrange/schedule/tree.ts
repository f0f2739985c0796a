// Branch and bound over the unit-periods of a horizon, best bound first.
import { propagateRamps, type Domain } from '../../bound-tightening';
import { isFeasible, objectiveOf, type Horizon } from '../../horizon';
import { chainsOf } from '../../twins';
import { awayFromEnds, childRanges, chooseSplit, type Half, type Split } from '../branching';
import type { CurvatureShifts } from '../curvature';
import { Frontier } from '../frontier';
import { piecesWithin } from '../pieces';
import { rangeOf, type Range } from '../relaxation';
import { endsOfPieces, rangesOf, Relaxation, type Relaxed } from './relaxation';
import type { Work } from './work';

interface Node {
  ranges: Range[];
  bound: number;
  branch?: [Split, Half];
}

export interface Incumbent {
  objective: number;
  outputs: Float64Array;
}

/** A caller that finds no open node counts this much effort, so that one that is solving a node gets its turn. */
const WAITING_EFFORT = 100;

const RANGES: Domain<Range> = {
  ends: ({ pieces }) => endsOfPieces(pieces),
  within({ pieces }, low, high) {
    const left = piecesWithin(pieces, low, high);
    return left.length > 0 ? rangeOf(left) : undefined;
  },
};

/** Symmetry breaking is valid for a single period only: over several, each unit has its own ramps to meet. */
function chainsIn({ unitPeriods, network, demand }: Horizon): number[][] | undefined {
  if (demand.length > 1) return undefined;
  return chainsOf({
    network,
    curves: unitPeriods.map(({ curve }) => curve),
    allowed: unitPeriods.map(({ allowed }) => allowed),
    kinds: unitPeriods.map(({ reserveThreshold, emission }) => [reserveThreshold, emission]),
  });
}

export class Tree {
  nodes = 0;
  best?: Incumbent;
  /** The first node's relaxation. */
  root?: Relaxed;
  private readonly open = new Frontier<Node>();
  /** The nodes being solved, which are no longer among the open ones. Interleaved callers have one each. */
  private readonly current = new Set<Node>();
  private readonly relaxation: Relaxation;
  private readonly chains?: number[][];

  /** `horizon` must come from `tightenBounds`. The search ends when no schedule can beat the best by more than `gapAt` it. */
  constructor(
    readonly horizon: Horizon,
    private readonly curvature: CurvatureShifts,
    private readonly gapAt: (objective: number, nodes: number) => number,
  ) {
    this.relaxation = new Relaxation(horizon, curvature);
    this.chains = chainsIn(horizon);
    this.open.add({ ranges: rangesOf(horizon), bound: -Infinity });
  }

  get isDone(): boolean {
    return this.current.size === 0 && !this.open.hasNodeBelow(this.cutoff);
  }

  /** Infinite when there is proven to be no schedule. */
  get lowerBound(): number {
    const current = [...this.current].map(({ bound }) => bound);
    return Math.min(this.open.bound, ...current, this.best?.objective ?? Infinity);
  }

  get cutoff(): number {
    return this.best ? this.best.objective - this.gapAt(this.best.objective, this.nodes) : Infinity;
  }

  /** Keeps the outputs if they are feasible and are the cheapest yet. */
  updateIncumbent(outputs: Float64Array): void {
    const objective = objectiveOf(this.horizon, outputs);
    if (objective < (this.best?.objective ?? Infinity) && isFeasible(this.horizon, outputs))
      this.best = { objective, outputs };
  }

  *finish(): Work {
    while (!this.isDone) yield* this.searchNode();
  }

  *searchNode(): Work {
    const node = this.open.take();
    if (!node) return yield WAITING_EFFORT;
    this.current.add(node);
    const ranges = node.branch ? this.branched(node.ranges, ...node.branch) : node.ranges;
    if (ranges) yield* this.explore(ranges, node.bound);
    this.current.delete(node);
    if (this.best) this.open.resumeBestFirst();
  }

  private branched(parent: Range[], split: Split, half: Half): Range[] | undefined {
    const { horizon } = this;
    const ranges = childRanges(parent, split, half, this.chains?.[split.unit] ?? [split.unit]);
    return ranges && propagateRamps(horizon, split.unit % horizon.size, ranges, RANGES) ? ranges : undefined;
  }

  private splitOf(ranges: Range[], { outputs, terms, price }: Relaxed): Split | undefined {
    const split = chooseSplit(ranges, outputs, terms);
    const hasConcaveLosses = split && this.curvature.at(price[Math.floor(split.unit / this.horizon.size)]);
    return hasConcaveLosses ? awayFromEnds(split, ranges[split.unit]) : split;
  }

  private *explore(ranges: Range[], parentBound: number): Work {
    const relaxed = yield* this.relaxation.solve(ranges, this.cutoff);
    this.nodes++;
    this.root ??= relaxed;
    this.updateIncumbent(relaxed.outputs);
    const bound = Math.max(relaxed.bound, parentBound);
    const split = bound < this.cutoff ? this.splitOf(ranges, relaxed) : undefined;
    if (!split) return this.open.close(bound);
    const farther = split.nearer === 'below' ? 'above' : 'below';
    this.open.add({ ranges, bound, branch: [split, farther] }, { ranges, bound, branch: [split, split.nearer] });
  }
}
