import { toCsv, type CsvDialect } from '../formats/table';
import { SETTING_FIELDS, settingHeading, type Settings } from '../model/settings';
import { bestScheduleTable, bestTable, studyTable, trialsTable } from '../report/study-tables';
import { bestLine, studyLines } from '../report/study-words';
import { plainRows, tableOf, type Table } from '../report/tables';
import { rowLabels, subjectName } from '../studies/plan';
import type { Study } from '../studies/study';
import { sheetOf } from './sheets';
import { xlsxBytes } from './xlsx';

export const studyCsv = (study: Study, table: 'summary' | 'runs', dialect: CsvDialect): string =>
  toCsv(plainRows(table === 'runs' ? trialsTable(study) : studyTable(study)), dialect);

export function settingsTable({ plan }: Study, headingOf = settingHeading): Table {
  const names = (Object.keys(SETTING_FIELDS) as (keyof Settings)[]).filter((name) =>
    plan.rows.some((row) => row[name] !== undefined),
  );
  const cellOf = (value: number | string = '') => (typeof value === 'number' ? { value, decimals: NaN } : value);
  return tableOf(
    ['Setting', ...names.map((name) => headingOf(name))],
    rowLabels(plan).map((label, k) => [label, ...names.map((name) => cellOf(plan.rows[k][name]))]),
  );
}

export function studyWorkbook(study: Study): Promise<Uint8Array> {
  const [best, schedule] = [bestTable(study), bestScheduleTable(study)];
  return xlsxBytes([
    sheetOf('Summary', studyTable(study), 1, [subjectName(study.plan.subject), ...studyLines(study)]),
    sheetOf('Runs', trialsTable(study), 2),
    ...(best ? [sheetOf('Best run', best, 1, [bestLine(study) ?? ''])] : []),
    ...(schedule ? [sheetOf('Best schedule', schedule, 1)] : []),
    sheetOf('Settings', settingsTable(study), 1),
  ]);
}
