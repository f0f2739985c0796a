import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, say } from './shell.js';

const COMMON_SOURCES = [
  'core',
  'files',
  'examples',
  'packaging/highs.ts',
  'packaging/notices.ts',
  'package.json',
  'package-lock.json',
];

const vite = join(root, 'node_modules/vite/bin/vite.js');
export const electronVite = join(root, 'node_modules/electron-vite/bin/electron-vite.js');

export const cliBundle = {
  name: 'command line',
  command: [vite, 'build', '--config', 'cli/vite.config.ts'],
  sources: [...COMMON_SOURCES, 'cli'],
  outputs: ['out/cli/index.cjs', 'out/cli/worker.cjs', 'out/cli/highs.wasm'],
  stamp: 'out/cli.stamp',
};

export const appBundle = {
  name: 'app',
  command: [electronVite, 'build'],
  sources: [
    ...COMMON_SOURCES,
    'db',
    'main',
    'preload',
    'renderer',
    'docs',
    'packaging/help.ts',
    'packaging/icon.png',
    'electron.vite.config.ts',
  ],
  outputs: [
    'out/main/index.cjs',
    'out/main/tasks.cjs',
    'out/main/highs.wasm',
    'out/preload/index.cjs',
    'out/renderer/index.html',
  ],
  stamp: 'out/app.stamp',
};

export const benchBundle = {
  name: 'benchmark',
  command: [vite, 'build', '--ssr', 'test/bench/index.js', '--outDir', 'out/bench'],
  sources: [...COMMON_SOURCES, 'test/bench', 'test/support', 'test/e2e/desk.js'],
  outputs: ['out/bench/index.js'],
  stamp: 'out/bench.stamp',
};

function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path)).flatMap((name) => filesUnder(join(path, name)));
}

/** Covers the outputs too, so that a bundle which `npm run dev` overwrote counts as stale. */
function fingerprint({ sources, outputs }) {
  const hash = createHash('sha256');
  for (const file of [...sources, ...outputs].flatMap(filesUnder).sort()) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

function build(bundle) {
  say(`Building the ${bundle.name}…`);
  rmSync(join(root, bundle.stamp), { force: true });
  run(process.execPath, bundle.command, {
    env: { ...process.env, NODE_ENV: 'production' },
    failure: `The ${bundle.name} could not be built.`,
  });
  writeFileSync(join(root, bundle.stamp), fingerprint(bundle));
}

export function ensureBuilt(bundle) {
  const isWhole = [bundle.stamp, ...bundle.outputs].every((file) => existsSync(join(root, file)));
  if (!isWhole || readFileSync(join(root, bundle.stamp), 'utf8') !== fingerprint(bundle)) build(bundle);
}
