// The least objective over a horizon. A convex problem ends at its relaxation. Any other goes on with the windows,
// which raise the bound, side by side with a search for cheaper schedules.
import { sum } from '../../../math';
import { TOLERANCE } from '../../../model/tolerances';
import type { Horizon } from '../../horizon';
import type { CurvatureShifts } from '../curvature';
import { Annealing } from './annealing';
import { polished } from './local';
import type { Relaxed } from './relaxation';
import { Tree, type Found } from './tree';
import { Windows } from './windows';
import { sideBySide, type Work } from './work';

/** A small search is taken past the proof, so that the cents are right too. A long one stops at the proof. */
const GAP = { small: 2e-8, long: 0.9 * TOLERANCE.provenGap, smallUpToEffort: 2e6 };

export class Optimiser {
  private readonly tree: Tree;
  private windows?: Windows;
  private effort = 0;

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    readonly horizon: Horizon,
    private readonly curvature: CurvatureShifts,
    leastGap = TOLERANCE.provenGapFloor / 2,
  ) {
    this.tree = new Tree(horizon, curvature, (objective) => {
      const gap = this.effort < GAP.smallUpToEffort ? GAP.small : GAP.long;
      return Math.max(gap * Math.abs(objective), leastGap);
    });
  }

  get best(): Found | undefined {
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
    if (root && !this.isDone) yield* sideBySide(this.prove(root), this.improve(root));
  }

  /** The windows leave the cap to a multiplier, so under a cap the whole tree may have to finish the proof. */
  private *prove(root: Relaxed): Work {
    const { horizon, tree } = this;
    if (horizon.demand.length > 1 && Number.isFinite(root.bound)) {
      this.windows = new Windows(horizon, this.curvature, root);
      yield* this.windows.search();
      tree.offer(this.windows.outputs.slice());
      yield 0;
    }
    yield* tree.finish();
  }

  private *improve(root: Relaxed): Work {
    const { horizon, tree } = this;
    tree.offer(yield* polished(horizon, root.outputs));
    const annealing = new Annealing(horizon, sum(root.price.map(Math.abs)) / root.price.length, root.capPrice);
    for (let revision = 0; !this.isDone;) {
      if (this.windows && this.windows.revision > revision) {
        ({ revision } = this.windows);
        tree.offer(yield* polished(horizon, this.windows.outputs));
      }
      if (!this.best) {
        yield* tree.searchNode();
      } else {
        const cooled = yield* annealing.cool(this.best.outputs, this.best.objective - this.lowerBound);
        tree.offer(cooled);
        tree.offer(yield* polished(horizon, cooled));
      }
      yield 1;
    }
  }
}
