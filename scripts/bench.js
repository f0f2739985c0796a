import { appBundle, benchBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { handOverOnDisplay, hasDisplay, hasXvfb, prepareWindowTests } from './setup/desktop.js';
import { script } from './setup/shell.js';

script((parts) => {
  ensureDependencies();
  ensureBuilt(benchBundle);
  ensureBuilt(cliBundle);
  const usesWindow = parts.length === 0 || parts.some((part) => part.startsWith('window'));
  if (usesWindow && (hasDisplay || hasXvfb())) {
    prepareWindowTests();
    ensureBuilt(appBundle);
  }
  handOverOnDisplay([benchBundle.outputs[0], ...parts]);
});
