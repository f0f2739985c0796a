// better-sqlite3's prebuilt addon needs Node-API 10 and crashes older runtimes (Node 20, Electron 25). On Linux it
// needs glibc 2.34. Where either is lacking it is compiled once against Node-API 8, and that build is preferred.
import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { glibcVersion, loadsPrebuiltSqlite } from './requirements.js';
import { cacheDir, npm, packageDir, root, say, SetupError, versionOf } from './shell.js';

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
  if (loadsPrebuiltSqlite({ napi: process.versions.napi, glibc: glibcVersion() })) return;
  // Visual C++ does not take the flag that includes napi8.h.
  if (process.platform === 'win32') {
    throw new SetupError(
      `On Windows the tests need Node 22.14 or later (23.6 in Node 23), and this is ${process.version}.`,
    );
  }
  ensureCompatibleSqlite();
}

export function ensureSqliteForElectron({ isFallback }) {
  if (isFallback || !loadsPrebuiltSqlite({ glibc: glibcVersion() })) ensureCompatibleSqlite();
}
