import { existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { beforeEach, describe, expect, it } from 'vitest';
import { copyDatabase } from '../../db/file';
import { APPLICATION_ID } from '../../db/migrations';
import { loadCase } from '../support/cases.js';
import { damage, runOf, scratchFolder, setReadOnly, storageIn } from '../support/storage.js';

const small = { id: 1, draft: loadCase('saadat-3'), settings: {} };
const large = { id: 1, draft: loadCase('korea-140'), settings: {} };

let folder, storage;
beforeEach(() => {
  storage = storageIn((folder = scratchFolder()));
  storage.store.scenarios.create(small);
});

function reopen(meanwhile) {
  storage.store.db.close();
  meanwhile?.(storage.file);
  storage = storageIn(folder);
}

function backUp(madeAt) {
  const file = storage.backups.pathFor('automatic', madeAt);
  copyDatabase(storage.file, file);
  return file;
}

/** Each brings an error about, and returns what corrects it. */
const FAILURES = {
  'The disk is full': () => {
    storage.store.db.pragma('max_page_count = 1');
    return () => storage.store.db.pragma('max_page_count = 100000');
  },
  'Another program has locked': () => {
    const other = new Database(storage.file).exec('BEGIN IMMEDIATE');
    return () => other.close();
  },
  'read-only': () => {
    reopen((file) => setReadOnly(file, true));
    return () => setReadOnly(storage.file, false);
  },
};

it.each(Object.entries(FAILURES))('says "%s", holds the work, and stores it once it can', (message, bringAbout) => {
  const correct = bringAbout();
  storage.save('scenarios', large);
  const runs = [1, 2].map(() => runOf(storage.nextId('runs'), 1, { state: 'finished' }));
  for (const run of runs) storage.save('runs', run);
  storage.store.preferences.set('lastOpened', 1);
  storage.retry();
  expect(storage.saveError).toContain(message);
  expect([storage.get('scenarios', 1), storage.get('runs', 2)]).toEqual([large, runs[1]]);
  expect(storage.store.scenarios.get(1)).toEqual(small);

  const elsewhere = scratchFolder();
  copyDatabase(storage.file, join(elsewhere, 'dispatch-desk.sqlite'));
  storage.addHeldTo(join(elsewhere, 'dispatch-desk.sqlite'));
  expect(storageIn(elsewhere).get('scenarios', 1)).toEqual(large);

  correct();
  storage.retry();
  expect(storage.saveError).toBe(null);
  reopen();
  expect([storage.get('scenarios', 1), storage.get('runs', 1)]).toEqual([large, runs[0]]);
});

describe('a damaged database', () => {
  it.each([
    ['a page spoilt', damage],
    ['cut short', (file) => truncateSync(file, 6000)],
    ['emptied', (file) => truncateSync(file, 0)],
    ['overwritten with text', (file) => writeFileSync(file, 'Not a database. '.repeat(99))],
  ])('is set aside as it is when %s, and the latest sound backup is offered', (_, spoil) => {
    backUp('2026-01-01T00:00:00.000Z');
    storage.save('scenarios', large);
    backUp('2026-01-02T00:00:00.000Z');
    damage(backUp('2026-01-03T00:00:00.000Z'));
    let spoilt;
    reopen((file) => {
      spoil(file);
      spoilt = readFileSync(file);
    });
    reopen();
    const { damagedFile, backup } = storage.store.preferences.get('recovery');
    expect(readFileSync(damagedFile).equals(spoilt)).toBe(true);
    expect(backup.madeAt).toBe('2026-01-02T00:00:00.000Z');
    expect(storage.store.scenarios.list()).toEqual([]);

    storage.restore(backup.file);
    expect(storage.get('scenarios', 1)).toEqual(large);
    expect(storage.store.preferences.get('recovery')).toBeUndefined();
  });

  it('is also one that has gone', () => {
    backUp('2026-01-01T00:00:00.000Z');
    reopen(rmSync);
    expect(storage.store.preferences.get('recovery')).toEqual({
      backup: expect.objectContaining({ madeAt: '2026-01-01T00:00:00.000Z' }),
    });
  });

  it.skipIf(process.platform === 'win32')('is written anew if it is deleted while open', () => {
    rmSync(folder, { recursive: true });
    storage.save('runs', runOf(1, 1, { state: 'finished' }));
    reopen();
    expect([storage.get('scenarios', 1), storage.get('runs', 1).state]).toEqual([small, 'finished']);
  });

  it('never replaces a sound backup', () => {
    const file = backUp();
    const before = readFileSync(file);
    storage.store.db.close();
    damage(storage.file);
    expect(() => copyDatabase(storage.file, file)).toThrow('malformed');
    expect(readFileSync(file).equals(before)).toBe(true);
    expect(readdirSync(storage.backups.folder)).toHaveLength(1);
  });
});

describe('a restore', () => {
  it('can be undone from the database that it replaced', () => {
    const file = backUp();
    storage.save('scenarios', large);
    storage.restore(file);
    expect(storage.get('scenarios', 1)).toEqual(small);
    storage.restore(storage.backups.list().find(({ reason }) => reason === 'before-restore').file);
    expect(storage.get('scenarios', 1)).toEqual(large);
  });

  it.each([
    ['damaged', ''],
    ['damaged', 'CREATE TABLE other (a); PRAGMA user_version = 1'],
    ['damaged', 'CREATE TABLE other (a); PRAGMA user_version = 7'],
    ['newer', `PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = 99`],
  ])('refuses a file as %s, and changes nothing', (cause, sql) => {
    const file = join(folder, 'other.sqlite');
    new Database(file).exec(sql).close();
    expect(() => storage.restore(file)).toThrow(cause);
    expect(storage.get('scenarios', 1)).toEqual(small);
    expect(existsSync(storage.backups.folder)).toBe(false);
  });
});

it('keeps the three newest automatic backups, and the last of each of seven days', () => {
  const days = ['01', '02', '03', '04', '05', '06', '07', '18'];
  for (const day of days) for (const hour of [10, 11, 12, 13]) backUp(`2026-01-${day}T${hour}:00:00.000Z`);
  copyDatabase(storage.file, storage.backups.pathFor('before-migration', '2025-12-31T00:00:00.000Z'));
  storage.backups.prune();
  expect(
    storage.backups
      .list()
      .map(({ madeAt }) => madeAt.slice(8, 13))
      .join(' '),
  ).toBe('18T13 18T12 18T11 07T13 06T13 05T13 04T13 03T13 02T13 31T00');
});
