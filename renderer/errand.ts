import { ref } from 'vue';
import type { Errand, Replies, Request } from '../core/bridge/channels';
import { call, onEvent } from './bridge';

/** For a store: one kind of work in a utility process, with its progress. */
export function useErrand<E extends Errand>(errand: E) {
  /** The steps done so far; undefined while it is not running. */
  const done = ref<number>();
  /** Whether the latest one was cut short. */
  const isStopped = ref(false);
  onEvent(
    'errand/progress',
    (progress) => progress.errand === errand && done.value !== undefined && (done.value = progress.done),
  );

  async function run(request: Request<`errand/${E}`>): Promise<Replies[`errand/${E}`]> {
    done.value = 0;
    isStopped.value = false;
    try {
      return (await call<`errand/${Errand}`>(`errand/${errand}`, request)) as Replies[`errand/${E}`];
    } finally {
      done.value = undefined;
    }
  }

  function stop() {
    isStopped.value = true;
    return call('errand/stop', errand);
  }

  return { done, isStopped, run, stop };
}
