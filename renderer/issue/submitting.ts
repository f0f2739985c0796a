import { ref } from 'vue';
import { messageOf } from '../../core/errors';

/** For a dialog's form, which shows its own failure: a toast would be behind it. */
export function useSubmit(action: () => Promise<void>) {
  const isBusy = ref(false);
  const failure = ref<string>();

  async function submit() {
    if (isBusy.value) return;
    [isBusy.value, failure.value] = [true, undefined];
    await action().catch((error: unknown) => (failure.value = messageOf(error)));
    isBusy.value = false;
  }

  return { isBusy, failure, submit };
}
