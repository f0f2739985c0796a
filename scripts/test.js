import { join } from 'node:path';
import { appBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { handOverOnDisplay, hasDisplay, hasXvfb, INSTALL_XVFB, prepareWindowTests } from './setup/desktop.js';
import { root, say, script, SetupError } from './setup/shell.js';
import { ensureSqliteForNode } from './setup/sqlite.js';

script((args) => {
  const canOpenWindow = hasDisplay || hasXvfb();
  if (!canOpenWindow) {
    const reason = `The window tests need a display or Xvfb. On Debian or Ubuntu, run: ${INSTALL_XVFB}`;
    if (process.env.CI === 'true') throw new SetupError(reason);
    say(`${reason}\nThey are skipped in this run.`);
  }

  ensureDependencies();
  ensureSqliteForNode();
  if (canOpenWindow) prepareWindowTests();
  ensureBuilt(cliBundle);
  ensureBuilt(appBundle);

  handOverOnDisplay([join(root, 'node_modules/vitest/vitest.mjs'), 'run', ...args]);
});
