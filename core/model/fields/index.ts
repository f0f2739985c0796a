// The table of fields. The schema, forms, grids, series, imports and exports all follow from it.
import { SEGMENT_FIELDS } from './cost';
import {
  fieldsOf,
  named,
  REQUIRED,
  type Field,
  type FieldDefinition,
  type FieldTable,
  type NamesWith,
} from './definition';
import { FUEL_FIELDS } from './fuel';
import type { BRANCH_FIELDS, BUS_FIELDS } from './network';
import { SCENARIO_FIELDS } from './scenario';
import { UNIT_FIELDS } from './unit';

export { SEGMENT_FIELDS, TERM_FIELDS } from './cost';
export type { Field, Labelled } from './definition';
export { FUEL_FIELDS, SCENARIO_FIELDS, UNIT_FIELDS };

export type UnitFieldName = NamesWith<typeof UNIT_FIELDS, FieldDefinition>;
export type ScenarioFieldName = NamesWith<typeof SCENARIO_FIELDS, FieldDefinition>;

/** Every field of a scenario, with those of the items of its lists. */
export type AnyFieldName =
  | ScenarioFieldName
  | `units.${UnitFieldName}`
  | `fuels.${keyof typeof FUEL_FIELDS}`
  | `units.${'cost' | 'heat'}.segments.${NamesWith<typeof SEGMENT_FIELDS, FieldDefinition>}`
  | `network.buses.${keyof typeof BUS_FIELDS}`
  | `network.branches.${keyof typeof BRANCH_FIELDS}`;

export const unitFields = fieldsOf(UNIT_FIELDS);
export const fuelFields = fieldsOf(FUEL_FIELDS);
export const scenarioFields = fieldsOf(SCENARIO_FIELDS);

export const unitField = (name: UnitFieldName): Field => named(name, UNIT_FIELDS[name]);
export const scenarioField = (name: ScenarioFieldName): Field => named(name, SCENARIO_FIELDS[name]);

type Entry = FieldTable[string];

/** Each entry of a table, and of the tables of its lists, under its whole name. */
function* entriesIn(table: FieldTable): Iterable<[string, Entry]> {
  for (const [name, entry] of Object.entries(table)) {
    yield [name, entry];
    const items = entry.type === 'group' ? undefined : entry.type.items;
    for (const [inner, item] of entriesIn(items ?? {})) yield [`${name}.${inner}`, item];
  }
}

// Where two tables have a name, the later one's counts.
const ENTRIES = new Map([SEGMENT_FIELDS, UNIT_FIELDS, SCENARIO_FIELDS].flatMap((table) => [...entriesIn(table)]));

const nameOf = (path: readonly (string | number)[]) => path.filter((key) => typeof key === 'string').join('.');

/** The field or group that a path leads to, from a scenario, a unit or a fuel segment. */
export const entryAt = (path: readonly (string | number)[]): Entry | undefined => ENTRIES.get(nameOf(path));

export function isShareAt(path: readonly (string | number)[]): boolean {
  const type = entryAt(path.slice(-2))?.type;
  return type !== 'group' && type?.isShare === true;
}

/** The keys of the numbers that the group at a path must have. */
export function requiredNumbersIn(path: readonly (string | number)[]): string[] {
  const prefix = `${nameOf(path)}.`;
  return [...ENTRIES].flatMap(([name, { type, absent }]) => {
    const isOwn = name.startsWith(prefix) && !name.includes('.', prefix.length);
    return isOwn && absent === REQUIRED && type !== 'group' && type.kind === 'number' ? name.slice(prefix.length) : [];
  });
}

/** One of a field's import headings, for testing a whole heading against. A heading may have line breaks. */
export const headingPattern = (pattern: string): RegExp => new RegExp(`^(${pattern})$`, 's');
