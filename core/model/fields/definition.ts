// What the table of fields says about a field.
import type { ValueType } from './values';

/**
 * The units that fields are in. ¤ stands for the scenario's currency, and § for its unit of emission. `mw` is the power
 * of MW in the unit, by which an import converts from kW or GW; a rate is converted to hours as well.
 */
export const MEASURES = {
  MW: { mw: 1 },
  'MW/h': { mw: 1, isRate: true },
  MWh: { mw: 1 },
  h: { mw: 0, isDuration: true },
  '¤': { mw: 0 },
  '¤/h': { mw: 0 },
  '¤/MWh': { mw: -1 },
  '¤/MW²h': { mw: -2 },
  '§': { mw: 0 },
  '§/h': { mw: 0 },
  '§/MWh': { mw: -1 },
  '§/MW²h': { mw: -2 },
  '¤/§': { mw: 0 },
  'fuel/h': { mw: 0 },
  'fuel/MWh': { mw: -1 },
  'fuel/MW²h': { mw: -2 },
  '¤/fuel': { mw: 0 },
  '§/fuel': { mw: 0 },
  '1/MW': { mw: -1 },
  'rad/MW': { mw: -1 },
  Mvar: { mw: 0 },
  MVA: { mw: 0 },
  pu: { mw: 0 },
  '°': { mw: 0 },
  min: { mw: 0 },
} satisfies Record<string, Dimension>;

export interface Dimension {
  mw: number;
  isRate?: boolean;
  isDuration?: boolean;
}

/** What a form needs to show a field or a setting. */
export interface Labelled {
  label: string;
  unit?: string | null;
  meaning: string;
}

export const REQUIRED = { isRequired: true } as const;

/** No part is optional: a field that has no unit, or no column somewhere, says so with null. */
export interface FieldDefinition extends Labelled {
  unit: keyof typeof MEASURES | null;
  type: ValueType<unknown>;
  /** What a blank means, in the word that a form shows for it. */
  absent: string | typeof REQUIRED;
  /**
   * The column of an imported table. Each heading is a pattern for a whole heading in lower case, without accents or
   * its unit, and for a unit's field without spaces. Where several columns fit, the earlier pattern wins.
   * With `isOwn`, any heading but the label itself is read by a full import only.
   */
  import: { label: string; headings: string[]; isOwn?: boolean } | null;
  /** The column in the grid of the field's page, with its least width in pixels. */
  grid: { width: number; isOnlyWhenUsed?: boolean } | null;
  /** The heading in exported inputs, without its unit. People script against it, so it stays when the label changes. */
  export: string | null;
  /** For an optional field that changes how others are read: a blank stays as an error, and does not remove it. */
  keepsBlank?: boolean;
}

/** An object that holds fields. Their names start with its own and a dot. */
export interface GroupDefinition {
  label: string;
  type: 'group';
  absent?: typeof REQUIRED;
  /** For a group that means something even with no field in it. */
  keepsEmpty?: boolean;
}

/** The columns of a field that is always imported under its export heading, and by a full import under others too. */
export const headed = (heading: string, ...others: string[]) => ({
  import: { label: heading, headings: [heading.toLowerCase().replace(/[^a-z]/g, ''), ...others], isOwn: true },
  export: heading,
});

/** A grid column that is shown once some unit has the field. */
export const whenUsed = (width: number) => ({ width, isOnlyWhenUsed: true });

export type FieldTable = Record<string, FieldDefinition | GroupDefinition>;

/** The names of a table's entries that have some property, such as a column to import. */
export type NamesWith<Table, Property> = {
  [Name in keyof Table]: Table[Name] extends Property ? Name : never;
}[keyof Table] &
  string;

/** The names that are neither among `Listed` nor in a group that is. */
export type Unlisted<Name, Listed extends string> = Exclude<Name, Listed | `${Listed}.${string}`>;

/** Compiles only for no names at all, so that the error names those that are left. */
export type NoneLeft<Names extends never> = Names;

export interface Field<Name extends string = string> extends FieldDefinition {
  name: Name;
  path: string[];
}

export const named = <Name extends string>(name: Name, definition: FieldDefinition): Field<Name> => ({
  ...definition,
  name,
  path: name.split('.'),
});

/** A table's fields in order, without its groups. */
export function fieldsOf<Table extends object>(table: Table): Field<NamesWith<Table, FieldDefinition>>[] {
  return Object.entries(table as FieldTable).flatMap(([name, entry]) =>
    entry.type === 'group' ? [] : named(name as NamesWith<Table, FieldDefinition>, entry),
  );
}

/** A table's entries as the members of a group. */
export function inGroup<Group extends string, Table extends FieldTable>(group: Group, table: Table) {
  const entries = Object.entries(table).map(([name, entry]) => [`${group}.${name}`, entry]);
  return Object.fromEntries(entries) as { [Name in keyof Table & string as `${Group}.${Name}`]: Table[Name] };
}
