// The fields of a network, whose buses and branches have tables of their own.
import { REQUIRED, type FieldDefinition, type FieldTable } from './definition';
import { BOOLEAN, NUMBER, oneOf, recordsOf, TEXT } from './values';

const NO_COLUMNS = { absent: REQUIRED, import: null, grid: null, export: null };

const required = (label: string, unit: FieldDefinition['unit'], meaning: string) => ({
  label,
  unit,
  meaning,
  type: NUMBER,
  ...NO_COLUMNS,
});

/** A field with a column of this width in its grid, and the headings that a pasted table may have for it. */
const column = <Definition extends FieldDefinition>(
  field: Definition,
  width: number,
  headings: string,
): Omit<Definition, 'grid' | 'import'> & Pick<FieldDefinition, 'grid' | 'import'> => ({
  ...field,
  grid: { width },
  import: { label: field.label, headings: [headings] },
});

const BUS = '(bus|node|barra)(i|id|no|nr|num|number)?';
const RATING = '(flow|line|thermal|mw|mva)?(limit|limite|rating|rate|capacity)';
const EMERGENCY = '(emergency|emerg|emergencia|contingency|shortterm|ste)';

/** In the order of MATPOWER's types 1 to 3. */
export const BUS_TYPES = ['load', 'voltage', 'reference'] as const;

export const BUS_FIELDS = {
  id: column(
    required('Bus', null, 'The number that branches and units know it by'),
    64,
    `${BUS}|id|i|no|nr|num|number|numero`,
  ),
  name: column(
    { ...required('Name', null, 'Shown beside its number'), type: TEXT, absent: 'none' },
    110,
    '(bus|node)?name|nome',
  ),
  type: column(
    {
      ...required('Type', null, 'A unit holds the voltage at a voltage or reference bus, and not at a load bus'),
      type: oneOf(BUS_TYPES),
    },
    84,
    '(bus)?type|tipo',
  ),
  pd: column(
    required('Load', 'MW', 'The active load. The buses share the demand in proportion to it'),
    76,
    '(active|real|p|mw)?(load|demand)|p[dl]?|carga',
  ),
  qd: column(
    required('Reactive load', 'Mvar', 'The reactive load'),
    98,
    '(reactive|q|mvar)?(load|demand)|q[dl]?|cargareativa',
  ),
  gs: column(
    required('Shunt conductance', 'MW', 'What the shunt takes at a voltage of 1 pu'),
    130,
    'gs|gsh|(mw)?shuntg',
  ),
  bs: column(
    required('Shunt susceptance', 'Mvar', 'What the shunt gives at a voltage of 1 pu'),
    130,
    'bs|bsh|(mvar)?shuntb',
  ),
  vm: column(
    required('Voltage', 'pu', "The voltage's magnitude in the case"),
    68,
    'vm?|(v|voltage)mag(nitude)?|tensao',
  ),
  va: column(required('Angle', '°', "The voltage's angle in the case"), 68, 'va|(v|voltage)angle|angulo'),
} satisfies FieldTable;

export const BRANCH_FIELDS = {
  name: column(
    { ...required('Name', null, 'Without one, it goes by its two buses'), type: TEXT, absent: 'none' },
    84,
    '(branch|line)(name|id)?|nome|uid',
  ),
  from: column(required('From', null, 'The bus at the tap side'), 56, `(from|f|de)${BUS}|${BUS}(from|de)|de`),
  to: column(required('To', null, 'The bus at the other end'), 56, `(to|t|para)${BUS}|${BUS}(to|para)|para`),
  r: column(required('Resistance', 'pu', 'The series resistance'), 82, '(br|line)?r|resistencia'),
  x: column(required('Reactance', 'pu', 'The series reactance'), 80, '(br|line)?x|reatancia'),
  b: column(required('Charging', 'pu', 'The total charging susceptance'), 72, '(br|line)?b|linecharging|susceptance'),
  ratio: column(
    required('Tap ratio', null, 'The off-nominal turns ratio; 1 or 0 for a line'),
    68,
    'tap|(tr|turns)ratio',
  ),
  shift: column(required('Phase shift', '°', "The transformer's phase shift"), 80, '(shift|phase)?angle|defasagem'),
  limit: column(
    { ...required('Limit', 'MW', 'The most that it may carry either way'), absent: 'none' },
    60,
    `(normal|cont|continuous)?${RATING}(a|normal)?`,
  ),
  emergencyLimit: column(
    {
      ...required('Emergency limit', 'MW', 'The most that it may carry after the loss of another branch'),
      absent: 'the limit',
    },
    112,
    `${EMERGENCY}(${RATING})?|${RATING}(c|(de)?${EMERGENCY})`,
  ),
  online: column(
    { ...required('In service', null, 'Whether it is switched in'), type: BOOLEAN, absent: 'yes' },
    74,
    '(br|branch|line)?status|on|estado|ligad[ao]',
  ),
} satisfies FieldTable;

export const NETWORK_FIELDS = {
  baseMva: required('Base', 'MVA', 'The base of its per-unit values'),
  buses: { ...required('Buses', null, 'Their loads and shunts'), type: recordsOf(BUS_FIELDS) },
  branches: { ...required('Branches', null, 'The lines and transformers'), type: recordsOf(BRANCH_FIELDS) },
} satisfies FieldTable;

export const LINE_LIMITS = ['none', 'normal', 'n-1'] as const;
export type LineLimits = (typeof LINE_LIMITS)[number];

export const LINE_LIMIT_NAMES: Record<LineLimits, string> = { none: 'Not enforced', normal: 'Normal', 'n-1': 'N-1' };
