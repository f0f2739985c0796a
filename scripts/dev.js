import { electronVite } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { ensureDesktop, requireDisplay } from './setup/desktop.js';
import { sandboxFlags } from './setup/electron.js';
import { handOver, script } from './setup/shell.js';

script((args) => {
  requireDisplay();
  ensureDependencies();
  const env = { ELECTRON_EXEC_PATH: ensureDesktop().binary };
  handOver(process.execPath, [electronVite, 'dev', '--', ...sandboxFlags, ...args], {
    env: { ...process.env, ...env },
  });
});
