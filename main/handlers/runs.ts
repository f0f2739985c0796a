import type { Run } from '../../core/bridge/records';
import { recheck } from '../../core/model/result';
import type { Store } from '../../db';
import type { Handlers } from '../ipc';
import type { Runner } from '../runner';

/** A stored run, with its results put through the check again before they are shown or exported. */
export function checkedRun({ runs }: Store, id: number): Run {
  const run = runs.get(id);
  for (const result of Object.values(run.results)) run.results[result.method] = recheck(run.scenario, result);
  return run;
}

export function runHandlers(store: Store, runner: Runner): Handlers<'run'> {
  return {
    'run/start': (request) => runner.start(request),
    'run/cancel': () => runner.cancel(),
    'run/list': (filter) => store.runs.list(filter),
    'run/get': ({ id }) => checkedRun(store, id),
  };
}
