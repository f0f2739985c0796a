// What keeps the operator's work without being asked: retries, automatic backups and a warning before a loss.
import { dialog, type BrowserWindow } from 'electron';
import { InputError, messageOf } from '../core/errors';
import { DatabaseError, explained } from '../db/errors';
import { copyDatabase } from '../db/file';
import type { Storage } from '../db/storage';
import type { Emit } from './ipc';
import { log } from './log';
import { TaskProcess } from './tasks/task-process';

const RETRY_MS = 2000;
const BACKUP_MS = 15 * 60_000;

/** In a process of its own, since a large database takes seconds. */
export async function copyInBackground(from: string, to: string): Promise<void> {
  const copier = new TaskProcess('Backup');
  const outcome = await copier.run('copyDatabase', { from, to });
  copier.kill();
  if ('error' in outcome) throw new InputError(outcome.error);
  if (outcome.value)
    throw outcome.value.kind ? new DatabaseError(outcome.value.kind) : new InputError(outcome.value.text);
}

export function retryFailedWrites(storage: Storage, emit: Emit): void {
  storage.onSaveErrorChange = (saveError) => {
    log.warn(saveError ? `Not saved: ${saveError}` : 'Everything is saved again.');
    emit('storage/saveError', saveError);
  };
  setInterval(() => storage.saveError && storage.retry(), RETRY_MS).unref();
}

export function backUpRegularly(storage: Storage, emit: Emit): void {
  let backedUp = storage.revision();
  async function backUp() {
    const { file, backups } = storage;
    try {
      const revision = storage.revision();
      if (revision === backedUp) return;
      await copyInBackground(file, backups.pathFor('automatic'));
      backups.prune();
      backedUp = revision;
    } catch (error) {
      log.error(`The automatic backup failed: ${messageOf(error)}`);
      emit('storage/backupFailed', messageOf(error));
    }
  }
  setInterval(() => void backUp(), BACKUP_MS).unref();
}

/** For when the window has gone, and main has nothing else to do. */
export function backUpAtExit({ file, backups }: Storage): void {
  try {
    copyDatabase(file, backups.pathFor('automatic'));
    backups.prune();
  } catch (error) {
    log.error(`The automatic backup failed: ${explained(error)}`);
  }
}

export function warnOfUnsavedWork(window: BrowserWindow, storage: Storage, emit: Emit): void {
  window.on('close', (event) => {
    if (storage.saveError) storage.retry();
    if (!storage.saveError) return;
    const answer = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Some of your work is not saved',
      detail: `${storage.saveError}\n\nA backup to another disk includes the unsaved work.`,
      buttons: ['Keep Working', 'Back Up…', 'Quit Without Saving'],
      cancelId: 0,
    });
    if (answer !== 2) event.preventDefault();
    if (answer === 1) emit('menu/command', 'back-up');
  });
}
