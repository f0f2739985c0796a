import { shallowRef, watch } from 'vue';
import type { Request } from '../../core/bridge/channels';
import { messageOf } from '../../core/errors';
import type { Preview } from '../../core/import';
import { call, inTurn } from '../bridge';

/** The preview of a request that may change. While a newer one is worked out, the last stays and `isStale` is true. */
export function usePreview(requestOf: () => Request<'job/preview'> | undefined) {
  const preview = shallowRef<Preview>();
  const failure = shallowRef<string>();
  const isStale = shallowRef(false);

  watch(
    requestOf,
    (request, _, onCleanup) => {
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      isStale.value = true;
      async function update() {
        const outcome = request && isWanted ? await call('job/preview', request).catch(messageOf) : undefined;
        if (!isWanted) return;
        [preview.value, failure.value] = typeof outcome === 'string' ? [undefined, outcome] : [outcome, undefined];
        isStale.value = false;
      }
      void inTurn('preview', update);
    },
    { immediate: true },
  );

  return { preview, failure, isStale };
}
