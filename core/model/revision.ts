// A schedule that was issued to the plants.
import type { Result } from './result-schema';
import type { Scenario } from './scenario';
import type { Method } from './settings';

export interface Revision {
  runId: number;
  /** Whose schedule was issued. */
  method: Method;
  /** The scenario that stands for the system. */
  systemId: number;
  /** The operating day, as 2026-03-01. */
  date: string;
  /** From 1, for each operating day of a system. The highest is in force. */
  number: number;
  note: string;
  /** ISO 8601. */
  issuedAt: string;
}

export interface IssuedSchedule {
  revision: Revision;
  scenario: Scenario;
  result: Result;
}

/** One method's schedule in one run. */
export type ScheduleId = Pick<Revision, 'runId' | 'method'>;

export const isSameSchedule = (one: ScheduleId, other?: ScheduleId): boolean =>
  one.runId === other?.runId && one.method === other.method;
