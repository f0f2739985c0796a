import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathOf } from '../support/cases.js';

/** Builds the unpacked Linux app as a release is built, and returns its binary. */
export function buildUnpacked(folder) {
  execFileSync(process.execPath, [pathOf('scripts/dist.js'), '--dir', '--out', folder], { stdio: 'pipe' });
  return join(folder, `linux${process.arch === 'x64' ? '' : `-${process.arch}`}-unpacked/dispatch-desk`);
}
