// The files that the app is launched with, at its start or later.
import { watch } from 'vue';
import { InputError, messageOf } from '../../core/errors';
import { call, onEvent } from '../bridge';
import { useLibrary } from '../stores/library';
import { useView } from '../stores/view';

export function takeLaunchedFiles(): Promise<void> {
  const library = useLibrary();
  const view = useView();

  /** One that cannot be opened does not hold up the rest; one that is to be imported does, until its dialog closes. */
  async function openAll() {
    const refusals: string[] = [];
    while (!view.importing) {
      const file = await call('file/launched').catch((error: unknown) => void refusals.push(messageOf(error)));
      if (file === null) break;
      if (file) await library.showAdded(file);
    }
    if (refusals.length > 0) throw new InputError(refusals.join('\n'));
  }

  onEvent('file/waiting', () => void openAll());
  watch(
    () => view.importing,
    () => void openAll(),
  );
  return openAll();
}
