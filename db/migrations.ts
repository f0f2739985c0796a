import type { Database } from 'better-sqlite3';
import { DatabaseError } from './errors';

/** "DDsk", which tells our files from other SQLite files. */
export const APPLICATION_ID = 0x4444736b;

// Migration n takes the database from version n − 1 to n. One that has been released is never edited: add the next.
export const MIGRATIONS: readonly string[] = [
  `
  PRAGMA application_id = ${APPLICATION_ID};

  CREATE TABLE scenarios (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    summary    TEXT NOT NULL,  -- JSON for the sidebar
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    deleted_at TEXT,           -- a deleted scenario keeps its row, so that it can be restored and its runs stay
    settings   TEXT NOT NULL,  -- JSON
    set_points TEXT,           -- JSON
    draft      TEXT NOT NULL   -- JSON: a scenario file in which a number may still be text
  ) STRICT;

  CREATE TABLE runs (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER NOT NULL REFERENCES scenarios,
    started_at  TEXT NOT NULL,
    app_version TEXT NOT NULL,
    state       TEXT NOT NULL,  -- 'interrupted' until it ends
    summary     TEXT NOT NULL  -- JSON for the history's list
  ) STRICT;
  CREATE INDEX runs_by_scenario ON runs (scenario_id, id);

  -- Apart from runs, so that listing them reads none of this. All JSON.
  CREATE TABLE run_details (
    run_id   INTEGER PRIMARY KEY REFERENCES runs,
    scenario TEXT NOT NULL,
    settings TEXT NOT NULL,
    results  TEXT NOT NULL,
    errors   TEXT NOT NULL,
    trace    TEXT NOT NULL
  ) STRICT;

  CREATE TABLE studies (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario_id INTEGER REFERENCES scenarios,  -- null for an experiment of the thesis
    started_at  TEXT NOT NULL,
    app_version TEXT NOT NULL,
    state       TEXT NOT NULL,  -- 'interrupted' until it ends
    summary     TEXT NOT NULL,  -- JSON for the history's list
    plan        TEXT NOT NULL,  -- JSON
    findings    TEXT NOT NULL   -- JSON
  ) STRICT;

  CREATE TABLE preferences (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL  -- JSON
  ) STRICT;
  `,
  `
  -- The version of a row's JSON: see upgrades.ts.
  ALTER TABLE scenarios   ADD COLUMN record_version INTEGER NOT NULL DEFAULT 1;
  ALTER TABLE run_details ADD COLUMN record_version INTEGER NOT NULL DEFAULT 1;
  ALTER TABLE studies     ADD COLUMN record_version INTEGER NOT NULL DEFAULT 1;

  UPDATE runs SET summary = json_set(summary, '$.currency', summary ->> 'costUnit')
  WHERE CASE WHEN json_valid(summary) THEN summary ->> 'costUnit' NOT LIKE '%/h' END;
  `,
  `
  ALTER TABLE scenarios ADD COLUMN day TEXT;  -- JSON: the system that it is a day of

  CREATE TABLE revisions (
    run_id    INTEGER PRIMARY KEY REFERENCES runs,
    method    TEXT NOT NULL,
    system_id INTEGER NOT NULL REFERENCES scenarios,
    date      TEXT NOT NULL,  -- the operating day
    number    INTEGER NOT NULL,
    note      TEXT NOT NULL,
    issued_at TEXT NOT NULL,
    UNIQUE (system_id, date, number)
  ) STRICT;

  CREATE TRIGGER revision_is_final BEFORE UPDATE ON revisions
  BEGIN SELECT RAISE(ABORT, 'An issued schedule cannot change.'); END;
  CREATE TRIGGER revision_stays BEFORE DELETE ON revisions
  BEGIN SELECT RAISE(ABORT, 'An issued schedule cannot change.'); END;
  CREATE TRIGGER issued_run_is_final BEFORE UPDATE ON run_details WHEN OLD.run_id IN (SELECT run_id FROM revisions)
  BEGIN SELECT RAISE(ABORT, 'An issued schedule cannot change.'); END;
  `,
];

/** Applies the migrations that are due, all or none. A database that holds anything is backed up first. */
export function migrate(db: Database, backUp: () => void, migrations = MIGRATIONS): void {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version > migrations.length) throw new DatabaseError('newer');
  if (version === migrations.length) return;
  if (version > 0) backUp();
  db.transaction(() => {
    for (const migration of migrations.slice(version)) db.exec(migration);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}
