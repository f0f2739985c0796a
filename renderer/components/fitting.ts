// Keeps a table inside its frame.
import { useResizeObserver } from '@vueuse/core';
import { onMounted, type Ref } from 'vue';

/** Gives the frame these classes, one after another, until the table fits. */
export function useFitting(
  frame: Readonly<Ref<HTMLElement | null>>,
  table: Readonly<Ref<HTMLElement | null>>,
  steps: string[],
): void {
  function fit() {
    if (!frame.value || !table.value) return;
    frame.value.classList.remove(...steps);
    for (const step of steps) if (table.value.offsetWidth > frame.value.offsetWidth) frame.value.classList.add(step);
  }

  onMounted(fit);
  // An observer may not change the sizes that it is being told of.
  useResizeObserver([frame, table], () => requestAnimationFrame(fit));
}
