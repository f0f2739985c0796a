// The scenario file, version 1. docs/file-formats.md gives each field's meaning.
import { z } from 'zod';

// zod would otherwise compile parsers with `new Function`, which the window's content security policy forbids.
z.config({ jitless: true });

export const SCENARIO_FORMAT = 'dispatch-scenario';
export const SCENARIO_VERSION = 1;
export const UNIT_KINDS = ['thermal', 'hydro', 'wind', 'solar'] as const;

/** Far beyond any real figure, and small enough that products of figures cannot overflow. */
export const LARGEST_NUMBER = 1e12;

/** One value for all periods, or a list with one per period. */
export type Series<T> = T | T[];

const series = <T extends z.ZodType>(value: T) => z.union([value, z.array(value)]);

const figure = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);

/** Kept only to derive the losses from. It is never edited, so a draft holds it as numbers too. */
const networkSchema = z.strictObject({
  baseMva: figure.positive(),
  buses: z.array(
    z.strictObject({
      id: figure,
      type: z.enum(['load', 'voltage', 'reference']),
      pd: figure,
      qd: figure,
      gs: figure,
      bs: figure,
      vm: figure,
      va: figure,
    }),
  ),
  branches: z.array(
    z.strictObject({ from: figure, to: figure, r: figure, x: figure, b: figure, ratio: figure, shift: figure }),
  ),
});
export type BusNetwork = z.infer<typeof networkSchema>;

function schemasOf<N extends z.ZodType>(number: N) {
  const optional = number.optional();
  const pair = z.tuple([number, number]);
  const terms = {
    quadratic: optional,
    linear: optional,
    constant: optional,
    valve: z.strictObject({ amplitude: optional, frequency: optional }).optional(),
  };
  const unit = z.strictObject({
    name: z.string(),
    kind: z.enum(UNIT_KINDS).optional(),
    pMin: number,
    pMax: number,
    // The three cost forms share one object; validation sees to it that a unit uses only one.
    cost: z.strictObject({
      ...terms,
      segments: z
        .array(z.strictObject({ upTo: number, ...terms, fuel: z.union([z.string(), z.number()]).optional() }))
        .optional(),
      points: z.array(pair).optional(),
    }),
    zones: z.array(pair).optional(),
    ramp: z.strictObject({ up: optional, down: optional, initial: optional }).optional(),
    online: series(z.boolean()).optional(),
    capacity: series(number).optional(),
    reserveMax: optional,
    terminal: z.strictObject({ bus: optional, mw: optional, mvar: optional, voltage: optional }).optional(),
    emission: z
      .strictObject({
        quadratic: optional,
        linear: optional,
        constant: optional,
        expScale: optional,
        expRate: optional,
      })
      .optional(),
  });
  const scenario = z.strictObject({
    format: z.literal(SCENARIO_FORMAT),
    version: z.literal(SCENARIO_VERSION),
    name: z.string(),
    source: z.string().optional(),
    currency: z.string().optional(),
    demand: series(number),
    periodMinutes: optional,
    start: z.string().optional(),
    timeZone: z.string().optional(),
    reserve: series(number).optional(),
    emissionPrice: optional,
    emissionCap: optional,
    emissionUnit: z.string().optional(),
    units: z.array(unit),
    losses: z
      .strictObject({ baseMva: optional, B: z.array(z.array(number)), B0: z.array(number).optional(), B00: optional })
      .optional(),
    network: networkSchema.optional(),
  });
  return { unit, scenario };
}

export const { unit: unitSchema, scenario: scenarioSchema } = schemasOf(figure);

export type Scenario = z.infer<typeof scenarioSchema>;
export type Unit = Scenario['units'][number];
export type Losses = NonNullable<Scenario['losses']>;

/** What a number field holds while it is edited: a number, or text that is not one yet. */
export const entrySchema = z.union([z.number(), z.string()]);
export type Entry = z.infer<typeof entrySchema>;

/** A scenario as the editor keeps it, so that half-finished work can be stored. Every scenario is a draft. */
export const draftSchema = schemasOf(entrySchema).scenario;
export type Draft = z.infer<typeof draftSchema>;
export type DraftUnit = Draft['units'][number];
export type DraftLosses = NonNullable<Draft['losses']>;

export function valueIn<T>(values: Series<T>, period: number): T {
  return Array.isArray(values) ? values[period] : values;
}

export const periodCount = ({ demand }: Pick<Draft, 'demand'>): number => (Array.isArray(demand) ? demand.length : 1);

export const periodHours = ({ periodMinutes }: Scenario): number => (periodMinutes ?? 60) / 60;

export const currencyOf = ({ currency }: Draft): string => currency || '$';

/** The unit of a total over the horizon: a rate for a single hour, otherwise an amount. */
function totalUnit(draft: Draft, amount: string): string {
  return periodCount(draft) === 1 && (draft.periodMinutes ?? 60) === 60 ? `${amount}/h` : amount;
}

export const costUnit = (draft: Draft): string => totalUnit(draft, currencyOf(draft));

export const massOf = ({ emissionUnit }: Draft): string => emissionUnit || 't';

export const emissionUnitOf = (draft: Draft): string => totalUnit(draft, massOf(draft));

/** An input: whether the unit may run. Whether it does is part of a solution. */
export const isAvailable = ({ online }: DraftUnit, period: number): boolean => valueIn(online ?? true, period);

export const isRenewable = ({ kind }: DraftUnit): boolean => kind === 'wind' || kind === 'solar';
