// What electron-builder makes, and of what.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageDir, root, versionOf } from '../scripts/setup/shell.js';

/** The bundles and SQLite alone. The project's own package.json depends on Electron, which the builder refuses. */
export function stageApp(folder) {
  const { name, productName, version, description, main } = JSON.parse(
    readFileSync(join(root, 'package.json'), 'utf8'),
  );
  const copy = (from, to) => cpSync(from, join(folder, to), { recursive: true });
  rmSync(folder, { recursive: true, force: true });
  for (const part of ['main', 'preload', 'renderer']) copy(join(root, 'out', part), `out/${part}`);
  for (const dependency of ['better-sqlite3', 'node-addon-api'])
    copy(packageDir(dependency), `node_modules/${dependency}`);
  const dependencies = { 'better-sqlite3': versionOf('better-sqlite3') };
  const manifest = {
    name,
    productName,
    version,
    description,
    main,
    author: productName,
    desktopName: `${name}.desktop`,
    dependencies,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** The licences of all that an installer carries, outside the archive so that they can be read. */
function noticesOf(fallback) {
  const runtime = fallback?.folder ?? join(packageDir('electron'), 'dist');
  return Object.entries({
    'main.md': join(root, 'out/main/THIRD-PARTY-NOTICES.md'),
    'window.md': join(root, 'out/renderer/THIRD-PARTY-NOTICES.md'),
    'better-sqlite3.txt': join(packageDir('better-sqlite3'), 'LICENSE'),
    'node-addon-api.md': join(packageDir('node-addon-api'), 'LICENSE.md'),
    'electron.txt': join(packageDir('electron'), 'LICENSE'),
    'chromium.html': join(runtime, 'LICENSES.chromium.html'),
  }).map(([name, from]) => ({ from, to: `notices/${name}` }));
}

/** `fallback` is the older runtime, for a closed network. It needs the SQLite built for it, and lacks the newest fuse. */
export const configOf = (output, fallback) => ({
  appId: 'app.dispatchdesk.desktop',
  directories: { output, buildResources: join(root, 'packaging') },
  icon: join(root, 'packaging/icon.png'),
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  files: [
    '**/*',
    '!**/better-sqlite3/{src,deps,napi8.h}',
    '!**/node-addon-api/**',
    fallback ? '!**/better-sqlite3/{prebuilds,build/Release/{obj*,*.a,test_*}}' : '!**/better-sqlite3/build',
  ],
  extraResources: noticesOf(fallback),
  electronVersion: fallback?.version ?? versionOf('electron'),
  electronDist: fallback?.folder,
  npmRebuild: false,
  publish: null,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    resetAdHocDarwinSignature: true,
    ...(!fallback && { grantFileProtocolExtraPrivileges: false }),
  },
  fileAssociations: [{ ext: 'dispatch', name: 'Dispatch scenario', mimeType: 'application/x-dispatch-scenario' }],
  win: { target: 'nsis' },
  nsis: { oneClick: false, perMachine: true },
  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  // The builder's default puts --no-sandbox into the menu entry.
  appImage: { executableArgs: [] },
  linux: { target: 'AppImage', category: 'Science' },
});
