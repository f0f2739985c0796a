// What a window needs from the operating system.
import { spawnSync } from 'node:child_process';
import { ensureDependencies } from './dependencies.js';
import { ensureElectron } from './electron.js';
import { SetupError } from './shell.js';
import { ensureCompatibleSqlite } from './sqlite.js';

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const INSTALL_XVFB = 'sudo apt-get install xvfb xauth';

export function hasXvfb() {
  return spawnSync('sh', ['-c', 'command -v xvfb-run && command -v xauth']).status === 0;
}

export function requireDisplay() {
  if (hasDisplay) return;
  throw new SetupError(
    [
      'There is no display to open the window on (DISPLAY is not set).',
      `  On a virtual display:  ${hasXvfb() ? '' : `${INSTALL_XVFB} && `}xvfb-run -a npm start`,
      '  Without a window:      npm run solve -- examples/gaing-15-zones.json',
    ].join('\n'),
  );
}

function requireLibraries(binary) {
  if (process.platform !== 'linux') return;
  const listing = spawnSync('ldd', [binary], { encoding: 'utf8' }).stdout ?? '';
  const missing = [...new Set(listing.match(/\S+(?= => not found)/g))];
  if (missing.length === 0) return;
  throw new SetupError(
    `Electron needs system libraries that are missing: ${missing.join(', ')}.\n` +
      'On Debian or Ubuntu, run: sudo apt-get install libgtk-3-0 libnss3 libasound2 libgbm1\n' +
      '(From Ubuntu 24.04, libasound2 is called libasound2t64.)',
  );
}

/** Returns an Electron that can start here and load SQLite. */
export function ensureDesktop() {
  ensureDependencies();
  const electron = ensureElectron();
  requireLibraries(electron.binary);
  if (electron.isFallback) ensureCompatibleSqlite();
  // Terminals inside Electron-based editors set this, and it would turn the binary into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  return electron;
}
