import { join } from 'node:path';
import { cliBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { handOver, root, script, userFolder } from './setup/shell.js';

script((args) => {
  ensureDependencies();
  ensureBuilt(cliBundle);
  handOver(process.execPath, [join(root, cliBundle.outputs[0]), 'compare', ...args], { cwd: userFolder });
});
