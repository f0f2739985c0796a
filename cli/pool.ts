import { once } from 'node:events';
import { join } from 'node:path';
import { Worker as Thread } from 'node:worker_threads';
import { conduct, progressOf, type Study, type Worker } from '../core/studies/study';
import type { Finished } from '../core/studies/trial';
import { timeLeft } from '../core/text';

/** On worker threads. Ctrl+C ends it, and keeps the runs that have finished. */
export async function conductOnThreads(study: Study, size: number): Promise<void> {
  const stop = new AbortController();
  const onInterrupt = () => stop.abort();
  const threads = Array.from({ length: size }, () => new Thread(join(__dirname, 'worker.cjs')));
  const workers = threads.map((thread): Worker => async (job) => {
    thread.postMessage(job);
    try {
      return ((await once(thread, 'message', { signal: stop.signal })) as [Finished])[0];
    } catch (error) {
      if (stop.signal.aborted) return undefined;
      throw error;
    }
  });
  const show = (text: string) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);

  process.once('SIGINT', onInterrupt);
  try {
    await conduct(study, workers, () => {
      const { done, total, msLeft } = progressOf(study, size);
      show(`${done} of ${total} runs, ${timeLeft(msLeft)}. Ctrl+C keeps those.`);
    });
    study.state = stop.signal.aborted ? 'cancelled' : 'finished';
  } finally {
    show('');
    process.off('SIGINT', onInterrupt);
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}
