// The files of a folder that came as a zip file.
import { unzipSync } from 'fflate';
import { InputError } from '../../errors';
import { isPypsaFolder } from '../pypsa-files';
import { withinLimits } from '../unpack';
import type { File } from './table';

const OF_WORKBOOK = /^(\[Content_Types\]\.xml|mimetype|xl\/|Index)/i;

const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);
const nameOf = (path: string) => path.slice(folderOf(path).length);

function pathsIn(bytes: Uint8Array): string[] {
  const paths: string[] = [];
  unzipSync(bytes, { filter: ({ name }) => paths.push(name) < 0 });
  return paths.filter((path) => !path.endsWith('/') && !path.startsWith('__MACOSX/'));
}

function filesIn(bytes: Uint8Array): File[] | undefined {
  const paths = pathsIn(bytes);
  if (paths.some((path) => OF_WORKBOOK.test(path))) return undefined;
  const namesIn = (folder: string) => paths.filter((path) => folderOf(path) === folder).map(nameOf);
  const candidates = paths.filter((path) => nameOf(path).toLowerCase() === 'generators.csv').map(folderOf);
  const networks = candidates.filter((folder) => isPypsaFolder(namesIn(folder)));
  // A network's results may be in a folder inside its own.
  const outer = networks.filter((folder) => !networks.some((other) => other !== folder && folder.startsWith(other)));
  if (outer.length > 1)
    throw new InputError('The zip file holds several PyPSA networks. Unpack it, and import one folder.');
  if (outer.length === 0) return paths.map((path) => ({ name: nameOf(path), contents: '' }));
  const unpacked = unzipSync(withinLimits(bytes), {
    filter: ({ name }) => folderOf(name) === outer[0] && /\.csv$/i.test(name),
  });
  return Object.entries(unpacked).map(([path, contents]) => ({
    name: nameOf(path),
    contents: new Uint8Array(contents),
  }));
}

/** Undefined for a workbook, and for a damaged file, which is more likely one. */
export function zippedFolder(bytes: Uint8Array): File[] | undefined {
  try {
    return filesIn(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
}
