// What a window needs from the operating system.
import { spawnSync } from 'node:child_process';
import { ensureElectron } from './electron.js';
import { sandboxFlags, sandboxRemedy } from './sandbox.js';
import { handOver, say, SetupError } from './shell.js';
import { ensureSqliteForElectron, ensureSqliteForNode } from './sqlite.js';

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

export const INSTALL_XVFB = 'sudo apt-get install xvfb xauth';

export function hasXvfb() {
  return spawnSync('sh', ['-c', 'command -v xvfb-run && command -v xauth']).status === 0;
}

export function requireDisplay(opening = 'npm start', solving = 'npm run solve -- examples/gaing-15-zones.json') {
  if (hasDisplay) return;
  throw new SetupError(
    [
      'There is no display to open the window on (DISPLAY is not set).',
      `  On a virtual display:  ${hasXvfb() ? '' : `${INSTALL_XVFB} && `}xvfb-run -a ${opening}`,
      `  Without a window:      ${solving}`,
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
  const electron = ensureElectron();
  requireLibraries(electron.binary);
  ensureSqliteForElectron(electron);
  // Terminals inside Electron-based editors set this, and it would turn the binary into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  return electron;
}

export function explainBlockedSandbox(binary, args) {
  if (args.includes('--no-sandbox') || process.env.ELECTRON_DISABLE_SANDBOX) return;
  const remedy = sandboxRemedy(binary);
  if (remedy) say(`\n${remedy}`);
}

export function openWindow(args, cwd) {
  const electron = ensureDesktop();
  // Only after a failure, since an administrator may have allowed the sandbox in a way that cannot be seen from here.
  process.on('exit', (code) => code !== 0 && explainBlockedSandbox(electron.binary, args));
  handOver(electron.binary, [...electron.args, ...sandboxFlags, ...args], { cwd });
}

/** Tells test/e2e/desk.js which Electron to drive. The tests open its database too. */
export function prepareWindowTests() {
  ensureSqliteForNode();
  process.env.DISPATCH_DESK_TEST_ELECTRON = JSON.stringify(ensureDesktop());
}

/** Hands over to Node, under Xvfb where there is that and no display. */
export function handOverOnDisplay(args) {
  if (hasDisplay || !hasXvfb()) handOver(process.execPath, args);
  else handOver('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...args]);
}
