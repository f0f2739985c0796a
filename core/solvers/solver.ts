// The one interface of every solver.
import { z } from 'zod';
import type { Feature } from '../model/features';
import type { Claim, Interruption, Message, Method } from '../model/result';
import { computedNumber } from '../model/result-schema';
import type { Scenario } from '../model/scenario';
import type { Settings } from '../model/settings';

/** A unit with commitment that must be on, or off by choice, in some periods. */
export interface Forced {
  unit: number;
  periods: number[];
  on: boolean;
}

export interface SolveOptions extends Settings {
  /** For the exact method alone. */
  forced?: Forced;
  /** For one of many solves, which needs no further ones to say what its line limits cost. */
  skipsLineCosts?: boolean;
}

export interface Solver {
  method: Method;
  /** All that it can take into account. */
  features: Feature[];
  /** For a valid scenario. `seconds` is the time limit, which a step that blocks must keep by itself. */
  start(scenario: Scenario, settings: SolveOptions, seconds: number): Search;
}

/** For a step that takes long. */
export interface Caller {
  /** To be called with each better solution or bound. The caller may ask for `progress` and `claim` during the call. */
  onImproved(): void;
  /** Once it is aborted, the step should end with what it has. One that cannot is killed with its process. */
  signal?: { readonly aborted: boolean };
}

/** A solver at work. It advances in steps, between which its caller reports on it and may stop it. */
export interface Search {
  readonly isDone: boolean;
  /** Short as a rule; a long one calls `checkDeadline`. It may be asynchronous, and must then answer `progress` and `claim` while it is pending. */
  step(caller: Caller): void | Promise<void>;
  progress(): Progress;
  /** For a search whose best so far may break a rule. Without it, any best that `progress` gives is feasible. */
  hasFeasible?(): boolean;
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
