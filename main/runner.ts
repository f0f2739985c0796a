import { app } from 'electron';
import type { ParsedRequest } from '../core/bridge/channels';
import type { Run } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { METHOD_NAMES, METHODS, type Method } from '../core/model/result';
import { periodCount } from '../core/model/scenario';
import { explicitSettings } from '../core/model/settings';
import { requireSolvable } from '../core/solvers/solve';
import type { Storage } from '../db/storage';
import type { Emit } from './ipc';
import { log } from './log';
import type { Outcome } from './tasks/protocol';
import { warmUpValidation } from './tasks/warm-up';
import { CANCEL_GRACE_MS, TaskProcess } from './tasks/task-process';

/** A long schedule takes longer to check and hand in. */
const GRACE_MS_PER_OUTPUT = 0.05;

/** Carries one run at a time from its snapshot to its stored results, with the two methods side by side. */
export class Runner {
  private readonly solvers = METHODS.map((method) => ({
    method,
    solver: new TaskProcess(`${METHOD_NAMES[method]} solver`),
  }));
  private active?: { run: Run; isCancelled: boolean };

  constructor(
    private readonly storage: Storage,
    private readonly emit: Emit,
  ) {}

  /** The run in hand. */
  get current(): Run | undefined {
    return this.active?.run;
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
    const settings = explicitSettings(request.settings);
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
    this.active = { run, isCancelled: false };
    for (const { method, solver } of this.solvers) {
      void solver
        .run('solve', { scenario, method, settings }, (progress) =>
          this.emit('run/progress', { runId: run.id, method, progress }),
        )
        .then((outcome) => this.record(run, method, outcome));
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
  }

  private record(run: Run, method: Method, outcome: Outcome<'solve'>): void {
    if ('error' in outcome) {
      run.errors[method] = outcome.error;
      log.warn(`Run ${run.id}, ${method}: ${outcome.error}`);
    } else {
      run.results[method] = outcome.value.result;
      if (method === 'pso') run.trace = outcome.value.trace;
      log.info(
        `Run ${run.id}, ${method}: ${outcome.value.result.status} in ${Math.round(outcome.value.result.elapsedMs)} ms`,
      );
    }
    if (METHODS.every((each) => run.results[each] ?? run.errors[each])) {
      run.state = this.active?.isCancelled ? 'cancelled' : 'finished';
      this.active = undefined;
    }
    this.storage.save('runs', run);
    this.emit('run/changed', run);
  }
}
