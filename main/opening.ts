// What becomes of files that are opened or dropped: a scenario file is copied in, and any other goes to the import.
import { basename, dirname, extname } from 'node:path';
import type { StoredScenario } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { decodeText } from '../core/formats/decode';
import { parseJson } from '../core/formats/json';
import { readDocument } from '../core/formats/scenario-file';
import { gathered } from '../core/import/folder';
import type { Given } from '../core/import/source';
import { valueAt } from '../core/model/problem';
import { SCENARIO_FORMAT } from '../core/model/scenario';
import { explained } from '../db/errors';
import type { Storage } from '../db/storage';
import { readGiven } from '../files/given';
import { log } from './log';

export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'dat', 'xlsx', 'xlsm', 'xls', 'ods', 'm'];

type ScenarioFile = Given & { contents: Uint8Array };

/** Broken JSON counts as one, since opening it says where it breaks. */
function isScenarioFile(given: Given): given is ScenarioFile {
  const extension = extname(given.name).slice(1).toLowerCase();
  if (typeof given.contents === 'string' || TABLE_EXTENSIONS.includes(extension)) return false;
  if (extension === 'dispatch') return true;
  try {
    return valueAt(parseJson(decodeText(given.contents)), ['format']) === SCENARIO_FORMAT;
  } catch {
    return extension === 'json';
  }
}

function copyIn(storage: Storage, { name, contents }: ScenarioFile): StoredScenario {
  try {
    const scenario = storage.store.scenarios.create(readDocument(contents));
    log.info(`Opened ${name} as scenario ${scenario.id}`);
    return scenario;
  } catch (error) {
    throw new InputError(`${name} was not opened.\n${explained(error)}`);
  }
}

/** Gives the last scenario, or the files to import. A scenario file among tables is imported with them. */
export function opened(storage: Storage, files: Given[]): StoredScenario | Given[] {
  return files.every(isScenarioFile) ? files.map((file) => copyIn(storage, file))[files.length - 1] : files;
}

export async function readChosen(paths: string[]): Promise<Given[]> {
  return gathered(await Promise.all(paths.map(readGiven)), basename(dirname(paths.at(0) ?? '')));
}
