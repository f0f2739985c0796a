import type { Database } from 'better-sqlite3';
import type { Recovery } from '../core/bridge/records';
import { kindOf } from './errors';

export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  lastOpened: number;
  window: { x: number; y: number; width: number; height: number; isMaximized: boolean };
  /** Until the operator has answered it. */
  recovery: Recovery;
}

export class PreferenceRepository {
  constructor(private readonly db: Database) {}

  get<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
    const row = this.db.prepare<[string], { value: string }>('SELECT value FROM preferences WHERE name = ?').get(name);
    return row && (JSON.parse(row.value) as Preferences[Name]);
  }

  set<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    this.write('INSERT OR REPLACE INTO preferences VALUES (?, ?)', name, JSON.stringify(value));
  }

  remove(name: keyof Preferences): void {
    this.write('DELETE FROM preferences WHERE name = ?', name);
  }

  /** A preference that a full, locked or read-only database will not take is not worth stopping the operator for. */
  private write(sql: string, ...values: string[]): void {
    try {
      this.db.prepare(sql).run(...values);
    } catch (error) {
      if (!kindOf(error)) throw error;
    }
  }
}
