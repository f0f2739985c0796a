// Work that is not stored. Each kind has a process of its own, so a run can go on beside it.
import type { Errand } from '../../core/bridge/channels';
import { InputError } from '../../core/errors';
import type { Emit, Handlers } from '../ipc';
import type { Input, Output } from '../tasks/protocol';
import { TaskProcess } from '../tasks/task-process';

/** A process that has been idle for this long gives its memory back. */
const IDLE_MS = 20_000;
/** An errand may be in the middle of a long step, and what it has found is worth the wait. */
const GRACE_MS = 1500;

export function errandHandlers(emit: Emit): Handlers<'errand'> {
  const workers = new Map<Errand, { process: TaskProcess; idle?: NodeJS.Timeout }>();

  async function run<E extends Errand>(errand: E, input: Input<E>): Promise<Output<E>> {
    const worker = workers.get(errand) ?? { process: new TaskProcess(`Errand: ${errand}`) };
    workers.set(errand, worker);
    if (worker.process.isBusy) throw new InputError('That is still being worked out. Wait for it, or stop it.');
    clearTimeout(worker.idle);
    const outcome = await worker.process.run(errand, input, (done) =>
      emit('errand/progress', { errand, done: done as number }),
    );
    worker.idle = setTimeout(() => worker.process.kill(), IDLE_MS).unref();
    if ('error' in outcome) throw new InputError(outcome.error);
    return outcome.value;
  }

  return {
    'errand/sweep': (request) => run('sweep', request),
    'errand/alternatives': (request) => run('alternatives', request),
    'errand/film': (settings) => run('film', settings),
    'errand/tradeOff': (problem) => run('tradeOff', problem),
    'errand/refine': (problem) => run('refine', problem),
    'errand/derive': (scenario) => run('derive', scenario),
    'errand/preview': (request) => run('preview', request),
    'errand/stop': (errand) => workers.get(errand)?.process.cancel(GRACE_MS),
  };
}
