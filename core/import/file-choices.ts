// What an operator can say about loss coefficients, MATLAB text and other tools' files.
import { z } from 'zod';
import { LINE_LIMITS } from '../model/fields/network';
import type { Questions } from './question';

export const FILE_QUESTIONS = {
  scale: { answers: { 'per-unit': 'Per unit', 'per-mw': 'Per MW' }, help: null, isOfLayout: false },
  lossBorder: {
    answers: { b0: 'They are B0/2 and B00' },
    help: 'A loss matrix with a row and a column too many has B0/2 and B00 there',
    isOfLayout: false,
  },
  costPoints: {
    answers: { totals: 'MW and total cost per hour', prices: 'MW and the price per MWh of the block up to there' },
    help: "What a MATPOWER case's cost points hold; totals unless set",
    isOfLayout: false,
  },
  otherData: {
    answers: { ignore: 'Leave it out' },
    help: "Leave out what a script or another tool's file has and a scenario cannot hold, though it could change the answer",
    isOfLayout: false,
  },
} as const satisfies Questions;

export const FILE_CHOICES = {
  baseMva: z.number().positive(),
  /** A base that the operator can see and change, for a table that gives none. */
  usualBaseMva: z.number().positive(),
  lossesFromNetwork: z.boolean(),
  /** Which of a case's line limits to enforce, in a full import. */
  lineLimits: z.enum(LINE_LIMITS),
};
