import { join } from 'node:path';
import { appBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { handOverOnDisplay, hasDisplay, hasXvfb, INSTALL_XVFB, prepareWindowTests } from './setup/desktop.js';
import { handOver, root, say, script, SetupError } from './setup/shell.js';
import { ensureSqliteForNode } from './setup/sqlite.js';

const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run'];

function prepareQuickTests() {
  ensureDependencies();
  ensureSqliteForNode();
  ensureBuilt(cliBundle);
}

function runQuickTests(args) {
  prepareQuickTests();
  handOver(process.execPath, [...vitest, '--project=quick', ...args]);
}

function runAllTests(args) {
  const canOpenWindow = hasDisplay || hasXvfb();
  if (!canOpenWindow) {
    const reason = `The window tests need a display or Xvfb. On Debian or Ubuntu, run: ${INSTALL_XVFB}`;
    if (process.env.CI === 'true') throw new SetupError(reason);
    say(`${reason}\nThey are skipped in this run.`);
  }

  prepareQuickTests();
  if (canOpenWindow) prepareWindowTests();
  ensureBuilt(appBundle);
  handOverOnDisplay([...vitest, ...args]);
}

script((args) => (args[0] === '--quick' ? runQuickTests(args.slice(1)) : runAllTests(args)));
