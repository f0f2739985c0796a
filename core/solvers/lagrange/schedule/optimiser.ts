// Minimises the objective over a horizon. A convex problem ends at its relaxation. Any other goes on with decomposition
// into time windows, which raises the lower bound, interleaved with heuristics that improve the incumbent.
import { sum } from '../../../math';
import { TOLERANCE } from '../../../model/tolerances';
import type { Horizon } from '../../horizon';
import type { CurvatureShifts } from '../curvature';
import { Annealing } from './annealing';
import { localOptimum } from './local';
import type { Relaxed } from './relaxation';
import { Tree, type Incumbent } from './tree';
import { Windows } from './windows';
import { interleave, type Work } from './work';

/** Relative gaps: tight at first, so that the cents are right too, then just inside the optimality tolerance. */
const GAP = { tight: 2e-8, loose: 0.9 * TOLERANCE.provenGap, tightUpToEffort: 2e6 };

export class Optimiser {
  private readonly tree: Tree;
  private windows?: Windows;
  private effort = 0;

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    readonly horizon: Horizon,
    private readonly curvature: CurvatureShifts,
    minGap = TOLERANCE.provenGapFloor / 2,
  ) {
    this.tree = new Tree(horizon, curvature, (objective) => {
      const gap = this.effort < GAP.tightUpToEffort ? GAP.tight : GAP.loose;
      return Math.max(gap * Math.abs(objective), minGap);
    });
  }

  get best(): Incumbent | undefined {
    return this.tree.best;
  }

  /** Infinite when there is proven to be no schedule. */
  get lowerBound(): number {
    const bound = Math.max(this.tree.lowerBound, this.windows?.lowerBound ?? -Infinity);
    return Math.min(bound, this.best?.objective ?? Infinity);
  }

  get nodes(): number {
    return this.tree.nodes + (this.windows?.nodes ?? 0);
  }

  private get isDone(): boolean {
    return this.tree.isDone || this.lowerBound >= this.tree.cutoff;
  }

  *run(): Work {
    for (const effort of this.search()) {
      this.effort += effort;
      yield effort;
      if (this.isDone) return;
    }
  }

  private *search(): Work {
    yield* this.tree.searchNode();
    const { root } = this.tree;
    if (root && !this.isDone) yield* interleave(this.raiseBound(root), this.improveIncumbent(root));
  }

  /**
   * The windows dualise the emission cap, so under a cap the full tree may have to close the gap. They also cut the
   * ramps that offset concave losses, so with those it does not wait for them.
   */
  private *raiseBound(root: Relaxed): Work {
    const hasConcaveLosses = this.horizon.network.B.length > 0 && root.price.some((price) => price < 0);
    if (hasConcaveLosses) yield* interleave(this.tree.finish(), this.searchWindows(root));
    else yield* this.searchWindows(root);
    yield* this.tree.finish();
  }

  private *searchWindows(root: Relaxed): Work {
    if (this.horizon.demand.length === 1 || !Number.isFinite(root.bound)) return;
    this.windows = new Windows(this.horizon, this.curvature, root);
    yield* this.windows.search();
    this.tree.updateIncumbent(this.windows.outputs.slice());
    yield 0;
  }

  private *improveIncumbent(root: Relaxed): Work {
    const { horizon, tree } = this;
    tree.updateIncumbent(yield* localOptimum(horizon, root.outputs));
    const annealing = new Annealing(horizon, sum(root.price.map(Math.abs)) / root.price.length, root.capPrice);
    for (let revision = 0; !this.isDone;) {
      if (this.windows && this.windows.revision > revision) {
        ({ revision } = this.windows);
        tree.updateIncumbent(yield* localOptimum(horizon, this.windows.outputs));
      }
      if (!this.best) {
        yield* tree.searchNode();
      } else {
        const cooled = yield* annealing.cool(this.best.outputs, this.best.objective - this.lowerBound);
        tree.updateIncumbent(cooled);
        tree.updateIncumbent(yield* localOptimum(horizon, cooled));
      }
      yield 1;
    }
  }
}
