// The entry point of a solver utility process. It takes one job at a time.
import { setImmediate } from 'node:timers/promises';
import { InputError, messageOf } from '../../core/errors';
import { Solve } from '../../core/solvers/solve';
import { frontOf, tradeOff, type TradeOffPoint } from '../../core/solvers/trade-off';
import type { FromSolver, Job, Outcome, ToSolver } from './protocol';

/** Between slices of this length the process reads its messages, so a cancel waits no longer. */
const SLICE_MS = 20;
const SLICES_PER_REPORT = 4;

let cancellation = new AbortController();

const send = (message: FromSolver) => process.parentPort.postMessage(message);

async function finish(solve: Solve, signal: AbortSignal, report: () => void): Promise<void> {
  for (let slice = 0; !signal.aborted && solve.advance(SLICE_MS); slice++) {
    if (slice % SLICES_PER_REPORT === 0) report();
    await setImmediate();
  }
}

async function work({ task, scenario, settings }: Job, signal: AbortSignal): Promise<Outcome> {
  if (task === 'trade-off') {
    const points: TradeOffPoint[] = [];
    for (const solve of tradeOff(scenario, settings, points)) {
      send({ progress: { steps: points.length, best: null, lowerBound: null, convergence: [] } });
      await finish(solve, signal, () => undefined);
      await setImmediate();
      if (signal.aborted) break;
    }
    return { points: frontOf(points) };
  }
  const solve = new Solve(scenario, task, settings);
  await finish(solve, signal, () =>
    send({
      progress: { ...solve.progress(), convergence: solve.trace().map(({ iteration, best }) => [iteration, best]) },
    }),
  );
  return { result: solve.result(), trace: solve.trace() };
}

process.parentPort.on('message', ({ data }: { data: ToSolver }) => {
  if (data === 'cancel') return cancellation.abort();
  cancellation = new AbortController();
  void work(data.job, cancellation.signal)
    .catch((error: unknown) => ({
      error: `${error instanceof InputError ? '' : 'The solver failed: '}${messageOf(error)}`,
    }))
    .then((outcome) => send({ outcome }));
});
