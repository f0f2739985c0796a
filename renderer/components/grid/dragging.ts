// Stretching the selection with the pointer.
import { useEventListener, useIntervalFn } from '@vueuse/core';

/** Held past an edge, the pointer is over a cell further on each time that the grid has scrolled. */
const REPEAT_MS = 60;
/** A hand moves this much during a click. */
const SLACK_PIXELS = 4;

/** Returns the function that starts a drag. */
export function useDragging(stretchTo: (pointer: PointerEvent) => void) {
  let from = { x: 0, y: 0 };
  let moved: PointerEvent | undefined;
  const { isActive, pause, resume } = useIntervalFn(() => moved && stretchTo(moved), REPEAT_MS, { immediate: false });

  useEventListener('pointermove', (event) => {
    if (event.buttons !== 1) pause();
    const hasLeft = moved !== undefined || Math.hypot(event.x - from.x, event.y - from.y) > SLACK_PIXELS;
    if (isActive.value && hasLeft) stretchTo((moved = event));
  });
  useEventListener(['pointerup', 'pointercancel', 'blur'], pause);

  return ({ x, y }: PointerEvent) => {
    from = { x, y };
    moved = undefined;
    resume();
  };
}
