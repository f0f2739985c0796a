import type { Store } from '../../db';
import type { Handlers } from '../ipc';
import type { Runner } from '../runner';

export function scenarioHandlers({ scenarios, preferences }: Store, runner: Runner): Handlers<'scenario'> {
  return {
    'scenario/list': () => ({ scenarios: scenarios.list(), lastOpened: preferences.get('lastOpened') ?? null }),
    'scenario/open': ({ id }) => {
      const scenario = scenarios.get(id);
      preferences.set('lastOpened', id);
      return scenario;
    },
    'scenario/create': (document) => scenarios.create(document),
    'scenario/save': (scenario) => scenarios.save(scenario),
    'scenario/delete': ({ id }) => {
      scenarios.delete(id);
      runner.cancel(id);
    },
    'scenario/undelete': ({ id }) => scenarios.undelete(id),
  };
}
