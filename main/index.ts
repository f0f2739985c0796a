import { app, clipboard, dialog, Menu, nativeTheme } from 'electron';
import { messageOf } from '../core/errors';
import { FIRST_EXAMPLE } from '../core/examples';
import { explained } from '../db/errors';
import { Storage } from '../db/storage';
import { jobHandlers } from './handlers/jobs';
import { fileHandlers } from './handlers/files';
import { helpHandlers } from './handlers/help';
import { mappingHandlers } from './handlers/mappings';
import { runHandlers } from './handlers/runs';
import { scenarioHandlers } from './handlers/scenarios';
import { storageHandlers } from './handlers/storage';
import { studyHandlers } from './handlers/studies';
import { emitterFor, serve } from './ipc';
import { claimDataFolder, launchedFiles, sendLaunchesTo } from './launch';
import { log } from './log';
import { installMenu } from './menu';
import { servePages, WINDOW_URL } from './pages';
import { decimalMarkFor } from './regional-format';
import { Runner } from './runner';
import { backUpAtExit, backUpRegularly, retryFailedWrites, warnOfUnsavedWork } from './data-protection';
import { lockDown } from './security';
import { StudyRunner } from './study-runner';
import { createWindow } from './window';

function openStorage(): Storage {
  const folder = app.getPath('userData');
  try {
    const storage = new Storage(folder);
    const { scenarios, preferences } = storage.store;
    const recovery = preferences.get('recovery');
    if (recovery) log.warn(`The database was lost: ${JSON.stringify(recovery)}`);
    if (scenarios.isUnused()) scenarios.create({ draft: FIRST_EXAMPLE.scenario, settings: {} });
    return storage;
  } catch (error) {
    throw new Error(`${explained(error)}\n\nThe database is in ${folder}`, { cause: error });
  }
}

async function start(): Promise<void> {
  if (!claimDataFolder()) return app.quit();
  log.info(`Dispatch Desk ${app.getVersion()} starts on Electron ${process.versions.electron}`);
  await app.whenReady();
  const storage = openStorage();
  nativeTheme.themeSource = storage.store.preferences.get('theme') ?? 'system';

  const window = createWindow(storage);
  const emit = emitterFor(window.webContents);
  const runner = new Runner(storage, emit);
  const studyRunner = new StudyRunner(storage, emit);
  serve(window.webContents, {
    ...scenarioHandlers(storage, runner),
    ...runHandlers(storage, runner),
    ...studyHandlers(storage, studyRunner),
    ...jobHandlers(emit),
    ...mappingHandlers(storage),
    ...fileHandlers(storage, runner, window, launchedFiles),
    ...storageHandlers(storage, window, () => Boolean(runner.current ?? studyRunner.current)),
    ...helpHandlers(storage),
    'clipboard/decimalMark': () => decimalMarkFor(app.getSystemLocale(), process),
    'clipboard/read': () => clipboard.readText(),
    'clipboard/write': (text) => clipboard.writeText(text),
  });
  installMenu(window, storage, emit);
  sendLaunchesTo(window, emit);
  retryFailedWrites(storage, emit);
  backUpRegularly(storage, emit);
  warnOfUnsavedWork(window, storage, emit);

  window.on('closed', () => app.quit());
  app.on('will-quit', () => {
    runner.dispose();
    studyRunner.dispose();
    storage.store.db.close();
    // The app can be started again while the backup is made.
    app.releaseSingleInstanceLock();
    backUpAtExit(storage);
  });

  await window.loadURL(WINDOW_URL);
}

async function giveUp(error: unknown): Promise<void> {
  log.error(messageOf(error));
  await app.whenReady();
  dialog.showErrorBox('Dispatch Desk cannot start', messageOf(error));
  app.exit(1);
}

process.on('uncaughtExceptionMonitor', (error) => log.error(error));
process.on('unhandledRejection', (error) => log.error(error));
// Or Electron builds a menu of its own first.
Menu.setApplicationMenu(null);
servePages();
lockDown();
start().catch(giveUp);
