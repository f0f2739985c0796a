// Files that belong together, as one thing to import.
import { isPypsaFolder } from './pypsa-files';
import type { Given } from './source';

/** A folder may hold results and pictures too, which are not read. */
export const isOfFolder = (name: string): boolean => /^[^.].*\.csv$/i.test(name);

export const folderOf = (name: string, files: Given[]): Given => ({ name, contents: '', files });

/** The tables of a PyPSA network that were chosen one by one are its folder. */
export function gathered(files: Given[], name = 'PyPSA network'): Given[] {
  const tables = files.filter((file) => isOfFolder(file.name) && !file.files);
  if (!isPypsaFolder(tables.map((file) => file.name))) return files;
  return [folderOf(name, tables), ...files.filter((file) => !tables.includes(file))];
}
