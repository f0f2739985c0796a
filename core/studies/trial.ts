// One run of a study, and the little that is kept of it.
import { z } from 'zod';
import { sum } from '../math';
import { scheduleOf, type Result } from '../model/result';
import { spreadSchema, swarmEndingSchema } from '../model/result-schema';
import type { Settings } from '../model/settings';
import { Solve } from '../solvers/solve';
import type { Timed } from '../solvers/timed';
import type { Subject } from './plan';
import { SCHAFFER, schaffer, schafferRun } from './schaffer';

export interface TrialJob {
  subject: Subject;
  settings: Settings;
}

export const trialSchema = z.strictObject({
  seed: z.number(),
  /** The objective, never with a penalty. Null when the swarm found nothing at all. */
  value: z.number().nullable(),
  isFailed: z.boolean(),
  /** Generation and any priced shortfall less demand and losses, in MW, in the period in which that is largest. */
  residual: z.number().nullable(),
  iterations: z.number(),
  ms: z.number(),
  stoppedBy: swarmEndingSchema.nullable(),
  spread: spreadSchema.optional(),
});
export type Trial = z.infer<typeof trialSchema>;

export interface Finished {
  trial: Trial;
  schedule: number[][];
}

function finished(
  {
    pso,
    elapsedMs,
    periods,
  }: Pick<Result, 'pso' | 'elapsedMs'> & { periods: Pick<Result['periods'][number], 'outputs'>[] },
  outcome: Pick<Trial, 'seed' | 'value' | 'isFailed' | 'residual'>,
): Finished {
  const { iterations = 0, stoppedBy = null, spread } = pso ?? {};
  return {
    trial: { ...outcome, iterations, ms: elapsedMs, stoppedBy, ...(spread && { spread }) },
    schedule: scheduleOf({ periods }),
  };
}

/** The caller advances the run, and then asks for its outcome. */
export function startTrial({ subject, settings }: TrialJob): { run: Timed; outcome: () => Finished } {
  const { seed = 1 } = settings;
  if (subject === SCHAFFER) {
    const run = schafferRun(settings);
    const value = () => schaffer(run.search.swarm.leader.best[0], run.search.swarm.leader.best[1]);
    return { run, outcome: () => finished(run.claim(), { seed, value: value(), isFailed: false, residual: null }) };
  }

  const run = new Solve(subject, 'pso', settings);
  function outcome(): Finished {
    const result = run.ownResult();
    const residuals = result.periods.map(
      ({ outputs, shortfall = 0, demand, losses }) => sum(outputs) + shortfall - demand - losses,
    );
    const residual = residuals.sort((a, b) => Math.abs(b) - Math.abs(a)).at(0) ?? null;
    return finished(result, { seed, value: result.objective, isFailed: result.status !== 'feasible', residual });
  }
  return { run, outcome };
}

export function runTrial(job: TrialJob): Finished {
  const { run, outcome } = startTrial(job);
  run.advance(Infinity);
  return outcome();
}
