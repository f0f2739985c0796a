import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathOf } from './cases.js';

/** Other projects' data files, which may not be shipped. Their tests are skipped where the folder is absent. */
const publicFolder = process.env.DISPATCH_DESK_PUBLIC_FILES ?? pathOf('../shared/real-files');
export const hasPublicFiles = existsSync(join(publicFolder, 'expected.json'));
export const publicPath = (name) => join(publicFolder, name);
export const publicFile = (name) => readFileSync(publicPath(name));
