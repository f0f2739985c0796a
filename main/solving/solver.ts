// The entry point of a solver utility process. It takes one job at a time.
import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../core/errors';
import { Solve } from '../../core/solvers/solve';
import type { FromSolver, Job, Outcome, ToSolver } from './protocol';

/** Between slices of this length the process reads its messages, so a cancel waits no longer. */
const SLICE_MS = 20;
const SLICES_PER_REPORT = 4;

let cancellation = new AbortController();

const send = (message: FromSolver) => process.parentPort.postMessage(message);

async function work({ scenario, method, settings }: Job, signal: AbortSignal): Promise<Outcome> {
  const solve = new Solve(scenario, method, settings);
  for (let slice = 0; !signal.aborted && solve.advance(SLICE_MS); slice++) {
    if (slice % SLICES_PER_REPORT === 0) {
      send({
        progress: { ...solve.progress(), convergence: solve.trace().map(({ iteration, best }) => [iteration, best]) },
      });
    }
    await setImmediate();
  }
  return { result: solve.result(), trace: solve.trace() };
}

process.parentPort.on('message', ({ data }: { data: ToSolver }) => {
  if (data === 'cancel') return cancellation.abort();
  cancellation = new AbortController();
  void work(data.job, cancellation.signal)
    .catch((error: unknown) => ({ error: `The solver failed: ${messageOf(error)}` }))
    .then((outcome) => send({ outcome }));
});
