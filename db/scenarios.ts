import type { Database } from 'better-sqlite3';
import {
  scenarioOutlineSchema,
  summaryOf,
  type ScenarioDocument,
  type ScenarioSummary,
  type StoredScenario,
} from '../core/bridge/records';
import { InputError } from '../core/errors';
import { readIfSound, readRecord, RECORD_VERSION, type RecordRow } from './upgrades';

const DAMAGED = { name: 'Damaged', units: 0, demand: null };

function columnsOf({ draft, settings, setPoints, day }: ScenarioDocument) {
  return {
    summary: JSON.stringify(summaryOf(draft, day)),
    draft: JSON.stringify(draft),
    settings: JSON.stringify(settings),
    setPoints: setPoints ? JSON.stringify(setPoints) : null,
    day: day ? JSON.stringify(day) : null,
    version: RECORD_VERSION,
    now: new Date().toISOString(),
  };
}

export class ScenarioRepository {
  constructor(private readonly db: Database) {}

  /** Newest first. */
  list(): ScenarioSummary[] {
    const rows = this.db
      .prepare<[], { id: number; summary: string }>(
        'SELECT id, summary FROM scenarios WHERE deleted_at IS NULL ORDER BY id DESC',
      )
      .all();
    return rows.map(({ id, summary }) => ({ id, ...(readIfSound(scenarioOutlineSchema, summary) ?? DAMAGED) }));
  }

  /** The scenario of each issued run, by the run's id. */
  issuedFrom(): Record<number, number> {
    const issued = 'SELECT id, scenario_id FROM runs WHERE id IN (SELECT run_id FROM revisions)';
    return Object.fromEntries(this.db.prepare<[], [number, number]>(issued).raw().all());
  }

  /** Whether there has never been a scenario, not even one since deleted. */
  isUnused(): boolean {
    return this.db.prepare('SELECT 1 FROM scenarios LIMIT 1').get() === undefined;
  }

  get(id: number): StoredScenario {
    const row = this.db
      .prepare<[number], RecordRow>(
        'SELECT draft, settings, set_points AS setPoints, day, record_version AS version FROM scenarios WHERE id = ?',
      )
      .get(id);
    if (!row) throw new InputError(`Scenario ${id} is not in the database.`);
    return { id, ...readRecord('Scenario', id, row) };
  }

  create(document: ScenarioDocument): StoredScenario {
    return { id: this.write(null, document), ...document };
  }

  save(scenario: StoredScenario): void {
    this.write(scenario.id, scenario);
  }

  delete(id: number): void {
    this.db.prepare('UPDATE scenarios SET deleted_at = ? WHERE id = ?').run(new Date().toISOString(), id);
  }

  /** Without an id, the one deleted last. */
  undelete(id = this.lastDeleted()): StoredScenario {
    this.db.prepare('UPDATE scenarios SET deleted_at = NULL WHERE id = ?').run(id);
    return this.get(id);
  }

  /** Returns the id of a new row. */
  private write(id: number | null, document: ScenarioDocument): number {
    const { lastInsertRowid } = this.db
      .prepare(
        `INSERT INTO scenarios VALUES (@id, @summary, @now, @now, NULL, @settings, @setPoints, @draft, @version, @day)
         ON CONFLICT DO UPDATE SET summary = @summary, updated_at = @now, settings = @settings,
           set_points = @setPoints, draft = @draft, record_version = @version, day = @day`,
      )
      .run({ id, ...columnsOf(document) });
    return Number(lastInsertRowid);
  }

  private lastDeleted(): number {
    const row = this.db
      .prepare<[], { id: number }>(
        'SELECT id FROM scenarios WHERE deleted_at IS NOT NULL ORDER BY deleted_at DESC LIMIT 1',
      )
      .get();
    if (!row) throw new InputError('There is no deleted scenario to restore.');
    return row.id;
  }
}
