// Everything that passes between the window and main. Main parses each request with its schema here.
import { z } from 'zod';
import { csvOptionsSchema } from '../exports/csv';
import type { Preview } from '../import';
import type { Batch } from '../import/batch';
import { mappingsSchema, type KeptMapping } from '../import/mappings';
import { choicesSchema, PARTS } from '../import/reading';
import type { Given } from '../import/source';
import { turnSchema } from '../import/stage';
import { METHODS, type Method, type Result } from '../model/result';
import type { Revision } from '../model/revision';
import { draftSchema, scenarioSchema } from '../model/scenario';
import { settingsSchema } from '../model/settings';
import type { AcFlow } from '../network/ac-flow';
import type { Derivation } from '../network/losses';
import type { DecimalMark } from '../numbers';
import type { Instructions } from '../report/instructions';
import type { Progress } from '../solvers/solver';
import type { TradeOffPoint } from '../solvers/trade-off';
import type { Alternative } from '../studies/alternatives';
import { forcedSchema } from '../studies/forced';
import { planSchema } from '../studies/plan';
import type { Round } from '../studies/refine';
import type { Frame } from '../studies/schaffer';
import type { StudyProgress } from '../studies/study';
import type { SweepPoint } from '../studies/sweep';
import type { CommandName } from './commands';
import {
  documentSchema,
  typedCellSchema,
  type Recovery,
  type Run,
  type RunSummary,
  type ScenarioSummary,
  type StoredScenario,
  type StoredStudy,
  type StudySummary,
  type TypedCell,
} from './records';

const id = z.int().positive();
const nothing = z.undefined();
const byId = z.strictObject({ id });
const problem = z.strictObject({ scenario: scenarioSchema, settings: settingsSchema });
const file = z.strictObject({ name: z.string(), contents: z.union([z.string(), z.instanceof(Uint8Array)]) });
const given = file.extend({ files: z.array(file).optional() });
const charts = z.array(
  z.strictObject({
    title: z.string(),
    png: z.instanceof(Uint8Array),
    isWide: z.boolean().optional(),
    isOfSolver: z.boolean().optional(),
  }),
);
const toImport = z.strictObject({ given, part: z.enum(PARTS).optional(), choices: choicesSchema });

/** Text leaves the sandbox much faster than thousands of small objects, which are copied one by one. */
const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue('Invalid JSON');
    return z.NEVER;
  }
});

const JOBS = [
  'sweep',
  'alternatives',
  'animation',
  'tradeOff',
  'refine',
  'derive',
  'preview',
  'batch',
  'forced',
  'acFlow',
] as const;
export type Job = (typeof JOBS)[number];

const CHANNELS = {
  'scenario/list': nothing,
  'scenario/open': byId,
  'scenario/get': byId,
  'scenario/issuedFrom': nothing,
  'scenario/create': documentSchema,
  'scenario/save': jsonText.pipe(documentSchema.extend({ id })),
  'scenario/typing': typedCellSchema.nullable(),
  'scenario/delete': byId,
  'scenario/undelete': z.strictObject({ id: id.optional() }),
  'run/start': problem.extend({ scenarioId: id }),
  'run/warmUp': nothing,
  'run/cancel': nothing,
  'run/list': z.strictObject({ scenarioId: id.optional(), limit: z.int().positive() }),
  'run/get': byId,
  'run/instructions': z.strictObject({ id, method: z.enum(METHODS) }),
  'run/issue': z.strictObject({ id, method: z.enum(METHODS), note: z.string().max(2000) }),
  'run/revisions': z.strictObject({ systemId: id.optional(), date: z.string().optional() }),
  'study/start': z.strictObject({ scenarioId: id.nullable(), plan: planSchema }),
  'study/cancel': nothing,
  'study/list': z.strictObject({ limit: z.int().positive() }),
  'study/get': byId,
  'job/sweep': problem.extend({ period: z.int().min(0) }),
  'job/alternatives': problem.extend({ whatIf: z.enum(['outages', 'relaxations']) }),
  'job/forced': problem.extend({ forced: forcedSchema }),
  'job/animation': settingsSchema,
  'job/tradeOff': problem,
  'job/refine': problem,
  'job/derive': scenarioSchema,
  'job/acFlow': jsonText.pipe(
    z.strictObject({
      scenario: scenarioSchema,
      period: z.int().min(0),
      dispatch: z.strictObject({
        outputs: z.array(z.number()),
        on: z.array(z.boolean()).optional(),
        shortfall: z.number().optional(),
      }),
    }),
  ),
  'job/preview': toImport.extend({ draft: draftSchema }),
  'job/batch': z.strictObject({
    files: z.array(toImport).min(1),
    order: z.array(turnSchema).optional(),
    draft: draftSchema,
    mappings: mappingsSchema,
  }),
  'job/stop': z.enum(JOBS),
  'mapping/list': nothing,
  'mapping/save': mappingsSchema,
  'file/launched': nothing,
  'file/openScenario': nothing,
  'file/saveScenario': z.union([documentSchema, draftSchema]),
  'file/openTable': z.enum(['files', 'folder']).optional(),
  'file/saveTemplate': z.enum(PARTS),
  'file/openDropped': z.union([given, z.array(given).min(1)]),
  'file/exportCsv': z.strictObject({ id, method: z.enum(METHODS), options: csvOptionsSchema }),
  'file/exportWorkbook': z.strictObject({ id, method: z.enum(METHODS).optional(), withPso: z.boolean().optional() }),
  'file/exportPdf': z.strictObject({
    id,
    method: z.enum(METHODS).optional(),
    withPso: z.boolean().optional(),
    charts,
  }),
  'file/exportJson': byId,
  'file/exportStudy': z.strictObject({ id, as: z.enum(['workbook', 'summary', 'runs']), options: csvOptionsSchema }),
  'file/exportStudyPdf': z.strictObject({ id, charts }),
  'file/savePng': z.strictObject({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
  'storage/state': nothing,
  'storage/backUp': nothing,
  'storage/restore': nothing,
  'storage/recover': z.strictObject({ restores: z.boolean() }),
  'help/copyDiagnostics': nothing,
  'help/logError': z.string(),
  'clipboard/decimalMark': nothing,
  'clipboard/read': nothing,
  'clipboard/write': z.string(),
};

export type Channel = keyof typeof CHANNELS;
export type Request<C extends Channel> = z.input<(typeof CHANNELS)[C]>;
export type ParsedRequest<C extends Channel> = z.output<(typeof CHANNELS)[C]>;

/** Version 0.1 released the channels of background jobs under other names, which main still answers. */
export const CHANNEL_ALIASES = {
  'errand/sweep': 'job/sweep',
  'errand/alternatives': 'job/alternatives',
  'errand/film': 'job/animation',
  'errand/tradeOff': 'job/tradeOff',
  'errand/refine': 'job/refine',
  'errand/derive': 'job/derive',
  'errand/preview': 'job/preview',
  'errand/stop': 'job/stop',
} as const;
type Aliases = typeof CHANNEL_ALIASES;

const aliased = Object.entries(CHANNEL_ALIASES).map(([alias, channel]) => [alias, CHANNELS[channel]]);

/** The schema of every name that main answers. */
export const REQUESTS = {
  ...CHANNELS,
  ...(Object.fromEntries(aliased) as { [Alias in keyof Aliases]: (typeof CHANNELS)[Aliases[Alias]] }),
  'errand/stop': z.preprocess((job) => (job === 'film' ? 'animation' : job), CHANNELS['job/stop']),
};

/** A file reply is null when the user cancelled the dialog. One that saves gives the file's name. */
export interface Replies {
  'scenario/list': { scenarios: ScenarioSummary[]; lastOpened: number | null; typedCell?: TypedCell };
  'scenario/open': StoredScenario;
  'scenario/get': StoredScenario;
  /** The scenario of each issued run, by the run's id. */
  'scenario/issuedFrom': Record<number, number>;
  'scenario/create': StoredScenario;
  /** Why it is held in memory and not stored yet, or null. */
  'scenario/save': string | null;
  'scenario/typing': void;
  'scenario/delete': void;
  'scenario/undelete': StoredScenario;
  'run/start': Run;
  'run/warmUp': void;
  'run/cancel': void;
  'run/list': RunSummary[];
  'run/get': Run;
  'run/instructions': Instructions;
  'run/issue': Revision;
  'run/revisions': Revision[];
  'study/start': StoredStudy;
  'study/cancel': void;
  'study/list': StudySummary[];
  'study/get': StoredStudy;
  'job/sweep': SweepPoint[];
  'job/alternatives': Alternative[];
  'job/forced': Result;
  'job/animation': Frame[];
  'job/tradeOff': TradeOffPoint[];
  'job/refine': { best?: Round; rounds: number };
  'job/derive': Derivation;
  'job/acFlow': AcFlow;
  'job/preview': Preview;
  'job/batch': Batch;
  'job/stop': void;
  'mapping/list': KeptMapping[];
  'mapping/save': void;
  /** Files that are not all scenario files come back as they are, to be imported. */
  'file/launched': StoredScenario | Given[] | null;
  'file/openScenario': StoredScenario | Given[] | null;
  'file/saveScenario': string | null;
  'file/openTable': Given[];
  'file/saveTemplate': string | null;
  'file/openDropped': StoredScenario | Given[];
  'file/exportCsv': string | null;
  'file/exportWorkbook': string | null;
  'file/exportPdf': string | null;
  'file/exportJson': string | null;
  'file/exportStudy': string | null;
  'file/exportStudyPdf': string | null;
  'file/savePng': string | null;
  'storage/state': { saveError: string | null; recovery?: Recovery };
  'storage/backUp': string | null;
  'storage/restore': void;
  'storage/recover': void;
  'help/copyDiagnostics': void;
  'help/logError': void;
  'clipboard/decimalMark': DecimalMark;
  'clipboard/read': string;
  'clipboard/write': void;
}

export interface LiveProgress extends Progress {
  elapsedMs: number;
  /** [iteration, best value], thinned. */
  convergence: [number, number][];
}

export interface Events {
  'run/progress': { runId: number; method: Method; progress: LiveProgress };
  /** Lagrange's best schedule so far, checked. */
  'run/best': { runId: number; result: Result };
  'run/changed': Run;
  'storage/saveError': string | null;
  'storage/backupFailed': string;
  'study/changed': { study: StoredStudy; progress: StudyProgress };
  'job/progress': { job: Job; done: number };
  'menu/command': CommandName;
  'file/waiting': undefined;
}

/** Errors cross as values, since Electron would wrap a thrown one in its own words. */
export type Reply<T> = { value: T } | { error: string };

export interface Bridge {
  invoke<C extends Channel>(channel: C, request: Request<C>): Promise<Reply<Replies[C]>>;
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): void;
}
