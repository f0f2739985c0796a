import type { Database } from 'better-sqlite3';
import {
  storedState,
  studyOutlineSchema,
  type StoredStudy,
  type StudyHead,
  type StudySummary,
} from '../core/bridge/records';
import { InputError } from '../core/errors';
import { rowLabels, subjectName } from '../core/studies/plan';
import { finishedIn, type Study } from '../core/studies/study';
import { readIfSound, readRecord, RECORD_VERSION, type RecordRow } from './upgrades';

const DAMAGED = { name: 'Damaged', rows: [], done: 0, total: 0 };

const HEAD = 'id, scenario_id AS scenarioId, started_at AS startedAt, app_version AS appVersion, state';

function columnsOf({ state, plan, reference, trials, best, error }: Study) {
  const summary: Omit<StudySummary, keyof StudyHead> = {
    name: subjectName(plan.subject),
    rows: rowLabels(plan),
    done: finishedIn(trials.flat()).length,
    total: plan.rows.length * plan.runs,
  };
  return {
    state: storedState(state),
    version: RECORD_VERSION,
    summary: JSON.stringify(summary),
    findings: JSON.stringify({ reference, trials, best, error }),
  };
}

export class StudyRepository {
  constructor(private readonly db: Database) {}

  lastId(): number {
    return this.db.prepare<[], number | null>('SELECT max(id) FROM studies').pluck().get() ?? 0;
  }

  save(study: StoredStudy): void {
    const { id, scenarioId, startedAt, appVersion, plan } = study;
    this.db
      .prepare(
        'INSERT OR REPLACE INTO studies VALUES (@id, @scenarioId, @startedAt, @appVersion, @state, @summary, @plan, @findings, @version)',
      )
      .run({ id, scenarioId, startedAt, appVersion, plan: JSON.stringify(plan), ...columnsOf(study) });
  }

  /** Newest first. */
  list(limit: number): StudySummary[] {
    return this.db
      .prepare<[number], StudyHead & { summary: string }>(
        `SELECT ${HEAD}, summary FROM studies ORDER BY id DESC LIMIT ?`,
      )
      .all(limit)
      .map(({ summary, ...head }) => ({ ...head, ...(readIfSound(studyOutlineSchema, summary) ?? DAMAGED) }));
  }

  get(id: number): StoredStudy {
    const head = this.db.prepare<[number], StudyHead>(`SELECT ${HEAD} FROM studies WHERE id = ?`).get(id);
    const details = this.db
      .prepare<[number], RecordRow>('SELECT plan, findings, record_version AS version FROM studies WHERE id = ?')
      .get(id);
    if (!head || !details) throw new InputError(`Study ${id} is not in the database.`);
    const { plan, findings } = readRecord('Study', id, details);
    return { ...head, plan, ...findings };
  }
}
