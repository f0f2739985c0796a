import { app } from 'electron';
import type { LiveProgress, ParsedRequest } from '../core/bridge/channels';
import type { Run } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { needsPlanning } from '../core/model/features';
import { isSolved, METHOD_NAMES, METHODS, type Method } from '../core/model/result';
import { periodCount } from '../core/model/scenario';
import { methodsOf, runSettings } from '../core/model/settings';
import { asCancelled } from '../core/report/cancelled';
import { requireSolvable } from '../core/solvers/solve';
import type { Storage } from '../db/storage';
import type { Emit } from './ipc';
import { log } from './log';
import type { Outcome } from './tasks/protocol';
import { CANCEL_GRACE_MS, TaskProcess } from './tasks/task-process';
import type { Solved } from './tasks/tasks';
import { warmUpValidation } from './tasks/warm-up';

/** A long schedule takes longer to check and return. */
const GRACE_MS_PER_OUTPUT = 0.05;

/** The best results so far are stored at most this often, since a write waits for the disk. */
const STORE_BEST_MS = 1000;
/** And the window is given Lagrange's at most this often, since it draws the whole page again. */
const SHOW_BEST_MS = 500;

interface ActiveRun {
  run: Run;
  isCancelled: boolean;
  /** The last that each method has sent out. It stands in for the result if the process, or the app, stops. */
  best: Partial<Record<Method, Solved>>;
  storing?: NodeJS.Timeout;
  showing?: NodeJS.Timeout;
}

const withResult = (run: Run, { result, trace }: Solved): Run => ({
  ...run,
  results: { ...run.results, [result.method]: result },
  trace: result.method === 'pso' ? trace : run.trace,
});

/** Takes one run at a time from its snapshot to its stored results, with its methods side by side. */
export class Runner {
  private readonly solvers = METHODS.map((method) => ({
    method,
    solver: new TaskProcess(`${METHOD_NAMES[method]} solver`),
  }));
  private active?: ActiveRun;

  constructor(
    private readonly storage: Storage,
    private readonly emit: Emit,
  ) {}

  /** The run that is going. */
  get current(): Run | undefined {
    return this.active?.run;
  }

  /** The run that is going has only the results that are final. */
  get(id: number): Run {
    return id === this.current?.id ? this.current : this.storage.get('runs', id);
  }

  warmUp(): void {
    for (const { method, solver } of this.solvers) {
      if (method === 'lagrange') solver.warmUp();
      else solver.start();
    }
    warmUpValidation();
  }

  start(request: ParsedRequest<'run/start'>): Run {
    if (this.active) throw new InputError('A run is still going. Wait for it, or cancel it.');
    const { scenario } = requireSolvable(request.scenario);
    const settings = runSettings(request.settings);
    const run: Run = {
      id: this.storage.nextId('runs'),
      scenarioId: request.scenarioId,
      startedAt: new Date().toISOString(),
      appVersion: app.getVersion(),
      state: 'running',
      scenario,
      settings,
      results: {},
      errors: {},
      trace: [],
    };
    const active: ActiveRun = (this.active = { run, isCancelled: false, best: {} });
    for (const { method, solver } of this.solvers.filter((each) => methodsOf(settings).includes(each.method))) {
      const onProgress = (progress: LiveProgress) => this.emit('run/progress', { runId: run.id, method, progress });
      const onCheckpoint = (best: Solved) => {
        active.best[method] = best;
        active.storing ??= setTimeout(() => this.store(active), STORE_BEST_MS);
        if (method === 'lagrange' && needsPlanning(scenario))
          active.showing ??= setTimeout(() => this.showBest(active), SHOW_BEST_MS);
      };
      void solver
        .run('solve', { scenario, method, settings }, { onProgress, onCheckpoint })
        .then((outcome) => this.record(active, method, outcome));
    }
    // On record before any result, so that it shows as interrupted if the app stops.
    this.storage.save('runs', run);
    return run;
  }

  /** With a scenario's id, cancels only a run of that scenario. */
  cancel(scenarioId = this.active?.run.scenarioId): void {
    if (!this.active || this.active.run.scenarioId !== scenarioId) return;
    this.active.isCancelled = true;
    const { scenario } = this.active.run;
    const graceMs = CANCEL_GRACE_MS + GRACE_MS_PER_OUTPUT * scenario.units.length * periodCount(scenario);
    for (const { solver } of this.solvers) solver.cancel(graceMs);
  }

  dispose(): void {
    for (const { solver } of this.solvers) solver.kill();
    clearTimeout(this.active?.showing);
    if (this.active) this.store(this.active);
  }

  private showBest(active: ActiveRun): void {
    active.showing = undefined;
    const result = active.best.lagrange?.result;
    if (result && isSolved(result)) this.emit('run/best', { runId: active.run.id, result });
  }

  private store(active: ActiveRun): void {
    clearTimeout(active.storing);
    active.storing = undefined;
    this.storage.save('runs', Object.values(active.best).reduce(withResult, active.run));
  }

  private record(active: ActiveRun, method: Method, outcome: Outcome<'solve'>): void {
    const best = active.best[method];
    const kept =
      best && 'error' in outcome && outcome.isCancelled ? { ...best, result: asCancelled(best.result) } : best;
    const solved = 'value' in outcome ? outcome.value : kept;
    delete active.best[method];
    const run = (active.run = solved ? withResult(active.run, solved) : active.run);
    if (solved)
      log.info(`Run ${run.id}, ${method}: ${solved.result.status} in ${Math.round(solved.result.elapsedMs)} ms`);
    if ('error' in outcome && !(solved && outcome.isCancelled)) {
      run.errors[method] = solved ? `${outcome.error} The best that it had found is kept.` : outcome.error;
      log.warn(`Run ${run.id}, ${method}: ${outcome.error}`);
    }
    if (methodsOf(run.settings).every((each) => run.results[each] ?? run.errors[each])) {
      run.state = active.isCancelled ? 'cancelled' : 'finished';
      this.active = undefined;
    }
    this.store(active);
    this.emit('run/changed', run);
  }
}
