// Reading and writing the user's files, for main and the command line.
import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError, messageOf } from '../core/errors';
import { requireReadableSize } from '../core/formats/decode';
import { rename } from './rename';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it would be larger than this disk allows',
};

export function failure(verb: string, path: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return new InputError(`Cannot ${verb} ${path}: ${cause ? `${cause}.` : messageOf(error)}`);
}

/** A pipe has no size to look at beforehand. */
export async function readStream(stream: AsyncIterable<Buffer>, name = ''): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    requireReadableSize((size += chunk.length), name);
    chunks.push(chunk);
  }
  // A small Buffer is a view of a shared pool, all of which would be sent to another process.
  return new Uint8Array(Buffer.concat(chunks));
}

export async function readUserFile(path: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    requireReadableSize((await stat(path)).size, path);
    return await readStream(createReadStream(path), path);
  } catch (error) {
    throw failure('read', path, error);
  }
}

/**
 * Writes the whole file or nothing: after a failure, an older file of that name is as it was.
 * On a full disk one `write` stores a part and reports no error, so this needs `writeFile`, which goes on and fails.
 */
export async function writeUserFile(path: string, contents: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const older = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.${randomUUID()}.part`);
  try {
    const file = await open(temporary, 'wx', older?.mode);
    await file
      .writeFile(contents)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw failure('write', path, error);
  }
}
