// Work that is not stored. Each kind has a process of its own, so a run can go on beside it.
import type { Job } from '../../core/bridge/channels';
import { InputError } from '../../core/errors';
import type { Emit, Handlers } from '../ipc';
import type { Input, Output } from '../tasks/protocol';
import { TaskProcess } from '../tasks/task-process';

/** A process that has been idle for this long gives its memory back. */
const IDLE_MS = 20_000;
/** A background job may be in the middle of a long step, and what it has found is worth the wait. */
const GRACE_MS = 1500;

export function jobHandlers(emit: Emit): Handlers<'job'> {
  const workers = new Map<Job, { process: TaskProcess; idle?: NodeJS.Timeout }>();

  async function run<E extends Job>(job: E, input: Input<E>): Promise<Output<E>> {
    const worker = workers.get(job) ?? { process: new TaskProcess(`Job: ${job}`) };
    workers.set(job, worker);
    if (worker.process.isBusy) throw new InputError('That is still being worked out. Wait for it, or stop it.');
    clearTimeout(worker.idle);
    let latest: Output<E> | undefined;
    const outcome = await worker.process.run(job, input, {
      onProgress: (done) => emit('job/progress', { job, done: done as number }),
      onCheckpoint: (output) => (latest = output),
    });
    worker.idle = setTimeout(() => worker.process.kill(), IDLE_MS).unref();
    if ('value' in outcome) return outcome.value;
    if (outcome.isCancelled && latest !== undefined) return latest;
    throw new InputError(outcome.error);
  }

  return {
    'job/sweep': (request) => run('sweep', request),
    'job/alternatives': (request) => run('alternatives', request),
    'job/forced': (request) => run('forced', request),
    'job/animation': (settings) => run('animation', settings),
    'job/tradeOff': (problem) => run('tradeOff', problem),
    'job/refine': (problem) => run('refine', problem),
    'job/derive': (scenario) => run('derive', scenario),
    'job/acFlow': (request) => run('acFlow', request),
    'job/preview': (request) => run('preview', request),
    'job/batch': (request) => run('batch', request),
    'job/stop': (job) => workers.get(job)?.process.cancel(GRACE_MS),
  };
}
