import { availableParallelism } from 'node:os';
import { app } from 'electron';
import type { ParsedRequest } from '../core/bridge/channels';
import type { StoredStudy } from '../core/bridge/records';
import { InputError, messageOf } from '../core/errors';
import { requireSolvable } from '../core/solvers/solve';
import { SCHAFFER } from '../core/studies/schaffer';
import { conduct, noFindings, progressOf, referenceOf, SCHAFFER_REFERENCE, type Worker } from '../core/studies/study';
import type { Storage } from '../db/storage';
import type { Emit } from './ipc';
import type { Input, Output } from './tasks/protocol';
import { TaskProcess } from './tasks/task-process';

const MAX_PROCESSES = 8;
/** Runs may finish by the thousand, so the study is stored and shown at most this often. */
const REPORT_MS = 300;

/** Runs one study at a time over a pool of utility processes. */
export class StudyRunner {
  private active?: { study: StoredStudy; pool: TaskProcess[]; isStopped: boolean };

  constructor(
    private readonly storage: Storage,
    private readonly emit: Emit,
  ) {}

  /** The study that is going. */
  get current(): StoredStudy | undefined {
    return this.active?.study;
  }

  start({ scenarioId, plan }: ParsedRequest<'study/start'>): StoredStudy {
    if (this.active) throw new InputError('A study is still going. Wait for it, or cancel it.');
    if (plan.subject !== SCHAFFER) requireSolvable(plan.subject);
    const study: StoredStudy = {
      id: this.storage.nextId('studies'),
      scenarioId,
      startedAt: new Date().toISOString(),
      appVersion: app.getVersion(),
      state: 'running',
      plan,
      ...noFindings(plan),
    };
    this.storage.save('studies', study);
    const size = Math.min(MAX_PROCESSES, availableParallelism(), plan.rows.length * plan.runs);
    this.active = {
      study,
      pool: Array.from({ length: size }, (_, k) => new TaskProcess(`Study worker ${k + 1}`)),
      isStopped: false,
    };
    void this.runStudy(this.active);
    return study;
  }

  cancel(): void {
    if (!this.active) return;
    this.active.isStopped = true;
    for (const process of this.active.pool) process.cancel();
  }

  dispose(): void {
    for (const process of this.active?.pool ?? []) process.kill();
  }

  private async runStudy(active: NonNullable<StudyRunner['active']>): Promise<void> {
    const { study, pool } = active;
    const { subject, rows } = study.plan;
    const fail = (error: string) => {
      if (!active.isStopped) study.error = error;
      this.cancel();
    };
    async function ask<T extends 'solve' | 'trial'>(
      process: TaskProcess,
      task: T,
      input: Input<T>,
    ): Promise<Output<T> | undefined> {
      const outcome = active.isStopped ? { value: undefined } : await process.run(task, input);
      return 'error' in outcome ? void fail(outcome.error) : outcome.value;
    }

    let due: NodeJS.Timeout | undefined;
    const report = () => {
      due = undefined;
      this.report(study, pool.length);
    };
    try {
      for (const process of pool) process.start();
      const lagrange =
        subject !== SCHAFFER &&
        (await ask(pool[0], 'solve', {
          scenario: subject,
          method: 'lagrange',
          settings: { timeLimit: rows[0].timeLimit, gap: rows[0].gap },
        }));
      study.reference = subject === SCHAFFER ? SCHAFFER_REFERENCE : lagrange ? referenceOf(lagrange.result) : null;
      const workers = pool.map(
        (process): Worker =>
          (job) =>
            ask(process, 'trial', job),
      );
      await conduct(study, workers, () => (due ??= setTimeout(report, REPORT_MS)));
    } catch (error) {
      fail(messageOf(error));
    }
    clearTimeout(due);
    study.state = active.isStopped ? 'cancelled' : 'finished';
    this.dispose();
    this.active = undefined;
    report();
  }

  private report(study: StoredStudy, workers: number): void {
    this.storage.save('studies', study);
    this.emit('study/changed', { study, progress: progressOf(study, workers) });
  }
}
