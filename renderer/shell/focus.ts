// Where the keyboard is.
import { useMutationObserver } from '@vueuse/core';
import { nextTick, watch } from 'vue';
import type { Path } from '../../core/model/problem';
import { SHOW_FIELD } from '../components/grid/types';
import { useView } from '../stores/view';

const inScreen = (selector: string) => document.querySelector<HTMLElement>(`#screen :is(${selector})`);

export function selectField(id: string): void {
  document.querySelector<HTMLInputElement>(`#${id}`)?.select();
}

function focusPage(): void {
  (inScreen('[role=grid], [data-current], .page[tabindex]') ?? document.getElementById('screen'))?.focus();
}

/** Gives the keyboard to the open page's grid or list, or to the page itself, once that is drawn. */
export const focusScreen = (): Promise<void> => nextTick(focusPage);

/** A cell or field being typed in hands over its text, as it does when the focus leaves it. */
export function commitOpenCell(): void {
  document.querySelector<HTMLElement>('[data-cell-editor]')?.closest<HTMLElement>('[role=grid]')?.focus();
  document.querySelector('[data-entered]:focus')?.dispatchEvent(new FocusEvent('blur'));
}

/** The input of a field, or else the first of those inside it. */
function inputOf(path: Path): HTMLElement | null {
  const name = CSS.escape(path.join('/'));
  const within = (selector: string) =>
    document.querySelector<HTMLElement>(`:is(#screen, #solver-settings) ${selector}`);
  const field = within(`[data-path="${name}"]`) ?? within(`[data-path^="${name}/"]`);
  return field?.querySelector('input, select') ?? field;
}

/** Gives the keyboard to a field's cell or input; where it has neither, to that of the part that holds it. */
function focusField(path: Path): boolean {
  const event = new CustomEvent(SHOW_FIELD, { detail: path, cancelable: true });
  inScreen('[role=grid]')?.dispatchEvent(event);
  if (event.defaultPrevented) return true;
  const input = inputOf(path);
  input?.closest('details')?.setAttribute('open', '');
  input?.focus();
  return input !== null || (path.length > 2 && focusField(path.slice(0, -1)));
}

export function useFocus(): void {
  const view = useView();

  // When the control that has the focus is removed or disabled, the keyboard stays in the page instead of starting over.
  useMutationObserver(document.body, () => void (document.activeElement?.matches('body, :disabled') && focusPage()), {
    childList: true,
    subtree: true,
    attributeFilter: ['disabled'],
  });

  watch(
    () => view.revealed,
    async (revealed) => {
      await nextTick();
      if (revealed && !focusField(revealed.path)) focusPage();
    },
    { flush: 'post' },
  );
}
