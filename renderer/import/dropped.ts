// The files and folders of a drop.
import { requireReadableSize } from '../../core/formats/decode';
import { folderOf, gathered, isOfFolder } from '../../core/import/folder';
import type { Given } from '../../core/import/source';
import { sum } from '../../core/math';

async function read(file: File): Promise<Given> {
  requireReadableSize(file.size, file.name);
  return { name: file.name, contents: new Uint8Array(await file.arrayBuffer()) };
}

async function readFolder(folder: FileSystemDirectoryEntry): Promise<Given> {
  const reader = folder.createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const files: File[] = [];
  // Chromium gives a hundred entries at a time.
  for (let entries = await next(); entries.length > 0; entries = await next())
    for (const entry of entries.filter(({ isFile, name }) => isFile && isOfFolder(name)))
      files.push(await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
  requireReadableSize(sum(files.map(({ size }) => size)));
  return folderOf(folder.name, await Promise.all(files.map(read)));
}

/** It has to be called while the drop is handled, since the items are gone after that. */
export async function droppedFiles({ items }: DataTransfer): Promise<Given[]> {
  const reading = [...items].flatMap((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? readFolder(entry as FileSystemDirectoryEntry) : file ? read(file) : [];
  });
  return gathered(await Promise.all(reading));
}
