// What an operator can say about loss coefficients, MATLAB text and other tools' files.
import { z } from 'zod';
import { LINE_LIMITS } from '../model/fields/network';
import type { Questions } from './question';

export const FILE_QUESTIONS = {
  scale: { answers: { 'per-unit': 'Per unit', 'per-mw': 'Per MW' }, help: null, isOfLayout: false },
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
