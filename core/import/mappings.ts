// What the operator confirmed about a table, kept for the next one with the same headings.
import { z } from 'zod';
import type { Preview } from '.';
import { choicesSchema, QUESTIONS, type Choices, type Open } from './reading';

const MAX_MAPPINGS = 100;
const TABLES = ['units', 'demand'] as const;
type Table = (typeof TABLES)[number];

const mappingSchema = z.strictObject({ part: z.enum(TABLES), headings: z.array(z.string()), choices: choicesSchema });
export type KeptMapping = z.infer<typeof mappingSchema>;

/** The latest first. */
export const mappingsSchema = z.array(mappingSchema).max(MAX_MAPPINGS);

const COLUMN_CHOICES: Record<Table, (keyof Choices)[]> = {
  units: ['columnRoles', 'sameAs'],
  demand: ['demandColumns', 'region'],
};
const LAYOUT_QUESTIONS = (Object.keys(QUESTIONS) as Open[]).filter((name) => QUESTIONS[name].isOfLayout);
/** The same table may be saved on another computer, so what its cells show counts for more than an earlier answer. */
const SHOWN_BY_CELLS: (keyof Choices)[] = ['decimal', 'dateOrder'];

export const choicesWhere = (choices: Choices, isKept: (name: keyof Choices) => boolean): Choices =>
  Object.fromEntries(
    Object.entries<unknown>(choices).filter(([name, value]) => value !== undefined && isKept(name as keyof Choices)),
  );

/** A column without a heading has its number for a label, which any other table could have too. */
function headedTables(preview: Preview): Omit<KeptMapping, 'choices'>[] {
  return TABLES.flatMap((part) => {
    const headings = preview[part]?.headings ?? [];
    return headings.some((label) => !/^#\d+$/.test(label)) ? { part, headings } : [];
  });
}

const isOf = (preview: Preview) => {
  const keys = headedTables(preview).map(({ part, headings }) => JSON.stringify([part, headings]));
  return ({ part, headings }: KeptMapping) => keys.includes(JSON.stringify([part, headings]));
};

export const withoutMappingsOf = (mappings: KeptMapping[], preview: Preview): KeptMapping[] =>
  mappings.filter((mapping) => !isOf(preview)(mapping));

/** After an import with these choices. An earlier answer that this table did not need is kept. */
export function withMappingsOf(mappings: KeptMapping[], preview: Preview, choices: Choices): KeptMapping[] {
  const earlier = mappings.filter(isOf(preview));
  const confirmed = headedTables(preview).flatMap((table) => {
    const names = [...COLUMN_CHOICES[table.part], ...LAYOUT_QUESTIONS];
    const kept = {
      ...earlier.find(({ part }) => part === table.part)?.choices,
      ...choicesWhere(choices, (name) => names.includes(name)),
    };
    return Object.keys(kept).length > 0 ? { ...table, choices: kept } : [];
  });
  return [...confirmed, ...withoutMappingsOf(mappings, preview)].slice(0, MAX_MAPPINGS);
}

/** The remembered choices that bear on a preview, less those that it was made with. */
export function recalledFor(mappings: KeptMapping[], preview: Preview, given: Choices): Choices {
  const kept = mappings.filter(isOf(preview)).reduce<Choices>((all, { choices }) => ({ ...all, ...choices }), {});
  return choicesWhere(kept, (name) => {
    const question = preview.questions.find(({ choice }) => choice === name);
    if (given[name] !== undefined) return false;
    if (name === 'region') return question !== undefined && String(kept.region) in question.answers;
    if (SHOWN_BY_CELLS.includes(name)) return question !== undefined && !question.answer;
    return !(name in QUESTIONS) || question !== undefined;
  });
}
