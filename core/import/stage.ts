// A file's turn in an import of several.
import { z } from 'zod';

/** Each needs what those before it give. */
export const STAGES = ['whole', 'fleet', 'demand', 'update', 'losses'] as const;
export type Stage = (typeof STAGES)[number];

export const turnSchema = z.strictObject({
  /** The file's place among the files as they were given. */
  index: z.int().min(0),
  /** Absent, as are the rest, for a file that comes alone. */
  stage: z.enum(STAGES).optional(),
  /** The labels of a table of units. */
  headings: z.array(z.string()).optional(),
  /** Of a table of periods: whether it has dates, and else its last number. */
  isDated: z.boolean().optional(),
  lastNumber: z.number().optional(),
});
export type Turn = z.infer<typeof turnSchema>;
