import type { Database } from 'better-sqlite3';
import type { OperatingDay } from '../core/bridge/records';
import type { Revision } from '../core/model/revision';

const COLUMNS = 'run_id AS runId, method, system_id AS systemId, date, number, note, issued_at AS issuedAt';

export class RevisionRepository {
  constructor(private readonly db: Database) {}

  /** As the next of its operating day. */
  add(revision: Omit<Revision, 'number'>): Revision {
    return this.db
      .prepare<object, Revision>(
        `INSERT INTO revisions
         SELECT @runId, @method, @systemId, @date, coalesce(max(number), 0) + 1, @note, @issuedAt
         FROM revisions WHERE system_id = @systemId AND date = @date
         RETURNING ${COLUMNS}`,
      )
      .all(revision)[0];
  }

  ofRun(runId: number): Revision | undefined {
    return this.db.prepare<[number], Revision>(`SELECT ${COLUMNS} FROM revisions WHERE run_id = ?`).get(runId);
  }

  /** By day and then by number. What is not given does not narrow the list. */
  list({ systemId, date }: Partial<OperatingDay> = {}): Revision[] {
    return this.db
      .prepare<object, Revision>(
        `SELECT ${COLUMNS} FROM revisions
         WHERE system_id = coalesce(@systemId, system_id) AND date = coalesce(@date, date) ORDER BY date, number`,
      )
      .all({ systemId: systemId ?? null, date: date ?? null });
  }
}
