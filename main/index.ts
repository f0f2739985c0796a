import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, clipboard, dialog, nativeTheme } from 'electron';
import { messageOf } from '../core/errors';
import { FIRST_EXAMPLE } from '../core/examples';
import { openStore, type Store } from '../db';
import { errandHandlers } from './handlers/errands';
import { fileHandlers } from './handlers/files';
import { runHandlers } from './handlers/runs';
import { scenarioHandlers } from './handlers/scenarios';
import { studyHandlers } from './handlers/studies';
import { emitterFor, serve } from './ipc';
import { installMenu } from './menu';
import { Runner } from './runner';
import { StudyRunner } from './study-runner';
import { createWindow, loadPage } from './window';

/** The scenario files on the command line. When Electron is started with the app's folder, that comes first. */
const launchedFiles = process.argv
  .slice(1)
  .filter((arg) => !arg.startsWith('-'))
  .map((arg) => resolve(arg))
  .filter((path) => path !== resolve(app.getAppPath()) && path !== resolve(__dirname, '../..'));

function prepareStore(): Store {
  const file = join(app.getPath('userData'), 'dispatch-desk.sqlite');
  try {
    const store = openStore(file);
    store.runs.markInterrupted();
    store.studies.markInterrupted();
    if (store.scenarios.isUnused()) store.scenarios.create({ draft: FIRST_EXAMPLE.scenario, settings: {} });
    return store;
  } catch (error) {
    throw new Error(`${file} could not be opened.\n${messageOf(error)}`, { cause: error });
  }
}

async function start(): Promise<void> {
  await app.whenReady();
  const store = prepareStore();
  nativeTheme.themeSource = store.preferences.get('theme') ?? 'system';

  const window = createWindow();
  const emit = emitterFor(window.webContents);
  const runner = new Runner(store.runs, emit);
  const studyRunner = new StudyRunner(store.studies, emit);
  serve(window.webContents, {
    ...scenarioHandlers(store, runner),
    ...runHandlers(store, runner),
    ...studyHandlers(store, studyRunner),
    ...errandHandlers(emit),
    ...fileHandlers(store, window, launchedFiles),
    'clipboard/read': () => clipboard.readText(),
    'clipboard/write': (text) => clipboard.writeText(text),
  });
  installMenu(window, store.preferences, emit);

  app.on('second-instance', (_event, _argv, _folder, files) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    launchedFiles.push(...(files as string[]));
    emit('file/waiting', undefined);
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => {
    runner.dispose();
    studyRunner.dispose();
    store.close();
  });

  await loadPage(window);
  runner.warmUp();
}

const dataFolder = app.commandLine.getSwitchValue('user-data-dir');
if (dataFolder) app.setPath('userData', resolve(dataFolder));
mkdirSync(app.getPath('userData'), { recursive: true });

// Two instances on one database would overwrite each other's edits.
if (app.requestSingleInstanceLock(launchedFiles)) {
  start().catch((error: unknown) => {
    console.error(messageOf(error));
    dialog.showErrorBox('Dispatch Desk cannot start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
