// A file or a folder, as an import takes it.
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { failure, readUserFile } from '.';
import { requireReadableSize } from '../core/formats/decode';
import { folderOf, isOfFolder } from '../core/import/folder';
import type { Given } from '../core/import/source';

export async function readGiven(path: string): Promise<Given> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return { name: basename(path), contents: await readUserFile(path) };
  try {
    const files: Given[] = [];
    let size = 0;
    for (const name of (await readdir(path)).filter(isOfFolder).sort()) {
      const contents = await readUserFile(join(path, name));
      requireReadableSize((size += contents.length));
      files.push({ name, contents });
    }
    return folderOf(basename(resolve(path)), files);
  } catch (error) {
    throw failure('read', path, error);
  }
}
