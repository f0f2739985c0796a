import { join } from 'node:path';
import { utilityProcess, type UtilityProcess } from 'electron';
import { CANCELLED_EARLY } from '../../core/report/cancelled';
import { log } from '../log';
import type { FromProcess, Input, Outcome, Output, Progress, TaskName, ToProcess } from './protocol';

/** How long a cancelled task has to return what it has, before its process is killed. */
export const CANCEL_GRACE_MS = 120;

interface Listeners<T extends TaskName> {
  onProgress?: (progress: Progress<T>) => void;
  onCheckpoint?: (output: Output<T>) => void;
}

interface Pending {
  onProgress?: (progress: never) => void;
  onCheckpoint?: (output: never) => void;
  resolve: (outcome: never) => void;
  grace?: NodeJS.Timeout;
}

/** A process that is stuck would never act on a polite signal. */
function killOutright(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

/** Owns one utility process, which it keeps warm between tasks and replaces when it dies. */
export class TaskProcess {
  private child?: UtilityProcess;
  private pending?: Pending;

  constructor(private readonly name: string) {}

  get isBusy(): boolean {
    return this.pending !== undefined;
  }

  start(): UtilityProcess {
    if (this.child) return this.child;
    const child = utilityProcess.fork(join(__dirname, 'tasks.cjs'), [], { serviceName: this.name });
    child.on('message', (message: FromProcess) => {
      if (child !== this.child) return;
      if ('progress' in message) this.pending?.onProgress?.(message.progress as never);
      else if ('checkpoint' in message) this.pending?.onCheckpoint?.(message.checkpoint as never);
      else this.finish(message.outcome);
    });
    // Such as running out of memory. `exit` follows, and with no listener this would be thrown in main.
    child.on('error', (type, location) => log.error(`${this.name}: ${type} at ${location}`));
    child.on('exit', (code) => {
      if (child !== this.child) return;
      this.child = undefined;
      this.finish({
        error: `Its process stopped unexpectedly${code ? ` (exit code ${code})` : ''}. Try again to start a new one.`,
      });
    });
    return (this.child = child);
  }

  /** A task that comes meanwhile waits its turn. */
  warmUp(): void {
    this.send('warm-up');
  }

  /** Never rejects: a crash or a cancel is an outcome too. */
  run<T extends TaskName>(task: T, input: Input<T>, listeners?: Listeners<T>): Promise<Outcome<T>> {
    return new Promise((resolve) => {
      this.pending = { ...listeners, resolve };
      this.send({ task, input });
    });
  }

  cancel(graceMs = CANCEL_GRACE_MS): void {
    if (!this.pending || this.pending.grace) return;
    this.send('cancel');
    this.pending.grace = setTimeout(() => {
      this.kill();
      this.finish({ error: CANCELLED_EARLY, isCancelled: true });
    }, graceMs);
  }

  /** Safe to call twice. A running task gets no outcome from it. */
  kill(): void {
    const { child } = this;
    this.child = undefined;
    if (child?.pid) killOutright(child.pid);
    else child?.once('spawn', () => child.kill());
  }

  private send(message: ToProcess): void {
    this.start().postMessage(message);
  }

  private finish(outcome: Outcome): void {
    const { pending } = this;
    this.pending = undefined;
    clearTimeout(pending?.grace);
    pending?.resolve(outcome as never);
  }
}
