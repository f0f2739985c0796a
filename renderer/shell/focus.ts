// Where the keyboard is.
import { useMutationObserver } from '@vueuse/core';
import { nextTick, watch } from 'vue';
import { SHOW_PROBLEM } from '../components/grid/types';
import { useView } from '../stores/view';

const inScreen = (selector: string) => document.querySelector<HTMLElement>(`#screen :is(${selector})`);

export function selectField(id: string): void {
  document.querySelector<HTMLInputElement>(`#${id}`)?.select();
}

/** Gives the keyboard to the open tab's grid, list or page. */
export async function focusScreen(): Promise<void> {
  await nextTick();
  (inScreen('[role=grid], [data-current], .page[tabindex]') ?? document.getElementById('screen'))?.focus();
}

/** A cell being typed in hands over its text, as it does when the focus leaves it. */
export function commitOpenCell(): void {
  document.querySelector<HTMLElement>('[data-cell-editor]')?.closest<HTMLElement>('[role=grid]')?.focus();
}

export function useFocus(): void {
  const view = useView();

  // When the control that has the focus is removed or disabled, the keyboard stays in the tab instead of starting over.
  useMutationObserver(document.body, () => void (document.activeElement?.matches('body, :disabled') && focusScreen()), {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  });

  watch(
    () => view.revealed,
    async (revealed) => {
      await nextTick();
      const event = new CustomEvent(SHOW_PROBLEM, { detail: revealed?.problem, cancelable: true });
      inScreen('[role=grid]')?.dispatchEvent(event);
      if (!event.defaultPrevented) inScreen('input[aria-invalid=true]')?.focus();
    },
    { flush: 'post' },
  );
}
