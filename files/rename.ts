import { rename as renameOnce } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { renameRetryMs } from '../core/file-locks';

/** Tries again while another program holds either file. */
export async function rename(from: string, to: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await renameOnce(from, to);
    } catch (error) {
      const wait = renameRetryMs(error, attempt, process.platform);
      if (wait === undefined) throw error;
      await setTimeout(wait);
    }
  }
}
