// The fields of a cost curve. docs/file-formats.md gives each field's meaning.
import { z } from 'zod';
import { REQUIRED, type FieldTable } from './definition';
import { NUMBER, type ValueType } from './values';

const TERM_WORDS = '(fuel|cost|custo|coef(ficient|iciente|f)?|termo?)*';
const term = (words: string) => `${TERM_WORDS}(${words})${TERM_WORDS}`;

const NAME_OR_NUMBER: ValueType<string | number> = { kind: 'text', schema: () => z.union([z.string(), z.number()]) };

/** Of a unit's one curve, or of one fuel segment. */
export const TERM_FIELDS = {
  quadratic: {
    label: 'Quadratic',
    unit: '¤/MW²h',
    meaning: 'The cost term that multiplies P²',
    type: NUMBER,
    absent: '0',
    import: {
      label: 'Quadratic cost',
      headings: [term('quad|quadratic[ao]?|squared?'), `marginal${term('quad|quadratic')}`],
    },
    grid: { width: 84 },
    export: 'Quadratic',
  },
  linear: {
    label: 'Linear',
    unit: '¤/MWh',
    meaning: 'The cost term that multiplies P',
    type: NUMBER,
    absent: '0',
    import: { label: 'Linear cost', headings: [term('lin|linear|marginal|incremental|cvu')] },
    grid: { width: 66 },
    export: 'Linear',
  },
  constant: {
    label: 'Constant',
    unit: '¤/h',
    meaning: 'The no-load cost, paid while the unit runs',
    type: NUMBER,
    absent: '0',
    import: { label: 'Constant cost', headings: [term('const|constante?|fixed|fixo|noload|independente')] },
    grid: { width: 70 },
    export: 'Constant',
  },
  valve: { label: 'Valve term', type: 'group' },
  'valve.amplitude': {
    label: 'Valve ripple',
    unit: '¤/h',
    meaning: 'The height of the ripple between two valve points',
    type: NUMBER,
    absent: '0',
    import: { label: 'Valve ripple', headings: ['(cost)?(valve(point)?)?(ripple|amplitude|amp)'] },
    grid: { width: 88, isOnlyWhenUsed: true },
    export: 'Valve ripple',
  },
  'valve.frequency': {
    label: 'Frequency',
    unit: 'rad/MW',
    meaning: 'Valve points lie π / frequency apart',
    type: NUMBER,
    absent: '0',
    import: { label: 'Valve frequency', headings: ['(cost)?(valve(point)?)?(frequency|frequencia|freq)'] },
    grid: { width: 78, isOnlyWhenUsed: true },
    export: 'Frequency',
  },
} satisfies FieldTable;

/** Segments are imported and exported as one list. */
export const SEGMENT_FIELDS = {
  upTo: {
    label: 'Up to',
    unit: 'MW',
    meaning: 'Where this segment ends and the next begins',
    type: NUMBER,
    absent: REQUIRED,
    import: null,
    grid: null,
    export: null,
  },
  ...TERM_FIELDS,
  fuel: {
    label: 'Fuel',
    unit: null,
    meaning: 'The name that results give this segment',
    type: NAME_OR_NUMBER,
    absent: 'its number',
    import: null,
    grid: null,
    export: null,
  },
} satisfies FieldTable;
