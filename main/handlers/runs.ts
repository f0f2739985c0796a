import type { ParsedRequest } from '../../core/bridge/channels';
import { outlineOf, type Run, type RunState, type RunSummary } from '../../core/bridge/records';
import { recheck } from '../../core/model/result';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import type { Runner } from '../runner';

/** A stored run, with its results put through the check again before they are shown or exported. */
export function checkedRun(storage: Storage, id: number): Run {
  const run = storage.get('runs', id);
  const results = Object.values(run.results).map((result) => [result.method, recheck(run.scenario, result)] as const);
  return { ...run, results: Object.fromEntries(results) };
}

/** The database has the work in hand as interrupted. */
export function live<T extends { id: number; state: RunState }>(record: T, current?: { id: number }): T {
  return record.id === current?.id ? { ...record, state: 'running' } : record;
}

/** With those that the database has not taken yet. */
function listedRuns(storage: Storage, filter: ParsedRequest<'run/list'>): RunSummary[] {
  const held = storage
    .heldIn('runs')
    .filter((run) => run.scenarioId === (filter.scenarioId ?? run.scenarioId))
    .map((run): RunSummary => {
      const { id, scenarioId, startedAt, appVersion, state } = run;
      return { id, scenarioId, startedAt, appVersion, state, ...outlineOf(run) };
    });
  const stored = storage.store.runs.list(filter).filter(({ id }) => !held.some((run) => run.id === id));
  return [...held, ...stored].sort((a, b) => b.id - a.id).slice(0, filter.limit);
}

export function runHandlers(storage: Storage, runner: Runner): Handlers<'run'> {
  return {
    'run/start': (request) => runner.start(request),
    'run/warmUp': () => runner.warmUp(),
    'run/cancel': () => runner.cancel(),
    'run/list': (filter) => listedRuns(storage, filter).map((run) => live(run, runner.current)),
    'run/get': ({ id }) => live(checkedRun(storage, id), runner.current),
  };
}
