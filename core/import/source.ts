// A file, a folder or a paste: as sheets of cells, as the variables of MATLAB text, or as a whole scenario.
import { InputError } from '../errors';
import { decodeText, requireReadableSize } from '../formats/decode';
import type { Draft } from '../model/scenario';
import { delimitedSheet } from './delimited';
import { isJson, wholeInJson } from './json-files';
import { Script } from './matlab/script';
import { matpowerCase } from './matpower';
import { refuseOtherFormats } from './other-formats';
import { pypsaFolder } from './pypsa';
import { zippedFolder } from './pypsa/zip';
import type { Reading } from './reading';
import type { Sheet } from './sheet';

export interface Given {
  /** The file's name, or none for a paste. */
  name: string;
  contents: Uint8Array<ArrayBuffer> | string;
  /** For a folder, which has no contents of its own. */
  files?: Pick<Given, 'name' | 'contents'>[];
}

/** A file that holds a whole scenario. */
export interface Whole {
  /** As the window names it, such as "PGLib-UC instance". */
  format: string;
  read(reading: Reading): Draft;
}

export type Source = { name: string } & ({ sheets: Sheet[] } | { script: Script } | Whole);

/** A zip file, a compound file as of xls, or a spreadsheet saved as XML or HTML. */
const WORKBOOK_STARTS = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '<?xml', '<html', '<table'];

/** Old editors end a file with Ctrl+Z. */
const END_OF_FILE = '\x1a';

const isMatlab = (name: string, text: string) =>
  /^[^\S\n]*(function\b.*=|[a-z][\w.]*[^\S\n]*=[^\n=]*\[)/im.test(text) ||
  /^[\s\d.e^*-]{0,20}\[[-\s\d.,;e+]*\][\s\d.e^*/;-]*$/i.test(text) ||
  (/\.m$/i.test(name) && text.includes('='));

export async function sourceOf({ name, contents, files }: Given): Promise<Source> {
  if (files) return { name, ...pypsaFolder(files, name) };
  requireReadableSize(contents.length, name);
  const stem = name.replace(/\.\w+$/, '');
  refuseOtherFormats(name, contents);
  if (typeof contents !== 'string') {
    const start = String.fromCharCode(...contents.subarray(0, 8));
    const zipped = start.startsWith('PK') ? zippedFolder(contents) : undefined;
    if (zipped) return { name: stem, ...pypsaFolder(zipped, stem) };
    // The library is large, so only a workbook waits for it to load.
    if (WORKBOOK_STARTS.some((each) => start.startsWith(each)))
      return { name: stem, sheets: (await import('./workbook')).workbookSheets(contents) };
  }
  const text = (typeof contents === 'string' ? contents : decodeText(contents, 'windows-1252'))
    .replace(/^\uFEFF+/, '')
    .replaceAll(END_OF_FILE, '')
    .replace(/^```\w*$/gm, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'));
  if (text.trim() === '') throw new InputError('The file is empty.');
  if (isJson(name, text)) return { name: stem, ...wholeInJson(text, stem) };
  if (!isMatlab(name, text)) return { name: stem, sheets: [delimitedSheet(text)] };
  const script = new Script(text);
  return { name: stem, ...(matpowerCase(script, stem) ?? { script }) };
}
