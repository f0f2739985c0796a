// The scenario file: its schema and types, which follow from the table of fields, and what is read off it.
import { z } from 'zod';
import { fixed, money } from '../text';
import { SCENARIO_FIELDS, UNIT_FIELDS, type Labelled } from './fields';
import { withCost } from './fields/unit';
import { numberSchema, schemaOf, shapeOf, type RecordOf, type Series } from './fields/values';

export { UNIT_KINDS } from './fields/unit';
export { LARGEST_NUMBER, type Series } from './fields/values';

export const SCENARIO_FORMAT = 'dispatch-scenario';
/** Of a scenario that uses no later field. */
export const SCENARIO_VERSION = 1;
export const LATEST_SCENARIO_VERSION = 2;

export interface Scenario extends RecordOf<typeof SCENARIO_FIELDS> {
  format: typeof SCENARIO_FORMAT;
  version: typeof SCENARIO_VERSION | typeof LATEST_SCENARIO_VERSION;
}
export type Unit = Scenario['units'][number];
export type Fuel = NonNullable<Scenario['fuels']>[number];
export type Commitment = NonNullable<Unit['commitment']>;
export type Storage = NonNullable<Unit['storage']>;
export type Losses = NonNullable<Scenario['losses']>;
export type BusNetwork = NonNullable<Scenario['network']>;
export type Bus = BusNetwork['buses'][number];
export type Branch = BusNetwork['branches'][number];

/** What a number field holds while it is edited: a number, or text that is not one yet. */
export const entrySchema = z.union([z.number(), z.string()]);
export type Entry = z.infer<typeof entrySchema>;

/** A literal number, such as the version, stays as it is. */
type WithEntries<T> = T extends object ? { [Key in keyof T]: WithEntries<T[Key]> } : number extends T ? Entry : T;

/** A scenario as the editor keeps it, so that half-finished work can be stored. Every scenario is a draft. */
export type Draft = WithEntries<Scenario>;
export type DraftUnit = Draft['units'][number];
export type DraftLosses = NonNullable<Draft['losses']>;
export type DraftNetwork = NonNullable<Draft['network']>;
export type DraftBus = DraftNetwork['buses'][number];
export type DraftBranch = DraftNetwork['branches'][number];

const schemaWith = (number: z.ZodType): z.ZodType =>
  z.strictObject({
    format: z.literal(SCENARIO_FORMAT),
    version: z.literal([SCENARIO_VERSION, LATEST_SCENARIO_VERSION]),
    ...shapeOf(SCENARIO_FIELDS, number as z.ZodType<number>),
  });

export const scenarioSchema = schemaWith(numberSchema) as z.ZodType<Scenario, Scenario>;
export const draftSchema = schemaWith(entrySchema) as z.ZodType<Draft, Draft>;
export const unitSchema = schemaOf(UNIT_FIELDS, numberSchema, withCost);
/** Reads text in a number's place as NaN, which no comparison holds for. */
export const unfinishedUnitSchema = schemaOf(
  UNIT_FIELDS,
  z.preprocess((entry) => (typeof entry === 'string' ? NaN : entry), numberSchema.or(z.nan())),
  withCost,
);

const VERSION_2 = {
  fields: ['fuels', 'shortfallPrice', 'reserveShortfallPrice', 'reserveWithinRamp', 'lineLimits'],
  branchFields: ['name', 'limit', 'emergencyLimit', 'online'],
  unitFields: ['derating', 'plant', 'fuel', 'heat', 'price', 'minimum', 'planned', 'energy', 'storage', 'commitment'],
} as const;

/** The earliest version that holds a scenario, so that as many apps as possible can read it. */
export function versionOf(draft: Draft): Scenario['version'] {
  const isLater = (unit: DraftUnit) =>
    isStorageOrTie(unit) || VERSION_2.unitFields.some((name) => unit[name] !== undefined);
  const { buses = [], branches = [] } = draft.network ?? {};
  const usesLater =
    VERSION_2.fields.some((name) => draft[name] !== undefined) ||
    draft.units.some(isLater) ||
    buses.some(({ name }) => name !== undefined) ||
    branches.some((branch) => VERSION_2.branchFields.some((name) => branch[name] !== undefined));
  return usesLater ? LATEST_SCENARIO_VERSION : SCENARIO_VERSION;
}

export function valueIn<T>(values: Series<T>, period: number): T {
  return Array.isArray(values) ? values[period] : values;
}

export const periodCount = ({ demand }: Pick<Draft, 'demand'>): number => (Array.isArray(demand) ? demand.length : 1);

export const periodHours = ({ periodMinutes }: Scenario): number => (periodMinutes ?? 60) / 60;

export const currencyOf = ({ currency }: Draft): string => currency || '$';

/** A total over the horizon is a rate for a single hour, and otherwise an amount. */
export const isSingleHour = (draft: Draft): boolean => periodCount(draft) === 1 && (draft.periodMinutes ?? 60) === 60;

const totalUnit = (draft: Draft, amount: string) => (isSingleHour(draft) ? `${amount}/h` : amount);

export const costUnit = (draft: Draft): string => totalUnit(draft, currencyOf(draft));

/** From this amount on, cents are of no use to the reader of a sentence. */
const WHOLE_FROM = 10_000;

/** A total cost in a sentence: "32,553.30 $/h" for a single hour, and otherwise "$3,194,277". */
export function costText(draft: Draft, cost: number | null, decimals?: number): string {
  if (isSingleHour(draft)) return `${fixed(cost, decimals ?? 2)} ${costUnit(draft)}`;
  return money(cost, currencyOf(draft), decimals ?? (Math.abs(cost ?? 0) < WHOLE_FROM ? 2 : 0));
}

/** Like `costText`, but in whole currency it is rounded down, so that it stays a lower bound. */
export const boundText = (draft: Draft, bound: number): string =>
  isSingleHour(draft) || Math.abs(bound) < WHOLE_FROM ? costText(draft, bound) : costText(draft, Math.floor(bound), 0);

export const massOf = ({ emissionUnit }: Draft): string => emissionUnit || 't';

export const emissionUnitOf = (draft: Draft): string => totalUnit(draft, massOf(draft));

/** A field's unit, in the scenario's currency and unit of emission. */
export const unitOf = ({ unit }: Labelled, draft: Draft): string | undefined =>
  unit?.replace(/[¤§]/g, (sign) => (sign === '¤' ? currencyOf(draft) : massOf(draft)));

/** An input: whether the unit may run. Whether it does is part of a solution. */
export const isAvailable = ({ online }: DraftUnit, period: number): boolean => valueIn(online ?? true, period);

export const requiresReserve = ({ reserve = 0 }: Scenario): boolean => [reserve].flat().some(Boolean);

/** The most demand of any period; null while none is a number. */
export function peakDemand({ demand }: Draft): number | null {
  const demands = [demand].flat().filter((each) => typeof each === 'number');
  return demands.length > 0 ? Math.max(...demands) : null;
}

export const isRenewable = ({ kind }: DraftUnit): boolean => kind === 'wind' || kind === 'solar';

export const isStorageOrTie = ({ kind }: DraftUnit): boolean => kind === 'storage' || kind === 'tie';

/** Whether the solver decides when some unit runs. */
export const hasCommitment = ({ units }: Draft): boolean => units.some(({ commitment }) => commitment);

/** A deep copy that may be edited, even of a frozen draft. */
export const copyOf = <T extends Draft>(draft: T): T => JSON.parse(JSON.stringify(draft)) as T;
