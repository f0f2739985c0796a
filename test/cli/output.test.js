import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { bin } from '../../package.json';
import { casePath, pathOf } from '../support/cases.js';

const cli = pathOf(bin['dispatch-desk']);
const COMMANDS = [['solve', casePath('saadat-3')], ['template', 'units'], ['--help']].map((args) => [args[0], args]);

it.skipIf(!existsSync('/dev/full')).each(COMMANDS)('%s says that standard output is full', (_, args) => {
  const full = openSync('/dev/full', 'w');
  const { status, stderr } = spawnSync(process.execPath, [cli, ...args], { stdio: ['ignore', full, 'pipe'] });
  closeSync(full);
  expect([status, String(stderr)]).toEqual([1, 'Cannot write to standard output: the disk is full.\n']);
});

it.each(COMMANDS)('%s ends quietly when its reader has gone', async (_, args) => {
  const child = spawn(process.execPath, [cli, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  child.stdout.destroy();
  const [[status], stderr] = await Promise.all([once(child, 'close'), text(child.stderr)]);
  expect([status, stderr]).toEqual([0, '']);
});
