// What an import is told, and what it has to say: notes on what it assumed, errors, and questions that it cannot settle.
import { z } from 'zod';
import { LINE_LIMITS } from '../model/fields/network';

export const PARTS = ['units', 'demand', 'losses'] as const;
export type Part = (typeof PARTS)[number];

/** The readings that may be open, each with its answers and how the window words them. */
export const OPTIONS = {
  decimal: { point: 'A decimal point: 1,250.5', comma: 'A decimal comma: 1.250,5' },
  letters: {
    'quadratic-first': 'The first is quadratic: aP² + bP + c',
    'constant-first': 'The first is constant: a + bP + cP²',
  },
  emissionLetters: { 'quadratic-first': 'The first is quadratic', 'constant-first': 'The first is constant' },
  scale: { 'per-unit': 'Per unit', 'per-mw': 'Per MW' },
  dateOrder: { 'day-first': 'Day first: 31/12', 'month-first': 'Month first: 12/31' },
  dotted: { values: 'Values: 6.30 is 6.3 MW', times: 'Clock times: 6.30 is 06:30' },
  gaps: { interpolate: 'Fill them with a straight line', skip: 'Leave them out, and move the rest up' },
  repeats: { first: 'Use the first', last: 'Use the last', mean: 'Use their mean', all: 'Make a period of each' },
  periods: { keep: 'Only the values at its times', replace: 'The periods too, to those of the table' },
  between: { hold: 'Hold each value until the next', leave: 'Leave the periods between as they are' },
} as const;
export type Open = keyof typeof OPTIONS;
export type Answer<K extends Open> = keyof (typeof OPTIONS)[K] & string;

const answerTo = <K extends Open>(open: K) => z.enum(Object.keys(OPTIONS[open]) as Answer<K>[]);

export const choicesSchema = z
  .strictObject({
    decimal: answerTo('decimal'),
    letters: answerTo('letters'),
    emissionLetters: answerTo('emissionLetters'),
    scale: answerTo('scale'),
    dateOrder: answerTo('dateOrder'),
    dotted: answerTo('dotted'),
    gaps: answerTo('gaps'),
    repeats: answerTo('repeats'),
    periods: answerTo('periods'),
    between: answerTo('between'),
    /** Where a table was pasted into the Demand grid: the period, and the paths of the series from there rightwards. */
    selection: z.strictObject({ period: z.int().min(0), series: z.array(z.array(z.union([z.string(), z.int()]))) }),
    sheets: z.partialRecord(z.enum(PARTS), z.string()),
    /** What each column of the units table holds. */
    columns: z.array(z.string()),
    /** Whether the table's rows change the units of the same names, or replace all. */
    updatesUnits: z.boolean(),
    baseMva: z.number().positive(),
    /** A base that the operator can see and change, for a table that gives none. */
    usualBaseMva: z.number().positive(),
    /** The headings of the columns that add up to the demand. */
    demandColumns: z.array(z.string()),
    /** The first and last day, as 2026-03-01. */
    from: z.string(),
    to: z.string(),
    timeZone: z.string(),
    periodMinutes: z.number().positive(),
    lossesFromNetwork: z.boolean(),
    /** Whether to keep all that version 2 can hold, and which of a case's line limits to enforce then. */
    full: z.boolean(),
    lineLimits: z.enum(LINE_LIMITS),
  })
  .partial();
export type Choices = z.infer<typeof choicesSchema>;

export interface Question {
  choice: Open;
  text: string;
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

export const placed = ({ row, column, text }: ImportError): string =>
  row === undefined ? text : `Row ${row + 1}${column === undefined ? '' : `, column ${column + 1}`}: ${text}`;

export class Reading {
  readonly notes: string[] = [];
  readonly errors: ImportError[] = [];
  readonly questions: Question[] = [];

  constructor(readonly choices: Choices = {}) {}

  get isClear(): boolean {
    return this.errors.length === 0 && this.questions.every(({ answer }) => answer);
  }

  /**
   * The answer that was chosen, else the one that the data makes clear, which is then said. With neither, the question
   * stays open and the reading goes on with its first answer, so that there is something to preview.
   */
  settle<K extends Open>(choice: K, text: string, clear?: { answer: Answer<K>; because: string }): Answer<K> {
    const chosen = this.choices[choice] as Answer<K> | undefined;
    if (!chosen && clear) this.notes.push(clear.because);
    const answer = chosen ?? clear?.answer;
    if (!this.questions.some((question) => question.choice === choice)) this.questions.push({ choice, text, answer });
    return answer ?? (Object.keys(OPTIONS[choice])[0] as Answer<K>);
  }
}
