// The fields of a unit that stores energy. docs/file-formats.md gives each field's meaning.
import { headed, REQUIRED, whenUsed, type FieldTable } from './definition';
import { NUMBER, SHARE } from './values';

const CONTENT = '(soc|stateofcharge|(stored)?energy|storage|content|volume|level|charge)';
const EFFICIENCY = '(efficiency|eff|eta|eficiencia|rendimento)(de)?';

export const STORAGE_FIELDS = {
  energyMax: {
    label: 'Size',
    unit: 'MWh',
    meaning: 'The most energy that it holds',
    type: NUMBER,
    absent: REQUIRED,
    grid: whenUsed(60),
    ...headed(
      'Storage: Size',
      '(energy|storage|battery|reservoir)+(capacity|size|cap)|storage|e(max|nom)|max(soc|volume|storage)|socmax|(capacidadede)?armazenamento',
    ),
  },
  energyMin: {
    label: 'Min content',
    unit: 'MWh',
    meaning: 'The least content at the end of every period',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(84),
    ...headed('Storage: Min content', 'min(imum)?(soc|stateofcharge|content|volume|storage)|socmin|emin'),
  },
  initial: {
    label: 'Initial content',
    unit: 'MWh',
    meaning: 'The content before the first period',
    type: NUMBER,
    absent: REQUIRED,
    grid: whenUsed(96),
    ...headed(
      'Storage: Initial content',
      `(initial|init|start)${CONTENT}|${CONTENT}(initial|inicial|init|0)|soc|stateofcharge|e0`,
    ),
  },
  final: {
    label: 'Final content',
    unit: 'MWh',
    meaning: 'The least content at the end of the last period',
    type: NUMBER,
    absent: 'as initial',
    grid: whenUsed(92),
    ...headed('Storage: Final content', `(final|end|target)${CONTENT}|${CONTENT}(final|end|target)`),
  },
  chargeEfficiency: {
    label: 'Charge efficiency',
    unit: null,
    meaning: 'The share of the energy taken that is stored, such as 0.94',
    type: SHARE,
    absent: '1',
    grid: whenUsed(116),
    ...headed(
      'Storage: Charge efficiency',
      `(charg(e|ing)|pump(ing)?)${EFFICIENCY}|${EFFICIENCY}(store|charge|carga|up|in)`,
    ),
  },
  dischargeEfficiency: {
    label: 'Discharge efficiency',
    unit: null,
    meaning: 'The share of the energy drawn that is delivered, such as 0.94',
    type: SHARE,
    absent: '1',
    grid: whenUsed(132),
    ...headed(
      'Storage: Discharge efficiency',
      `discharg(e|ing)${EFFICIENCY}|${EFFICIENCY}(dispatch|discharge|descarga|down|out)`,
    ),
  },
  wearCost: {
    label: 'Wear cost',
    unit: '¤/MWh',
    meaning: 'Paid for each MWh discharged',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(74),
    ...headed('Storage: Wear cost', '(wear|degradation|cycling)(cost)?'),
  },
} satisfies FieldTable;
