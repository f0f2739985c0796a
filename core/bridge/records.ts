// What the app stores, as both main and the window see it.
import { z } from 'zod';
import type { Method, Result, Results } from '../model/result';
import { costUnit, draftSchema, entrySchema, peakDemand, type Draft, type Scenario } from '../model/scenario';
import { draftSettingsSchema, type PsoVariant, type Settings } from '../model/settings';
import type { TracePoint } from '../solvers/search';
import type { Study } from '../studies/study';

/** A scenario and its solver settings as the operator left them, finished or not. */
export const documentSchema = z.strictObject({
  draft: draftSchema,
  settings: draftSettingsSchema,
  /** The dispatch that is being checked, by unit name and then by period. A blank is empty text. */
  setPoints: z.array(z.tuple([z.string(), z.array(entrySchema)])).optional(),
});
export type ScenarioDocument = z.infer<typeof documentSchema>;

export interface StoredScenario extends ScenarioDocument {
  id: number;
}

export interface ScenarioSummary {
  id: number;
  name: string;
  units: number;
  /** The peak, in MW; null while it is not a number. */
  demand: number | null;
}

export function summaryOf(draft: Draft): Omit<ScenarioSummary, 'id'> {
  return { name: draft.name, units: draft.units.length, demand: peakDemand(draft) };
}

/** `interrupted` is a run during which the app stopped. */
export type RunState = 'running' | 'finished' | 'cancelled' | 'interrupted';

/** Work in hand is stored as what it would be if the app stopped now. */
export const storedState = (state: RunState): RunState => (state === 'running' ? 'interrupted' : state);

export interface Run {
  id: number;
  scenarioId: number;
  /** ISO 8601. */
  startedAt: string;
  appVersion: string;
  state: RunState;
  scenario: Scenario;
  /** With the defaults written out, so that the run repeats whatever they become. */
  settings: Settings;
  results: Results;
  /** Why a method has no result. */
  errors: Partial<Record<Method, string>>;
  trace: TracePoint[];
}

export const runTitle = ({ scenario, id }: Run): string => `${scenario.name} - run ${id}`;

export interface RunSummary extends Pick<Run, 'id' | 'scenarioId' | 'startedAt' | 'appVersion' | 'state'> {
  scenarioName: string;
  demand: number | null;
  costUnit: string;
  variant?: PsoVariant;
  seed?: number;
  results: Partial<Record<Method, Pick<Result, 'status' | 'cost'>>>;
}

/** What a run's summary has besides the fields of the run itself. */
export function outlineOf({
  scenario,
  settings,
  results,
}: Run): Omit<RunSummary, keyof Run> & Pick<RunSummary, 'results'> {
  const { name, demand } = summaryOf(scenario);
  return {
    scenarioName: name,
    demand,
    costUnit: costUnit(scenario),
    variant: settings.variant,
    seed: settings.seed,
    results: Object.fromEntries(Object.values(results).map(({ method, status, cost }) => [method, { status, cost }])),
  };
}

export interface StoredStudy extends Study {
  id: number;
  /** Null for an experiment of the thesis. */
  scenarioId: number | null;
}

export interface StudySummary extends Pick<StoredStudy, 'id' | 'scenarioId' | 'startedAt' | 'appVersion' | 'state'> {
  name: string;
  rows: string[];
  done: number;
  total: number;
}

/** What became of a database that was found damaged, or not found. */
export interface Recovery {
  damagedFile?: string;
  backup?: { file: string; madeAt: string };
}
