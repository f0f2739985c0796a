import type { Store } from '../../db';
import type { Handlers } from '../ipc';
import type { StudyRunner } from '../study-runner';

export function studyHandlers({ studies }: Store, runner: StudyRunner): Handlers<'study'> {
  return {
    'study/start': (request) => runner.start(request),
    'study/cancel': () => runner.cancel(),
    'study/list': ({ limit }) => studies.list(limit),
    'study/get': ({ id }) => studies.get(id),
  };
}
