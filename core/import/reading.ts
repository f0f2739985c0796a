// What an import is told, and what it has to say: notices, errors, and questions that it cannot settle.
import { z } from 'zod';
import { DEMAND_CHOICES, DEMAND_QUESTIONS } from './demand/choices';
import { FILE_CHOICES, FILE_QUESTIONS } from './file-choices';
import type { Questions } from './question';
import { UNIT_CHOICES, UNIT_QUESTIONS } from './units/choices';

export const PARTS = ['units', 'demand', 'losses'] as const;
export type Part = (typeof PARTS)[number];

/** The readings that may be open. */
export const QUESTIONS = {
  decimal: {
    answers: { point: 'A decimal point: 1,250.5', comma: 'A decimal comma: 1.250,5' },
    help: 'The decimal mark, where 1,250 could be read two ways',
    isOfLayout: true,
  },
  ...UNIT_QUESTIONS,
  ...DEMAND_QUESTIONS,
  ...FILE_QUESTIONS,
} as const satisfies Questions;
export type Open = keyof typeof QUESTIONS;
export type Answer<K extends Open> = keyof (typeof QUESTIONS)[K]['answers'] & string;

const ANSWERS = Object.fromEntries(
  Object.entries(QUESTIONS).map(([name, { answers }]) => [name, z.enum(Object.keys(answers))]),
) as unknown as { [K in Open]: z.ZodType<Answer<K>, Answer<K>> };

export const choicesSchema = z
  .strictObject({
    ...ANSWERS,
    ...UNIT_CHOICES,
    ...DEMAND_CHOICES,
    ...FILE_CHOICES,
    sheets: z.partialRecord(z.enum(PARTS), z.string()),
    /** Whether to keep all that version 2 can hold. */
    full: z.boolean(),
  })
  .partial();
export type Choices = z.infer<typeof choicesSchema>;

export interface Question {
  choice: Open | 'region';
  text: string;
  /** Each answer, with its words. */
  answers: Record<string, string>;
  /** Where it is about names that the scenario lacks: those, and the scenario's that they could stand for. */
  names?: { unknown: string[]; others: string[] };
  /** Given, or clear from the data. Without one, nothing is imported. */
  answer?: string;
}

export interface ImportError {
  text: string;
  part?: Part;
  /** Counted from 0. */
  row?: number;
  column?: number;
  /** The choice that would correct it. */
  choice?: keyof Choices;
}

/** A preview has no more errors than this, however many its file has. */
export const MAX_ERRORS = 200;

export const placed = ({ row, column, text }: ImportError): string =>
  row === undefined ? text : `Row ${row + 1}${column === undefined ? '' : `, column ${column + 1}`}: ${text}`;

export interface Notice {
  rank: 'lost' | 'assumed' | 'routine';
  text: string;
}

export class Reading {
  /** What the file has that bears on the answer, and the scenario will not. */
  readonly omissions: string[] = [];
  /** What was assumed or converted. */
  readonly notes: string[] = [];
  /** What was done as a matter of course, or is plainly beside the point. */
  readonly remarks: string[] = [];
  readonly errors: ImportError[] = [];
  readonly questions: Question[] = [];

  constructor(readonly choices: Choices = {}) {}

  get isClear(): boolean {
    return this.errors.length === 0 && this.questions.every(({ answer }) => answer);
  }

  /** The weightiest first, and each once. */
  get notices(): Notice[] {
    const ranked = (rank: Notice['rank'], texts: string[]) => [...new Set(texts)].map((text) => ({ rank, text }));
    return [...ranked('lost', this.omissions), ...ranked('assumed', this.notes), ...ranked('routine', this.remarks)];
  }

  /**
   * The answer that was chosen, else the one that the data makes clear, which is then said. With neither, the question
   * stays open and the reading goes on with its first answer, so that there is something to preview.
   */
  settle<K extends Open>(choice: K, text: string, clear?: { answer: Answer<K>; because: string }): Answer<K> {
    const chosen = this.choices[choice] as Answer<K> | undefined;
    const { answers } = QUESTIONS[choice];
    if (!chosen && clear) this.notes.push(clear.because);
    const answer = chosen ?? clear?.answer;
    if (!this.questions.some((question) => question.choice === choice))
      this.questions.push({ choice, text, answers, answer });
    return answer ?? (Object.keys(answers)[0] as Answer<K>);
  }
}
