// What every set-up step shares. These scripts run before `npm ci`, so they use Node alone.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isSupportedNode } from './requirements.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Where a dependency is, which for an installed package may be above its own folder. */
export const packageDir = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

export const versionOf = (name) => JSON.parse(readFileSync(join(packageDir(name), 'package.json'), 'utf8')).version;

/** Downloads and builds that outlive `node_modules`. */
export const cacheDir = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'dispatch-desk');

/** A failure whose message tells the user how to correct it. */
export class SetupError extends Error {}

/** Set-up talks on standard error, which leaves standard output to the results. */
export function say(text) {
  process.stderr.write(`${text}\n`);
}

/** Runs a command to its end, and shows what it printed only if it fails. */
export function run(command, args, { failure, ...options }) {
  const done = spawnSync(command, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  if (done.status === 0) return done.stdout;
  const output = done.error?.message ?? `${done.stdout}${done.stderr}`;
  throw new SetupError(`${output.trim().split('\n').slice(-30).join('\n')}\n\n${failure}`);
}

export function npm(args, options) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) return run(process.execPath, [cli, ...args], options);
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** Gives the terminal to a command, and ends with its exit code. */
export function handOver(command, args, options) {
  const child = spawn(command, args, { cwd: root, stdio: 'inherit', ...options });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** The folder the user typed the command in: npm moves to the project's root before it runs a script. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

export async function script(steps) {
  try {
    if (!isSupportedNode(process.versions.node)) {
      throw new SetupError(
        `Dispatch Desk needs Node 22.12 or later, or Node 20 from 20.19, and this is ${process.version}.`,
      );
    }
    await steps(process.argv.slice(2));
  } catch (error) {
    if (error.code === 'EACCES')
      say(`${error.path} cannot be written. The first start needs the rights that the install had.`);
    else if (error instanceof SetupError) say(error.message);
    else throw error;
    process.exitCode = 1;
  }
}
