// What a study is asked: a number of seeded runs for each of several rows of settings.
import { z } from 'zod';
import { FEATURES } from '../model/features';
import { scenarioSchema } from '../model/scenario';
import { explicitSettings, settingsSchema, type Settings } from '../model/settings';
import { SCHAFFER, SCHAFFER_SETTINGS } from './schaffer';

export const STUDY_LIMITS = { runs: 1000, rows: 50 };
export const PRESET_NAMES = ['schaffer-f6', '3-units', '15-units', '15-units-zones'] as const;

export const planSchema = z.strictObject({
  subject: z.union([z.literal(SCHAFFER), scenarioSchema]),
  runs: z.int().min(1).max(STUDY_LIMITS.runs),
  /** With the defaults written out. Run k of each row has the row's seed plus k. */
  rows: z.array(settingsSchema).min(1).max(STUDY_LIMITS.rows),
  preset: z.enum(PRESET_NAMES).optional(),
});
export type Plan = z.infer<typeof planSchema>;
export type Subject = Plan['subject'];

export const VARIED = ['variant', 'stop', 'window'] as const;
export type Varied = { [Name in (typeof VARIED)[number]]?: NonNullable<Settings[Name]>[] };

/** A row for each combination of the varied values. Those that come to the same settings are one. */
export function planOf(subject: Subject, runs: number, given: Settings, varied: Varied): Plan {
  // A study always runs PSO, against Lagrange's optimum.
  const set = Object.entries<unknown>(given).filter(([name, value]) => name !== 'methods' && value !== undefined);
  let rows: Settings[] = [{ ...(subject === SCHAFFER && SCHAFFER_SETTINGS), ...Object.fromEntries(set) }];
  for (const name of VARIED)
    rows = rows.flatMap((row) => varied[name]?.map((value) => ({ ...row, [name]: value })) ?? row);
  const explicit = rows.map((row) => ({
    ...explicitSettings(row),
    ...(subject === SCHAFFER && { penalty: undefined }),
  }));
  return { subject, runs, rows: [...new Map(explicit.map((row) => [JSON.stringify(row), row])).values()] };
}

export const settingsOfRun = ({ rows }: Plan, row: number, run: number): Settings => ({
  ...rows[row],
  seed: ((rows[row].seed ?? 1) + run) % 2 ** 32,
});

export const subjectName = (subject: Subject): string => (subject === SCHAFFER ? 'Schaffer F6' : subject.name);

/** Whether the values of a study's runs may have a shortfall charge in them, and so are not costs. */
export const hasCharges = (subject: Subject): boolean => subject !== SCHAFFER && FEATURES.shortfall.isUsedBy(subject);

const RULE_NAMES = { iterations: 'C0: iterations', 'relative-change': 'C1: relative change', spread: 'C2: spread' };

const differs = ({ rows }: Plan, name: keyof Settings) => new Set(rows.flatMap((row) => row[name] ?? [])).size > 1;

/** Whether the rows differ in their window alone. */
export const isByWindow = (plan: Plan): boolean =>
  !differs(plan, 'variant') && !differs(plan, 'stop') && plan.rows.every(({ window }) => window !== undefined);

/** Each row by what sets it apart from the others. Beside a variant or a rule, `withWindows` adds a window that differs. */
export function rowLabels(plan: Plan, withWindows = true): string[] {
  const [byVariant, byRule] = [differs(plan, 'variant'), differs(plan, 'stop')];
  return plan.rows.map(({ variant, stop = 'relative-change', window }) => {
    const isAlone = !byVariant && !byRule;
    const hasWindow = window !== undefined && (isAlone || (withWindows && differs(plan, 'window')));
    const parts = [
      byVariant && variant,
      (byRule || (isAlone && !hasWindow)) && RULE_NAMES[stop],
      hasWindow && `g = ${window}`,
    ];
    return parts.filter(Boolean).join(', ');
  });
}
