// What a column of a units table can hold, and which of those a heading names.
import { headingPattern, unitFields, type Field, type UNIT_FIELDS } from '../../model/fields';
import { COMMITMENT_HEADING } from '../../model/fields/commitment';
import { headed, MEASURES, type Dimension, type NamesWith } from '../../model/fields/definition';
import type { Measure } from '../measure';
import type { Heading } from '../sheet';

interface Column {
  label: string;
  /** As in the table of fields. */
  headings: string[];
  isOwn?: boolean;
  /** Absent for a column of text. */
  dimension?: Dimension;
}

const PLAIN: Dimension = { mw: 0 };

/** Columns that hold no field of a unit as it stands. */
const OTHER_COLUMNS = {
  ramp: { label: 'Ramp, both ways', headings: ['(taxade)?rampa?(rate|limit)?'], dimension: MEASURES['MW/h'] },
  zoneEdge: {
    label: 'Zone edge',
    headings: [
      '(prohibited|operating)*(zones?|zonas?|poz|pz|z)(proibidas?)?\\d*(min|max|lo|hi|l$|u$|low|high|upper|from|to|start|end|inf|sup|inicio|fim|de|ate).*',
    ],
    dimension: MEASURES.MW,
  },
  fuelPrice: { label: 'Fuel price', headings: ['fuel(price|cost)|(preco|custo)(do|de)?combustivel'], dimension: PLAIN },
  heatRate: { label: 'Heat rate', headings: ['heatrate|hr|consumoespecifico'], dimension: PLAIN },
  heatShare: { label: 'Heat curve: share of maximum', headings: ['outputpct\\d+'], dimension: PLAIN },
  heatAverage: { label: 'Heat curve: average rate', headings: ['hravg0?'], dimension: PLAIN },
  heatIncrement: { label: 'Heat curve: incremental rate', headings: ['hrincr\\d+'], dimension: PLAIN },
  variableCost: {
    label: 'Variable cost, besides fuel',
    headings: ['vom|variable(om)?(cost)?|omcost|(custo|om)variavel'],
    dimension: MEASURES['¤/MWh'],
  },
  commitment: headed(COMMITMENT_HEADING).import,
  '-': { label: 'Not used', headings: [] },
} satisfies Record<string, Column>;

type ImportedField = NamesWith<typeof UNIT_FIELDS, { import: object }>;

/** What a column holds. */
export type Role = ImportedField | keyof typeof OTHER_COLUMNS;

const FIELD_COLUMNS = Object.fromEntries(
  unitFields.flatMap(({ name, unit, import: column }): [string, Column][] =>
    column ? [[name, { ...column, ...(unit && { dimension: MEASURES[unit] }) }]] : [],
  ),
) as Record<ImportedField, Column>;

export const ROLES: Record<Role, Column> = { ...FIELD_COLUMNS, ...OTHER_COLUMNS };

/** Whether only this app's own tables have the column. */
export const isOwnRole = (role: Role): boolean => ROLES[role].isOwn === true;

/** Heat that is priced into the cost, and not kept as a heat curve. */
export const isHeatRate = (role = ''): boolean => /^heat[A-Z]/.test(role);

/** The fields of one kind among a table's columns. */
export const fieldsAmong = (roles: Role[], kind: Field['type']['kind']) =>
  roles.flatMap((role) =>
    unitFields.flatMap((field) => (field.name === role && field.type.kind === kind ? { ...field, role } : [])),
  );

/** Several columns may have one of these. */
export const REPEATABLE: Role[] = ['zones', 'zoneEdge', 'heatShare', 'heatIncrement', '-'];

/** A zone's edge comes before the zones, since its heading starts as theirs does. */
const PATTERNS = Object.entries<Column>({ ...OTHER_COLUMNS, ...FIELD_COLUMNS }).flatMap(
  ([role, { headings, isOwn }]) =>
    isOwn ? [] : headings.map((heading, rank) => ({ role: role as Role, rank, pattern: headingPattern(heading) })),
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

/** The role that a heading names, with its rank among the ways to name it. */
export function roleNamed(heading: Heading): { role: Role; rank: number } | undefined {
  const { name, group, unit, text } = heading;
  const ownRole = OWN_ROLES.get(name);
  if (ownRole) return { role: ownRole, rank: 0 };
  if (/var/.test(unit) || /reactive|reativ/.test(name) || (/reactive|reativ/.test(group) && !/^p/.test(name)))
    return undefined;
  if (text === '#') return { role: 'name', rank: 2 };
  const title = keyOf(group.replace(/[([].*[)\]]/, ''));
  const own = withoutEmission(keyOf(name));
  // "Min" means one thing under "Output" and another under "Zone 1" or "Up time".
  const keys =
    /^(min|max|up|down)\w{0,4}$/.test(own) && /zon|poz|ramp|time|tempo|volt|tens/.test(title)
      ? [title + own]
      : [own, title + own];
  for (const key of keys) {
    const found = PATTERNS.find(({ pattern }) => pattern.test(key));
    if (!found) continue;
    const { role, rank } = found;
    const isTerm = /^cost\.(quadratic|linear|constant)/.test(role);
    return { role: isTerm && isOfEmission(heading) ? (role.replace('cost', 'emission') as Role) : role, rank };
  }
  return undefined;
}

export const isPower = (role: Role): boolean => ROLES[role].dimension?.mw === 1;

/** What a column's numbers are multiplied by to be in MW and hours. A percentage is of the unit's maximum. */
export function factorOf(role: Role, { multiple, size, hours, isPercent }: Measure, pMax: number): number {
  const { mw, isRate } = ROLES[role].dimension ?? PLAIN;
  if (!isPower(role)) return multiple / size ** -mw;
  return (multiple * (isPercent ? pMax / 100 : size)) / (isRate ? hours : 1);
}
