import { join } from 'node:path';
import { appBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { ensureDesktop, hasDisplay, hasXvfb, INSTALL_XVFB } from './setup/desktop.js';
import { handOver, root, say, script, SetupError } from './setup/shell.js';
import { ensureCompatibleSqlite } from './setup/sqlite.js';

script((args) => {
  const canOpenWindow = hasDisplay || hasXvfb();
  if (!canOpenWindow) {
    const reason = `The window tests need a display or Xvfb. On Debian or Ubuntu, run: ${INSTALL_XVFB}`;
    if (process.env.CI === 'true') throw new SetupError(reason);
    say(`${reason}\nThey are skipped in this run.`);
  }

  ensureDependencies();
  if (Number(process.versions.napi) < 10) ensureCompatibleSqlite();
  if (canOpenWindow) process.env.DISPATCH_DESK_TEST_ELECTRON = JSON.stringify(ensureDesktop());
  ensureBuilt(cliBundle);
  ensureBuilt(appBundle);

  const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...args];
  if (hasDisplay || !canOpenWindow) handOver(process.execPath, vitest);
  else handOver('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...vitest]);
});
