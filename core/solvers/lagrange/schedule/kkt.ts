// The Newton system of the full KKT conditions. Block elimination of the segment, ramp and elastic variables reduces it
// to the outputs and the rows' multipliers, which newton.ts solves for. Back-substitution gives the rest of the step.
import type { Barrier } from './barrier';
import type { Iterate } from './iterate';
import type { NewtonSystem } from './newton';
import type { Program } from './program';
import type { Work } from './work';

/** Primal regularisation, as a share of typical price / typical range. Keeps H non-singular where linear costs tie. */
const REGULARISATION = 1e-9;
/** Floor on the inverse Hessian of a fixed output. */
const MIN_INVERSE_HESSIAN = 1e-30;

export class KktSystem {
  private readonly barrier: Barrier;
  /** For each variable: 1 / its second derivative, barrier included, and its right-hand side. */
  private readonly inverseHessian: Float64Array;
  private readonly variableRhs: Float64Array;
  /** For each output: the sum of its segments' inverse Hessians, and their mean right-hand side by that weight. */
  private readonly outputInverseHessian: Float64Array;
  private readonly outputRhs: Float64Array;

  constructor(
    private readonly program: Program,
    private readonly iterate: Iterate,
    private readonly newton: NewtonSystem,
  ) {
    const { width, horizon } = program;
    this.barrier = iterate.barrier;
    this.inverseHessian = new Float64Array(width.length);
    this.variableRhs = new Float64Array(width.length);
    this.outputInverseHessian = new Float64Array(horizon.unitPeriods.length);
    this.outputRhs = new Float64Array(horizon.unitPeriods.length);
  }

  /** Call it once after each `Iterate.evaluate`, whose second derivatives it adds to. */
  factor(): Work {
    this.reduceMatrix();
    return this.newton.factor();
  }

  /** Solves for the step towards the barrier's complementarity target. */
  *solve({ refine }: { refine: boolean }): Work {
    this.reduceRhs();
    yield* this.newton.solve(refine);
    this.backSubstitute();
  }

  /** Eliminates each output's segments into H, and each row's two elastic variables into E. */
  private reduceMatrix(): void {
    const { program, barrier, newton, inverseHessian, outputInverseHessian } = this;
    const { firstSegment, firstRamp, firstElastic, rampInto, hessian, isAboveThreshold, rowsPerPeriod, horizon } =
      program;
    const regularisation = (REGULARISATION * program.priceScale) / program.widthScale;
    for (let j = 0; j < inverseHessian.length; j++)
      inverseHessian[j] = 1 / (hessian[j] + barrier.hessian(j) + (j < firstRamp ? regularisation : 0));
    for (let r = 0; r < rampInto.length; r++) newton.rampHessian[rampInto[r]] = 1 / inverseHessian[firstRamp + r];
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2)
      newton.dualDiagonal[row] = inverseHessian[j] + inverseHessian[j + 1];
    for (let c = 0; c < outputInverseHessian.length; c++) {
      let below = MIN_INVERSE_HESSIAN;
      let above = 0;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        if (isAboveThreshold[k]) above += inverseHessian[k];
        else below += inverseHessian[k];
      }
      outputInverseHessian[c] = below + above;
      newton.diagonal[c] += 1 / outputInverseHessian[c];
      if (above === 0) continue;
      newton.reserveJacobian[c] = -above / outputInverseHessian[c];
      newton.dualDiagonal[Math.floor(c / horizon.size) * rowsPerPeriod + 1] +=
        (below * above) / outputInverseHessian[c];
    }
  }

  private reduceRhs(): void {
    const { program, barrier, newton, inverseHessian, variableRhs, outputRhs } = this;
    const { gradient, rowResidual } = this.iterate;
    const { firstSegment, firstRamp, firstElastic, rampInto, isAboveThreshold, rowsPerPeriod, horizon } = program;
    const { rhs, rowRhs, reserveJacobian, rampHessian } = newton;
    const { lowerTarget, upperTarget } = barrier;
    for (let j = 0; j < variableRhs.length; j++) variableRhs[j] = lowerTarget[j] - upperTarget[j] - gradient[j];
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2)
      rowRhs[row] = inverseHessian[j + 1] * variableRhs[j + 1] - inverseHessian[j] * variableRhs[j] - rowResidual[row];
    for (let c = 0; c < rhs.length; c++) {
      let below = 0;
      let above = 0;
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        if (isAboveThreshold[k]) above += inverseHessian[k] * variableRhs[k];
        else below += inverseHessian[k] * variableRhs[k];
      }
      rhs[c] = outputRhs[c] = (below + above) / this.outputInverseHessian[c];
      if (reserveJacobian[c] < 0)
        rowRhs[Math.floor(c / horizon.size) * rowsPerPeriod + 1] +=
          (1 + reserveJacobian[c]) * above + reserveJacobian[c] * below;
    }
    for (let r = 0; r < rampInto.length; r++) {
      const c = rampInto[r];
      const rampRhs = variableRhs[firstRamp + r] - rampHessian[c] * this.iterate.rampResidual(r);
      rhs[c] += rampRhs;
      rhs[c - horizon.size] -= rampRhs;
    }
  }

  private backSubstitute(): void {
    const { program, inverseHessian, variableRhs } = this;
    const { firstSegment, firstRamp, firstElastic, rampInto, isAboveThreshold, rowsPerPeriod, horizon } = program;
    const { outputStep, multiplierStep, reserveJacobian } = this.newton;
    const { step } = this.barrier;
    for (let c = 0; c < outputStep.length; c++) {
      const reserveStep = reserveJacobian[c] < 0 ? multiplierStep[Math.floor(c / horizon.size) * rowsPerPeriod + 1] : 0;
      const shared = outputStep[c] / this.outputInverseHessian[c];
      for (let k = firstSegment[c]; k < firstSegment[c + 1]; k++) {
        const ofReserve = (reserveJacobian[c] + (isAboveThreshold[k] ? 1 : 0)) * reserveStep;
        step[k] = inverseHessian[k] * (shared + (variableRhs[k] - this.outputRhs[c]) - ofReserve);
      }
    }
    for (let r = 0; r < rampInto.length; r++)
      step[firstRamp + r] =
        outputStep[rampInto[r]] - outputStep[rampInto[r] - horizon.size] + this.iterate.rampResidual(r);
    for (let row = 0, j = firstElastic; row < program.rows; row++, j += 2) {
      step[j] = inverseHessian[j] * (variableRhs[j] + multiplierStep[row]);
      step[j + 1] = inverseHessian[j + 1] * (variableRhs[j + 1] - multiplierStep[row]);
    }
  }
}
