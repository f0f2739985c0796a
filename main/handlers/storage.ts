import { basename, dirname } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { InputError } from '../../core/errors';
import { localTime } from '../../core/report/identity';
import { explained, kindOf } from '../../db/errors';
import { removeDatabase } from '../../db/file';
import type { Storage } from '../../db/storage';
import { openStore } from '../../db/store';
import { copyInBackground } from '../data-protection';
import { fileDialogs } from '../file-dialogs';
import type { Handlers } from '../ipc';
import { log } from '../log';

const filters = [{ name: 'Dispatch Desk backup', extensions: ['sqlite'] }];

/** `isBusy` tells whether a run or a study is going, which would be stored in the wrong database after a restore. */
export function storageHandlers(storage: Storage, window: BrowserWindow, isBusy: () => boolean): Handlers<'storage'> {
  function restore(backup: string): void {
    if (isBusy()) throw new InputError('A run or a study is still going. Wait for it or cancel it, and then restore.');
    try {
      storage.restore(backup);
    } catch (error) {
      const cause = kindOf(error) === 'damaged' ? 'It is damaged, or is no backup of Dispatch Desk.' : explained(error);
      throw new InputError(`${basename(backup)} was not restored. ${cause}`);
    }
    log.info(`Restored ${backup}`);
    window.reload();
  }

  /** A database that is damaged cannot be copied, so the latest backup stands in. Returns a remark where it does. */
  async function copyTo(file: string): Promise<string> {
    try {
      await copyInBackground(storage.file, file);
      return '';
    } catch (error) {
      if (kindOf(error) !== 'damaged') throw error;
      const latest = storage.backups.latestSound();
      if (latest) await copyInBackground(latest.file, file);
      else {
        removeDatabase(file);
        openStore(file).db.close();
      }
      return `: the database is damaged, so it has your unsaved work and ${latest ? `the backup of ${localTime(latest.madeAt)}` : 'nothing else'}`;
    }
  }

  return {
    'storage/state': () => ({ saveError: storage.saveError, recovery: storage.store.preferences.get('recovery') }),

    'storage/backUp': async () => {
      const name = `Dispatch Desk ${new Date().toLocaleDateString('sv')}.sqlite`;
      const filePath = await fileDialogs(window, storage, 'backupFolder').save(name, filters);
      if (!filePath) return null;
      try {
        if (storage.isDatabase(filePath)) throw new InputError('That is the database itself. Choose another name.');
        const remark = await copyTo(filePath);
        storage.addHeldTo(filePath);
        return basename(filePath) + remark;
      } catch (error) {
        throw new InputError(`No backup was made in ${dirname(filePath)}. ${explained(error)}`);
      }
    },

    'storage/restore': async () => {
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: storage.backups.folder,
        filters,
        properties: ['openFile'],
      });
      if (filePaths.length === 0) return;
      const { response } = await dialog.showMessageBox(window, {
        type: 'question',
        message: `Replace all scenarios, runs and studies with those of ${basename(filePaths[0])}?`,
        detail: `The present database is kept in ${storage.backups.folder}${storage.saveError ? ', without the work that is not saved' : ''}.`,
        buttons: ['Restore', 'Cancel'],
        defaultId: 1,
        cancelId: 1,
      });
      if (response === 0) restore(filePaths[0]);
    },

    'storage/recover': ({ restores }) => {
      const { preferences } = storage.store;
      const backup = preferences.get('recovery')?.backup;
      if (restores && backup) restore(backup.file);
      else preferences.remove('recovery');
    },
  };
}
