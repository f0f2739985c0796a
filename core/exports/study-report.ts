// A study as a page to print.
import { SETTING_FIELDS } from '../model/settings';
import { bestScheduleTable, bestTable, studyTable, trialsTable } from '../report/study-tables';
import { bestLine, studyLines } from '../report/study-words';
import { plain, withColumns, type Table } from '../report/tables';
import { rowLabels, subjectName } from '../studies/plan';
import type { Study } from '../studies/study';
import { figureOf, htmlFooter, htmlPage, htmlTable, inPages, paragraphs, text, type Picture } from './html';
import { settingsTable } from './study';

/** Of a larger study, the workbook alone has every run. */
const MOST_RUNS = 500;

const section = (title: string, table: Table, style: string, line?: string) =>
  inPages(table)
    .map((part) => `<section class="${style}">${htmlTable(part, text('h2', title) + paragraphs([line]))}</section>`)
    .join('');

/** Settings are shown as they were given. */
const spelled = (table: Table): Table => ({
  ...table,
  rows: table.rows.map((row) => row.map((cell) => String(plain(cell) ?? ''))),
});

function runsPart(study: Study): string {
  if (study.trials.flat().filter(Boolean).length > MOST_RUNS)
    return text('h2', 'Runs') + paragraphs(['There are too many to print. The Excel workbook has every run.']);
  const parts = rowLabels(study.plan).map((label, row) => {
    const table = trialsTable(study, [row]);
    const own = withColumns(table, [...table.columns.keys()].slice(1));
    return own.rows.length > 0 ? section(`Runs: ${label}`, own, 'flowing') : '';
  });
  return parts.join('');
}

const headingOf = ({ id, plan }: Study) => `Study${id === undefined ? '' : ` ${id}`}: ${subjectName(plan.subject)}`;

export const studyFooter = (study: Study): string =>
  htmlFooter('', `${headingOf(study)} · ${studyLines(study).at(-1)}`);

export function studyPage(study: Study, pictures: Picture[]): string {
  const [best, schedule] = [bestTable(study), bestScheduleTable(study)];
  const parts = [
    text('h1', headingOf(study)),
    section('Summary', studyTable(study), 'flowing'),
    `<div class="remarks">${paragraphs(studyLines(study), 'muted')}</div>`,
    `<div class="pair">${pictures.map(figureOf).join('')}</div>`,
    section('Settings', spelled(settingsTable(study, (name) => SETTING_FIELDS[name].label)), 'flowing'),
    best ? section('Best run', best, 'brief', bestLine(study)) : '',
    schedule ? section('Best schedule', schedule, '') : '',
    runsPart(study),
  ];
  return htmlPage(headingOf(study), parts.join(''));
}
