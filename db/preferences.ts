import type { Database } from 'better-sqlite3';

export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  lastOpened: number;
}

export class PreferenceRepository {
  constructor(private readonly db: Database) {}

  get<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
    const row = this.db.prepare<[string], { value: string }>('SELECT value FROM preferences WHERE name = ?').get(name);
    return row && (JSON.parse(row.value) as Preferences[Name]);
  }

  set<Name extends keyof Preferences>(name: Name, value: Preferences[Name]): void {
    this.db.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)').run(name, JSON.stringify(value));
  }
}
