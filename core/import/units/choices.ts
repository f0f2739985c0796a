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
  pairs: {
    answers: { totals: 'Total costs for an hour at those outputs', prices: 'Prices for each MWh of a block' },
    help: 'What the costs beside outputs are, as in MW1, Cost1, MW2, Cost2',
    isOfLayout: true,
  },
  blocks: {
    answers: { ends: 'The output at which each block ends', widths: 'The size of each block' },
    help: 'What the MW of bid blocks are',
    isOfLayout: true,
  },
  shares: {
    answers: {
      shares: 'Shares of the maximum: 0.35 is 35%',
      'shares-a-minute': 'The same, and a ramp is for a minute',
      mw: 'MW, or MW an hour',
    },
    help: 'What limits of 1 or less are, beside a far greater maximum',
    isOfLayout: true,
  },
  status: {
    answers: {
      hours: 'Hours on (positive) or off (negative)',
      availability: 'Available above 0, and otherwise offline',
    },
    help: 'What the numbers of a status column are',
    isOfLayout: true,
  },
  statusCodes: {
    answers: { available: 'They are available', offline: 'They are offline' },
    help: 'What units are whose status is a code that is not known',
    isOfLayout: false,
  },
  coldHours: {
    answers: { 'after-stop': 'From the stop', 'after-min-down': 'From the end of the min down time' },
    help: 'From when the hours until a cold start count',
    isOfLayout: true,
  },
  doubtfulRows: {
    answers: { skip: 'Leave them out', units: 'They are units, and a blank cost is zero' },
    help: 'What to do with rows that may be totals, or have no cost',
    isOfLayout: false,
  },
  freeEnergy: {
    answers: { yes: 'Yes, more output costs nothing' },
    help: 'Take a fleet in which no unit has a marginal cost',
    isOfLayout: false,
  },
  unknownNames: {
    answers: { skip: 'Leave them out', add: 'Add them' },
    help: 'What to do where a table of updates names units or fuels that the scenario lacks',
    isOfLayout: false,
  },
  otherSheets: {
    answers: { ignore: 'Leave it out', use: 'Take it too' },
    help: "What to do with a workbook's further sheets of units, or about them or their fuels",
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
  /** For a name in the table, the scenario's name of that unit or fuel. */
  sameAs: z.record(z.string(), z.string()),
  /** Whether the table's rows change the units of the same names, or replace all. */
  updatesUnits: z.boolean(),
};
