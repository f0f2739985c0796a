// The one interface of every solver.
import { z } from 'zod';
import type { Feature } from '../model/features';
import type { Claim, Interruption, Message, Method } from '../model/result';
import { computedNumber } from '../model/result-schema';
import type { Scenario } from '../model/scenario';
import type { Settings } from '../model/settings';

export interface Solver {
  method: Method;
  /** All that it can take into account. */
  features: Feature[];
  /** For a valid scenario. `seconds` is the time limit, which a step that blocks must keep by itself. */
  start(scenario: Scenario, settings: Settings, seconds: number): Search;
}

/** A solver at work. It advances in steps, between which its caller reports on it and may stop it. */
export interface Search {
  readonly isDone: boolean;
  /**
   * A step is short as a rule, and may be asynchronous. One that blocks for long calls `onImproved` whenever it has a
   * better solution or bound, and must be ready to answer `progress` and `claim` during that call.
   */
  step(onImproved: () => void): void | Promise<void>;
  progress(): Progress;
  trace?(): TracePoint[];
  /** What it has found so far. Asking does not change the course of the search. */
  claim(interruption?: Interruption): Omit<Claim, 'method' | 'elapsedMs'>;
}

/** Where a running search stands. Costs are over the horizon. */
export interface Progress {
  /** Nodes for Lagrange, iterations for PSO. */
  steps: number;
  best: number | null;
  lowerBound: number | null;
}

/** The best value so far, at one iteration of a swarm. */
export const tracePointSchema = z.strictObject({
  iteration: z.number(),
  /** For a variant with a penalty, this includes the penalty. */
  best: computedNumber,
  /** Over several periods, each unit's mean. */
  outputs: z.array(computedNumber),
});
export type TracePoint = z.infer<typeof tracePointSchema>;

export const because = (...reasons: string[]): Message[] => reasons.map((text) => ({ kind: 'reason', text }));
