import { appBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDesktop, requireDisplay } from './setup/desktop.js';
import { sandboxFlags } from './setup/electron.js';
import { handOver, script, userFolder } from './setup/shell.js';

script((args) => {
  requireDisplay();
  const electron = ensureDesktop();
  ensureBuilt(appBundle);
  handOver(electron.binary, [...electron.args, ...sandboxFlags, ...args], { cwd: userFolder });
});
