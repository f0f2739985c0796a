import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { InputError, messageOf } from '../../core/errors';
import { call } from '../bridge';

export interface Toast {
  id: number;
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => unknown };
}

const SHOWN_MS = { plain: 4000, withAction: 15_000 };
const MAX_SHOWN = 3;

export const useToasts = defineStore('toasts', () => {
  const toasts = shallowRef<Toast[]>([]);
  let lastId = 0;

  function dismiss(id: number) {
    toasts.value = toasts.value.filter((toast) => toast.id !== id);
  }

  function add(toast: Omit<Toast, 'id'>): number {
    const others = toasts.value.filter(({ text, action }) => action ?? text !== toast.text);
    toasts.value = [...others, { ...toast, id: ++lastId }].slice(-MAX_SHOWN);
    return lastId;
  }

  function say(text: string, action?: Toast['action']) {
    const id = add({ text, action });
    setTimeout(() => dismiss(id), action ? SHOWN_MS.withAction : SHOWN_MS.plain);
  }

  /** An error stays until it is dismissed, or the operator has moved on with an edit or another scenario. */
  function fail(error: unknown) {
    if (!(error instanceof InputError)) {
      console.error(error);
      void call('help/logError', (error instanceof Error && error.stack) || messageOf(error));
    }
    add({ text: messageOf(error), isError: true });
  }

  function clearErrors() {
    toasts.value = toasts.value.filter(({ isError }) => !isError);
  }

  /** What was said of one scenario does not hold for the next. An offer, such as to undo a deletion, stays. */
  function clearMessages() {
    toasts.value = toasts.value.filter(({ action }) => action);
  }

  /** For an offer that has been taken up another way. */
  function withdraw(text: string) {
    toasts.value = toasts.value.filter((toast) => toast.text !== text);
  }

  /** For the reply of a save dialog. */
  function saved(fileName: string | null) {
    if (fileName !== null) say(`Saved ${fileName}`);
  }

  return { toasts, dismiss, say, fail, clearErrors, clearMessages, withdraw, saved };
});
