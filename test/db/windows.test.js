// The file system is made to fail as that of Windows does.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { renameRetryMs } from '../../core/file-locks';
import { explained } from '../../db/errors';
import { copyDatabase, inspect } from '../../db/file';
import { writeUserFile } from '../../files';
import { scratchFolder, storageIn } from '../support/storage.js';

const disk = vi.hoisted(() => ({
  root: '',
  heldFor: 0,
  refuseIf(isRefused) {
    if (isRefused) throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' });
  },
}));

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return {
    ...fs,
    mkdirSync: (path, options) => disk.refuseIf(path === disk.root) ?? fs.mkdirSync(path, options),
    renameSync: (from, to) => disk.refuseIf(disk.heldFor-- > 0) ?? fs.renameSync(from, to),
  };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, rename: async (from, to) => disk.refuseIf(disk.heldFor-- > 0) ?? fs.rename(from, to) };
});
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

beforeEach(() => void Object.assign(disk, { root: '', heldFor: 0 }));

function holdFilesFor(attempts) {
  disk.heldFor = attempts;
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
}

it("backs up to a drive's root, which cannot be made", () => {
  const { file } = storageIn(scratchFolder());
  disk.root = scratchFolder();
  copyDatabase(file, join(disk.root, 'backup.sqlite'));
  expect(inspect(join(disk.root, 'backup.sqlite'))).toBeGreaterThan(0);
});

it('backs up and saves while a scanner holds the new file', async () => {
  const { file } = storageIn(scratchFolder());
  const folder = scratchFolder();
  holdFilesFor(3);
  copyDatabase(file, join(folder, 'backup.sqlite'));
  disk.heldFor = 3;
  await writeUserFile(join(folder, 'day.csv'), 'new');
  expect(readdirSync(folder)).toEqual(['backup.sqlite', 'day.csv']);
});

it('gives up on a file that stays held, and leaves it as it was', async () => {
  const path = join(scratchFolder(), 'day.csv');
  await writeUserFile(path, 'old');
  holdFilesFor(Infinity);
  await expect(writeUserFile(path, 'new')).rejects.toThrow('another program has it open');
  expect(readFileSync(path, 'utf8')).toBe('old');
});

it('does not wait where waiting cannot help', () => {
  expect(renameRetryMs({ code: 'ENOENT' }, 0, 'win32')).toBeUndefined();
  expect(renameRetryMs({ code: 'EACCES' }, 0, 'linux')).toBeUndefined();
});

it('explains EPERM', () => {
  expect(explained({ code: 'EPERM' })).toContain('Permission is denied, or another program has the file open.');
});
