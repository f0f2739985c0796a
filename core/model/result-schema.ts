// A result, as the command line prints it and the database keeps it. docs/file-formats.md gives each field's meaning.
import { z } from 'zod';
import { METHODS, PSO_VARIANTS, STOPPING_RULES, type Method } from './settings';

/** JSON has null for a number that is not finite. */
export const computedNumber = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN);
const orNull = z.number().nullable();

export const POSITIONS = {
  marginal: 'Marginal',
  maximum: 'At maximum',
  minimum: 'At minimum',
  'zone-edge': 'Zone edge',
  'ramp-up': 'Ramp-limited (up)',
  'ramp-down': 'Ramp-limited (down)',
  'ramp-ahead': 'Ramp-limited (next period)',
  reserve: 'Holding reserve',
  'valve-point': 'Valve point',
  breakpoint: 'Breakpoint',
  fixed: 'Fixed output',
  offline: 'Offline',
  off: 'Off',
  'start-limit': 'At start limit',
  'stop-limit': 'At stop limit',
  budget: 'Using its budget',
  storage: 'Shifting energy',
} as const;

/** Why a unit with commitment is on, or off. */
export const COMMITMENT_REASONS = {
  economic: 'Economic',
  demand: 'Needed for demand',
  reserve: 'Needed for reserve',
  'min-up': 'Minimum up time',
  'min-down': 'Minimum down time',
  'stop-limit': 'Ramping down to stop',
  ramp: 'Ramping up for later',
  'start-limit': 'Start limit below minimum',
  budget: 'Energy budget',
  'emission-cap': 'Emission cap',
  lines: 'Line limits',
  'must-run': 'Must run',
  outage: 'Outage',
} as const;

export type CommitmentReason = keyof typeof COMMITMENT_REASONS;

export type Position = keyof typeof POSITIONS;

const conditionsSchema = z.strictObject({
  name: z.string(),
  position: z.enum(Object.keys(POSITIONS) as Position[]),
  /** dCost/dP per MWh, with any charge on emission and the value of any water or stored energy. At a kink, the slope between the two sides that comes nearest to the price. */
  incrementalCost: orNull,
  /** At a valve point or breakpoint: the slope below it and the slope above it. */
  slopes: z.tuple([computedNumber, computedNumber]).optional(),
  /** 1 / (1 − ∂losses/∂P). */
  penaltyFactor: orNull,
  /**
   * The shadow price of the unit's limit, λ / penalty factor + congestion − incremental cost: what easing it by 1 MW would save per
   * hour. Positive where the unit is held down, negative where it is held up, zero where nothing holds it.
   */
  limitMultiplier: orNull,
  commitment: z.enum(Object.keys(COMMITMENT_REASONS) as CommitmentReason[]).optional(),
  /** For a unit with a budget: what one more MWh of it would save. Negative where the least energy holds it up. */
  budgetValue: orNull.optional(),
  /** For storage: what one more MWh in it during the period would save. */
  storedValue: orNull.optional(),
  /** With line limits: the price at its bus less the period's price. */
  congestion: orNull.optional(),
});
export type UnitConditions = z.infer<typeof conditionsSchema>;

/** Branches and units go by their places in the scenario's lists, from 0. */
const limitedFlowSchema = z.strictObject({
  branch: z.int(),
  /** The branch after whose loss it has this flow. Its limit is then the emergency limit. */
  outage: z.int().optional(),
  flow: z.number(),
  limit: z.number(),
});

/** Its period is counted from 1. */
const overloadSchema = limitedFlowSchema.extend({ period: z.int() });
export type Overload = z.infer<typeof overloadSchema>;

/** A line limit that a schedule uses in full. */
const bindingLineSchema = limitedFlowSchema.extend({
  /** Per MWh: what more of the limit saves, if any that fill with it rise too. Null in a period without a price. */
  shadowPrice: orNull,
  /** The units that it moves from where they would be without line limits, the largest move first. */
  moves: z.array(z.strictObject({ unit: z.int(), mw: z.number() })).optional(),
});
export type BindingLine = z.infer<typeof bindingLineSchema>;

/** What line limits add to the objective. */
const lineCostsSchema = z.strictObject({
  /** Of the normal limits, over none. */
  congestion: z.number(),
  /** Of N-1, over the normal limits. */
  security: z.number().optional(),
  /** How far either may be off, by the gaps of the schedules that were compared. Null where one was not proven. */
  within: orNull,
});
export type LineCosts = z.infer<typeof lineCostsSchema>;

const periodSchema = z.strictObject({
  demand: computedNumber,
  losses: computedNumber,
  /** λ, the marginal cost per MWh of demand; null where it is not defined. */
  price: orNull,
  /** In a period that requires reserve: the marginal cost of holding one more MW for an hour. */
  reservePrice: orNull.optional(),
  outputs: z.array(z.number()),
  on: z.array(z.boolean()).optional(),
  shortfall: z.number().optional(),
  reserveShortfall: z.number().optional(),
  /** MWh in each unit at the period's end; null for one that stores none. */
  stored: z.array(orNull).optional(),
  /** MW on each branch. */
  flows: z.array(z.number()).optional(),
  /** Under N-1, for each branch: its largest flow after the loss of another, and the place of that other. */
  outageFlows: z.array(orNull).optional(),
  worstOutages: z.array(z.int().nullable()).optional(),
  /** With line limits: the price at each bus. `price` is its energy part, and the rest is congestion. */
  busPrices: z.array(orNull).optional(),
  bindingLines: z.array(bindingLineSchema).optional(),
  /** Where any unit has fuel segments: each unit's fuel, or null. */
  fuels: z.array(z.string().nullable()).optional(),
  units: z.array(conditionsSchema).optional(),
});
export type PeriodResult = z.infer<typeof periodSchema>;

const violationSchema = z.strictObject({
  kind: z.enum([
    'balance',
    'limit',
    'offline',
    'commitment',
    'zone',
    'ramp',
    'reserve',
    'shortfall',
    'emission-cap',
    'storage',
    'energy',
    'line',
  ]),
  /** In MW, in MWh for storage and energy, or in emission units for the cap. For a unit that is wrongly on or off, its maximum. */
  size: computedNumber,
  unit: z.string().optional(),
  /** For a line: the overloaded branch, and the one whose loss overloads it. */
  branch: z.string().optional(),
  outage: z.string().optional(),
  /** Counted from 1. */
  period: z.int().optional(),
  text: z.string(),
});
export type Violation = z.infer<typeof violationSchema>;

/** A `reason` says why the status is not a better one; a `notice` is about the input. */
const messageSchema = z.strictObject({ kind: z.enum(['reason', 'notice']), text: z.string() });
export type Message = z.infer<typeof messageSchema>;

/** `interrupted` is the best that a solver had sent out when its process or the app stopped. */
const INTERRUPTIONS = ['time-limit', 'cancelled', 'interrupted'] as const;
export type Interruption = (typeof INTERRUPTIONS)[number];

export const swarmEndingSchema = z.enum([...STOPPING_RULES, 'work-limit', ...INTERRUPTIONS]);

export const spreadSchema = z.strictObject({ least: computedNumber, mean: computedNumber, most: computedNumber });
export type Spread = z.infer<typeof spreadSchema>;

/** The parts of a cost. Sales are negative. */
const costsSchema = z.strictObject({
  running: computedNumber,
  fuel: computedNumber,
  starts: computedNumber,
  stops: computedNumber,
  wear: computedNumber,
  purchases: computedNumber,
  sales: computedNumber,
});
export type Costs = z.infer<typeof costsSchema>;

export const resultSchema = z.strictObject({
  /**
   * optimal: proven by a lower bound. feasible: passes the check, with no proof.
   * infeasible: proven impossible. failed: nothing found passes the check.
   */
  status: z.enum(['optimal', 'feasible', 'infeasible', 'failed']),
  method: z.enum(METHODS),
  cost: orNull,
  costs: costsSchema.optional(),
  lineCosts: lineCostsSchema.optional(),
  /** Under N-1: the branches whose loss would split the network. */
  skippedOutages: z.array(z.string()).optional(),
  emission: orNull,
  objective: orNull,
  lowerBound: orNull,
  elapsedMs: z.number(),
  periods: z.array(periodSchema),
  lagrange: z
    .strictObject({
      nodes: z.number(),
      stoppedBy: z.enum(['exhausted', 'gap', ...INTERRUPTIONS]),
      /** Absent for the product's own solvers. */
      engine: z.literal('highs').optional(),
      /** When infeasible: the fields that would give the scenario a schedule, if they were set. */
      remedy: z.array(z.enum(['shortfallPrice', 'reserveShortfallPrice'])).optional(),
      /** When infeasible: the most MW that any period lacks, in the schedule that breaks the rules least. */
      lacking: z.strictObject({ shortfall: z.number(), reserveShortfall: z.number() }).optional(),
      /** When infeasible: the flows above their limits, in the schedule that passes them least. */
      overloads: z.array(overloadSchema).optional(),
      /** What one more unit of emission under the cap would save. */
      capPrice: orNull.optional(),
      /** For a demand in a gap that zones leave: the nearest that can be met on either side. */
      nearestDemands: z.tuple([computedNumber, computedNumber]).optional(),
    })
    .optional(),
  pso: z
    .strictObject({
      variant: z.enum(PSO_VARIANTS),
      seed: z.number(),
      iterations: z.number(),
      evaluations: z.number(),
      stoppedBy: swarmEndingSchema,
      /** How far the other particles' best values are above the swarm's, penalty included. */
      spread: spreadSchema.optional(),
    })
    .optional(),
  violations: z.array(violationSchema).optional(),
  /** When infeasible: the path in the scenario of the input to look at first. */
  cause: z
    .array(z.union([z.string(), z.number()]))
    .readonly()
    .optional(),
  messages: z.array(messageSchema),
});
export type Result = z.infer<typeof resultSchema>;

/** A method that was left out, or has not ended, has none. */
export type Results = Partial<Record<Method, Result>>;
