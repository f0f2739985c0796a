import { appBundle, build, cliBundle } from './setup/bundles.js';
import { ensureDependencies } from './setup/dependencies.js';
import { script } from './setup/shell.js';

script(() => {
  ensureDependencies();
  build(cliBundle);
  build(appBundle);
});
