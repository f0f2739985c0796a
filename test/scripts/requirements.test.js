import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isSupportedNode, loadsPrebuiltSqlite } from '../../scripts/setup/requirements.js';
import { sandboxRemedy } from '../../scripts/setup/sandbox.js';
import { scratchFolder } from '../support/storage.js';

it('takes the versions of Node that can require an ES module', () => {
  expect(['18.20.0', '20.18.3', '21.7.3', '22.0.0', '22.11.0'].filter(isSupportedNode)).toEqual([]);
  expect(['20.19.0', '22.12.0', '23.0.0', '24.1.0'].every(isSupportedNode)).toBe(true);
});

it.each([
  [{ napi: '10', glibc: '2.34' }, true],
  [{ napi: '10' }, true],
  [{ napi: '9', glibc: '2.39' }, false],
  [{ glibc: '2.31' }, false],
  [{ glibc: '2.4' }, false],
])("knows whether SQLite's prebuilt addon loads with %j", (system, loads) => {
  expect(loadsPrebuiltSqlite(system)).toBe(loads);
});

describe.runIf(process.platform === 'linux')('a blocked sandbox', () => {
  it('under AppArmor is allowed by a profile for that binary alone', () => {
    const remedy = sandboxRemedy("/home/o'neil/my apps/electron", 'apparmor');
    expect(remedy).toContain(`"/home/o'\\''neil/my apps/electron" flags=(unconfined) { userns, }' | sudo tee`);
    expect(remedy).toContain('sudo apparmor_parser -r /etc/apparmor.d/dispatch-desk-');
  });

  it("elsewhere is allowed by Chromium's helper", () => {
    const folder = scratchFolder();
    expect(sandboxRemedy(join(folder, 'electron'), 'other')).toContain(`sudo chmod 4755 '${folder}/chrome-sandbox'`);
  });
});
