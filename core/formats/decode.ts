import { InputError } from '../errors';
import { LIMITS } from '../model/limits';
import { count } from '../text';

/** Checked before a file is read. */
export function requireReadableSize(bytes: number, name = ''): void {
  const limit = /\.xlsx$/i.test(name) ? LIMITS.exportMb : LIMITS.fileMb;
  if (bytes > limit * 1024 ** 2) throw new InputError(`The file is larger than the limit of ${limit} MB.`);
}

export function requireTableSize(rows: number, cells: number): void {
  if (rows > LIMITS.rows) throw new InputError(`The file has more than the limit of ${count(LIMITS.rows, 'row')}.`);
  if (cells > LIMITS.cells) throw new InputError(`The file has more than the limit of ${count(LIMITS.cells, 'cell')}.`);
}

/** Checked before a text is split, since its cells would take many times its memory. */
export function requireSplittable(text: string, cellEnd: RegExp): void {
  function matches(pattern: RegExp, most: number): number {
    let found = 0;
    for (const all = new RegExp(pattern, 'g'); found <= most && all.test(text);) found++;
    return found;
  }
  requireTableSize(matches(/\r\n?|\n/, LIMITS.rows), matches(cellEnd, LIMITS.cells));
}

function encodingOf(bytes: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero byte beside the first, ASCII, character.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16. A spreadsheet may save in a code page instead, for which the caller can name a fallback. */
export function decodeText(bytes: Uint8Array, fallback?: 'windows-1252'): string {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    if (!fallback) throw new InputError('The file is not Unicode text. Save it as UTF-8 and try again.');
    // Unless it is streaming, Node 20 decodes this as Latin-1 and loses the euro sign.
    text = new TextDecoder(fallback).decode(bytes, { stream: true });
  }
  if (text.includes('\0'))
    throw new InputError('This is not a text file. Save it as text (CSV or JSON) and try again.');
  return text;
}
