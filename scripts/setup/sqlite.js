// better-sqlite3's prebuilt addon needs Node-API 10 and crashes older runtimes (Node 20, Electron 25).
// For those it is compiled once against Node-API 8; better-sqlite3 prefers that build to its own.
import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheDir, npm, packageDir, root, say, versionOf } from './shell.js';

function compile(folder) {
  say('Compiling SQLite for this runtime (once, a minute or two)…');
  copyFileSync(join(root, 'scripts/setup/napi8.h'), join(folder, 'napi8.h'));
  const env = { ...process.env, JOBS: 'max', CXXFLAGS: '-include ../napi8.h' };
  const nodeDir = dirname(dirname(process.execPath));
  if (existsSync(join(nodeDir, 'include/node/node_api.h'))) env.npm_config_nodedir ??= nodeDir;
  npm(['run', 'build-release'], {
    cwd: folder,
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
  const folder = packageDir('better-sqlite3');
  const addon = join(folder, 'build/Release/better_sqlite3.node');
  if (existsSync(addon)) return;
  const version = versionOf('better-sqlite3');
  const cached = join(cacheDir, `better-sqlite3-${version}-napi8-${process.platform}-${process.arch}.node`);
  if (existsSync(cached)) return copyWhole(cached, addon);
  compile(folder);
  copyWhole(addon, cached);
}

export function ensureSqliteForNode() {
  if (Number(process.versions.napi) < 10) ensureCompatibleSqlite();
}
