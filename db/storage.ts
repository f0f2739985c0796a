// The data folder's database, from opening to closing. What it cannot take is held in memory until it can.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Recovery, Run, StoredScenario, StoredStudy } from '../core/bridge/records';
import { Backups } from './backups';
import { ensureFolder, renameFile } from './disk';
import { explained, DatabaseError, kindOf } from './errors';
import { copyDatabase, inspect, isOurs, moveDatabase, removeDatabase } from './file';
import { openStore, type Store } from './store';

interface Records {
  scenarios: StoredScenario;
  runs: Run;
  studies: StoredStudy;
}
type Table = keyof Records;
type Repositories = { [T in Table]: { get(id: number): Records[T]; save(record: Records[T]): void } };

export class Storage {
  readonly file: string;
  readonly backups: Backups;
  /** Replaced by a restore, so never keep it. */
  store: Store;
  /** Why some records are not stored, while there are any. */
  saveError: string | null = null;
  onSaveErrorChange?: (saveError: string | null) => void;
  /** @deprecated Use `onSaveErrorChange`. */
  onFaultChange?: (saveError: string | null) => void;

  private readonly held = new Map<string, { record: Records[Table]; write: (into: Repositories) => void }>();
  private readonly lastIds = { runs: 0, studies: 0 };

  /** In place of a damaged or missing database comes a new one, with a `recovery` preference that says so. */
  constructor(folder: string) {
    this.file = join(folder, 'dispatch-desk.sqlite');
    this.backups = new Backups(join(folder, 'backups'));
    const recovery = this.isLost() ? this.recover() : undefined;
    this.store = this.open();
    if (recovery) this.store.preferences.set('recovery', recovery);
  }

  /** @deprecated Use `saveError`. */
  get fault(): string | null {
    return this.saveError;
  }

  get<T extends Table>(table: T, id: number): Records[T] {
    const held = this.held.get(`${table} ${id}`)?.record as Records[T] | undefined;
    return held ?? (this.store as Repositories)[table].get(id);
  }

  heldIn<T extends Table>(table: T): Records[T][] {
    return [...this.held].flatMap(([key, { record }]) => (key.startsWith(table) ? [record as Records[T]] : []));
  }

  /** A number that changes whenever the database does. */
  revision(): number | undefined {
    return this.store.db.prepare<[], number>('SELECT total_changes()').pluck().get();
  }

  /** Never fails: see `saveError`. */
  save<T extends Table>(table: T, record: Records[T]): void {
    this.held.set(`${table} ${record.id}`, { record, write: (into) => into[table].save(record) });

    if (!this.saveError) this.flush();
  }

  /** Counted here, so that work can start while the database takes nothing. */
  nextId(table: 'runs' | 'studies'): number {
    return (this.lastIds[table] = Math.max(this.lastIds[table], this.store[table].lastId()) + 1);
  }

  /** Writes what is held. A connection that was opened read-only stays so, and is replaced. */
  retry(): void {
    if (kindOf(this.flush()) !== 'readOnly') return;
    this.store.db.close();
    this.flush();
  }

  isDatabase(path: string): boolean {
    return existsSync(path) && realpathSync.native(path) === realpathSync.native(this.file);
  }

  /** Adds what is held to a copy of the database. */
  addHeldTo(copy: string): void {
    if (this.held.size === 0) return;
    const store = openStore(copy);
    try {
      // An older copy may lack the scenario of a run, which has its own snapshot.
      store.db.pragma('foreign_keys = OFF');
      for (const { write } of this.held.values()) write(store);
      // One file by itself, which opens from a read-only disk too.
      store.db.pragma('journal_mode = DELETE');
    } finally {
      store.db.close();
    }
  }

  /** Takes a copy of a backup as the database, and keeps the present one among the backups. */
  restore(backup: string): void {
    if (!isOurs(backup)) throw new DatabaseError('damaged');
    const incoming = `${this.file}.incoming`;
    copyDatabase(backup, incoming);
    const restored = openStore(incoming);
    restored.preferences.remove('recovery');
    restored.db.close();

    this.store.db.close();
    try {
      moveDatabase(this.file, this.backups.pathFor('before-restore'));
      moveDatabase(incoming, this.file);
      this.held.clear();
      this.setSaveError(null);
    } finally {
      this.store = this.open();
    }
  }

  /** Returns the error that stopped it. */
  private flush(): unknown {
    try {
      if (this.store.db.open && !existsSync(this.file)) this.rewrite();
      if (!this.store.db.open) this.store = this.open();
      for (const [key, { write }] of this.held) {
        write(this.store);
        this.held.delete(key);
      }
      this.setSaveError(null);
    } catch (error) {
      this.setSaveError(explained(error));
      return error;
    }
  }

  private setSaveError(saveError: string | null): void {
    if (saveError === this.saveError) return;
    this.saveError = saveError;
    this.onSaveErrorChange?.(saveError);
    this.onFaultChange?.(saveError);
  }

  private open(): Store {
    return openStore(this.file, () => copyDatabase(this.file, this.backups.pathFor('before-migration')));
  }

  /** The open connection can still read a file that has been deleted, and is the last that can. */
  private rewrite(): void {
    const incoming = `${this.file}.incoming`;
    ensureFolder(dirname(incoming));
    removeDatabase(incoming);
    this.store.db.prepare('VACUUM INTO ?').run(incoming);
    this.store.db.close();
    moveDatabase(incoming, this.file);
  }

  /** Damaged; or blank or gone, where backups show that there has been data. */
  private isLost(): boolean {
    try {
      return (!existsSync(this.file) || inspect(this.file) === 0) && this.backups.automatic().length > 0;
    } catch (error) {
      if (kindOf(error) === 'damaged') return true;
      throw error;
    }
  }

  private recover(): Recovery {
    const latest = this.backups.latestSound();
    const damagedFile = existsSync(this.file) ? this.backups.pathFor('damaged') : undefined;
    if (damagedFile) moveDatabase(this.file, damagedFile);
    if (!latest) return { damagedFile };
    // Under this name, the backups of the new database never push it out.
    const file = this.backups.pathFor('before-loss', latest.madeAt);
    renameFile(latest.file, file);
    return { damagedFile, backup: { file, madeAt: latest.madeAt } };
  }
}
