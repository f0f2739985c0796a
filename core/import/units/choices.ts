// What an operator can say about a table of units.
import { z } from 'zod';
import type { Questions } from '../question';

export const UNIT_QUESTIONS = {
  letters: {
    answers: {
      'quadratic-first': 'The first is quadratic: aP² + bP + c',
      'constant-first': 'The first is constant: a + bP + cP²',
    },
    help: 'Which of the cost terms a, b and c is quadratic',
    isOfLayout: true,
  },
  emissionLetters: {
    answers: { 'quadratic-first': 'The first is quadratic', 'constant-first': 'The first is constant' },
    help: 'The same for the emission terms',
    isOfLayout: true,
  },
  otherColumns: {
    answers: { ignore: 'Leave them out' },
    help: 'Leave out the columns that were not understood, though they could change the answer',
    isOfLayout: true,
  },
} as const satisfies Questions;

export const UNIT_CHOICES = {
  /** What each column holds, in order. */
  columns: z.array(z.string()),
  /** What some columns hold, by their labels. The others are read by their headings. */
  columnRoles: z.record(z.string(), z.string()),
  /** Whether the table's rows change the units of the same names, or replace all. */
  updatesUnits: z.boolean(),
};
