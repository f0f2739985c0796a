// Solver settings: their limits, defaults and one-line explanations, for the window and the command line alike.
import { z } from 'zod';
import type { Labelled } from './fields';
import { enforcesLines } from './lines/branches';
import { notice, type Problem } from './problem';
import { entrySchema, hasCommitment, LARGEST_NUMBER, type Draft } from './scenario';
import { shapeProblems } from './validation/shape';

export const METHODS = ['lagrange', 'pso'] as const;
export type Method = (typeof METHODS)[number];

export const PSO_VARIANTS = ['repair', 'original', 'inertia', 'constriction'] as const;
export const STOPPING_RULES = ['relative-change', 'spread', 'iterations'] as const;
export type PsoVariant = (typeof PSO_VARIANTS)[number];
export type StoppingRule = (typeof STOPPING_RULES)[number];

const LARGEST_SEED = 2 ** 32 - 1;
export const LAGRANGE_TIME_LIMIT = 30;
/** In percent. */
export const DEFAULT_GAP = 0.01;

/** Line limits alone add no on and off decisions, so they are no reason to stop short of the proof. */
export const defaultGap = (draft: Draft): number => (enforcesLines(draft) && !hasCommitment(draft) ? 0 : DEFAULT_GAP);

const positive = z.number().positive().max(LARGEST_NUMBER);
const weight = z.number().min(0).max(100);
const numbers = {
  timeLimit: positive,
  gap: z.number().min(0).max(100),
  seed: z.int().min(0).max(LARGEST_SEED),
  particles: z.int().min(2).max(10_000),
  cognitive: weight,
  social: weight,
  vmax: positive,
  penalty: positive,
  window: z.int().min(1),
  tolerance: positive,
  maxIterations: z.int().min(1),
};
const choices = { methods: z.enum(['both', ...METHODS]), variant: z.enum(PSO_VARIANTS), stop: z.enum(STOPPING_RULES) };

/** A setting that is absent takes its default. */
export const settingsSchema = z.strictObject({ ...choices, ...numbers }).partial();
export type Settings = z.infer<typeof settingsSchema>;
export type NumberSetting = keyof typeof numbers;

const entries = Object.fromEntries(Object.keys(numbers).map((name) => [name, entrySchema]));
export const draftSettingsSchema = z
  .strictObject({ ...choices, ...(entries as Record<NumberSetting, typeof entrySchema>) })
  .partial();
export type DraftSettings = z.infer<typeof draftSettingsSchema>;

/** `export` is the heading in files, where that is not the label. */
export const SETTING_FIELDS: Record<keyof Settings, Labelled & { export?: string }> = {
  methods: { label: 'Methods', meaning: 'Both side by side, or one alone' },
  timeLimit: {
    label: 'Time limit',
    unit: 's',
    meaning: `Stops with the best dispatch so far. Unless set: ${LAGRANGE_TIME_LIMIT} s for Lagrange, and a work limit for PSO on a day`,
  },
  gap: {
    label: 'Gap',
    unit: '%',
    meaning: 'Ends a search with on and off decisions once it is proven within this; 0 asks for the proof',
  },
  variant: { label: 'Variant', meaning: 'How the swarm moves and keeps to the constraints' },
  seed: { label: 'Seed', meaning: 'The same seed repeats a run exactly' },
  particles: { label: 'Particles', meaning: 'Dispatches tried in each iteration; more search wider and take longer' },
  cognitive: { label: 'Cognitive weight φ1', meaning: 'The pull towards the best dispatch that the particle has seen' },
  social: { label: 'Social weight φ2', meaning: 'The pull towards the best dispatch that its neighbours have seen' },
  vmax: {
    label: 'Max velocity',
    export: 'Greatest step',
    unit: 'MW',
    meaning: 'The farthest a particle moves in one iteration (vmax)',
  },
  penalty: {
    label: 'Penalty',
    unit: '¤/MWh',
    meaning: 'Charged on imbalance during the search; keep it above the price',
  },
  stop: { label: 'Stopping rule', meaning: 'When the swarm counts as settled' },
  window: { label: 'Window g', meaning: 'Iterations between two looks at the best cost' },
  tolerance: { label: 'Tolerance', meaning: 'The relative change, or the spread in MW, that counts as settled' },
  maxIterations: { label: 'Max iterations', export: 'Most iterations', meaning: 'The run ends here under every rule' },
};

export const settingHeading = (name: keyof Settings): string =>
  SETTING_FIELDS[name].export ?? SETTING_FIELDS[name].label;

export const VARIANT_MEANINGS: Record<PsoVariant, string> = {
  repair: 'Moves every particle onto a feasible dispatch, then improves it by exchanges between units',
  original: 'As in the 2016 thesis: no inertia, and a penalty that may leave the balance off',
  inertia: "Shi and Eberhart's: a weight on the velocity that falls from 0.9 to 0.4, and a penalty",
  constriction: "Clerc's: a factor from φ1 + φ2 that damps every step, and a penalty",
};

export const RULE_MEANINGS: Record<StoppingRule, string> = {
  'relative-change': 'The best cost changed by less than the tolerance over the last window',
  spread: "The particles' best dispatches all lie within the tolerance of each other",
  iterations: 'A fixed number of iterations is done',
};

/** Without a `penalty`, a variant that needs one takes it from the cost curves. */
export type PsoSettings = Required<Omit<Settings, 'methods' | 'timeLimit' | 'gap' | 'penalty'>> &
  Pick<Settings, 'penalty'>;

const COMMON_DEFAULTS = { seed: 1, stop: 'relative-change', tolerance: 1e-6 } as const;

/** Those of `original` are the thesis's for its 15-unit system. */
const VARIANT_DEFAULTS = {
  repair: { particles: 30, cognitive: 1.5, social: 1.5, vmax: Infinity, window: 100, maxIterations: 10_000 },
  original: { particles: 100, cognitive: 2, social: 2, vmax: 5, penalty: 50, window: 2000, maxIterations: 20_000_000 },
  inertia: { particles: 100, cognitive: 2, social: 2, vmax: Infinity, window: 1000, maxIterations: 100_000 },
  constriction: { particles: 100, cognitive: 2.05, social: 2.05, vmax: Infinity, window: 500, maxIterations: 100_000 },
} satisfies Record<PsoVariant, Partial<PsoSettings>>;

/** Under the `iterations` rule the cap is the length of the run, where 20 million would be no default. */
const FIXED_ITERATIONS = 3000;

export function psoDefaults({ variant = 'repair', stop }: Pick<Settings, 'variant' | 'stop'>): PsoSettings {
  const fixedCount = stop === 'iterations' && { maxIterations: FIXED_ITERATIONS };
  return { variant, ...COMMON_DEFAULTS, ...VARIANT_DEFAULTS[variant], ...fixedCount };
}

export function psoSettings(settings: Settings): PsoSettings {
  const given = Object.entries<unknown>(settings).filter(([, value]) => value !== undefined);
  return { ...psoDefaults(settings), ...Object.fromEntries(given) };
}

/** Why a setting plays no part under the chosen variant and rule, if it does not. */
export function whyUnused(name: keyof Settings, choice: Pick<Settings, 'variant' | 'stop'>): string | undefined {
  const { variant = 'repair', stop = 'relative-change' } = choice;
  if (name === 'penalty' && variant === 'repair') return 'The repair variant needs no penalty';
  if (name === 'window' && stop !== 'relative-change') return `The ${stop} rule has no window`;
  if (name === 'tolerance' && stop === 'iterations') return 'The iterations rule has no tolerance';
  return undefined;
}

/** Every setting that plays a part, with its default written out. */
export function explicitSettings(settings: Settings): Settings {
  const all = Object.entries({ ...settings, ...psoSettings(settings) });
  return Object.fromEntries(
    all.filter(([name, value]) => value !== Infinity && !whyUnused(name as keyof Settings, settings)),
  );
}

/** Those that differ from their defaults, which for most depend on the variant and the rule. */
export function changedSettings(settings: Settings, gap = DEFAULT_GAP): Settings {
  const defaults: Settings = {
    ...psoDefaults(settings),
    ...COMMON_DEFAULTS,
    methods: 'both',
    variant: 'repair',
    gap,
  };
  const changed = Object.entries<unknown>(settings).filter(
    ([name, value]) => value !== undefined && value !== defaults[name as keyof Settings],
  );
  return Object.fromEntries(changed);
}

export const methodsOf = ({ methods = 'both' }: Pick<Settings, 'methods'>): Method[] =>
  methods === 'both' ? [...METHODS] : [methods];

/** As a run keeps them, so that it repeats whatever the defaults become. */
export const runSettings = (settings: Settings): Settings =>
  methodsOf(settings).includes('pso') ? { methods: 'both', ...explicitSettings(settings) } : settings;

export function validateSettings(input: unknown): { settings?: Settings; problems: Problem[] } {
  const { data: settings, error } = settingsSchema.safeParse(input);
  if (!settings) return { problems: shapeProblems(error, settingsSchema, input) };
  const problems = (Object.keys(settings) as (keyof Settings)[]).flatMap((name) => {
    const reason = settings[name] !== undefined && whyUnused(name, settings);
    return reason ? [notice([name], `${reason}, so this has no effect.`)] : [];
  });
  return { settings, problems };
}
