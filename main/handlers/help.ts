import { readFile } from 'node:fs/promises';
import { availableParallelism, release, totalmem } from 'node:os';
import { app, clipboard } from 'electron';
import { count } from '../../core/text';
import { explained } from '../../db/errors';
import type { Storage } from '../../db/storage';
import type { Handlers } from '../ipc';
import { log, logFile } from '../log';

const LOG_LINES = 200;

function databaseFacts({ store: { db, scenarios, runs } }: Storage): string {
  try {
    const pragma = (name: string) => db.pragma(name, { simple: true }) as number;
    const mb = (pragma('page_count') * pragma('page_size')) / 1024 ** 2;
    const contents = `${count(scenarios.list().length, 'scenario')}, ${count(runs.lastId(), 'run')}`;
    return `version ${pragma('user_version')}, ${mb.toFixed(1)} MB, ${contents}`;
  } catch (error) {
    return explained(error);
  }
}

async function diagnostics(storage: Storage): Promise<string> {
  const { electron, chrome, node } = process.versions;
  const logged = await readFile(logFile(), 'utf8').catch(() => 'The log cannot be read.');
  return [
    `Dispatch Desk ${app.getVersion()}`,
    `Electron ${electron}, Chromium ${chrome}, Node ${node}`,
    `System: ${process.platform} ${release()} ${process.arch}, ${count(availableParallelism(), 'core')}, ${Math.round(totalmem() / 1024 ** 3)} GB`,
    `Data folder: ${app.getPath('userData')}`,
    `Database: ${databaseFacts(storage)}`,
    `Saving: ${storage.saveError ?? 'everything is stored'}`,
    `Last automatic backup: ${storage.backups.automatic().at(0)?.madeAt ?? 'none'}`,
    '',
    ...logged.split('\n').slice(-LOG_LINES),
  ].join('\n');
}

export function helpHandlers(storage: Storage): Handlers<'help'> {
  return {
    'help/copyDiagnostics': async () => clipboard.writeText(await diagnostics(storage)),
    'help/logError': (text) => log.error(`In the window: ${text}`),
  };
}
