import type { Preview } from '../../core/import';
import { GROUPS } from '../../core/import/units/other-columns';
import { ROLES } from '../../core/import/units/roles';

export type UnitsView = NonNullable<Preview['units']>;

/** The roles that a column can be given, under the names of their groups. */
export const ROLE_GROUPS = Object.values(GROUPS).map((group) => ({
  group,
  roles: Object.entries(ROLES).flatMap(([role, column]) =>
    column.group === group && role !== '-' ? { role, label: column.label } : [],
  ),
}));
