// The table of fields. The schema, forms, grids, series, imports and exports all follow from it.
import { fieldsOf, named, type Field, type FieldDefinition, type FieldTable, type NamesWith } from './definition';
import { SCENARIO_FIELDS } from './scenario';
import { UNIT_FIELDS } from './unit';

export { SEGMENT_FIELDS, TERM_FIELDS } from './cost';
export type { Field, Labelled } from './definition';
export { SCENARIO_FIELDS, UNIT_FIELDS };

export type UnitFieldName = NamesWith<typeof UNIT_FIELDS, FieldDefinition>;
export type ScenarioFieldName = NamesWith<typeof SCENARIO_FIELDS, FieldDefinition>;

export const unitFields = fieldsOf(UNIT_FIELDS);
export const scenarioFields = fieldsOf(SCENARIO_FIELDS);

export const unitField = (name: UnitFieldName): Field => named(name, UNIT_FIELDS[name]);
export const scenarioField = (name: ScenarioFieldName): Field => named(name, SCENARIO_FIELDS[name]);

type Entry = FieldTable[string];

/** Each entry under its own name, and under every longer one that leads to it through lists. */
function* entriesIn(table: FieldTable): Iterable<[string, Entry]> {
  yield* Object.entries(table);
  for (const [name, { type }] of Object.entries(table)) {
    if (type === 'group') continue;
    for (const [inner, entry] of entriesIn(type.items ?? {})) {
      yield [`${name}.${inner}`, entry];
      yield [inner, entry];
    }
  }
}

// Where two tables have a name, the outer one's counts.
const ENTRIES = new Map([...entriesIn(SCENARIO_FIELDS)].reverse());

/** The field or group that a path leads to, from a scenario, a unit or an item of another list. */
export const entryAt = (path: readonly (string | number)[]): Entry | undefined =>
  ENTRIES.get(path.filter((key) => typeof key === 'string').join('.'));

/** One of a field's import headings, for testing a whole heading against. */
export const headingPattern = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);
