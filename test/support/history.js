import Database from 'better-sqlite3';

/** Fills the history with copies of run 1, up to the run numbered `total`. */
export function copyRuns(file, total) {
  const db = new Database(file);
  db.exec(`
    WITH RECURSIVE ids(id) AS (SELECT max(id) + 1 FROM runs UNION ALL SELECT id + 1 FROM ids WHERE id < ${total})
    INSERT INTO runs SELECT ids.id, scenario_id, started_at, app_version, state, summary FROM ids, runs WHERE runs.id = 1;
    INSERT OR IGNORE INTO run_details SELECT id, scenario, settings, results, errors, trace, record_version FROM runs, run_details WHERE run_id = 1;
  `);
  db.close();
}
