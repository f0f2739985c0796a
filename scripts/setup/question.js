// Asking the user at a terminal.
import { readSync } from 'node:fs';
import { isatty } from 'node:tty';

export const isInteractive = () => isatty(0) && isatty(2) && !process.env.CI;

/** Anything but yes is no. */
export function confirm(question) {
  process.stderr.write(`${question} [y/N] `);
  const line = Buffer.alloc(1024);
  return /^y(es)?$/i.test(line.toString('utf8', 0, readSync(0, line)).trim());
}
