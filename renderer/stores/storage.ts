// The state of the database, and backing it up.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Recovery } from '../../core/bridge/records';
import { InputError } from '../../core/errors';
import { call, onEvent } from '../bridge';
import { useToasts } from './toasts';

export const useStorage = defineStore('storage', () => {
  const toasts = useToasts();
  /** Why main is holding work that it cannot store. */
  const saveError = ref<string | null>(null);
  const recovery = shallowRef<Recovery>();

  onEvent('storage/saveError', (text) => (saveError.value = text));
  onEvent('storage/backupFailed', (cause) => toasts.fail(new InputError(`The automatic backup failed. ${cause}`)));
  void call('storage/state').then((state) => {
    saveError.value = state.saveError;
    recovery.value = state.recovery;
  });

  const backUp = async () => toasts.saved(await call('storage/backUp'));
  const restore = () => call('storage/restore');

  async function recover(restores: boolean) {
    recovery.value = undefined;
    await call('storage/recover', { restores });
  }

  return { saveError, recovery, backUp, restore, recover };
});
