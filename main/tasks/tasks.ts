// What a utility process can be asked to do.
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { LiveProgress } from '../../core/bridge/channels';
import { InputError } from '../../core/errors';
import { previewOf, type ImportRequest } from '../../core/import';
import type { Method } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { Settings } from '../../core/model/settings';
import { deriveLosses } from '../../core/network/losses';
import { Solve } from '../../core/solvers/solve';
import type { Timed } from '../../core/solvers/timed';
import { frontOf, tradeOff, type TradeOffPoint } from '../../core/solvers/trade-off';
import { alternatives, type Alternative, type WhatIf } from '../../core/studies/alternatives';
import { bestRound, refine, type Round } from '../../core/studies/refine';
import { film, type Frame } from '../../core/studies/schaffer';
import { sweep, type SweepPoint } from '../../core/studies/sweep';
import { startTrial, type TrialJob } from '../../core/studies/trial';
import { explained } from '../../db/errors';
import { copyDatabase } from '../../db/file';

export interface Context<Progress> {
  /** Once it is aborted, a task hands in what it has. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

interface Problem {
  scenario: Scenario;
  settings: Settings;
}

/** Between slices of this length the process reads its messages, so a cancel waits no longer. */
const SLICE_MS = 20;
const SLICES_PER_REPORT = 4;
/** On two cores PSO would take the one that the window needs to show a quick Lagrange result. */
const HEAD_START_MS = 100;

async function finish(solve: Timed, signal: AbortSignal, report?: () => void): Promise<void> {
  for (let slice = 0; !signal.aborted && solve.advance(SLICE_MS); slice++) {
    if (slice % SLICES_PER_REPORT === 0) report?.();
    await setImmediate();
  }
}

/** For work that yields one solve after another and adds its findings to a list. Reports the length of that. */
async function gathered<T>(work: (found: T[]) => Iterable<Solve>, { signal, report }: Context<number>): Promise<T[]> {
  const found: T[] = [];
  for (const solve of work(found)) {
    report(found.length);
    await finish(solve, signal);
    await setImmediate();
    if (signal.aborted) break;
  }
  return found;
}

export const TASKS = {
  async solve({ scenario, method, settings }: Problem & { method: Method }, { signal, report }: Context<LiveProgress>) {
    // A cancel ends the wait.
    if (method === 'pso') await setTimeout(HEAD_START_MS, undefined, { signal }).catch(() => undefined);
    const solve = new Solve(scenario, method, settings);
    // However soon the cancel, there is a first step to hand in.
    solve.advance(0);
    await finish(solve, signal, () =>
      report({ ...solve.progress(), convergence: solve.trace().map(({ iteration, best }) => [iteration, best]) }),
    );
    return { result: solve.result(), trace: solve.trace() };
  },

  async trial(job: TrialJob, { signal }: Context<never>) {
    const { run, outcome } = startTrial(job);
    await finish(run, signal);
    return signal.aborted ? undefined : outcome();
  },

  async film(settings: Settings, { signal }: Context<never>) {
    const frames: Frame[] = [];
    for (const work = film(settings, frames); !signal.aborted && !work.next().done;) await setImmediate();
    return frames;
  },

  sweep: ({ scenario, period, settings }: Problem & { period: number }, context: Context<number>) =>
    gathered<SweepPoint>((points) => sweep(scenario, period, settings, points), context),

  alternatives: ({ scenario, whatIf, settings }: Problem & { whatIf: WhatIf }, context: Context<number>) =>
    gathered<Alternative>((found) => alternatives(scenario, whatIf, settings, found), context),

  async tradeOff({ scenario, settings }: Problem, context: Context<number>) {
    return frontOf(await gathered<TradeOffPoint>((points) => tradeOff(scenario, settings, points), context));
  },

  async refine({ scenario, settings }: Problem, context: Context<number>) {
    const rounds = await gathered<Round>((found) => refine(scenario, settings, found), context);
    return { best: bestRound(rounds), rounds: rounds.length };
  },

  derive: (scenario: Scenario) => deriveLosses(scenario),

  preview: (request: ImportRequest) => previewOf(request),

  copyDatabase({ from, to }: { from: string; to: string }) {
    try {
      copyDatabase(from, to);
    } catch (error) {
      throw new InputError(explained(error));
    }
  },
};
