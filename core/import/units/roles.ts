// What a column of a units table can hold, and which of those a heading names.
import { headingPattern, unitFields, type Field, type UNIT_FIELDS } from '../../model/fields';
import { MEASURES, type NamesWith } from '../../model/fields/definition';
import type { Measure } from '../measure';
import type { Heading } from '../sheet';
import { GROUPS, OTHER_COLUMNS, PLAIN, type Column } from './other-columns';

type ImportedField = NamesWith<typeof UNIT_FIELDS, { import: object }>;

/** What a column holds. */
export type Role = ImportedField | keyof typeof OTHER_COLUMNS;

const FIELD_GROUPS: [RegExp, string][] = [
  [/^(name|kind|plant)$/, GROUPS.unit],
  [/^cost/, GROUPS.cost],
  [/^(heat|fuel)/, GROUPS.heat],
  [/^emission/, GROUPS.emission],
  [/^commitment/, GROUPS.commitment],
  [/^(storage|energy)/, GROUPS.storage],
  [/^terminal/, GROUPS.network],
];

const groupOf = (name: string) => FIELD_GROUPS.find(([pattern]) => pattern.test(name))?.[1] ?? GROUPS.limits;

const FIELD_COLUMNS = Object.fromEntries(
  unitFields.flatMap(({ name, unit, import: column }): [string, Column][] =>
    column
      ? [[name, { ...column, group: groupOf(name), sets: [name], ...(unit && { dimension: MEASURES[unit] }) }]]
      : [],
  ),
) as Record<ImportedField, Column>;

export const ROLES: Record<Role, Column> = { ...FIELD_COLUMNS, ...OTHER_COLUMNS };

/** Whether this app's own tables have the column, for a field that the first release did not import. */
export const isOwnRole = (role: Role): boolean => ROLES[role].isOwn === true;

/** Whether a heading is the very one that an export gives such a column. */
export const isOwnHeading = ({ name }: Heading): boolean => OWN_ROLES.has(name);

/** Whether only a full import reads a column of this role under someone else's heading. */
export const isPlanningRole = (role: Role): boolean => isOwnRole(role) || ROLES[role].isPlanning === true;

/** Fuel for each MWh, which needs a fuel price to be a cost. */
export const isHeatRate = (role = ''): boolean => /^(heat[A-Z]|efficiency$)/.test(role);

/** Whether a column holds some of what running costs. */
export const isCost = (role = ''): boolean =>
  /^(cost\.(?!valve)|(cubic|formula|offerPrice|offerCost|minimumCost|variableCost)$)/.test(role) || isHeatRate(role);

/** The fields of one kind among a table's columns. */
export const fieldsAmong = (roles: Role[], kind: Field['type']['kind']) =>
  roles.flatMap((role) =>
    unitFields.flatMap((field) => (field.name === role && field.type.kind === kind ? { ...field, role } : [])),
  );

/** Several columns may have one of these. */
export const REPEATABLE: Role[] = [
  'zones',
  'zoneEdge',
  'heatShare',
  'heatIncrement',
  'offerMw',
  'offerPrice',
  'offerCost',
  '-',
];

/** A zone's edge comes before the zones, since its heading starts as theirs does. */
const PATTERNS = Object.entries<Column>({ ...OTHER_COLUMNS, ...FIELD_COLUMNS }).flatMap(([role, { headings }]) =>
  headings.map((heading, rank) => ({ role: role as Role, rank, pattern: headingPattern(heading) })),
);

const OWN_ROLES = new Map(
  (Object.keys(ROLES) as Role[]).filter(isOwnRole).map((role) => [ROLES[role].label.toLowerCase(), role]),
);

const GREEK = { α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', η: 'eta', ξ: 'xi', ζ: 'zeta', λ: 'lambda' };
const EMISSION = /emission|emiss(ao|oes)|nox|co2|so2/g;

/** Letters and digits alone. */
export const keyOf = (text: string): string =>
  text.replace(/[αβγδηξζλ]/g, (letter) => GREEK[letter as keyof typeof GREEK]).replace(/[^a-z0-9]/g, '');

export const isOfEmission = ({ name, group, unit }: Heading): boolean =>
  `${group} ${name}`.search(EMISSION) >= 0 || /^(t|tons?|kg|lbs?)\//.test(unit);

export const withoutEmission = (key: string): string => key.replace(EMISSION, '');

/** How a heading ends that gives a limit as a share of the maximum, as p_min_pu does. */
export const SHARE_ENDING = /(pu|pct|percent(age)?|share|fraction|frac|ratio|factor)$/;

/** The role of a column of CO₂, by what it is measured against. */
function carbonRole({ name, unit }: Heading): Role | undefined {
  if (!/^(co2|carbon|emissions?|emissao|rate|factor|fator|intensity|content|de)+$/.test(keyOf(name))) return undefined;
  if (!/^(t|tons?|tonnes?|k?g|lbs?)(co2e?q?)?\//.test(unit)) return undefined;
  return /btu|[gm]j|wh_?th/.test(unit) ? 'fuelEmission' : /wh/.test(unit) ? 'outputEmission' : undefined;
}

/** The role that a heading names, with its rank among the ways to name it. */
export function roleNamed(heading: Heading): { role: Role; rank: number } | undefined {
  const { name, group, unit, text } = heading;
  const ownRole = OWN_ROLES.get(name);
  if (ownRole) return { role: ownRole, rank: 0 };
  if (/var/.test(unit) || /reactive|reativ/.test(name) || (/reactive|reativ/.test(group) && !/^p/.test(name)))
    return undefined;
  if (text === '#') return { role: 'name', rank: 2 };
  const power = /^(?:pg?|x|mw) ?(?:\^|\*\*)([23])$/.exec(
    text
      .toLowerCase()
      .replace('²', '^2')
      .replace('³', '^3')
      .replace(/ ?\(.*/, ''),
  )?.[1];
  if (power && !isOfEmission(heading)) return { role: power === '2' ? 'cost.quadratic' : 'cubic', rank: 1 };
  const carbon = carbonRole(heading);
  if (carbon) return { role: carbon, rank: 0 };
  const title = keyOf(group.replace(/[([].*[)\]]/, ''));
  const own = withoutEmission(keyOf(name));
  // "Min" means one thing under "Output" and another under "Zone 1" or "Up time".
  const keys =
    /^(min|max|up|down)\w{0,4}$/.test(own) && /zon|poz|ramp|time|tempo|volt|tens/.test(title)
      ? [title + own]
      : [own, title + own, own + title];
  const bare = own.replace(SHARE_ENDING, '');
  if (bare !== own && /min|ramp/.test(bare)) keys.push(bare);
  for (const key of keys) {
    const found = PATTERNS.find(({ pattern }) => pattern.test(key));
    if (!found) continue;
    const { role, rank } = found;
    if (!isOfEmission(heading)) return { role, rank };
    if (/^cost\.(quadratic|linear|constant)/.test(role))
      return { role: role.replace('cost', 'emission') as Role, rank };
    // A limit or a price of emission is not the unit's own.
    return role.startsWith('emission') || `${name} ${unit}`.search(EMISSION) < 0 ? { role, rank } : undefined;
  }
  return undefined;
}

export const isPower = (role: Role): boolean => ROLES[role].dimension?.mw === 1;

/** What a column's numbers are multiplied by to be in MW and hours. A percentage is of the unit's maximum. */
export function factorOf(role: Role, { multiple, size, hours, duration, isPercent }: Measure, pMax: number): number {
  const { mw, isRate, isDuration } = ROLES[role].dimension ?? PLAIN;
  if (isDuration) return duration;
  if (!isPower(role)) return multiple / size ** -mw;
  return (multiple * (isPercent ? pMax / 100 : size)) / (isRate ? hours : 1);
}
