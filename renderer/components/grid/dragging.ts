// Stretching the selection with the pointer.
import { useEventListener, useIntervalFn } from '@vueuse/core';

/** Held past an edge, the pointer is over a cell further on each time that the grid has scrolled. */
const REPEAT_MS = 60;

/** Returns the function that starts a drag. */
export function useDragging(stretchTo: (pointer: PointerEvent) => void) {
  let moved: PointerEvent | undefined;
  const { isActive, pause, resume } = useIntervalFn(() => moved && stretchTo(moved), REPEAT_MS, { immediate: false });

  useEventListener('pointermove', (event) => {
    if (event.buttons !== 1) pause();
    if (isActive.value) stretchTo((moved = event));
  });
  useEventListener(['pointerup', 'pointercancel', 'blur'], pause);

  return () => {
    moved = undefined;
    resume();
  };
}
