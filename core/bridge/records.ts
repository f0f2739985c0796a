// What the app stores, as both main and the window see it.
import { z } from 'zod';
import { periodStart } from '../model/clock';
import { dailyInputSchema } from '../model/daily-inputs';
import { resultSchema } from '../model/result-schema';
import type { Revision } from '../model/revision';
import {
  costUnit,
  currencyOf,
  draftSchema,
  entrySchema,
  isSingleHour,
  peakDemand,
  scenarioSchema,
  type Draft,
} from '../model/scenario';
import { draftSettingsSchema, METHODS, methodsOf, settingsSchema } from '../model/settings';
import { standingOf } from '../report/status';
import { tracePointSchema } from '../solvers/solver';
import { planSchema } from '../studies/plan';
import { findingsSchema, type Study } from '../studies/study';
import { PAGES } from './routes';

const scheduleSchema = z.strictObject({ runId: z.int(), method: z.enum(METHODS) });

/** What ties a scenario to the other days of its system. */
export const dayLinkSchema = z.strictObject({
  /** The scenario that the system's first day was planned from. */
  systemId: z.int(),
  /** For a re-dispatch: the schedule that it follows, and that schedule's operating day if it has one. */
  after: scheduleSchema.extend({ date: z.string().optional() }).optional(),
  /** For a planned day: the inputs that were copies and have not been confirmed, and the day that they are of. */
  copies: z.array(dailyInputSchema).optional(),
  copiedFrom: z.string().optional(),
  /** For a planned day: the schedule that its initial state was taken from, or kept in spite of. */
  stateFrom: scheduleSchema.optional(),
});
export type DayLink = z.infer<typeof dayLinkSchema>;

/** A scenario and its solver settings as the operator left them, finished or not. */
export const documentSchema = z.strictObject({
  draft: draftSchema,
  settings: draftSettingsSchema,
  /** The dispatch that is being checked, by unit name and then by period. A blank is empty text. */
  setPoints: z.array(z.tuple([z.string(), z.array(entrySchema)])).optional(),
  day: dayLinkSchema.optional(),
});
export type ScenarioDocument = z.infer<typeof documentSchema>;

export interface StoredScenario extends ScenarioDocument {
  id: number;
}

export type OperatingDay = Pick<Revision, 'systemId' | 'date'>;

const dateOf = (draft: Draft, day?: DayLink) => day?.after?.date ?? periodStart(draft, 0)?.slice(0, 10);

/** Undefined while the scenario has no start. One that was planned from no other is its own system. */
export function operatingDayOf({ id, draft, day }: StoredScenario): OperatingDay | undefined {
  const date = dateOf(draft, day);
  return date === undefined ? undefined : { systemId: day?.systemId ?? id, date };
}

/** A grid's cell that is being typed in. It is kept until it is closed, so that it opens again after a crash. */
export const typedCellSchema = z.strictObject({
  scenarioId: z.number(),
  page: z.enum(PAGES),
  /** The grid's label. */
  grid: z.string(),
  row: z.int().min(0),
  column: z.int().min(0),
  text: z.string(),
});
export type TypedCell = z.infer<typeof typedCellSchema>;

export const scenarioOutlineSchema = z.object({
  name: z.string(),
  units: z.number(),
  /** The peak, in MW; null while it is not a number. */
  demand: z.number().nullable(),
  systemId: z.number().optional(),
  /** Its operating day. */
  date: z.string().optional(),
  /** For a re-dispatch: the clock time that it starts at, or empty text where periods are only numbered. */
  from: z.string().optional(),
});
export type ScenarioSummary = z.infer<typeof scenarioOutlineSchema> & { id: number };

export function summaryOf(draft: Draft, day?: DayLink): Omit<ScenarioSummary, 'id'> {
  const from = day?.after && (periodStart(draft, 0)?.slice(11, 16) ?? '');
  const place = { systemId: day?.systemId, date: dateOf(draft, day), from };
  return { name: draft.name, units: draft.units.length, demand: peakDemand(draft), ...place };
}

/** `interrupted` is a run during which the app stopped. */
export type RunState = 'running' | 'finished' | 'cancelled' | 'interrupted';

/** Work that is going is stored as what it would be if the app stopped now. */
export const storedState = (state: RunState): RunState => (state === 'running' ? 'interrupted' : state);

export const runDetailsSchema = z.strictObject({
  scenario: scenarioSchema,
  /** With the defaults written out, so that the run repeats whatever they become. */
  settings: settingsSchema,
  results: z.partialRecord(z.enum(METHODS), resultSchema),
  /** Why a method did not run to its end. */
  errors: z.partialRecord(z.enum(METHODS), z.string()),
  trace: z.array(tracePointSchema),
});

export interface RunHead {
  id: number;
  scenarioId: number;
  /** ISO 8601. */
  startedAt: string;
  appVersion: string;
  state: RunState;
}

export type Run = RunHead & z.infer<typeof runDetailsSchema>;

export const runTitle = ({ scenario, id }: Run): string => `${scenario.name} - run ${id}`;

/** What the history's list shows of a run, besides its head. */
export const runOutlineSchema = z.object({
  scenarioName: z.string(),
  demand: z.number().nullable(),
  costUnit: z.string(),
  /** Where the costs are amounts, not rates. */
  currency: z.string().optional(),
  ...settingsSchema.pick({ methods: true, variant: true, seed: true }).shape,
  results: z.partialRecord(
    z.enum(METHODS),
    resultSchema
      .pick({ status: true, cost: true })
      .extend({ stoppedBy: z.string().optional(), gap: z.number().nullish(), isShort: z.boolean().optional() }),
  ),
});
export type RunSummary = RunHead & z.infer<typeof runOutlineSchema>;

export function outlineOf({ scenario, settings, results }: Run): z.infer<typeof runOutlineSchema> {
  const { methods, variant, seed } = settings;
  return {
    scenarioName: scenario.name,
    demand: peakDemand(scenario),
    costUnit: costUnit(scenario),
    currency: isSingleHour(scenario) ? undefined : currencyOf(scenario),
    methods,
    ...(methodsOf(settings).includes('pso') && { variant, seed }),
    results: Object.fromEntries(
      Object.values(results).map((result) => [
        result.method,
        { ...standingOf(result), stoppedBy: (result.lagrange ?? result.pso)?.stoppedBy },
      ]),
    ),
  };
}

export interface StoredStudy extends Study {
  id: number;
  /** Null for an experiment of the thesis. */
  scenarioId: number | null;
}

export type StudyHead = Pick<StoredStudy, keyof RunHead>;

export const studyDetailsSchema = z.strictObject({ plan: planSchema, findings: findingsSchema });

export const studyOutlineSchema = z.object({
  name: z.string(),
  rows: z.array(z.string()),
  done: z.number(),
  total: z.number(),
});
export type StudySummary = StudyHead & z.infer<typeof studyOutlineSchema>;

/** What became of a database that was found damaged, or not found. */
export const recoverySchema = z.object({
  damagedFile: z.string().optional(),
  backup: z.object({ file: z.string(), madeAt: z.string() }).optional(),
});
export type Recovery = z.infer<typeof recoverySchema>;
