import { app } from 'electron';
import type { Request } from '../core/bridge/channels';
import type { Run } from '../core/bridge/records';
import { InputError, messageOf } from '../core/errors';
import { METHOD_NAMES, METHODS, type Method } from '../core/model/result';
import { periodCount } from '../core/model/scenario';
import { explicitSettings } from '../core/model/settings';
import { requireSolvable } from '../core/solvers/solve';
import type { RunRepository } from '../db/runs';
import type { Emit } from './ipc';
import type { Outcome } from './tasks/protocol';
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
    private readonly runs: RunRepository,
    private readonly emit: Emit,
  ) {}

  warmUp(): void {
    for (const { solver } of this.solvers) solver.warmUp();
  }

  start(request: Request<'run/start'>): Run {
    if (this.active) throw new InputError('A run is still going. Wait for it, or cancel it.');
    const { scenario } = requireSolvable(request.scenario);
    const settings = explicitSettings(request.settings);
    const run = this.runs.start({ scenarioId: request.scenarioId, appVersion: app.getVersion(), scenario, settings });
    this.active = { run, isCancelled: false };
    for (const { method, solver } of this.solvers) {
      void solver
        .run('solve', { scenario, method, settings }, (progress) =>
          this.emit('run/progress', { runId: run.id, method, progress }),
        )
        .then((outcome) => this.record(run, method, outcome));
    }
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
    } else {
      run.results[method] = outcome.value.result;
      if (method === 'pso') run.trace = outcome.value.trace;
    }
    if (METHODS.every((each) => run.results[each] ?? run.errors[each])) {
      run.state = this.active?.isCancelled ? 'cancelled' : 'finished';
      this.active = undefined;
    }
    try {
      this.runs.update(run);
    } catch (error) {
      this.emit('run/unsaved', `The result is shown, but could not be stored: ${messageOf(error)}`);
    }
    this.emit('run/changed', run);
  }
}
