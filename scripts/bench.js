import { benchBundle, cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { handOver, script } from './setup/shell.js';

script((args) => {
  ensureDependencies();
  ensureBuilt(benchBundle);
  ensureBuilt(cliBundle);
  handOver(process.execPath, [benchBundle.outputs[0], ...args]);
});
