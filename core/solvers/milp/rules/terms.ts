// What the rules share.
import type { Interval } from '../../../math';
import type { Plan } from '../plan';
import { ZERO, type Program, type Sum } from '../program';

/** Whether a unit is on in a period, and whether that is its first period on, or its first off. */
export interface Status {
  on: Sum;
  start: Sum;
  stop: Sum;
}

/** A unit's output in a period, and what an estimate of its curves makes of it. */
export interface Output {
  output: Sum;
  /** Per hour. */
  objective: Sum;
  emission: Sum;
  /** At least the output squared. */
  square: Sum;
  /** Where the output lies in one of several ranges: the binary of each. */
  choices?: { range: Interval; chosen: Sum }[];
}

export const NO_OUTPUT: Output = { output: ZERO, objective: ZERO, emission: ZERO, square: ZERO };

export type UnitPeriod = Status & Output;

/** A rule that may be broken at a charge, in the search for what makes a scenario infeasible. */
export interface Breach {
  rule: 'demand' | 'surplus' | 'reserve' | 'cap' | 'line' | 'least-energy' | 'most-energy' | 'empty' | 'full';
  unit?: number;
  period?: number;
}

export interface Context {
  program: Program;
  plan: Plan;
  /** By how much a rule is broken: zero, unless the program allows for it. */
  slack: (breach: Breach) => Sum;
}
