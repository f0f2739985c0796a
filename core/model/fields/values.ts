// The values that fields hold, and the schema and the type that follow from a table of them.
import { z } from 'zod';
import type { FieldTable, REQUIRED } from './definition';

// zod would otherwise compile parsers with `new Function`, which the window's content security policy forbids.
z.config({ jitless: true });

/** Far beyond any real figure, and small enough that products of figures cannot overflow. */
export const LARGEST_NUMBER = 1e12;

export const numberSchema = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);

/** One value for all periods, or a list with one per period. */
export type Series<T> = T | T[];

type NumberSchema = z.ZodType<number>;

export interface ValueType<T> {
  /** Of the value; of each period's, for a series. */
  kind: 'number' | 'text' | 'boolean' | 'structure';
  /** A scenario and a draft differ only in what they take for a number. */
  schema(number: NumberSchema): z.ZodType<T>;
  /** For a series: its value where it is absent, or the field beside it that gives that. */
  series?: { usual: number | string | boolean | null } | { sameAs: string };
  /** For a number from 0 to 1, which may be typed as a percentage. */
  isShare?: boolean;
  /** For a list of records: their fields. */
  items?: FieldTable;
}

export const NUMBER: ValueType<number> = { kind: 'number', schema: (number) => number };
export const SHARE: ValueType<number> = { ...NUMBER, isShare: true };
export const NUMBER_OR_NULL: ValueType<number | null> = { kind: 'number', schema: (number) => number.nullable() };
export const TEXT: ValueType<string> = { kind: 'text', schema: () => z.string() };
export const BOOLEAN: ValueType<boolean> = { kind: 'boolean', schema: () => z.boolean() };

export const oneOf = <const T extends readonly string[]>(options: T): ValueType<T[number]> => ({
  kind: 'text',
  schema: () => z.enum(options),
});

export const structure = <T>(schema: ValueType<T>['schema']): ValueType<T> => ({ kind: 'structure', schema });

export const PAIRS = structure((number) => z.array(z.tuple([number, number])));

export const seriesOf = <T>(
  value: ValueType<T>,
  series: NonNullable<ValueType<T>['series']>,
): ValueType<Series<T>> => ({
  kind: value.kind,
  schema: (number) => z.union([value.schema(number), z.array(value.schema(number))]),
  series,
});

/** Adds to a record what a file may leave out of it. */
type Completion = (record: unknown) => unknown;

export const recordsOf = <Table extends object>(items: Table, complete?: Completion): ValueType<RecordOf<Table>[]> => ({
  ...structure((number) => z.array(schemaOf(items, number, complete))),
  items: items as FieldTable,
});

/** The key of an entry in the object at `Prefix`; never, for an entry that lies elsewhere or deeper. */
type KeyIn<Prefix extends string, Name> = Name extends `${Prefix}${infer Key}`
  ? Exclude<Key, `${string}.${string}`>
  : never;

type ValueOf<Table, Name extends keyof Table> = Table[Name] extends { type: ValueType<infer Value> }
  ? Value
  : RecordOf<Table, `${Name & string}.`>;

type Merged<T> = { [Key in keyof T]: T[Key] };
type IsRequired = { absent: typeof REQUIRED };

/** The object that a table describes. */
export type RecordOf<Table, Prefix extends string = ''> = Merged<
  { [Name in keyof Table as Table[Name] extends IsRequired ? KeyIn<Prefix, Name> : never]: ValueOf<Table, Name> } & {
    [Name in keyof Table as Table[Name] extends IsRequired ? never : KeyIn<Prefix, Name>]?: ValueOf<Table, Name>;
  }
>;

/** The schema of each key of the object that a table describes. */
export function shapeOf(table: FieldTable, number: NumberSchema, prefix = ''): Record<string, z.ZodType> {
  const own = Object.entries(table).filter(([name]) => name.startsWith(prefix) && !name.includes('.', prefix.length));
  const schemas = own.map(([name, { type, absent }]): [string, z.ZodType] => {
    const schema = type === 'group' ? z.strictObject(shapeOf(table, number, `${name}.`)) : type.schema(number);
    return [name.slice(prefix.length), typeof absent === 'object' ? schema : schema.optional()];
  });
  return Object.fromEntries(schemas);
}

// A table is checked where it is written. Checking it here too would repeat one mistake in every file that uses a unit.
export function schemaOf<Table extends object>(table: Table, number: NumberSchema, complete?: Completion) {
  const schema: z.ZodType = z.strictObject(shapeOf(table as FieldTable, number));
  return (complete ? z.preprocess(complete, schema) : schema) as z.ZodType<RecordOf<Table>>;
}
