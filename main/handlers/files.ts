// Every path comes from a native dialog or the command line; the window never names one.
import { basename, extname } from 'node:path';
import type { BrowserWindow, FileFilter } from 'electron';
import { runTitle } from '../../core/bridge/records';
import { InputError } from '../../core/errors';
import { dispatchCsv } from '../../core/exports/csv';
import { summaryOf } from '../../core/exports/planned';
import { reportFooter, reportPage } from '../../core/exports/report';
import { studyCsv, studyWorkbook } from '../../core/exports/study';
import { templateOf } from '../../core/exports/templates';
import { workbookOf } from '../../core/exports/workbook';
import { formatJson } from '../../core/formats/json';
import { readDocument, writeScenarioFile } from '../../core/formats/scenario-file';
import type { Given } from '../../core/import/source';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import { assumptionsOf } from '../../core/report/assumptions';
import { studyTitle } from '../../core/report/study-words';
import { explained } from '../../db/errors';
import type { Storage } from '../../db/storage';
import { readUserFile, writeUserFile } from '../../files';
import { fileDialogs } from '../file-dialogs';
import type { Handlers } from '../ipc';
import { log } from '../log';
import { printedPdf } from '../pdf';
import type { Runner } from '../runner';

const JSON_FILES = { name: 'JSON', extensions: ['json'] };
const SCENARIO_FILES = { name: 'Scenario file', extensions: ['dispatch', 'json'] };
const CSV_FILES = { name: 'CSV', extensions: ['csv'] };
const WORKBOOKS = { name: 'Excel workbook', extensions: ['xlsx'] };
const PDF_FILES = { name: 'PDF', extensions: ['pdf'] };
const PNG_FILES = { name: 'PNG image', extensions: ['png'] };
const IMPORTED = ['csv', 'tsv', 'txt', 'dat', 'xlsx', 'xlsm', 'xls', 'ods', 'm'];
const TABLE_FILES = { name: 'Tables and MATPOWER cases', extensions: IMPORTED };
const OPENED_FILES = {
  name: 'Scenarios, tables and MATPOWER cases',
  extensions: [...SCENARIO_FILES.extensions, ...IMPORTED],
};
const ALL_FILES = { name: 'All files', extensions: ['*'] };

/** `launchedFiles` holds the files that the app was started with, until the window asks for them. */
export function fileHandlers(
  storage: Storage,
  runner: Runner,
  window: BrowserWindow,
  launchedFiles: string[],
): Handlers<'file'> {
  const dialogs = fileDialogs(window, storage, 'fileFolder');
  const pick = (filter: FileFilter) => dialogs.open([filter, ALL_FILES]);

  async function save(name: string, filter: FileFilter, contents: string | Uint8Array): Promise<string | null> {
    const fileName = `${name.replace(/[\\/:*?"<>|]/g, '-').trim() || 'Untitled'}.${filter.extensions[0]}`;
    const filePath = await dialogs.save(fileName, [filter]);
    if (!filePath) return null;
    await writeUserFile(filePath, contents);
    return basename(filePath);
  }

  const read = async (path: string | undefined) =>
    path === undefined ? null : { name: basename(path), contents: await readUserFile(path) };

  function opened(given: Given) {
    const { name, contents } = given;
    if (typeof contents === 'string' || IMPORTED.includes(extname(name).slice(1).toLowerCase())) return given;
    try {
      const scenario = storage.store.scenarios.create(readDocument(contents));
      log.info(`Opened ${name} as scenario ${scenario.id}`);
      return scenario;
    } catch (error) {
      throw new InputError(`${name} was not opened.\n${explained(error)}`);
    }
  }

  async function open(path: string | undefined) {
    const given = await read(path);
    return given && opened(given);
  }

  return {
    'file/launched': () => open(launchedFiles.shift()),
    'file/openScenario': async () => open(await pick(OPENED_FILES)),
    'file/openDropped': opened,
    'file/saveScenario': (given) => {
      const { draft, settings } = 'draft' in given ? given : { draft: given, settings: {} };
      return save(draft.name, SCENARIO_FILES, writeScenarioFile(draft, settings));
    },
    'file/openTable': async () => read(await pick(TABLE_FILES)),
    'file/saveTemplate': (part) => save(`${part} template`, CSV_FILES, templateOf(part)),
    'file/exportCsv': ({ id, method, options }) => {
      const { scenario, results } = runner.get(id);
      const result = results[method];
      if (!result) throw new InputError(`Run ${id} has no ${METHOD_NAMES[method]} result.`);
      return save(
        `${scenario.name} - run ${id} - ${METHOD_NAMES[method]}`,
        CSV_FILES,
        dispatchCsv(scenario, result, options),
      );
    },
    'file/exportWorkbook': async ({ id, method }) => {
      const run = runner.get(id);
      return save(runTitle(run), WORKBOOKS, await workbookOf(run, method));
    },
    'file/exportPdf': async ({ id, method, charts }) => {
      const run = runner.get(id);
      const pictures = charts.map(({ png, ...rest }) => ({ ...rest, base64: Buffer.from(png).toString('base64') }));
      return save(runTitle(run), PDF_FILES, await printedPdf(reportPage(run, pictures, method), reportFooter(run)));
    },
    'file/exportJson': ({ id }) => {
      const { startedAt, appVersion, state, scenario, settings, results } = runner.get(id);
      const summarised = (result?: Result) => (result ? { ...result, summary: summaryOf(scenario, result) } : null);
      const contents = {
        run: id,
        startedAt,
        appVersion,
        state,
        settings,
        assumptions: assumptionsOf(scenario),
        lagrange: summarised(results.lagrange),
        pso: summarised(results.pso),
        scenario,
      };
      return save(`${scenario.name} - run ${id}`, JSON_FILES, formatJson(contents));
    },
    'file/exportStudy': async ({ id, as, options }) => {
      const study = storage.get('studies', id);
      if (as === 'workbook') return save(studyTitle(study), WORKBOOKS, await studyWorkbook(study));
      return save(`${studyTitle(study)} - ${as}`, CSV_FILES, studyCsv(study, as, options));
    },
    'file/savePng': ({ name, bytes }) => save(name, PNG_FILES, bytes),
  };
}
