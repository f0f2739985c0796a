// Each field's label, unit and meaning, for forms and messages alike. ¤ stands for the scenario's currency, and § for its unit of emission.

import { currencyOf, massOf, type Draft } from './scenario';

export interface Field {
  label: string;
  unit?: string;
  meaning: string;
}

export const FIELDS = {
  name: { label: 'Name', meaning: 'A name that no other unit has' },
  kind: { label: 'Kind', meaning: 'Thermal, hydro, wind or solar' },
  online: { label: 'Online', meaning: 'An offline unit gives 0 MW and costs nothing' },
  pMin: { label: 'Minimum', unit: 'MW', meaning: 'The least output while online' },
  pMax: { label: 'Maximum', unit: 'MW', meaning: 'The greatest output' },
  capacity: { label: 'Derated to', unit: 'MW', meaning: 'A derating or forecast that lowers the maximum' },
  'cost.quadratic': { label: 'Quadratic', unit: '¤/MW²h', meaning: 'The cost term that multiplies P²' },
  'cost.linear': { label: 'Linear', unit: '¤/MWh', meaning: 'The cost term that multiplies P' },
  'cost.constant': { label: 'Constant', unit: '¤/h', meaning: 'The cost of being online' },
  'cost.valve.amplitude': {
    label: 'Valve ripple',
    unit: '¤/h',
    meaning: 'The height of the ripple between two valve points',
  },
  'cost.valve.frequency': { label: 'Frequency', unit: 'rad/MW', meaning: 'Valve points lie π / frequency apart' },
  upTo: { label: 'Up to', unit: 'MW', meaning: 'Where this segment ends and the next begins' },
  fuel: { label: 'Fuel', meaning: 'The name that results give this segment' },
  'ramp.initial': {
    label: 'Initial',
    unit: 'MW',
    meaning: 'The output before the first period, where the ramp starts',
  },
  'ramp.up': { label: 'Ramp up', unit: 'MW/h', meaning: 'The fastest rise; blank is unlimited' },
  'ramp.down': { label: 'Ramp down', unit: 'MW/h', meaning: 'The fastest fall; blank is unlimited' },
  'terminal.bus': { label: 'Bus', meaning: 'The bus of the network that the unit feeds' },
  reserveMax: {
    label: 'Most reserve',
    unit: 'MW',
    meaning: 'The most reserve it can hold; blank is unlimited, or none for wind and solar',
  },
  'emission.quadratic': { label: 'Quadratic', unit: '§/MW²h', meaning: 'The emission term that multiplies P²' },
  'emission.linear': { label: 'Linear', unit: '§/MWh', meaning: 'The emission term that multiplies P' },
  'emission.constant': { label: 'Constant', unit: '§/h', meaning: 'The emission of being online' },
  'emission.expScale': { label: 'Exp. scale', unit: '§/h', meaning: 'The term is scale × exp(rate × P)' },
  'emission.expRate': { label: 'Exp. rate', unit: '1/MW', meaning: 'The term is scale × exp(rate × P)' },
  emissionPrice: { label: 'Emission price', unit: '¤/§', meaning: 'Added to the cost that is minimised' },
  emissionCap: { label: 'Emission cap', unit: '§', meaning: 'The most emission over all periods together' },
  emissionUnit: { label: 'Emission unit', meaning: 'The symbol shown with every emission' },
  reserve: { label: 'Reserve', unit: 'MW', meaning: 'Spinning reserve that the units must hold' },
  start: { label: 'Start', meaning: 'When period 1 starts; without it, periods are numbered' },
  timeZone: { label: 'Time zone', meaning: 'The zone of every clock time' },
  demand: { label: 'Demand', unit: 'MW', meaning: 'The load to serve; the units cover the losses on top of it' },
  periodMinutes: { label: 'Period length', unit: 'min', meaning: 'Scales the ramp windows and the total cost' },
  currency: { label: 'Currency', meaning: 'The symbol shown with every cost' },
  source: { label: 'Source', meaning: 'Where the data comes from' },
  'losses.baseMva': { label: 'Base', unit: 'MVA', meaning: 'The base of per-unit loss coefficients' },
} as const satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

export const unitOf = ({ unit }: Field, draft: Draft): string | undefined =>
  unit?.replace(/[¤§]/g, (sign) => (sign === '¤' ? currencyOf(draft) : massOf(draft)));

/** "Ramp up (MW/h)". */
export function headingOf(name: FieldName, draft: Draft): string {
  const unit = unitOf(FIELDS[name], draft);
  return unit ? `${FIELDS[name].label} (${unit})` : FIELDS[name].label;
}
