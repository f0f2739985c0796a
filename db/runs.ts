import type { Database } from 'better-sqlite3';
import {
  outlineOf,
  runOutlineSchema,
  storedState,
  type Run,
  type RunHead,
  type RunSummary,
} from '../core/bridge/records';
import { InputError } from '../core/errors';
import { readIfSound, readRecord, RECORD_VERSION, type RecordRow } from './upgrades';

const DAMAGED = { scenarioName: 'Damaged', demand: null, costUnit: '', results: {} };

const HEAD = 'id, scenario_id AS scenarioId, started_at AS startedAt, app_version AS appVersion, state';

export class RunRepository {
  constructor(private readonly db: Database) {}

  lastId(): number {
    return this.db.prepare<[], number | null>('SELECT max(id) FROM runs').pluck().get() ?? 0;
  }

  /** Adds the run, or stores its new state and outcome. Its inputs never change. */
  save(run: Run): void {
    const { id, scenarioId, startedAt, appVersion } = run;
    const json = (...values: unknown[]) => values.map((value) => JSON.stringify(value));
    this.db.transaction(() => {
      this.db
        .prepare(
          'INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET state = excluded.state, summary = excluded.summary',
        )
        .run(id, scenarioId, startedAt, appVersion, storedState(run.state), JSON.stringify(outlineOf(run)));
      const outcome = json(run.results, run.errors, run.trace);
      const { changes } = this.db
        .prepare('UPDATE run_details SET results = ?, errors = ?, trace = ? WHERE run_id = ?')
        .run(...outcome, id);
      if (changes > 0) return;
      this.db
        .prepare('INSERT INTO run_details VALUES (?, ?, ?, ?, ?, ?, ?)')
        .run(id, ...json(run.scenario, run.settings), ...outcome, RECORD_VERSION);
    })();
  }

  /** Newest first. */
  list({ scenarioId, limit }: { scenarioId?: number; limit: number }): RunSummary[] {
    const filter = scenarioId === undefined ? '' : 'WHERE scenario_id = @scenarioId';
    return this.db
      .prepare<object, RunHead & { summary: string }>(
        `SELECT ${HEAD}, summary FROM runs ${filter} ORDER BY id DESC LIMIT @limit`,
      )
      .all({ scenarioId, limit })
      .map(({ summary, ...head }) => ({ ...head, ...(readIfSound(runOutlineSchema, summary) ?? DAMAGED) }));
  }

  get(id: number): Run {
    const head = this.db.prepare<[number], RunHead>(`SELECT ${HEAD} FROM runs WHERE id = ?`).get(id);
    const details = this.db
      .prepare<[number], RecordRow>(
        'SELECT scenario, settings, results, errors, trace, record_version AS version FROM run_details WHERE run_id = ?',
      )
      .get(id);
    if (!head || !details) throw new InputError(`Run ${id} is not in the database.`);
    return { ...head, ...readRecord('Run', id, details) };
  }
}
