// A button acts once for a double click or a held key, whatever lies under the pointer by the second click.
import { useEventListener } from '@vueuse/core';

/** A button that is meant to be pressed many times in a row, such as Undo, has the attribute `data-repeats`. */
function ignore(event: Event) {
  if (!(event.target instanceof Element) || !event.target.closest('button:not([data-repeats])')) return;
  event.preventDefault();
  event.stopPropagation();
}

export function useSinglePress(): void {
  useEventListener('click', (event) => event.detail > 1 && ignore(event), { capture: true });
  useEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && ignore(event), { capture: true });
}
