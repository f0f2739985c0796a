import Database from 'better-sqlite3';
import { LOCK_WAIT_MS } from './file';
import { migrate } from './migrations';
import { PreferenceRepository } from './preferences';
import { RevisionRepository } from './revisions';
import { RunRepository } from './runs';
import { ScenarioRepository } from './scenarios';
import { StudyRepository } from './studies';

/** One connection, and the repositories over it. */
export interface Store {
  db: Database.Database;
  scenarios: ScenarioRepository;
  runs: RunRepository;
  revisions: RevisionRepository;
  studies: StudyRepository;
  preferences: PreferenceRepository;
}

export function openStore(file: string, beforeMigration = () => {}): Store {
  const db = new Database(file, { timeout: LOCK_WAIT_MS });
  try {
    migrate(db, beforeMigration);
    db.pragma('journal_mode = WAL');
    // What the window shows as saved must outlast a power cut too.
    db.pragma('synchronous = FULL');
    db.pragma('foreign_keys = ON');
    // In KiB. Runs are written once and seldom read, so a larger cache would only fill with them.
    db.pragma('cache_size = -2000');
  } catch (error) {
    db.close();
    throw error;
  }
  return {
    db,
    scenarios: new ScenarioRepository(db),
    runs: new RunRepository(db),
    revisions: new RevisionRepository(db),
    studies: new StudyRepository(db),
    preferences: new PreferenceRepository(db),
  };
}
