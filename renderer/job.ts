import { ref, shallowRef, watch } from 'vue';
import type { Job, Replies, Request } from '../core/bridge/channels';
import { messageOf } from '../core/errors';
import { call, inTurn, onEvent } from './bridge';

const ask = <E extends Job>(job: E, request: Request<`job/${E}`>) =>
  call<`job/${Job}`>(`job/${job}`, request) as Promise<Replies[`job/${E}`]>;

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
      return await ask(job, request);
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

/** A job's answer to a request that may change. While a newer one is worked out, the last stays and `isStale` is true. */
export function useLatest<E extends Job>(job: E, requestOf: () => Request<`job/${E}`> | undefined) {
  const answer = shallowRef<Replies[`job/${E}`]>();
  const failure = shallowRef<string>();
  const isStale = shallowRef(false);

  watch(
    requestOf,
    (request, _, onCleanup) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      isStale.value = true;
      async function update() {
        const outcome = request && isWanted ? await ask(job, request).catch(messageOf) : undefined;
        if (!isWanted) return;
        [answer.value, failure.value] = typeof outcome === 'string' ? [undefined, outcome] : [outcome, undefined];
        isStale.value = false;
      }
      void inTurn(job, update);
    },
    { immediate: true },
  );

  return { answer, failure, isStale };
}
