// Each field's label, unit and meaning, for forms and messages alike. ¤ stands for the scenario's currency.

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
  'ramp.initial': { label: 'Initial', unit: 'MW', meaning: 'The output before this period, where the ramp starts' },
  'ramp.up': { label: 'Ramp up', unit: 'MW/h', meaning: 'The fastest rise; blank is unlimited' },
  'ramp.down': { label: 'Ramp down', unit: 'MW/h', meaning: 'The fastest fall; blank is unlimited' },
  demand: { label: 'Demand', unit: 'MW', meaning: 'The load to serve; the units cover the losses on top of it' },
  periodMinutes: { label: 'Period length', unit: 'min', meaning: 'Scales the ramp windows and the total cost' },
  currency: { label: 'Currency', meaning: 'The symbol shown with every cost' },
  source: { label: 'Source', meaning: 'Where the data comes from' },
  'losses.baseMva': { label: 'Base', unit: 'MVA', meaning: 'The base of per-unit loss coefficients' },
} as const satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

export const unitOf = ({ unit }: Field, currency: string): string | undefined => unit?.split('¤').join(currency);
