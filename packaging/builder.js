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
  linux: { target: 'AppImage', category: 'Science' },
});
