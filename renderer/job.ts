import { ref } from 'vue';
import type { Job, Replies, Request } from '../core/bridge/channels';
import { call, onEvent } from './bridge';

/** For a store: one kind of work in a utility process, with its progress. */
export function useJob<E extends Job>(job: E) {
  /** The steps done so far; undefined while it is not running. */
  const done = ref<number>();
  /** Whether the latest one was cut short. */
  const isStopped = ref(false);
  onEvent(
    'job/progress',
    (progress) => progress.job === job && done.value !== undefined && (done.value = progress.done),
  );

  async function run(request: Request<`job/${E}`>): Promise<Replies[`job/${E}`]> {
    done.value = 0;
    isStopped.value = false;
    try {
      return (await call<`job/${Job}`>(`job/${job}`, request)) as Replies[`job/${E}`];
    } finally {
      done.value = undefined;
    }
  }

  function stop() {
    isStopped.value = true;
    return call('job/stop', job);
  }

  return { done, isStopped, run, stop };
}
