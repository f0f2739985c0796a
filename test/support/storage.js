import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Storage } from '../../db/storage';
import { loadCase } from './cases.js';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function storageIn(folder) {
  const storage = new Storage(folder);
  onTestFinished(() => void storage.store.db.close());
  return storage;
}

export const runOf = (id, scenarioId, rest) => ({
  id,
  scenarioId,
  startedAt: '2026-01-02T03:04:05.000Z',
  appVersion: '1.2.3',
  state: 'running',
  scenario: loadCase('saadat-3'),
  settings: { seed: 4 },
  results: {},
  errors: {},
  trace: [],
  ...rest,
});

function overwrite(file, position, bytes) {
  const handle = openSync(file, 'r+');
  writeSync(handle, Buffer.from(bytes), 0, bytes.length, position);
  closeSync(handle);
}

/** Spoils the second page of a database, which holds its first table. */
export const damage = (file) => overwrite(file, 4096, Array(4096).fill(0xa5));

/** File modes do not bind root. SQLite also opens a file read-only when its header asks for a writer that is newer. */
export const setReadOnly = (file, isReadOnly) => overwrite(file, 18, [isReadOnly ? 3 : 2]);
