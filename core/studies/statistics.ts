import { sum } from '../math';
import type { PsoVariant, StoppingRule } from '../model/settings';
import { finishedIn, type Study } from './study';

/** Runs that failed the check count in every figure. A figure is null where no run gives it. */
export interface RowStatistics {
  window: number | null;
  variant?: PsoVariant;
  stop?: StoppingRule;
  runs: number;
  min: number | null;
  mean: number | null;
  max: number | null;
  /** Of a sample: over n − 1. */
  stdDev: number | null;
  /** Of the mean, against the reference. Null where that is 0. */
  errorPercent: number | null;
  meanIterations: number | null;
  meanMs: number | null;
  failedRuns: number;
  /** The largest size of any run's residual, in MW. */
  maxResidual: number | null;
}

const meanOf = (values: number[]) => (values.length > 0 ? sum(values) / values.length : null);

export const errorPercent = (value: number | null, { reference }: Pick<Study, 'reference'>): number | null =>
  value !== null && reference?.value ? (100 * (value - reference.value)) / Math.abs(reference.value) : null;

export function statisticsOf(study: Study): RowStatistics[] {
  return study.plan.rows.map(({ window = null, variant, stop }, row) => {
    const trials = finishedIn(study.trials[row]);
    const values = trials.flatMap(({ value }) => value ?? []);
    const residuals = trials.flatMap(({ residual }) => (residual === null ? [] : Math.abs(residual)));
    const mean = meanOf(values);
    return {
      window,
      variant,
      stop,
      runs: trials.length,
      min: mean === null ? null : Math.min(...values),
      mean,
      max: mean === null ? null : Math.max(...values),
      stdDev:
        mean === null
          ? null
          : Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / Math.max(1, values.length - 1)),
      errorPercent: errorPercent(mean, study),
      meanIterations: meanOf(trials.map(({ iterations }) => iterations)),
      meanMs: meanOf(trials.map(({ ms }) => ms)),
      failedRuns: trials.filter(({ isFailed }) => isFailed).length,
      maxResidual: residuals.length > 0 ? Math.max(...residuals) : null,
    };
  });
}

/** A row's error: in percent, or the mean itself where the optimum is 0. */
export const errorOf = ({ errorPercent: percent, mean }: RowStatistics, { reference }: Study): number | null =>
  reference?.value === 0 ? mean : percent;

/** The finished row with the smallest window whose error is within the target. A mean below the optimum is an error too. */
export function smallestWindow(study: Study, target: number): RowStatistics | undefined {
  const within = statisticsOf(study).filter(
    (row) => row.window && row.runs === study.plan.runs && Math.abs(errorOf(row, study) ?? Infinity) <= target,
  );
  return within.sort((a, b) => (a.window ?? 0) - (b.window ?? 0)).at(0);
}
