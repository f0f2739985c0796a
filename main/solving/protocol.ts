// The messages between main and a solver process.
import type { LiveProgress } from '../../core/bridge/channels';
import type { Method, Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { Settings } from '../../core/model/settings';
import type { TracePoint } from '../../core/solvers/search';
import type { TradeOffPoint } from '../../core/solvers/trade-off';

export type Task = Method | 'trade-off';

export interface Job<T extends Task = Task> {
  task: T;
  scenario: Scenario;
  settings: Settings;
}

export type Outcome<T extends Task = Task> =
  (T extends Method ? { result: Result; trace: TracePoint[] } : { points: TradeOffPoint[] }) | { error: string };

export type ToSolver = { job: Job } | 'cancel';

export type FromSolver = { progress: LiveProgress } | { outcome: Outcome };
