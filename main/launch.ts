// What the app is started with: its data folder, and files to open.
import { accessSync, constants } from 'node:fs';
import { resolve } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { ensureFolder } from '../db/disk';
import type { Emit } from './ipc';

/** Until the window asks for them. When Electron is started with the app's folder, that is no file to open. */
export const launchedFiles = process.argv
  .slice(1)
  .filter((arg) => !arg.startsWith('-'))
  .map((arg) => resolve(arg))
  .filter((path) => path !== resolve(app.getAppPath()) && path !== resolve(__dirname, '../..'));

let announce: (() => void) | undefined;

function receive(files: string[]): void {
  launchedFiles.push(...files);
  announce?.();
}

/** Otherwise the lock could not be made, which would look like another instance holding it. */
function requireWritable(folder: string): void {
  try {
    ensureFolder(folder);
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new Error(`The data folder ${folder} cannot be written. Allow that, or name another with --user-data-dir.`, {
      cause: error,
    });
  }
}

/** False where another instance has the folder; that one is then given the files. Two would overwrite each other's edits. */
export function claimDataFolder(): boolean {
  const folder = app.commandLine.getSwitchValue('user-data-dir');
  if (folder) app.setPath('userData', resolve(folder));
  requireWritable(app.getPath('userData'));
  app.on('second-instance', (_event, _argv, _folder, files) => receive(files as string[]));
  // macOS sends a file this way, not on the command line.
  app.on('open-file', (event, file) => {
    event.preventDefault();
    receive([file]);
  });
  return app.requestSingleInstanceLock(launchedFiles);
}

export function sendLaunchesTo(window: BrowserWindow, emit: Emit): void {
  announce = () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    emit('file/waiting', undefined);
  };
}
