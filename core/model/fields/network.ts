// The fields of a network. They come from a MATPOWER case and have no columns of their own.
import { REQUIRED, type FieldDefinition, type FieldTable } from './definition';
import { NUMBER, numberSchema, oneOf, recordsOf, structure, type ValueType } from './values';

const NO_COLUMNS = { absent: REQUIRED, import: null, grid: null, export: null };

const required = (label: string, unit: FieldDefinition['unit'], meaning: string) => ({
  label,
  unit,
  meaning,
  type: NUMBER,
  ...NO_COLUMNS,
});

export const BUS_FIELDS = {
  id: required('Bus', null, 'The number that branches and units know it by'),
  type: {
    ...required('Type', null, 'What the power flow holds fixed there'),
    type: oneOf(['load', 'voltage', 'reference']),
  },
  pd: required('Load', 'MW', 'The active load'),
  qd: required('Reactive load', 'Mvar', 'The reactive load'),
  gs: required('Shunt conductance', 'MW', 'What the shunt takes at a voltage of 1 pu'),
  bs: required('Shunt susceptance', 'Mvar', 'What the shunt gives at a voltage of 1 pu'),
  vm: required('Voltage', 'pu', "The voltage's magnitude in the case"),
  va: required('Angle', '°', "The voltage's angle in the case"),
} satisfies FieldTable;

export const BRANCH_FIELDS = {
  from: required('From', null, 'The bus at the tap side'),
  to: required('To', null, 'The bus at the other end'),
  r: required('Resistance', 'pu', 'The series resistance'),
  x: required('Reactance', 'pu', 'The series reactance'),
  b: required('Charging', 'pu', 'The total charging susceptance'),
  ratio: required('Tap ratio', null, 'The off-nominal turns ratio'),
  shift: required('Phase shift', '°', "The transformer's phase shift"),
} satisfies FieldTable;

/** A network is never edited, so a draft holds it as numbers too. */
const asNumbers = <T>(type: ValueType<T>): ValueType<T> => ({ ...type, schema: () => type.schema(numberSchema) });

export const NETWORK_FIELDS = {
  baseMva: {
    ...required('Base', 'MVA', 'The base of its per-unit values'),
    type: structure(() => numberSchema.positive()),
  },
  buses: { ...required('Buses', null, 'Their loads and shunts'), type: asNumbers(recordsOf(BUS_FIELDS)) },
  branches: { ...required('Branches', null, 'The lines and transformers'), type: asNumbers(recordsOf(BRANCH_FIELDS)) },
} satisfies FieldTable;
