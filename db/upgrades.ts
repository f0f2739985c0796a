// The one way in for what the database holds as JSON: a record is upgraded from its version, and then parsed.
import type { z } from 'zod';
import { documentSchema, runDetailsSchema, studyDetailsSchema } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { jsonIn } from '../core/formats/json';
import { parsed } from '../core/model/validation/shape';
import { DatabaseError } from './errors';

const SCHEMAS = { Scenario: documentSchema, Run: runDetailsSchema, Study: studyDetailsSchema };
type Kind = keyof typeof SCHEMAS;

/** A record's JSON columns, by name. */
type Stored = Record<string, unknown>;

// Upgrade n takes records from version n to n + 1. It changes their shape, and never a figure or a status.
// One that has been released is never edited: add the next, with a migration, so that older apps leave the file alone.
const UPGRADES: Partial<Record<Kind, (record: Stored) => Stored>>[] = [
  // Every run was by both methods.
  { Run: (run) => ({ ...run, settings: { methods: 'both', ...(run.settings as object) } }) },
];

export const RECORD_VERSION = UPGRADES.length + 1;

/** Columns that each hold JSON or null, and the version that they were written in. */
export type RecordRow = { version: number } & Record<string, string | number | null>;

/** The row is never rewritten, so a record that cannot be read stays as it is. */
export function readRecord<K extends Kind>(kind: K, id: number, { version, ...columns }: RecordRow) {
  if (version > RECORD_VERSION) throw new DatabaseError('newer');
  const damaged = (cause: string) =>
    new InputError(`${kind} ${id} is damaged, and was left as it is. A backup may have it whole.\n${cause}`);

  let record: Stored = {};
  for (const [name, text] of Object.entries(columns)) {
    if (typeof text !== 'string') continue;
    record[name] = jsonIn(text);
    if (record[name] === undefined) throw damaged(`Its ${name} cannot be read.`);
  }
  for (const upgrade of UPGRADES.slice(version - 1)) record = upgrade[kind]?.(record) ?? record;

  const { data, error } = parsed<unknown>(SCHEMAS[kind], record);
  if (error) throw damaged(`It cannot be read at ${error.issues[0].path.join('.')}.`);
  return data as z.infer<(typeof SCHEMAS)[K]>;
}

/** For a list's line or a preference, whose damage must not stand in the way of the rest. */
export const readIfSound = <T>(schema: z.ZodType<T>, text: string): T | undefined =>
  schema.safeParse(jsonIn(text)).data;
