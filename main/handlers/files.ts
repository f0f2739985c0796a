// Every path comes from a native dialog or the command line; the window never names one.
import { basename } from 'node:path';
import type { BrowserWindow, FileFilter } from 'electron';
import type { ParsedRequest } from '../../core/bridge/channels';
import { runTitle } from '../../core/bridge/records';
import { InputError } from '../../core/errors';
import { dispatchCsv } from '../../core/exports/csv';
import { summaryOf } from '../../core/exports/planned';
import { readersPage, reportFooter } from '../../core/exports/report';
import { studyCsv, studyWorkbook } from '../../core/exports/study';
import { studyFooter, studyPage } from '../../core/exports/study-report';
import { templateOf } from '../../core/exports/templates';
import { readersWorkbook } from '../../core/exports/workbook';
import { formatJson } from '../../core/formats/json';
import { writeScenarioFile } from '../../core/formats/scenario-file';
import { METHOD_NAMES, type Method, type Result } from '../../core/model/result';
import { assumptionsOf } from '../../core/report/assumptions';
import { revisionOf, scheduleOf, withoutPso } from '../../core/report/edition';
import { studyTitle } from '../../core/report/study-words';
import type { Storage } from '../../db/storage';
import { writeUserFile } from '../../files';
import { fileDialogs } from '../file-dialogs';
import type { Handlers } from '../ipc';
import { withRevisions } from '../issuing';
import { opened, readChosen, TABLE_EXTENSIONS } from '../opening';
import { printedPdf } from '../pdf';
import type { Runner } from '../runner';

const JSON_FILES = { name: 'JSON', extensions: ['json'] };
const SCENARIO_FILES = { name: 'Scenario file', extensions: ['dispatch', 'json'] };
const CSV_FILES = { name: 'CSV', extensions: ['csv'] };
const WORKBOOKS = { name: 'Excel workbook', extensions: ['xlsx'] };
const PDF_FILES = { name: 'PDF', extensions: ['pdf'] };
const PNG_FILES = { name: 'PNG image', extensions: ['png'] };
const OPENED_FILES = {
  name: 'Scenarios, tables and cases',
  extensions: [...SCENARIO_FILES.extensions, ...TABLE_EXTENSIONS, 'raw', 'rawx'],
};
const ALL_FILES = { name: 'All files', extensions: ['*'] };

const picturesOf = (charts: ParsedRequest<'file/exportPdf'>['charts']) =>
  charts.map(({ png, ...rest }) => ({ ...rest, base64: Buffer.from(png).toString('base64') }));

function titleOf(run: ReturnType<typeof withRevisions>, method?: Method): string {
  const revision = revisionOf(run, scheduleOf(run, method));
  return revision ? `${run.scenario.name} - ${revision.date} revision ${revision.number}` : runTitle(run);
}

/** `launchedFiles` holds the files that the app was started with, until the window asks for them. */
export function fileHandlers(
  storage: Storage,
  runner: Runner,
  window: BrowserWindow,
  launchedFiles: string[],
): Handlers<'file'> {
  const dialogs = fileDialogs(window, storage, 'fileFolder');
  const pick = (what?: 'files' | 'folder') => dialogs.openSeveral([OPENED_FILES, ALL_FILES], what);

  async function save(name: string, filter: FileFilter, contents: string | Uint8Array): Promise<string | null> {
    const fileName = `${name.replace(/[\\/:*?"<>|]/g, '-').trim() || 'Untitled'}.${filter.extensions[0]}`;
    const filePath = await dialogs.save(fileName, [filter]);
    if (!filePath) return null;
    await writeUserFile(filePath, contents);
    return basename(filePath);
  }

  const open = async (paths: string[]) => (paths.length > 0 ? opened(storage, await readChosen(paths)) : null);

  return {
    'file/launched': () => open(launchedFiles.splice(0, 1)),
    'file/openScenario': async () => open(await pick()),
    'file/openDropped': (dropped) => opened(storage, [dropped].flat()),
    'file/saveScenario': (given) => {
      const { draft, settings } = 'draft' in given ? given : { draft: given, settings: {} };
      return save(draft.name, SCENARIO_FILES, writeScenarioFile(draft, settings));
    },
    'file/openTable': async (what) => readChosen(await pick(what)),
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
    'file/exportWorkbook': async ({ id, method, withPso = true }) => {
      const run = withRevisions(storage, runner.get(id));
      return save(titleOf(run, method), WORKBOOKS, await readersWorkbook(run, method, withPso));
    },
    'file/exportPdf': async ({ id, method, withPso = true, charts }) => {
      const whole = withRevisions(storage, runner.get(id));
      const run = withPso ? whole : withoutPso(whole, method);
      const page = readersPage(run, picturesOf(charts), method);
      return save(titleOf(run, method), PDF_FILES, await printedPdf(page, reportFooter(run, method)));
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
    'file/exportStudyPdf': async ({ id, charts }) => {
      const study = storage.get('studies', id);
      return save(
        studyTitle(study),
        PDF_FILES,
        await printedPdf(studyPage(study, picturesOf(charts)), studyFooter(study)),
      );
    },
    'file/savePng': ({ name, bytes }) => save(name, PNG_FILES, bytes),
  };
}
