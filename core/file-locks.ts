// On Windows a virus scanner or the indexer holds a new file for a moment, and a rename fails meanwhile.
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];
const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** How long to wait before a rename is tried again, counting attempts from 0. Undefined when it should not be. */
export function renameRetryMs(error: unknown, attempt: number, platform: string): number | undefined {
  const { code = '' } = error as { code?: string };
  return platform === 'win32' && HELD.includes(code) ? WAITS_MS.at(attempt) : undefined;
}
