import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { recoverySchema, typedCellSchema } from '../core/bridge/records';
import { mappingsSchema } from '../core/import/mappings';
import { kindOf } from './errors';
import { readIfSound } from './upgrades';

const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  lastOpened: z.number(),
  typedCell: typedCellSchema,
  window: z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), isMaximized: z.boolean() }),
  /** Where the file dialogs were last. */
  fileFolder: z.string(),
  backupFolder: z.string(),
  importMappings: mappingsSchema,
  /** Until the operator has answered it. */
  recovery: recoverySchema,
});
export type Preferences = z.infer<typeof preferencesSchema>;

export class PreferenceRepository {
  constructor(private readonly db: Database) {}

  get<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
    const row = this.db.prepare<[string], { value: string }>('SELECT value FROM preferences WHERE name = ?').get(name);
    return row && (readIfSound<unknown>(preferencesSchema.shape[name], row.value) as Preferences[Name] | undefined);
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
