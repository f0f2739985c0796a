import { appBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { script } from './setup/shell.js';

script(() => {
  ensureDependencies();
  ensureBuilt(cliBundle);
  ensureBuilt(appBundle);
});
