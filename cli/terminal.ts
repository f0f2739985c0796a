// What every command shares.
import { InputError } from '../core/errors';
import { failure, readStream, readUserFile } from '../files';

export const EXIT = { solved: 0, badInput: 1, infeasible: 2, failed: 3 };

/** Gathers the values of an option that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const flagOf = (name: string | number): string =>
  `--${String(name).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Bold and faint, on a terminal. */
const WEIGHTS = { strong: '\x1b[1m', quiet: '\x1b[2m' };

export function notify(notices: string[], weight?: keyof typeof WEIGHTS): void {
  const [on, off] =
    weight && process.stderr.isTTY && process.stderr.hasColors() ? [WEIGHTS[weight], '\x1b[0m'] : ['', ''];
  for (const text of notices) process.stderr.write(`${on}Notice: ${text}${off}\n`);
}

/** Ends with an error if the output could not be written. A reader that has had enough, such as `head`, is not one. */
export function watchOutput(): void {
  let isLost = false;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || isLost) return;
    isLost = true;
    process.stderr.write(`${failure('write', 'to standard output', error).message}\n`);
  });
  process.stderr.on('error', (error: NodeJS.ErrnoException) => (isLost ||= error.code !== 'EPIPE'));
  process.on('exit', () => {
    if (isLost) process.exitCode = EXIT.badInput;
  });
}

/** A file, or standard input for "-". */
export async function bytesOf(file: string): Promise<Uint8Array<ArrayBuffer>> {
  if (file !== '-') return readUserFile(file);
  if (process.stdin.readableEnded)
    throw new InputError('Standard input can be read only once. Give the other as a file.');
  return readStream(process.stdin);
}
