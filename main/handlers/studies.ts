import type { RunState } from '../../core/bridge/records';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import type { StudyRunner } from '../study-runner';

/** The database has a study that is going as interrupted. */
function live<T extends { id: number; state: RunState }>(record: T, current?: { id: number }): T {
  return record.id === current?.id ? { ...record, state: 'running' } : record;
}

export function studyHandlers(storage: Storage, runner: StudyRunner): Handlers<'study'> {
  return {
    'study/start': (request) => runner.start(request),
    'study/cancel': () => runner.cancel(),
    'study/list': ({ limit }) => storage.store.studies.list(limit).map((study) => live(study, runner.current)),
    'study/get': ({ id }) => live(storage.get('studies', id), runner.current),
  };
}
