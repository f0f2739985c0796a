// Every path comes from a native dialog or the command line; the window never names one.
import { basename } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import { runTitle } from '../../core/bridge/records';
import { InputError, messageOf } from '../../core/errors';
import { dispatchCsv } from '../../core/exports/csv';
import { reportFooter, reportPage } from '../../core/exports/report';
import { workbookOf } from '../../core/exports/workbook';
import { decodeText } from '../../core/formats/decode';
import { formatJson } from '../../core/formats/json';
import { readDraft, writeScenarioFile } from '../../core/formats/scenario-file';
import { METHOD_NAMES } from '../../core/model/result';
import type { Store } from '../../db';
import { readUserFile, writeUserFile } from '../../files';
import type { Handlers } from '../ipc';
import { printedPdf } from '../pdf';
import { checkedRun } from './runs';

const JSON_FILES = { name: 'JSON', extensions: ['json'] };
const CSV_FILES = { name: 'CSV', extensions: ['csv'] };
const WORKBOOKS = { name: 'Excel workbook', extensions: ['xlsx'] };
const PDF_FILES = { name: 'PDF', extensions: ['pdf'] };
const PNG_FILES = { name: 'PNG image', extensions: ['png'] };
const TABLE_FILES = { name: 'Tables', extensions: ['csv', 'tsv', 'txt'] };
const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** `launchedFiles` holds the files that the app was started with, until the window asks for them. */
export function fileHandlers(store: Store, window: BrowserWindow, launchedFiles: string[]): Handlers<'file'> {
  async function pick(filter: FileFilter): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      filters: [filter, ALL_FILES],
      properties: ['openFile'],
    });
    return filePaths.at(0);
  }

  async function save(name: string, filter: FileFilter, contents: string | Uint8Array): Promise<string | null> {
    const defaultPath = `${name.replace(/[\\/:*?"<>|]/g, '-').trim() || 'Untitled'}.${filter.extensions[0]}`;
    const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters: [filter] });
    if (canceled || !filePath) return null;
    await writeUserFile(filePath, contents);
    return basename(filePath);
  }

  async function openScenario(path: string | undefined) {
    if (path === undefined) return null;
    const bytes = await readUserFile(path);
    try {
      return store.scenarios.create({ draft: readDraft(bytes), settings: {} });
    } catch (error) {
      throw new InputError(`${basename(path)} was not opened.\n${messageOf(error)}`);
    }
  }

  return {
    'file/launched': () => openScenario(launchedFiles.shift()),
    'file/openScenario': async () => openScenario(await pick(JSON_FILES)),
    'file/saveScenario': (draft) => save(draft.name, JSON_FILES, writeScenarioFile(draft)),
    'file/openTable': async () => {
      const path = await pick(TABLE_FILES);
      return path === undefined
        ? null
        : { name: basename(path), text: decodeText(await readUserFile(path), 'windows-1252') };
    },
    'file/exportCsv': ({ id, method, options }) => {
      const { scenario, results } = checkedRun(store, id);
      const result = results[method];
      if (!result) throw new InputError(`Run ${id} has no ${METHOD_NAMES[method]} result.`);
      return save(
        `${scenario.name} - run ${id} - ${METHOD_NAMES[method]}`,
        CSV_FILES,
        dispatchCsv(scenario, result, options),
      );
    },
    'file/exportWorkbook': async ({ id }) => {
      const run = checkedRun(store, id);
      return save(runTitle(run), WORKBOOKS, await workbookOf(run));
    },
    'file/exportPdf': async ({ id, charts }) => {
      const run = checkedRun(store, id);
      const pictures = charts.map(({ title, png }) => ({ title, base64: Buffer.from(png).toString('base64') }));
      return save(runTitle(run), PDF_FILES, await printedPdf(reportPage(run, pictures), reportFooter(run)));
    },
    'file/exportJson': ({ id }) => {
      const { startedAt, appVersion, state, scenario, settings, results } = checkedRun(store, id);
      const contents = {
        run: id,
        startedAt,
        appVersion,
        state,
        settings,
        lagrange: results.lagrange ?? null,
        pso: results.pso ?? null,
        scenario,
      };
      return save(`${scenario.name} - run ${id}`, JSON_FILES, formatJson(contents));
    },
    'file/savePng': ({ name, bytes }) => save(name, PNG_FILES, bytes),
  };
}
