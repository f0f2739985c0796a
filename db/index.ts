import Database from 'better-sqlite3';
import { MIGRATIONS } from './migrations';
import { PreferenceRepository } from './preferences';
import { RunRepository } from './runs';
import { ScenarioRepository } from './scenarios';
import { StudyRepository } from './studies';

export interface Store {
  scenarios: ScenarioRepository;
  runs: RunRepository;
  studies: StudyRepository;
  preferences: PreferenceRepository;
  close(): void;
}

/** Applies the migrations that are due, all or none. */
export function migrate(db: Database.Database, migrations = MIGRATIONS): void {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > migrations.length) {
    throw new Error('The database was written by a newer Dispatch Desk and has been left as it is. Update the app.');
  }
  if (version === migrations.length) return;
  db.transaction(() => {
    for (const migration of migrations.slice(version)) db.exec(migration);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

export function openStore(file: string): Store {
  const db = new Database(file);
  try {
    migrate(db);
    db.pragma('journal_mode = WAL');
    // What the window shows as saved must outlast a power cut too.
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
  } catch (error) {
    db.close();
    throw error;
  }
  return {
    scenarios: new ScenarioRepository(db),
    runs: new RunRepository(db),
    studies: new StudyRepository(db),
    preferences: new PreferenceRepository(db),
    close: () => db.close(),
  };
}
