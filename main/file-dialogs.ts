// The native file dialogs. Electron opens them in Downloads unless it is given a folder, so the last one is kept.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { kindOf } from '../db/errors';
import type { Storage } from '../db/storage';

/** Each returns the chosen path, or undefined after Cancel. */
interface FileDialogs {
  open: (filters: FileFilter[]) => Promise<string | undefined>;
  /** None after Cancel. Only macOS has one dialog for both files and folders. */
  openSeveral: (filters: FileFilter[], what?: 'files' | 'folder') => Promise<string[]>;
  save: (name: string, filters: FileFilter[]) => Promise<string | undefined>;
}

export function fileDialogs(
  window: BrowserWindow,
  storage: Storage,
  preference: 'fileFolder' | 'backupFolder',
): FileDialogs {
  function lastFolder(): string | undefined {
    try {
      const folder = storage.store.preferences.get(preference);
      return folder && existsSync(folder) ? folder : undefined;
    } catch (error) {
      // Work must be saved elsewhere most of all when the database cannot be read.
      if (kindOf(error)) return undefined;
      throw error;
    }
  }

  function remembered(path: string | undefined): string | undefined {
    if (path && dirname(path) !== lastFolder()) storage.store.preferences.set(preference, dirname(path));
    return path;
  }

  async function choose(filters: FileFilter[], properties: OpenDialogOptions['properties']): Promise<string[]> {
    const folder = lastFolder();
    const { filePaths } = await dialog.showOpenDialog(window, {
      ...(folder && { defaultPath: folder }),
      filters,
      properties,
    });
    remembered(filePaths.at(0));
    return filePaths;
  }

  return {
    open: async (filters) => (await choose(filters, ['openFile'])).at(0),
    openSeveral: (filters, what) =>
      what === 'folder' ? choose([], ['openDirectory']) : choose(filters, ['openFile', 'multiSelections']),
    async save(name, filters) {
      const defaultPath = join(lastFolder() ?? '', name);
      const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
      return canceled || !filePath ? undefined : remembered(filePath);
    },
  };
}
