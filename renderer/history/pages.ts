// A list, newest first, that grows by a page at the operator's word.
import { computed, ref, shallowRef, useTemplateRef, watch, type WatchSource } from 'vue';
import { afterPaint } from '../paint';

const PAGE = 50;

/** The template names its table `table`. */
export function usePages<T>(load: (limit: number) => Promise<T[]>, sources: WatchSource[], length = PAGE) {
  const table = useTemplateRef<HTMLTableElement>('table');
  const limit = ref(length);
  /** With one more than is listed, if there is one. */
  const loaded = shallowRef<T[]>();

  async function refresh(wanted = limit.value) {
    loaded.value = await load(wanted + 1);
    limit.value = wanted;
  }
  watch(sources, () => refresh(), { immediate: true });

  /** The keyboard carries on from the first of the older rows. */
  async function showOlder() {
    const first = limit.value;
    await refresh(first + PAGE);
    await afterPaint();
    table.value?.tBodies[0].rows.item(first)?.querySelector<HTMLElement>('input, button')?.focus();
  }

  return {
    listed: computed(() => loaded.value?.slice(0, limit.value)),
    hasOlder: computed(() => (loaded.value?.length ?? 0) > limit.value),
    limit,
    showOlder,
  };
}
