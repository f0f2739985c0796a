// A study's runs, spread over workers. Each run's seed and place are fixed beforehand, so no figure but the times
// depends on how many workers there are, or on which is first.
import { z } from 'zod';
import { InputError } from '../errors';
import { sum } from '../math';
import { isSolved, reasonsOf, scheduleOf, type Result } from '../model/result';
import { computedNumber } from '../model/result-schema';
import { provenGap } from '../solvers/proven-gap';
import { settingsOfRun, type Plan } from './plan';
import { trialSchema, type Finished, type Trial, type TrialJob } from './trial';

const scheduleSchema = z.array(z.array(computedNumber));

const referenceSchema = z.strictObject({
  value: computedNumber,
  /** If not, it is only the best that Lagrange found. */
  isProven: z.boolean(),
  /** As `provenGap` gives it. */
  gap: z.number().optional(),
  schedule: scheduleSchema,
});
export type Reference = z.infer<typeof referenceSchema>;

export const findingsSchema = z.strictObject({
  reference: referenceSchema.nullable(),
  /** By row and run; null for a run that has not finished. */
  trials: z.array(z.array(trialSchema.nullable())),
  best: z.strictObject({ row: z.int(), run: z.int(), schedule: scheduleSchema }).nullable(),
  /** Why the study ended early, if it was not cancelled. */
  error: z.string().optional(),
});
export type Findings = z.infer<typeof findingsSchema>;

export interface Study extends Findings {
  /** A study of the command line is not stored, so it has no number. */
  id?: number;
  startedAt: string;
  appVersion: string;
  state: 'running' | 'finished' | 'cancelled' | 'interrupted';
  plan: Plan;
}

export const SCHAFFER_REFERENCE: Reference = { value: 0, isProven: true, schedule: [[0, 0]] };

export class InfeasibleStudy extends InputError {}

export function referenceOf(lagrange: Result): Reference | null {
  if (lagrange.status === 'infeasible')
    throw new InfeasibleStudy(
      ['The scenario is infeasible, so there is nothing to study.', ...reasonsOf(lagrange)].join(' '),
    );
  return isSolved(lagrange)
    ? {
        value: lagrange.objective ?? NaN,
        isProven: lagrange.status === 'optimal',
        gap: provenGap(lagrange),
        schedule: scheduleOf(lagrange),
      }
    : null;
}

export const noFindings = ({ rows, runs }: Plan): Findings => ({
  reference: null,
  trials: rows.map(() => Array<null>(runs).fill(null)),
  best: null,
});

/** A run that passes the check beats one that does not; then the cheaper; then the earlier in the plan. */
function record(study: Study, row: number, run: number, { trial, schedule }: Finished): void {
  const { trials, best } = study;
  trials[row][run] = trial;
  const rival = best && trials[best.row][best.run];
  const order =
    best && rival
      ? Number(trial.isFailed) - Number(rival.isFailed) ||
        (trial.value ?? 0) - (rival.value ?? 0) ||
        row - best.row ||
        run - best.run
      : -1;
  if (trial.value !== null && order < 0) study.best = { row, run, schedule };
}

/** Gives undefined once it has been stopped. */
export type Worker = (job: TrialJob) => Promise<Finished | undefined>;

/** Row by row, so that a study that is stopped has whole rows. */
export async function conduct(study: Study, workers: Worker[], onTrial: (row: number) => void): Promise<void> {
  const { plan } = study;
  let next = 0;
  async function keepBusy(work: Worker) {
    while (next < plan.rows.length * plan.runs) {
      const [row, run] = [Math.floor(next / plan.runs), next++ % plan.runs];
      const finished = await work({ subject: plan.subject, settings: settingsOfRun(plan, row, run) });
      if (!finished) return;
      record(study, row, run, finished);
      onTrial(row);
    }
  }
  await Promise.all(workers.map(keepBusy));
}

export const finishedIn = (row: (Trial | null)[]): Trial[] => row.filter((trial) => trial !== null);

export interface StudyProgress {
  done: number;
  total: number;
  /** Null until a run of each stopping rule has finished. */
  msLeft: number | null;
}

/** A row that has not begun is taken to cost what the last one did, in proportion to its window, if its rule is the same. */
export function progressOf({ plan, trials }: Study, workers: number): StudyProgress {
  let perWindow: number | undefined;
  const left = trials.map((row, k) => {
    const [done, window] = [finishedIn(row), plan.rows[k].window ?? plan.rows.find((each) => each.window)?.window ?? 1];
    if (plan.rows[k].stop !== plan.rows.at(k - 1)?.stop) perWindow = undefined;
    if (done.length > 0) perWindow = sum(done.map(({ ms }) => ms)) / done.length / window;
    return (row.length - done.length) * window * (perWindow ?? NaN);
  });
  const msLeft = sum(left) / workers;
  return {
    done: finishedIn(trials.flat()).length,
    total: trials.length * plan.runs,
    msLeft: Number.isNaN(msLeft) ? null : msLeft,
  };
}
