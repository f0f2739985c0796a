// What a utility process can be asked to do.
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { LiveProgress, ParsedRequest } from '../../core/bridge/channels';
import { previewOf, type ImportRequest } from '../../core/import';
import { batchOf, type BatchRequest } from '../../core/import/batch';
import type { Method, Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { methodsOf, type Settings } from '../../core/model/settings';
import { acFlowAt } from '../../core/network/ac-flow';
import { deriveLosses } from '../../core/network/losses';
import { asCancelled } from '../../core/report/cancelled';
import { Solve } from '../../core/solvers/solve';
import type { Forced, TracePoint } from '../../core/solvers/solver';
import { frontOf, tradeOff, type TradeOffPoint } from '../../core/solvers/trade-off';
import { alternatives, type Alternative, type WhatIf } from '../../core/studies/alternatives';
import { forcedSolve } from '../../core/studies/forced';
import { bestRound, refine, type Round } from '../../core/studies/refine';
import { film, type Frame } from '../../core/studies/schaffer';
import { sweep, type SweepPoint } from '../../core/studies/sweep';
import { startTrial, type TrialJob } from '../../core/studies/trial';
import { explained, kindOf } from '../../db/errors';
import { copyDatabase } from '../../db/file';

export interface Context<Progress, Output = never> {
  /** Once it is aborted, a task returns what it has. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
  /** Sends out what the task would return if it ended now, which main keeps in case the process dies. */
  checkpoint?: (output: Output) => void;
}

interface Problem {
  scenario: Scenario;
  settings: Settings;
}

export interface Solved {
  result: Result;
  trace: TracePoint[];
}

/** On two cores PSO would take the one that the window needs to show a quick Lagrange result. Its time counts from after this. */
const HEAD_START_MS = 100;

/** For work that yields one solve after another and adds its findings to a list. Reports the length of that. */
async function collect<T>(work: (found: T[]) => Iterable<Solve>, { signal, report }: Context<number>): Promise<T[]> {
  const found: T[] = [];
  for (const solve of work(found)) {
    report(found.length);
    await solve.finish({ signal, pause: setImmediate });
    await setImmediate();
    if (signal.aborted) break;
  }
  return found;
}

export const TASKS = {
  async solve(
    { scenario, method, settings }: Problem & { method: Method },
    { signal, report, checkpoint }: Context<LiveProgress, Solved>,
  ): Promise<Solved> {
    // A cancel ends the wait.
    if (method === 'pso' && methodsOf(settings).includes('lagrange'))
      await setTimeout(HEAD_START_MS, undefined, { signal }).catch(() => undefined);
    const solve = new Solve(scenario, method, settings);
    const started = performance.now();
    const result = await solve.run({
      signal,
      pause: setImmediate,
      onProgress: () =>
        report({
          ...solve.progress(),
          elapsedMs: performance.now() - started,
          convergence: solve.trace().map(({ iteration, best }) => [iteration, best]),
        }),
      onBest: (best) => checkpoint?.({ result: best, trace: solve.trace() }),
    });
    return { result, trace: solve.trace() };
  },

  async trial(job: TrialJob, { signal }: Context<never>) {
    const { run, outcome } = startTrial(job);
    await run.finish({ signal, pause: setImmediate });
    return signal.aborted ? undefined : outcome();
  },

  async animation(settings: Settings, { signal }: Context<never>) {
    const frames: Frame[] = [];
    for (const work = film(settings, frames); !signal.aborted && !work.next().done;) await setImmediate();
    return frames;
  },

  sweep: ({ scenario, period, settings }: Problem & { period: number }, context: Context<number>) =>
    collect<SweepPoint>((points) => sweep(scenario, period, settings, points), context),

  alternatives: ({ scenario, whatIf, settings }: Problem & { whatIf: WhatIf }, context: Context<number>) =>
    collect<Alternative>((found) => alternatives(scenario, whatIf, settings, found), context),

  forced: (
    { scenario, settings, forced }: Problem & { forced: Forced },
    { signal, checkpoint }: Context<number, Result>,
  ) =>
    forcedSolve(scenario, settings, forced).run({
      signal,
      pause: setImmediate,
      onBest: (best) => checkpoint?.(asCancelled(best)),
    }),

  async tradeOff({ scenario, settings }: Problem, context: Context<number>) {
    return frontOf(await collect<TradeOffPoint>((points) => tradeOff(scenario, settings, points), context));
  },

  async refine({ scenario, settings }: Problem, context: Context<number>) {
    const rounds = await collect<Round>((found) => refine(scenario, settings, found), context);
    return { best: bestRound(rounds), rounds: rounds.length };
  },

  derive: (scenario: Scenario) => deriveLosses(scenario),

  acFlow: ({ scenario, period, dispatch }: ParsedRequest<'job/acFlow'>) => acFlowAt(scenario, period, dispatch),

  preview: (request: ImportRequest) => previewOf(request),

  batch: (request: BatchRequest) => batchOf(request),

  /** Returns why it could not. */
  copyDatabase({ from, to }: { from: string; to: string }) {
    try {
      return void copyDatabase(from, to);
    } catch (error) {
      return { kind: kindOf(error), text: explained(error) };
    }
  },
};
