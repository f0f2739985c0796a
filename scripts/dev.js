import { electronVite } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { ensureDesktop, explainBlockedSandbox, requireDisplay } from './setup/desktop.js';
import { sandboxFlags } from './setup/sandbox.js';
import { handOver, script } from './setup/shell.js';

script((args) => {
  requireDisplay();
  ensureDependencies();
  const { binary } = ensureDesktop();
  explainBlockedSandbox(binary, args);
  handOver(process.execPath, [electronVite, 'dev', '--', ...sandboxFlags, ...args], {
    env: { ...process.env, ELECTRON_EXEC_PATH: binary },
  });
});
