import { appBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { openWindow, requireDisplay } from './setup/desktop.js';
import { script, userFolder } from './setup/shell.js';

script((args) => {
  requireDisplay();
  ensureDependencies();
  ensureBuilt(appBundle);
  openWindow(args, userFolder);
});
