import { summaryOf, type ScenarioSummary } from '../../core/bridge/records';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import type { Runner } from '../runner';

export function scenarioHandlers(storage: Storage, runner: Runner): Handlers<'scenario'> {
  const scenarios = () => storage.store.scenarios;
  function withHeldEdits(line: ScenarioSummary): ScenarioSummary {
    const held = storage.heldIn('scenarios').find(({ id }) => id === line.id);
    return held ? { id: line.id, ...summaryOf(held.draft) } : line;
  }
  return {
    'scenario/list': () => ({
      scenarios: scenarios().list().map(withHeldEdits),
      lastOpened: storage.store.preferences.get('lastOpened') ?? null,
      typedCell: storage.store.preferences.get('typedCell'),
    }),
    'scenario/open': ({ id }) => {
      const scenario = storage.get('scenarios', id);
      storage.store.preferences.set('lastOpened', id);
      return scenario;
    },
    'scenario/create': (document) => scenarios().create(document),
    'scenario/save': (scenario) => {
      storage.save('scenarios', scenario);
      return storage.saveError;
    },
    'scenario/typing': (cell) => {
      const { preferences } = storage.store;
      if (cell) preferences.set('typedCell', cell);
      else preferences.remove('typedCell');
    },
    'scenario/delete': ({ id }) => {
      scenarios().delete(id);
      runner.cancel(id);
    },
    'scenario/undelete': ({ id }) => scenarios().undelete(id),
  };
}
