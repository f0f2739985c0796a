import type { Database } from 'better-sqlite3';
import { storedState, type StoredStudy, type StudySummary } from '../core/bridge/records';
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
  return {
    state: storedState(state),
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
        'INSERT OR REPLACE INTO studies VALUES (@id, @scenarioId, @startedAt, @appVersion, @state, @summary, @plan, @findings)',
      )
      .run({ id, scenarioId, startedAt, appVersion, plan: JSON.stringify(plan), ...columnsOf(study) });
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
