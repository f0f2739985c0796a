import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';

export const mappingHandlers = (storage: Storage): Handlers<'mapping'> => ({
  'mapping/list': () => storage.store.preferences.get('importMappings') ?? [],
  'mapping/save': (mappings) => storage.store.preferences.set('importMappings', mappings),
});
