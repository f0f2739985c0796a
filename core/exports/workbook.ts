// A run as an Excel workbook.
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { periodCount } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { explanationsOf } from '../report/explanation';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { labelledNotices } from '../report/notices';
import { MARKS_MEANING } from '../report/schedule';
import { chosenOf, verdictOf } from '../report/verdict';
import { lossesTable, periodsTable, settingsTable, unitsTable } from './inputs';
import { sheetOf, workbookBytes } from './sheets';
import { byPeriod, wideTable } from './tables';

function summaryLines(run: RunRecord): string[] {
  const { scenario, results } = run;
  const { headline, reasons } = verdictOf(scenario, results);
  const violations = METHODS.flatMap(
    (method) => results[method]?.violations?.map(({ text }) => `${METHOD_NAMES[method]}: ${text}`) ?? [],
  );
  return [
    scenario.name,
    outlineOf(scenario),
    headline,
    ...reasons,
    ...explanationsOf(scenario, results).map(({ text }) => text),
    ...labelledNotices(run),
    ...identityOf(run),
    `On a schedule: ${MARKS_MEANING}`,
    ...violations,
  ];
}

export function workbookOf(run: RunRecord, method?: Method): Promise<Uint8Array> {
  const { scenario, results } = run;
  const lead = chosenOf(results, method);
  const others = Object.values(results).filter((result) => result !== lead && result.periods.length > 0);
  const schedule = (name: string, result: Result) => sheetOf(name, wideTable(scenario, result, 2), 1);
  const comparison = () =>
    byPeriod(
      scenario,
      periodCount(scenario),
      unitTable(scenario, results).columns,
      (period) => unitTable(scenario, results, period).rows,
    );
  const sheets = [
    ...(lead ? [schedule('Schedule', lead)] : []),
    sheetOf('Summary', summaryTable(scenario, results), 0, summaryLines(run)),
    ...(lead ? [sheetOf('Comparison', comparison(), 1)] : []),
    sheetOf('Inputs', unitsTable(scenario), 1),
    sheetOf('Input periods', periodsTable(scenario), 1),
    ...(scenario.losses ? [sheetOf('Input losses', lossesTable(scenario, scenario.losses), 1)] : []),
    sheetOf('Input settings', settingsTable(run), 0),
    ...(lead ? others.map((result) => schedule(`${METHOD_NAMES[result.method]} schedule`, result)) : []),
  ];
  return workbookBytes(sheets);
}
