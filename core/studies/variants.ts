// The scenarios that differ from one in a single thing: a unit that is out, or a kind of constraint that is left out.
import { FEATURES, type Feature } from '../model/features';
import { isAvailable, type Commitment, type Scenario, type Unit } from '../model/scenario';
import { storageTerms } from '../model/storage';

/** `lost` is the place of the unit that is out. */
export type Variant = [label: string, scenario: Scenario, lost?: number];

/** A unit that is out cannot be held to its least energy, or to a content that it would have to charge to. */
const takenOut = (unit: Unit): Unit => ({
  ...unit,
  online: false,
  energy: undefined,
  storage: unit.storage && { ...unit.storage, energyMin: undefined, final: undefined },
});

/** Each unit that is ever available, offline throughout. */
export function outages(scenario: Scenario): Variant[] {
  return scenario.units.flatMap((lost, place): Variant[] => {
    if (![lost.online].flat().some((_, period) => isAvailable(lost, period))) return [];
    const units = scenario.units.map((unit) => (unit === lost ? takenOut(unit) : unit));
    return [[lost.name, { ...scenario, units }, place]];
  });
}

interface Relaxation {
  name: string;
  isUsedBy: (scenario: Scenario) => boolean;
  without: (from: Scenario) => Scenario;
}

const ofFeature = (name: string, feature: Feature, without: Relaxation['without']): Relaxation => ({
  name,
  isUsedBy: FEATURES[feature].isUsedBy,
  without,
});

const inUnits = (change: (unit: Unit) => Partial<Unit>) => (scenario: Scenario) => ({
  ...scenario,
  units: scenario.units.map((unit) => ({ ...unit, ...change(unit) })),
});

function ofCommitment(name: string, ...fields: (keyof Commitment)[]): Relaxation {
  const blanks = Object.fromEntries(fields.map((field) => [field, undefined]));
  return {
    name,
    isUsedBy: ({ units }) =>
      units.some(({ commitment }) => fields.some((field) => [commitment?.[field]].flat(2).some(Boolean))),
    without: inUnits(({ commitment }) => ({ commitment: commitment && { ...commitment, ...blanks } })),
  };
}

const hasTarget = ({ storage }: Unit) => storage && storageTerms(storage).final > storageTerms(storage).energyMin;

const RELAXATIONS: Relaxation[] = [
  ofFeature('losses', 'losses', (from) => ({ ...from, losses: undefined })),
  ofFeature(
    'zones',
    'zones',
    inUnits(() => ({ zones: undefined })),
  ),
  // The initial output also says whether a unit was on, and whether it may stop.
  ofFeature(
    'ramps',
    'ramps',
    inUnits(({ ramp }) => ({ ramp: ramp && { initial: ramp.initial } })),
  ),
  ofFeature('reserve', 'reserve', (from) => ({ ...from, reserve: undefined })),
  ofFeature('the emission cap', 'emissionCap', (from) => ({ ...from, emissionCap: undefined })),
  {
    name: 'N-1 security',
    isUsedBy: ({ lineLimits }) => lineLimits === 'n-1',
    without: (from) => ({ ...from, lineLimits: 'normal' }),
  },
  ofFeature('line limits', 'lines', (from) => ({ ...from, lineLimits: undefined })),
  ofCommitment('minimum times', 'minUp', 'minDown'),
  ofCommitment('start and stop costs', 'startCosts', 'stopCost'),
  ofCommitment('start and stop limits', 'startLimit', 'stopLimit'),
  ofCommitment('must-run', 'mustRun'),
  ofFeature(
    'raised minimums',
    'minimums',
    inUnits(() => ({ minimum: undefined })),
  ),
  ofFeature(
    'energy budgets',
    'budgets',
    inUnits(() => ({ energy: undefined })),
  ),
  {
    name: 'final storage content',
    isUsedBy: ({ units }) => units.some(hasTarget),
    without: inUnits(({ storage }) => ({ storage: storage && { ...storage, final: storage.energyMin ?? 0 } })),
  },
];

/** Each kind of constraint that the scenario has, left out; and then all of them. */
export function relaxations(scenario: Scenario): Variant[] {
  const present = RELAXATIONS.filter(({ isUsedBy }) => isUsedBy(scenario));
  const all: Variant = ['Without any of them', present.reduce((from, { without }) => without(from), scenario)];
  return [
    ...present.map(({ name, without }): Variant => [`Without ${name}`, without(scenario)]),
    ...(present.length > 1 ? [all] : []),
  ];
}
