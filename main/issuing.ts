// Issuing a run's schedule, and the revisions that came before it.
import type { ParsedRequest } from '../core/bridge/channels';
import { operatingDayOf, type Run } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { isSolved, METHOD_NAMES } from '../core/model/result';
import type { IssuedSchedule, Revision } from '../core/model/revision';
import type { RunRecord } from '../core/report/identity';
import type { Storage } from '../db/storage';

const dayOf = (storage: Storage, { scenarioId, scenario }: Run) =>
  operatingDayOf({ ...storage.get('scenarios', scenarioId), draft: scenario });

export function issue(storage: Storage, run: Run, { method, note }: ParsedRequest<'run/issue'>): Revision {
  const { revisions } = storage.store;
  const [issued, day] = [revisions.ofRun(run.id), dayOf(storage, run)];
  if (issued) throw new InputError(`Run ${run.id} is revision ${issued.number} already, and cannot change.`);
  if (run.state === 'running') throw new InputError('The run is still going. Wait for it, or cancel it.');
  if (!isSolved(run.results[method]))
    throw new InputError(`Run ${run.id} has no ${METHOD_NAMES[method]} schedule that passes the check.`);
  if (!day)
    throw new InputError('The run has no operating day. Give the scenario a start under Day › Demand, and solve.');
  if (storage.saveError)
    throw new InputError(`Nothing can be issued while runs are not being saved. ${storage.saveError}`);
  return revisions.add({ runId: run.id, method, ...day, note: note.trim(), issuedAt: new Date().toISOString() });
}

/** A run with its revision, if it is one, and the schedules that were issued for its day before it. */
export function withRevisions(storage: Storage, run: Run): Run & Pick<RunRecord, 'revision' | 'earlier'> {
  const { revisions } = storage.store;
  const revision = revisions.ofRun(run.id);
  const day = revision ?? dayOf(storage, run);
  const before = day ? revisions.list(day).filter(({ number }) => number < (revision?.number ?? Infinity)) : [];
  const earlier = before.flatMap((each): IssuedSchedule[] => {
    const { scenario, results } = storage.get('runs', each.runId);
    const result = results[each.method];
    return result ? [{ revision: each, scenario, result }] : [];
  });
  return { ...run, revision, earlier };
}
