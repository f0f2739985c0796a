// The messages between main and a solver process.
import type { LiveProgress } from '../../core/bridge/channels';
import type { Method, Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { Settings } from '../../core/model/settings';
import type { TracePoint } from '../../core/solvers/search';

export interface Job {
  scenario: Scenario;
  method: Method;
  settings: Settings;
}

export type Outcome = { result: Result; trace: TracePoint[] } | { error: string };

export type ToSolver = { job: Job } | 'cancel';

export type FromSolver = { progress: LiveProgress } | { outcome: Outcome };
