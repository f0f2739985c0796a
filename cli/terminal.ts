// What every command shares.
import { InputError } from '../core/errors';
import { readStream, readUserFile } from '../files';

export const EXIT = { solved: 0, badInput: 1, infeasible: 2, failed: 3 };

export const flagOf = (name: string | number): string =>
  `--${String(name).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function notify(notices: string[]): void {
  for (const text of notices) process.stderr.write(`Notice: ${text}\n`);
}

/** A file, or standard input for "-". */
export async function bytesOf(file: string): Promise<Uint8Array<ArrayBuffer>> {
  if (file !== '-') return readUserFile(file);
  if (process.stdin.readableEnded)
    throw new InputError('Standard input can be read only once. Give the other as a file.');
  return readStream(process.stdin);
}
