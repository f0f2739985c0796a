// The columns of the grids of units, and the sets in which the Units page shows them.
import { unitFieldsOn, type Page } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { splitHeading } from '../../core/formats/table';
import { folded } from '../../core/import/sheet';
import { keyOf } from '../../core/import/units/roles';
import { headingPattern, unitField, type Field, type UnitFieldName } from '../../core/model/fields';
import { named } from '../../core/model/fields/definition';
import { BOOLEAN, NUMBER } from '../../core/model/fields/values';
import { valueAt } from '../../core/model/problem';
import { hasCommitment, isStorageOrTie, type Draft, type DraftUnit } from '../../core/model/scenario';
import { quoted } from '../../core/text';

/** Whether the unit has the group of that name. */
export const COMMITTED: Field = named('commitment', {
  label: 'Commitment',
  unit: null,
  meaning: 'Whether the solver decides when the unit runs. Without it, the unit runs whenever it is online',
  type: BOOLEAN,
  absent: 'no',
  grid: { width: 86, isOnlyWhenUsed: true },
  import: null,
  export: null,
});

/** Worked out, and no field of a unit. */
export const FULL_LOAD: Field = named('fullLoad', {
  label: 'Full load',
  unit: '¤/MWh',
  meaning: 'The cost per MWh at full load, with fuel and at mean prices',
  type: NUMBER,
  absent: 'none',
  grid: { width: 66, isOnlyWhenUsed: true },
  import: null,
  export: null,
});

const isAlwaysShown = ({ grid }: Field) => !grid?.isOnlyWhenUsed;

/** Columns that show only when a unit uses their group come last, so that a pasted block goes to the same fields with or without them. */
export function allUnitColumns(page: Page): Field[] {
  const fields = unitFieldsOn(page).filter(({ grid }) => grid);
  const others = fields.filter((field) => !isAlwaysShown(field));
  const isValve = ({ path }: Field) => path[0] === 'cost';
  return [
    ...fields.filter(isAlwaysShown),
    ...others.filter(isValve),
    ...others.filter((field) => !isValve(field)),
    ...(page === 'units' ? [COMMITTED, FULL_LOAD] : []),
  ];
}

/** A group's columns show together, but a unit's bus does not call for the rest of its terminal. */
function isUsedIn({ units }: Draft, { path }: Field): boolean {
  const group = path.length > 1 && path[0] !== 'terminal' ? path.slice(0, -1) : path;
  return units.some((unit) => valueAt(unit, group) !== undefined);
}

const UNIT_COLUMNS = allUnitColumns('units');
const inGroup = (group: string) => UNIT_COLUMNS.filter(({ path }) => path.length > 1 && path[0] === group);
const fields = (...names: UnitFieldName[]) => names.map(unitField);

export interface ColumnSet {
  label: string;
  columns: Field[];
  /** Whether one of those shows only once some unit has it. */
  isOptional?: (column: Field) => boolean;
  /** Whether a scenario has any use for the set. */
  isUsedBy?: (draft: Draft) => boolean;
  /** For a set that is for few units: which. */
  isFor?: (unit: DraftUnit) => boolean;
}

const SETS = {
  overview: {
    label: 'Overview',
    columns: [...fields('name', 'kind', 'fuel', 'pMin', 'pMax'), FULL_LOAD, COMMITTED, ...fields('plant')],
    isOptional: ({ name }) => ['fuel', 'commitment', 'plant'].includes(name),
  },
  cost: {
    label: 'Cost and ramps',
    columns: UNIT_COLUMNS.filter((field) => isAlwaysShown(field) || field.path[0] === 'cost'),
    isOptional: (field) => !isAlwaysShown(field),
  },
  heat: {
    label: 'Heat curves',
    columns: [...fields('name', 'fuel'), FULL_LOAD, ...inGroup('heat')],
    isOptional: ({ path }) => path[1] === 'valve',
    isUsedBy: ({ fuels, units }) => fuels !== undefined || units.some(({ heat }) => heat),
  },
  commitment: {
    label: 'Commitment',
    columns: [...fields('name'), COMMITTED, ...inGroup('commitment')],
    isUsedBy: hasCommitment,
  },
  storage: {
    label: 'Storage',
    columns: [...fields('name', 'pMin', 'pMax'), ...inGroup('storage')],
    isUsedBy: ({ units }) => units.some(({ storage }) => storage),
    isFor: ({ storage }) => storage !== undefined,
  },
  energy: {
    label: 'Energy budgets',
    columns: [...fields('name', 'kind', 'pMax'), ...inGroup('energy')],
    isUsedBy: ({ units }) => units.some(({ energy }) => energy),
  },
} satisfies Record<string, ColumnSet>;

export type SetName = keyof typeof SETS;
export const COLUMN_SETS: Record<SetName, ColumnSet> = SETS;
export const SET_NAMES = Object.keys(SETS) as SetName[];

/** Any other page has one set. */
export const columnSetOf = (page: Page, name: SetName): ColumnSet =>
  page === 'units'
    ? COLUMN_SETS[name]
    : { label: '', columns: allUnitColumns(page), isOptional: (field) => !isAlwaysShown(field) };

export const shownColumns = ({ columns, isOptional }: ColumnSet, draft: Draft): Field[] =>
  columns.filter((field) => !isOptional?.(field) || isUsedIn(draft, field));

/** Whether the units have data that the set of cost and ramps has no column for. */
export const hasPlanningData = ({ units }: Draft): boolean =>
  units.some(
    (unit) =>
      isStorageOrTie(unit) || (unit.commitment ?? unit.fuel ?? unit.heat ?? unit.storage ?? unit.energy ?? unit.plant),
  );

const singular = (heading: string) => keyOf(folded(heading)).replace(/s$/, '');

/** By the grid's own heading or the field's name, a heading that an import knows, or a label in the singular or plural. */
export function columnNamed(heading: string, among: Field[]): Field {
  const name = splitHeading(heading)[0].toLowerCase();
  const namesOf = (field: Field) => [field.label, field.export ?? [], field.name, field.path.slice(-1)].flat();
  const found =
    among.find((field) => namesOf(field).some((known) => known.toLowerCase() === name)) ??
    among.find((field) => field.import?.headings.some((known) => headingPattern(known).test(keyOf(folded(name))))) ??
    among.find((field) => namesOf(field).some((known) => singular(known) === singular(name)));
  if (found) return found;
  throw new InputError(
    `Nothing was pasted: the heading ${quoted(heading)} is not one of this grid's. Rename it, or copy the rows without their headings, in the grid's order.`,
  );
}
