// better-sqlite3's prebuilt addon needs Node-API 10 and crashes older runtimes (Node 20, Electron 25).
// For those it is compiled once against Node-API 8; better-sqlite3 prefers that build to its own.
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheDir, npm, root, say } from './shell.js';

const packageDir = join(root, 'node_modules/better-sqlite3');
const addon = join(packageDir, 'build/Release/better_sqlite3.node');

function compile() {
  say('Compiling SQLite for this runtime (once, a minute or two)…');
  copyFileSync(join(root, 'scripts/setup/napi8.h'), join(packageDir, 'napi8.h'));
  const env = { ...process.env, JOBS: 'max', CXXFLAGS: '-include ../napi8.h' };
  const nodeDir = dirname(dirname(process.execPath));
  if (existsSync(join(nodeDir, 'include/node/node_api.h'))) env.npm_config_nodedir ??= nodeDir;
  npm(['run', 'build-release'], {
    cwd: packageDir,
    env,
    failure: 'SQLite could not be compiled. On Debian or Ubuntu, run: sudo apt-get install python3 make g++',
  });
}

function copyWhole(from, to) {
  mkdirSync(dirname(to), { recursive: true });
  copyFileSync(from, `${to}.${process.pid}`);
  renameSync(`${to}.${process.pid}`, to);
}

export function ensureCompatibleSqlite() {
  if (existsSync(addon)) return;
  const { version } = JSON.parse(readFileSync(join(packageDir, 'package.json'), 'utf8'));
  const cached = join(cacheDir, `better-sqlite3-${version}-napi8-${process.platform}-${process.arch}.node`);
  if (existsSync(cached)) return copyWhole(cached, addon);
  compile();
  copyWhole(addon, cached);
}
