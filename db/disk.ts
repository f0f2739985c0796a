// Making a folder and renaming a file, in ways that work on Windows too.
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { renameRetryMs } from '../core/file-locks';

/** On Windows, `mkdir` fails for a drive's root even with `recursive`. */
export function ensureFolder(folder: string): void {
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
}

/** Tries again while another program holds either file. */
export function renameFile(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const wait = renameRetryMs(error, attempt, process.platform);
      if (wait === undefined) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}
