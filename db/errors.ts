// What can go wrong with a database file, in the operator's words.
import { InputError, messageOf } from '../core/errors';

const MESSAGES = {
  full: 'The disk is full. Free some space on it.',
  unwritable: 'The disk would not take the data. It may be full or failing.',
  readOnly: 'The database is read-only. Allow writing to it and to its folder.',
  denied: 'Permission is denied, or another program has the file open. Allow writing there, or close that program.',
  locked: 'Another program has locked the database. Close that program.',
  unreachable: 'The database cannot be opened. Check that its folder can be read and written.',
  damaged: 'The database is damaged. From the File menu, back up and then restore that backup.',
  newer: 'The database was written by a newer Dispatch Desk and has been left as it is. Update the app.',
};
export type DatabaseErrorKind = keyof typeof MESSAGES;

/** By the start of SQLite's or Node's error code. */
const KINDS: [RegExp, DatabaseErrorKind][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'full'],
  [/^SQLITE_IOERR/, 'unwritable'],
  [/^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES)/, 'readOnly'],
  [/^EPERM/, 'denied'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/, 'locked'],
  [/^SQLITE_CANTOPEN/, 'unreachable'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'damaged'],
];

export class DatabaseError extends InputError {
  constructor(readonly kind: DatabaseErrorKind) {
    super(MESSAGES[kind]);
  }
}

export const codeOf = (error: unknown): string => (error as { code?: string } | undefined)?.code ?? '';

export function kindOf(error: unknown): DatabaseErrorKind | undefined {
  return error instanceof DatabaseError ? error.kind : KINDS.find(([codes]) => codes.test(codeOf(error)))?.[1];
}

export function explained(error: unknown): string {
  const kind = kindOf(error);
  return kind ? MESSAGES[kind] : messageOf(error);
}
