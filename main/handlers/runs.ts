import type { ParsedRequest } from '../../core/bridge/channels';
import { outlineOf, type Run, type RunSummary } from '../../core/bridge/records';
import { instructionsOf } from '../../core/report/instructions';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import { issue, withRevisions } from '../issuing';
import type { Runner } from '../runner';

/** With the run that is going, and those that the database has not taken yet. */
function listedRuns(storage: Storage, filter: ParsedRequest<'run/list'>, current?: Run): RunSummary[] {
  const inMemory = new Map([...storage.heldIn('runs'), ...(current ? [current] : [])].map((run) => [run.id, run]));
  const unstored = [...inMemory.values()]
    .filter((run) => run.scenarioId === (filter.scenarioId ?? run.scenarioId))
    .map((run): RunSummary => {
      const { id, scenarioId, startedAt, appVersion, state } = run;
      return { id, scenarioId, startedAt, appVersion, state, ...outlineOf(run) };
    });
  const stored = storage.store.runs.list(filter).filter(({ id }) => !inMemory.has(id));
  return [...unstored, ...stored].sort((a, b) => b.id - a.id).slice(0, filter.limit);
}

export function runHandlers(storage: Storage, runner: Runner): Handlers<'run'> {
  return {
    'run/start': (request) => runner.start(request),
    'run/warmUp': () => runner.warmUp(),
    'run/cancel': () => runner.cancel(),
    'run/list': (filter) => listedRuns(storage, filter, runner.current),
    'run/get': ({ id }) => runner.get(id),
    'run/instructions': ({ id, method }) => {
      const run = withRevisions(storage, runner.get(id));
      return instructionsOf(run, run.results[method]);
    },
    'run/issue': (request) => issue(storage, runner.get(request.id), request),
    'run/revisions': (day) => storage.store.revisions.list(day),
  };
}
