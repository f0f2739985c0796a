import type { Claim, Interruption, Message } from '../model/result';

/** Where a running search stands. Costs are over the horizon. */
export interface Progress {
  /** Nodes for Lagrange, iterations for PSO. */
  steps: number;
  best: number | null;
  lowerBound: number | null;
}

/** The best value so far, at one iteration of a swarm. */
export interface TracePoint {
  iteration: number;
  /** For a variant with a penalty, this includes the penalty. */
  best: number;
  /** Over several periods, each unit's mean. */
  outputs: number[];
}

/** A solver that advances in short steps, so that its caller can report progress and stop it. */
export interface Search {
  readonly isDone: boolean;
  step(): void;
  progress(): Progress;
  trace?(): TracePoint[];
  claim(interruption?: Interruption): Omit<Claim, 'method' | 'elapsedMs'>;
}

export const because = (...reasons: string[]): Message[] => reasons.map((text) => ({ kind: 'reason', text }));
