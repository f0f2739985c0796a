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

export const BUS_FIELDS = {
  id: required('Bus', null, 'The number that branches and units know it by'),
  name: { ...required('Name', null, 'Shown beside its number'), type: TEXT, absent: 'none' },
  type: {
    ...required('Type', null, 'What the power flow holds fixed there'),
    type: oneOf(['load', 'voltage', 'reference']),
  },
  pd: required('Load', 'MW', 'The active load. The buses share the demand in proportion to it'),
  qd: required('Reactive load', 'Mvar', 'The reactive load'),
  gs: required('Shunt conductance', 'MW', 'What the shunt takes at a voltage of 1 pu'),
  bs: required('Shunt susceptance', 'Mvar', 'What the shunt gives at a voltage of 1 pu'),
  vm: required('Voltage', 'pu', "The voltage's magnitude in the case"),
  va: required('Angle', '°', "The voltage's angle in the case"),
} satisfies FieldTable;

export const BRANCH_FIELDS = {
  name: { ...required('Name', null, 'Without one, it goes by its two buses'), type: TEXT, absent: 'none' },
  from: required('From', null, 'The bus at the tap side'),
  to: required('To', null, 'The bus at the other end'),
  r: required('Resistance', 'pu', 'The series resistance'),
  x: required('Reactance', 'pu', 'The series reactance'),
  b: required('Charging', 'pu', 'The total charging susceptance'),
  ratio: required('Tap ratio', null, 'The off-nominal turns ratio'),
  shift: required('Phase shift', '°', "The transformer's phase shift"),
  limit: { ...required('Limit', 'MW', 'The most that it may carry either way'), absent: 'none' },
  emergencyLimit: {
    ...required('Emergency limit', 'MW', 'The most that it may carry after the loss of another branch'),
    absent: 'the limit',
  },
  online: { ...required('In service', null, 'Whether it is switched in'), type: BOOLEAN, absent: 'yes' },
} satisfies FieldTable;

export const NETWORK_FIELDS = {
  baseMva: required('Base', 'MVA', 'The base of its per-unit values'),
  buses: { ...required('Buses', null, 'Their loads and shunts'), type: recordsOf(BUS_FIELDS) },
  branches: { ...required('Branches', null, 'The lines and transformers'), type: recordsOf(BRANCH_FIELDS) },
} satisfies FieldTable;

export const LINE_LIMITS = ['none', 'normal', 'n-1'] as const;
export type LineLimits = (typeof LINE_LIMITS)[number];

export const LINE_LIMIT_NAMES: Record<LineLimits, string> = { none: 'Not enforced', normal: 'Normal', 'n-1': 'N-1' };
