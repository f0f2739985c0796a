// Builds installers for this system, or for those named: --linux, --win, --mac. With --dir, only the unpacked app.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { configOf, stageApp } from '../packaging/builder.js';
import { appBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { bareFallback, ensureElectron } from './setup/electron.js';
import { root, say, script, SetupError, userFolder } from './setup/shell.js';
import { ensureCompatibleSqlite } from './setup/sqlite.js';

const SYSTEMS = ['linux', 'win', 'mac'];

function optionsIn(args) {
  const flags = Object.fromEntries([...SYSTEMS, 'dir'].map((name) => [name, { type: 'boolean' }]));
  try {
    return parseArgs({ args, options: { ...flags, out: { type: 'string' } } }).values;
  } catch (error) {
    throw new SetupError(`${error.message}\nUsage: npm run dist -- [--linux] [--win] [--mac] [--dir] [--out FOLDER]`);
  }
}

script(async (args) => {
  const { dir, out, ...systems } = optionsIn(args);
  const output = out ? resolve(userFolder, out) : join(root, 'dist');
  ensureDependencies();
  const { isFallback } = ensureElectron();
  if (isFallback && (!dir || systems.win || systems.mac)) {
    throw new SetupError(
      'An installer must carry the official Electron, and that is not to be had here.\n' +
        'To build the unpacked Linux app for a trial: npm run dist -- --dir',
    );
  }
  if (isFallback) ensureCompatibleSqlite();
  ensureBuilt(appBundle);

  const projectDir = join(root, 'out/staged');
  stageApp(projectDir);
  const { build } = await import('electron-builder');
  const targets = Object.fromEntries(Object.keys(systems).map((system) => [system, []]));
  await build({ projectDir, dir, ...targets, config: configOf(output, isFallback ? bareFallback() : undefined) });
  say(`Built in ${output}`);
});
