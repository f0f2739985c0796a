// What a scenario can ask of a solver. A solver lists the features that it takes, and is given no scenario with another.
import type { ScenarioFieldName, UnitFieldName } from './fields';
import type { NoneLeft, Unlisted } from './fields/definition';
import { periodCount, requiresReserve, type Scenario, type Unit } from './scenario';

const anyUnit = (uses: (unit: Unit) => unknown) => (scenario: Scenario) => scenario.units.some(uses);

export const FEATURES = {
  losses: { label: 'losses', isUsedBy: ({ losses }) => losses !== undefined },
  zones: { label: 'prohibited zones', isUsedBy: anyUnit(({ zones }) => zones?.length) },
  valvePoints: {
    label: 'valve points',
    isUsedBy: anyUnit(({ cost }) => (cost.segments ?? [cost]).some(({ valve }) => valve)),
  },
  piecewiseCosts: {
    label: 'fuel segments or cost points',
    isUsedBy: anyUnit(({ cost }) => cost.segments ?? cost.points),
  },
  ramps: {
    label: 'ramps',
    isUsedBy: (scenario) =>
      scenario.units.some(
        ({ ramp }) =>
          (ramp?.up ?? ramp?.down) !== undefined && (periodCount(scenario) > 1 || ramp?.initial !== undefined),
      ),
  },
  periods: { label: 'several periods', isUsedBy: (scenario) => periodCount(scenario) > 1 },
  reserve: { label: 'reserve', isUsedBy: requiresReserve },
  emissionPrice: { label: 'an emission price', isUsedBy: ({ emissionPrice = 0 }) => emissionPrice > 0 },
  emissionCap: { label: 'an emission cap', isUsedBy: ({ emissionCap }) => emissionCap !== undefined },
} satisfies Record<string, { label: string; isUsedBy: (scenario: Scenario) => boolean }>;

export type Feature = keyof typeof FEATURES;

/** The fields behind each feature; under `common`, those that every solver reads or that none needs. */
interface FieldsOf extends Record<Feature | 'common', string> {
  losses: 'losses';
  zones: 'zones';
  valvePoints: 'cost.valve';
  piecewiseCosts: 'cost.segments' | 'cost.points';
  ramps: 'ramp';
  periods: 'demand';
  reserve: 'reserve' | 'reserveMax';
  emissionPrice: 'emissionPrice' | 'emission';
  emissionCap: 'emissionCap' | 'emission';
  common:
    | ('name' | 'source' | 'currency' | 'emissionUnit' | 'periodMinutes' | 'start' | 'timeZone' | 'units' | 'network')
    | (
        | 'kind'
        | 'pMin'
        | 'pMax'
        | 'cost.quadratic'
        | 'cost.linear'
        | 'cost.constant'
        | 'online'
        | 'capacity'
        | 'terminal'
      );
}

/** Does not compile while there is a field that the solvers could pass over unnoticed. */
export type FieldsWithoutFeature = NoneLeft<Unlisted<ScenarioFieldName | UnitFieldName, FieldsOf[keyof FieldsOf]>>;

export const featuresOf = (scenario: Scenario): Feature[] =>
  (Object.keys(FEATURES) as Feature[]).filter((feature) => FEATURES[feature].isUsedBy(scenario));

/** With these alone, nothing couples the outputs but one power balance. */
export const DISPATCH_FEATURES: Feature[] = ['losses', 'zones', 'valvePoints', 'piecewiseCosts', 'ramps'];

export const isCoupled = (scenario: Scenario): boolean =>
  featuresOf(scenario).some((feature) => !DISPATCH_FEATURES.includes(feature));
