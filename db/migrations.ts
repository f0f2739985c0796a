// Migration n takes the database from version n − 1 to n. One that has been released is never edited: add the next.
export const MIGRATIONS: readonly string[] = [
  `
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
    state       TEXT NOT NULL,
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
    state       TEXT NOT NULL,
    summary     TEXT NOT NULL,  -- JSON for the history's list
    plan        TEXT NOT NULL,  -- JSON
    findings    TEXT NOT NULL   -- JSON
  ) STRICT;

  CREATE TABLE preferences (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL  -- JSON
  ) STRICT;
  `,
];
