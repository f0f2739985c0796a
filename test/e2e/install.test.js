// The app as it reaches its users: packaged, or installed by npm outside the checkout.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { casePath, pathOf } from '../support/cases.js';
import { scratchFolder } from '../support/storage.js';
import { runtime, sandboxArgs } from './desk.js';
import { buildUnpacked } from './unpacked.js';

/** Without what `npm test` adds, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|INIT_CWD|NODE_ENV)/.test(name),
  ),
);
// The command takes no flag for it.
if (sandboxArgs.length > 0) env.ELECTRON_DISABLE_SANDBOX = '1';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** Starts a command that opens the window, and ends all its processes with the test. Settles if it ends, with what it said. */
function open(command, args) {
  const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  onTestFinished(async () => {
    if (child.exitCode !== null) return;
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'exit');
  });
  return once(child, 'exit').then(() => said);
}

/** A repository of the project's files as they are now, with nothing built. */
function repositoryIn(folder) {
  const repository = join(folder, 'repository');
  for (const name of readdirSync(pathOf('.')).filter((each) => !['.git', 'node_modules', 'out', 'dist'].includes(each)))
    cpSync(pathOf(name), join(repository, name), { recursive: true });
  const git = (...args) => run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@localhost', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'All files');
  return repository;
}

const SOURCES = {
  'an npm pack tarball': (folder) =>
    join(folder, run(pathOf('.'), 'npm', 'pack', '--pack-destination', folder).trim().split('\n').at(-1)),
  'a local git URL': (folder) => `git+${pathToFileURL(repositoryIn(folder))}`,
};

describe.runIf(runtime && process.platform === 'linux')('installed', { timeout: 900_000 }, () => {
  it.each([
    ['an npm pack tarball', 'into a project'],
    ['a local git URL', 'globally'],
  ])('from %s %s, it solves and opens the window', async (source, where) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{}');
    const [flags, bin] = where === 'globally' ? [['--global', '--prefix', folder], 'bin'] : [[], 'node_modules/.bin'];
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags, SOURCES[source](folder));
    const command = join(folder, bin, 'dispatch-desk');
    expect(run(folder, command, 'solve', casePath('saadat-3'))).toContain('Proven optimal: 1,599.98 $/h.');
    expect(run(folder, command, 'solve', casePath('storage-negative-price'))).toContain('Proven optimal: -$419.50.');

    let lastWords;
    void open(command, ['--user-data-dir', join(folder, 'data'), casePath('saadat-3')]).then(
      (said) => (lastWords = said),
    );
    // It is the page that asks for the file to be opened.
    const log = join(folder, 'data/logs/dispatch-desk.log');
    const isOpen = () => existsSync(log) && readFileSync(log, 'utf8').includes('Opened saadat-3.json');
    await expect.poll(() => isOpen() || lastWords !== undefined, { timeout: 600_000 }).toBe(true);
    expect(lastWords).toBeUndefined();
  });

  it('as a release is built, it has its fuses set and solves', async () => {
    const folder = scratchFolder();
    const binary = buildUnpacked(folder);
    const fuses = await getCurrentFuseWire(binary);
    const isOn = (name) => String.fromCharCode(fuses[FuseV1Options[name]]) === '1';
    const names = [
      'RunAsNode',
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'OnlyLoadAppFromAsar',
    ];
    expect(names.map(isOn)).toEqual([false, false, false, true]);
    expect(readdirSync(join(binary, '../resources/notices'))).toHaveLength(6);

    open(binary, [`--user-data-dir=${join(folder, 'data')}`, '--remote-debugging-port=0', ...sandboxArgs]);
    const portFile = join(folder, 'data/DevToolsActivePort');
    const port = () => existsSync(portFile) && parseInt(readFileSync(portFile, 'utf8'));
    await expect.poll(port).toBeTruthy();
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port()}`, { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect.poll(() => page.getByRole('tabpanel').innerText()).toContain('Proven optimal: 32,553.30 $/h.');

    // HiGHS loads from inside the app's archive.
    await page.getByRole('button', { name: /^Examples/ }).click();
    await page.getByRole('button', { name: /^10 units to commit/ }).click();
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect.poll(() => page.getByRole('tabpanel').innerText()).toMatch(/Proven .*: \$563,9/);

    // So do the guide and its pictures.
    await page.keyboard.press('F1');
    await page.locator('dialog nav a[href="results.md"]').click();
    await page.locator('dialog canvas[data-picture="day.png"][width]').waitFor();
  });
});
