// A database as a file: looking at it without changing it, copying it and moving it.
import { closeSync, existsSync, fsyncSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { ensureFolder, renameFile } from './disk';
import { codeOf, DatabaseError } from './errors';
import { APPLICATION_ID, MIGRATIONS } from './migrations';

/** What SQLite keeps beside a database. They belong to that file, and would damage any other of its name. */
const COMPANIONS = ['-wal', '-shm', '-journal'];

/** A wait for another program's lock holds up the whole app, so it is short. */
export const LOCK_WAIT_MS = 200;

/** Read-only, since a connection that can write folds the log into the file as it closes. */
function reading<T>(file: string, read: (db: Database.Database) => T): T {
  const db = new Database(file, { readonly: true, timeout: LOCK_WAIT_MS });
  try {
    return read(db);
  } finally {
    db.close();
  }
}

/** Reads every page, and returns the version: 0 for a blank file. Throws for one that is damaged, foreign or newer. */
export function inspect(file: string): number {
  try {
    return reading(file, (db) => {
      const pragma = (name: string) => db.pragma(name, { simple: true });
      const version = pragma('user_version') as number;
      if (version > MIGRATIONS.length) throw new DatabaseError('newer');
      if (version === 0 && !db.prepare('SELECT 1 FROM sqlite_schema').get()) return 0;
      if (version < 1 || pragma('application_id') !== APPLICATION_ID || pragma('quick_check(1)') !== 'ok')
        throw new DatabaseError('damaged');
      return version;
    });
  } catch (error) {
    // A journal to roll back means that the app was stopped in the moment of creating the file.
    if (codeOf(error) === 'SQLITE_READONLY_ROLLBACK') return 0;
    throw error;
  }
}

export function removeDatabase(file: string): void {
  for (const suffix of [...COMPANIONS, '']) rmSync(file + suffix, { force: true });
}

export function moveDatabase(from: string, to: string): void {
  ensureFolder(dirname(to));
  for (const suffix of COMPANIONS) rmSync(to + suffix, { force: true });
  for (const suffix of ['', ...COMPANIONS]) if (existsSync(from + suffix)) renameFile(from + suffix, to + suffix);
}

/** Copies a database, in use or not, as one file. The copy is whole and sound, or an older file of its name stays. */
export function copyDatabase(from: string, to: string): void {
  const part = `${to}.part`;
  ensureFolder(dirname(to));
  removeDatabase(part);
  try {
    reading(from, (db) => db.prepare('VACUUM INTO ?').run(part));
    inspect(part);
    const written = openSync(part, 'r+');
    fsyncSync(written);
    closeSync(written);
    moveDatabase(part, to);
  } finally {
    removeDatabase(part);
  }
}

export const isOurs = (file: string): boolean =>
  reading(file, (db) => db.pragma('application_id', { simple: true }) === APPLICATION_ID);
