import { summaryOf, type ScenarioSummary } from '../../core/bridge/records';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import type { Runner } from '../runner';

export function scenarioHandlers(storage: Storage, runner: Runner): Handlers<'scenario'> {
  const scenarios = () => storage.store.scenarios;
  function withHeldEdits(line: ScenarioSummary): ScenarioSummary {
    const held = storage.heldIn('scenarios').find(({ id }) => id === line.id);
    return held ? { id: line.id, ...summaryOf(held.draft, held.day) } : line;
  }
  /** An earlier version stored no date in a summary, and one that has days under it needs its own. */
  function withDates(lines: ScenarioSummary[]): ScenarioSummary[] {
    const systems = new Set(lines.map(({ systemId }) => systemId));
    return lines.map((line) => {
      if (line.date !== undefined || !systems.has(line.id)) return line;
      try {
        return { id: line.id, ...summaryOf(storage.get('scenarios', line.id).draft) };
      } catch {
        return line;
      }
    });
  }
  return {
    'scenario/list': () => ({
      scenarios: withDates(scenarios().list().map(withHeldEdits)),
      lastOpened: storage.store.preferences.get('lastOpened') ?? null,
      typedCell: storage.store.preferences.get('typedCell'),
    }),
    'scenario/open': ({ id }) => {
      const scenario = storage.get('scenarios', id);
      storage.store.preferences.set('lastOpened', id);
      return scenario;
    },
    'scenario/get': ({ id }) => storage.get('scenarios', id),
    'scenario/issuedFrom': () => scenarios().issuedFrom(),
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
