import type { Database } from 'better-sqlite3';
import type { StoredStudy, StudySummary } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { rowLabels, subjectName, type Plan } from '../core/studies/plan';
import { finishedIn, type Findings, type Study } from '../core/studies/study';

type Head = Pick<StoredStudy, 'id' | 'scenarioId' | 'startedAt' | 'appVersion' | 'state'>;

const HEAD = 'id, scenario_id AS scenarioId, started_at AS startedAt, app_version AS appVersion, state';

function columnsOf({ state, plan, reference, trials, best, error }: Study) {
  const summary: Omit<StudySummary, keyof Head> = {
    name: subjectName(plan.subject),
    rows: rowLabels(plan),
    done: finishedIn(trials.flat()).length,
    total: plan.rows.length * plan.runs,
  };
  return { state, summary: JSON.stringify(summary), findings: JSON.stringify({ reference, trials, best, error }) };
}

export class StudyRepository {
  constructor(private readonly db: Database) {}

  start(study: Omit<StoredStudy, 'id'>): StoredStudy {
    const { scenarioId, startedAt, appVersion, plan } = study;
    const { lastInsertRowid } = this.db
      .prepare(
        'INSERT INTO studies VALUES (NULL, @scenarioId, @startedAt, @appVersion, @state, @summary, @plan, @findings)',
      )
      .run({ scenarioId, startedAt, appVersion, plan: JSON.stringify(plan), ...columnsOf(study) });
    return { ...study, id: Number(lastInsertRowid) };
  }

  update(study: StoredStudy): void {
    this.db
      .prepare('UPDATE studies SET state = @state, summary = @summary, findings = @findings WHERE id = @id')
      .run({ id: study.id, ...columnsOf(study) });
  }

  /** For start-up, when nothing can be running. */
  markInterrupted(): void {
    this.db.prepare(`UPDATE studies SET state = 'interrupted' WHERE state = 'running'`).run();
  }

  /** Newest first. */
  list(limit: number): StudySummary[] {
    return this.db
      .prepare<[number], Head & { summary: string }>(`SELECT ${HEAD}, summary FROM studies ORDER BY id DESC LIMIT ?`)
      .all(limit)
      .map(({ summary, ...head }) => ({ ...head, ...(JSON.parse(summary) as Omit<StudySummary, keyof Head>) }));
  }

  get(id: number): StoredStudy {
    const row = this.db
      .prepare<[number], Head & { plan: string; findings: string }>(
        `SELECT ${HEAD}, plan, findings FROM studies WHERE id = ?`,
      )
      .get(id);
    if (!row) throw new InputError(`Study ${id} is not in the database.`);
    const { plan, findings, ...head } = row;
    return { ...head, plan: JSON.parse(plan) as Plan, ...(JSON.parse(findings) as Findings) };
  }
}
