// The fields of a unit that stores energy. docs/file-formats.md gives each field's meaning.
import { headed, REQUIRED, whenUsed, type FieldTable } from './definition';
import { NUMBER, SHARE } from './values';

export const STORAGE_FIELDS = {
  energyMax: {
    label: 'Size',
    unit: 'MWh',
    meaning: 'The most energy that it holds',
    type: NUMBER,
    absent: REQUIRED,
    grid: whenUsed(60),
    ...headed('Storage: Size'),
  },
  energyMin: {
    label: 'Min content',
    unit: 'MWh',
    meaning: 'The least content at the end of every period',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(84),
    ...headed('Storage: Min content'),
  },
  initial: {
    label: 'Initial content',
    unit: 'MWh',
    meaning: 'The content before the first period',
    type: NUMBER,
    absent: REQUIRED,
    grid: whenUsed(96),
    ...headed('Storage: Initial content'),
  },
  final: {
    label: 'Final content',
    unit: 'MWh',
    meaning: 'The least content at the end of the last period',
    type: NUMBER,
    absent: 'as initial',
    grid: whenUsed(92),
    ...headed('Storage: Final content'),
  },
  chargeEfficiency: {
    label: 'Charge efficiency',
    unit: null,
    meaning: 'The share of the energy taken that is stored, such as 0.94',
    type: SHARE,
    absent: '1',
    grid: whenUsed(116),
    ...headed('Storage: Charge efficiency'),
  },
  dischargeEfficiency: {
    label: 'Discharge efficiency',
    unit: null,
    meaning: 'The share of the energy drawn that is delivered, such as 0.94',
    type: SHARE,
    absent: '1',
    grid: whenUsed(132),
    ...headed('Storage: Discharge efficiency'),
  },
  wearCost: {
    label: 'Wear cost',
    unit: '¤/MWh',
    meaning: 'Paid for each MWh discharged',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(74),
    ...headed('Storage: Wear cost'),
  },
} satisfies FieldTable;
