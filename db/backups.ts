// The folder of backups. A file's name gives the reason for it and its time in UTC.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, removeDatabase } from './file';

type Reason = 'automatic' | 'before-migration' | 'before-restore' | 'before-loss' | 'damaged';

export interface Backup {
  file: string;
  reason: Reason;
  /** ISO 8601. */
  madeAt: string;
}

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-([a-z-]+)\.sqlite$/;
const KEPT = { newest: 3, days: 7 };

function isSound({ file, reason }: Backup): boolean {
  try {
    return reason !== 'damaged' && inspect(file) > 0;
  } catch {
    return false;
  }
}

export class Backups {
  constructor(readonly folder: string) {}

  pathFor(reason: Reason, madeAt = new Date().toISOString()): string {
    return join(this.folder, `${madeAt.replaceAll(':', '')}-${reason}.sqlite`);
  }

  /** Newest first. */
  list(): Backup[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder).sort().reverse() : [];
    return names.flatMap((name) => {
      const parts = NAME.exec(name);
      if (!parts) return [];
      return { file: join(this.folder, name), reason: parts[4] as Reason, madeAt: parts.slice(1, 4).join(':') };
    });
  }

  automatic(): Backup[] {
    return this.list().filter(({ reason }) => reason === 'automatic');
  }

  latestSound(): Backup | undefined {
    return this.list().find(isSound);
  }

  /** Of the automatic backups, keeps the newest few and the last of each of the latest days of use. */
  prune(): void {
    const days = new Set<string>();
    for (const [age, { file, madeAt }] of this.automatic().entries()) {
      const day = madeAt.slice(0, 10);
      const isLastOfDay = !days.has(day) && days.add(day).size <= KEPT.days;
      if (age >= KEPT.newest && !isLastOfDay) removeDatabase(file);
    }
    // A copy that the app was stopped in the middle of.
    for (const name of readdirSync(this.folder)) if (name.endsWith('.part')) removeDatabase(join(this.folder, name));
  }
}
