// What a scenario can ask of a solver. A solver lists the features that it takes, and is given no scenario with another.
import type { AnyFieldName } from './fields';
import type { NoneLeft } from './fields/definition';
import { enforcesLines } from './lines/branches';
import { hasCommitment, periodCount, requiresReserve, type Scenario, type Unit } from './scenario';

interface FeatureDefinition {
  label: string;
  /** The fields that a solver must read to take it. */
  fields: AnyFieldName[];
  isUsedBy: (scenario: Scenario) => boolean;
}

const anyUnit = (uses: (unit: Unit) => unknown) => (scenario: Scenario) => scenario.units.some(uses);

const under = <Prefix extends string, const Name extends string>(prefix: Prefix, ...names: Name[]) =>
  names.map((name) => `${prefix}.${name}` as const);

const CURVE_TERMS = ['quadratic', 'linear', 'constant', 'valve.amplitude', 'valve.frequency'] as const;
const EMISSION_TERMS = under('units.emission', 'quadratic', 'linear', 'constant', 'expScale', 'expRate');

export const FEATURES = {
  losses: {
    label: 'losses',
    fields: under('losses', 'baseMva', 'B', 'B0', 'B00'),
    isUsedBy: ({ losses }) => losses !== undefined,
  },
  zones: { label: 'prohibited zones', fields: ['units.zones'], isUsedBy: anyUnit(({ zones }) => zones?.length) },
  valvePoints: {
    label: 'valve points',
    fields: under(
      'units.cost',
      'valve.amplitude',
      'valve.frequency',
      'segments.valve.amplitude',
      'segments.valve.frequency',
    ),
    isUsedBy: anyUnit(({ cost }) => (cost.segments ?? [cost]).some(({ valve }) => valve)),
  },
  piecewiseCosts: {
    label: 'fuel segments or cost points',
    fields: [
      ...under('units.cost', 'points', 'segments'),
      ...under('units.cost.segments', 'upTo', 'quadratic', 'linear', 'constant'),
    ],
    isUsedBy: anyUnit(({ cost }) => cost.segments ?? cost.points),
  },
  ramps: {
    label: 'ramps',
    fields: under('units.ramp', 'initial', 'up', 'down'),
    isUsedBy: (scenario) =>
      scenario.units.some(
        ({ ramp }) =>
          (ramp?.up ?? ramp?.down) !== undefined && (periodCount(scenario) > 1 || ramp?.initial !== undefined),
      ),
  },
  periods: { label: 'several periods', fields: ['demand'], isUsedBy: (scenario) => periodCount(scenario) > 1 },
  reserve: { label: 'reserve', fields: ['reserve', 'units.reserveMax', 'units.kind'], isUsedBy: requiresReserve },
  emissionPrice: {
    label: 'an emission price',
    fields: ['emissionPrice', ...EMISSION_TERMS],
    isUsedBy: ({ emissionPrice = 0 }) => emissionPrice > 0,
  },
  emissionCap: {
    label: 'an emission cap',
    fields: ['emissionCap', ...EMISSION_TERMS],
    isUsedBy: ({ emissionCap }) => emissionCap !== undefined,
  },
  commitment: {
    label: 'commitment',
    fields: under(
      'units.commitment',
      'minUp',
      'minDown',
      'initialHours',
      'startCosts',
      'stopCost',
      'startLimit',
      'stopLimit',
      'mustRun',
    ),
    isUsedBy: hasCommitment,
  },
  heat: {
    label: 'heat curves',
    fields: [
      'fuels',
      'units.fuel',
      ...under('fuels', 'name', 'price', 'emission'),
      ...under('units.heat', ...CURVE_TERMS, 'points', 'segments'),
      ...under('units.heat.segments', ...CURVE_TERMS, 'upTo'),
    ],
    isUsedBy: anyUnit(({ heat }) => heat),
  },
  prices: { label: 'prices by period', fields: ['units.price'], isUsedBy: anyUnit(({ price }) => price !== undefined) },
  minimums: {
    label: 'raised minimums',
    fields: ['units.minimum'],
    isUsedBy: anyUnit(({ minimum }) => minimum !== undefined),
  },
  planned: {
    label: 'a schedule in force',
    fields: ['units.planned'],
    isUsedBy: anyUnit(({ planned }) => planned !== undefined),
  },
  budgets: {
    label: 'energy budgets',
    fields: under('units.energy', 'min', 'max'),
    isUsedBy: anyUnit(({ energy }) => (energy?.min ?? energy?.max) !== undefined),
  },
  storage: {
    label: 'storage',
    fields: under(
      'units.storage',
      'energyMax',
      'energyMin',
      'initial',
      'final',
      'chargeEfficiency',
      'dischargeEfficiency',
      'wearCost',
    ),
    isUsedBy: anyUnit(({ storage }) => storage),
  },
  shortfall: {
    label: 'a priced shortfall',
    fields: ['shortfallPrice', 'reserveShortfallPrice'],
    isUsedBy: ({ shortfallPrice, reserveShortfallPrice }) => (shortfallPrice ?? reserveShortfallPrice) !== undefined,
  },
  reserveWithinRamp: {
    label: 'reserve within the ramp',
    fields: ['reserveWithinRamp'],
    isUsedBy: (scenario) => scenario.reserveWithinRamp === true && requiresReserve(scenario),
  },
  lines: {
    label: 'line limits',
    fields: [
      'lineLimits',
      'units.terminal.bus',
      ...under('network', 'baseMva', 'buses', 'branches', 'buses.id', 'buses.pd'),
      ...under('network.branches', 'from', 'to', 'x', 'ratio', 'shift', 'limit', 'emergencyLimit', 'online'),
    ],
    isUsedBy: enforcesLines,
  },
} satisfies Record<string, FeatureDefinition>;

export type Feature = keyof typeof FEATURES;

type ReadByEverySolver =
  | 'periodMinutes'
  | 'units'
  | `units.${'pMin' | 'pMax' | 'online' | 'capacity' | 'derating' | `cost.${'quadratic' | 'linear' | 'constant'}`}`;

/** Names and labels, and what only the AC power flow reads. */
type NeededByNoSolver =
  | ('name' | 'source' | 'currency' | 'emissionUnit' | 'start' | 'timeZone')
  | 'fuels.unit'
  | `units.${'name' | 'plant' | `${'cost' | 'heat'}.segments.fuel` | `terminal.${'mw' | 'mvar' | 'voltage'}`}`
  | `network.buses.${'name' | 'type' | 'qd' | 'gs' | 'bs' | 'vm' | 'va'}`
  | `network.branches.${'name' | 'r' | 'b'}`;

/** Does not compile while there is a field that the solvers could pass over unnoticed. Add it to a feature above. */
export type FieldsWithoutFeature = NoneLeft<
  Exclude<AnyFieldName, (typeof FEATURES)[Feature]['fields'][number] | ReadByEverySolver | NeededByNoSolver>
>;

export const featuresOf = (scenario: Scenario): Feature[] =>
  (Object.keys(FEATURES) as Feature[]).filter((feature) => FEATURES[feature].isUsedBy(scenario));

/** With these alone, nothing couples the outputs but one power balance. */
export const DISPATCH_FEATURES: Feature[] = ['losses', 'zones', 'valvePoints', 'piecewiseCosts', 'ramps'];

/** With these alone, every available unit runs, and only ramps and the emission cap couple the periods. */
export const SCHEDULE_FEATURES: Feature[] = [
  ...DISPATCH_FEATURES,
  'periods',
  'reserve',
  'emissionPrice',
  'emissionCap',
];

export const ALL_FEATURES = Object.keys(FEATURES) as Feature[];

/** Whether a scenario asks for more than those, such as commitment, fuels, storage or line limits. */
export const needsPlanning = (scenario: Scenario): boolean =>
  featuresOf(scenario).some((feature) => !SCHEDULE_FEATURES.includes(feature));

export const isCoupled = (scenario: Scenario): boolean =>
  featuresOf(scenario).some((feature) => !DISPATCH_FEATURES.includes(feature));
