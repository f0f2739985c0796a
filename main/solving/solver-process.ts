import { join } from 'node:path';
import { utilityProcess, type UtilityProcess } from 'electron';
import type { LiveProgress } from '../../core/bridge/channels';
import { periodCount } from '../../core/model/scenario';
import type { FromSolver, Job, Outcome, Task, ToSolver } from './protocol';

/** How long a cancelled solver has to hand in its best dispatch before it is killed. A long schedule takes longer to check. */
const CANCEL_GRACE = { ms: 120, msPerOutput: 0.05 };

interface Pending {
  onProgress(progress: LiveProgress): void;
  resolve(outcome: Outcome): void;
  graceMs: number;
  grace?: NodeJS.Timeout;
}

/** Owns one utility process, which it keeps warm between jobs and replaces when it dies. */
export class SolverProcess {
  private child?: UtilityProcess;
  private pending?: Pending;

  constructor(private readonly name: string) {}

  warmUp(): UtilityProcess {
    if (this.child) return this.child;
    const child = utilityProcess.fork(join(__dirname, 'solver.cjs'), [], { serviceName: this.name });
    child.on('message', (message: FromSolver) => {
      if (child !== this.child) return;
      if ('progress' in message) this.pending?.onProgress(message.progress);
      else this.finish(message.outcome);
    });
    child.on('exit', (code) => {
      if (child !== this.child) return;
      this.child = undefined;
      this.finish({
        error: `The solver's process stopped unexpectedly (exit code ${code}). Solve again to start a new one.`,
      });
    });
    return (this.child = child);
  }

  /** Never rejects: a crash or a cancel is an outcome too. */
  solve<T extends Task>(job: Job<T>, onProgress: Pending['onProgress']): Promise<Outcome<T>> {
    const outputs = job.scenario.units.length * periodCount(job.scenario);
    return new Promise((resolve) => {
      this.pending = {
        onProgress,
        resolve: resolve as Pending['resolve'],
        graceMs: CANCEL_GRACE.ms + CANCEL_GRACE.msPerOutput * outputs,
      };
      this.send({ job });
    });
  }

  cancel(): void {
    if (!this.pending || this.pending.grace) return;
    this.send('cancel');
    this.pending.grace = setTimeout(() => {
      this.kill();
      this.finish({ error: 'Cancelled before there was a result.' });
    }, this.pending.graceMs);
  }

  /** Safe to call twice. A job in hand gets no outcome from it. */
  kill(): void {
    const { child } = this;
    this.child = undefined;
    if (child && !child.kill()) child.once('spawn', () => child.kill());
  }

  private send(message: ToSolver): void {
    this.warmUp().postMessage(message);
  }

  private finish(outcome: Outcome): void {
    const { pending } = this;
    this.pending = undefined;
    clearTimeout(pending?.grace);
    pending?.resolve(outcome);
  }
}
