// Reading and writing the user's files, for main and the command line.
import { readFile, stat } from 'node:fs/promises';
import writeFileAtomic from 'write-file-atomic';
import { InputError, messageOf } from '../core/errors';
import { requireReadableSize } from '../core/formats/decode';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function failure(verb: string, path: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return new InputError(`Cannot ${verb} ${path}: ${cause ? `${cause}.` : messageOf(error)}`);
}

export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    requireReadableSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw failure('read', path, error);
  }
}

/** Writes the whole file or nothing: after a failure, an older file of that name is as it was. */
export async function writeUserFile(path: string, contents: string | Uint8Array): Promise<void> {
  try {
    await writeFileAtomic(path, typeof contents === 'string' ? contents : Buffer.from(contents));
  } catch (error) {
    throw failure('write', path, error);
  }
}
