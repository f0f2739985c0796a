// Mehrotra's predictor-corrector primal-dual interior-point method, in the notation of Nocedal and Wright's Numerical
// Optimization. Its answer is not trusted: outputs are checked for feasibility, and multipliers count only through the
// dual bound that they give.
import { TOLERANCE } from '../../../model/tolerances';
import { Iterate, type Point, type Residuals } from './iterate';
import { KktSystem } from './kkt';
import { NewtonSystem } from './newton';
import type { Program } from './program';
import type { Work } from './work';

const MAX_ITERATIONS = 120;
/** Once μ has converged, rounding error may keep the residuals from doing so. They get this many more iterations. */
const MAX_STALLED_ITERATIONS = 6;
/** In MW. */
const PRIMAL_TOLERANCE = 1e-9;
/** Relative to the largest price. */
const DUAL_TOLERANCE = 1e-9;
/** The lowest target for μ, as a share of a typical price × 1 MW. μ has converged when it is below twice that. */
const MIN_MU = 1e-11;
/** A step shorter than `alpha` shows a badly centred iterate, so the next step has at least this σ. */
const SHORT_STEP = { alpha: 0.2, minSigma: 0.3 };
/** An affine step shorter than this predicts poorly, so its second-order correction is scaled down by its length. */
const FULL_CORRECTION_ALPHA = 0.5;

/** Mehrotra's heuristic σ = (μ_aff / μ)³, at most 1, with a safeguard after a short step. */
function centringParameter(mu: number, muAffine: number, previousAlpha: number): number {
  const minSigma = previousAlpha < SHORT_STEP.alpha ? SHORT_STEP.minSigma : 0;
  return Math.min(1, Math.max((muAffine / mu) ** 3, minSigma));
}

export class InteriorPoint {
  private readonly iterate: Iterate;
  private readonly kkt: KktSystem;
  private readonly minMu: number;
  private stalledIterations = 0;

  constructor(private readonly program: Program) {
    const newton = new NewtonSystem(program);
    this.iterate = new Iterate(program, newton);
    this.kkt = new KktSystem(program, this.iterate, newton);
    this.minMu = MIN_MU * program.priceScale;
  }

  *solve(): Work<Point> {
    const { iterate, kkt, program } = this;
    const { barrier } = iterate;
    iterate.start();
    yield program.width.length;

    for (let iteration = 0, alpha = 1; iteration < MAX_ITERATIONS; iteration++) {
      const residuals = iterate.evaluate();
      const mu = barrier.dualityMeasure();
      if (this.checkTermination(residuals, mu)) break;

      yield* kkt.factor();

      yield* this.affineStep();
      const alphaAffine = barrier.stepToBoundary();
      const muAffine = barrier.dualityMeasure(alphaAffine);
      const sigma = centringParameter(mu, muAffine, alpha);

      yield* this.correctorStep(sigma * mu, alphaAffine);
      alpha = barrier.stepToBoundary();
      if (!(alpha > 0)) break; // Numerical breakdown, NaN included.

      iterate.advance(alpha);
      yield program.width.length + program.horizon.unitPeriods.length;
    }
    iterate.evaluate();
    return iterate.point();
  }

  /** Stops on convergence, or at a primal feasible point where the residuals have stalled. */
  private checkTermination({ primal, dual, dualScale }: Residuals, mu: number): boolean {
    if (!(mu < 2 * this.minMu)) return false;
    if (primal < PRIMAL_TOLERANCE && dual < DUAL_TOLERANCE * dualScale) return true;
    return ++this.stalledIterations > MAX_STALLED_ITERATIONS && primal < TOLERANCE.balanceMw;
  }

  /** The predictor: Newton's step towards zero complementarity. It is never taken, so it needs no refinement. */
  private affineStep(): Work {
    this.iterate.barrier.setTarget(0, 0);
    return this.kkt.solve({ refine: false });
  }

  /** The step towards σ·μ on the central path, corrected by the affine step's second-order term. */
  private correctorStep(targetMu: number, alphaAffine: number): Work {
    const correction = alphaAffine < FULL_CORRECTION_ALPHA ? alphaAffine : 1;
    this.iterate.barrier.setTarget(Math.max(this.minMu, targetMu), correction);
    return this.kkt.solve({ refine: true });
  }
}
