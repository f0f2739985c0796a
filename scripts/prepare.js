// npm runs this before it packs the project, or installs it from git.
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './build.js';
import { root } from './setup/shell.js';

// To install from git globally, npm installs its temporary clone as a link, unpacks the package through that link, and
// deletes the clone. Its last call to this script comes between the first two, so a folder can take the link's place.
const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
if (isGlobal === 'true' && prefix && !isInner && /[\\/]_cacache[\\/]tmp[\\/]git-clone/.test(root)) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/dispatch-desk');
  if (
    lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() &&
    realpathSync(installed) === realpathSync(root)
  ) {
    unlinkSync(installed);
    mkdirSync(installed);
    // The link also took the place of the dependencies that npm had unpacked.
    const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
    for (const [path, { dev }] of Object.entries(packages))
      if (path && !dev && existsSync(join(root, path)))
        cpSync(join(root, path), join(installed, path), { recursive: true });
  }
}
